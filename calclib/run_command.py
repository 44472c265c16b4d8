"""`calclib run`: calculations from the command line or a project file, printed and saved."""

import argparse
import json
import os
import sys
from collections.abc import Iterable
from pathlib import Path

from calclib import calculators, printing, project_file
from calclib.core.errors import InputError, Problem, refusal
from calclib.core.pairs import GIVEN_TWICE, read_pairs
from calclib.core.sheet import Sheet
from calclib.core.text import Text, plain
from calclib.core.verdict import Word
from calclib.project import DETAILS, Calculation, Project
from calclib.render import json_record, labels, terminal

PASSED, FAILED, BAD_INPUT, INCOMPLETE = 0, 1, 2, 3

_Outcomes = list[tuple[Calculation, Sheet | InputError]]


def exit_code(states: Iterable[str], *, strict: bool) -> int:
    """That of the worst."""
    found = set(states)
    if not found <= set(Word):
        return BAD_INPUT
    return FAILED if Word.FAIL in found else INCOMPLETE if strict and Word.INCOMPLETE in found else PASSED


def print_json(document: dict[str, object]) -> None:
    print(json.dumps({"format": project_file.FORMAT} | document, indent=1, allow_nan=False))


def print_error(error: InputError, subject: str) -> None:
    heading = Text("{subject}: bad input", subject=subject)
    print(heading, *(f"  {problem}" for problem in error.problems), sep="\n", file=sys.stderr)


def refuse_overwriting(arguments: argparse.Namespace, options: Iterable[str], sources: Iterable[Path] = ()) -> None:
    taken = {path.resolve() for path in sources}
    for name in options:
        if path := getattr(arguments, name):
            if path.resolve() in taken:
                raise refusal(name, "This would overwrite another file of the same command.")
            taken.add(path.resolve())


def _typed_project(arguments: argparse.Namespace) -> Project:
    inputs, problems = read_pairs(arguments.pairs)
    problems += [
        Problem(name, GIVEN_TWICE) for name in ("code", "units") if name in inputs and getattr(arguments, name)
    ]
    code = inputs.pop("code", arguments.code or calculators.DEFAULT_CODE)
    units = inputs.pop("units", arguments.units or calculators.DEFAULT_UNITS)
    details = {name: inputs.pop(name) for name in DETAILS if name in inputs}
    identity = inputs.pop("id", arguments.target)
    return Project(details, (Calculation(identity, arguments.target, code, units, inputs, tuple(problems)),))


def _is_file(target: str) -> bool:
    return target not in calculators.NAMES and bool(Path(target).suffix or os.path.isfile(target))  # noqa: PTH113


def _record(calculation: Calculation, outcome: Sheet | InputError) -> dict[str, object]:
    if isinstance(outcome, Sheet):
        return {"id": calculation.id} | json_record.of_sheet(outcome)
    return {"id": calculation.id} | json_record.of_error(outcome, *calculation[1:4])


def _print(outcomes: _Outcomes) -> None:
    summary = []
    for calculation, outcome in outcomes:
        if isinstance(outcome, Sheet):
            named = "" if calculation.id == calculation.calculator else f"=== {calculation.id} ===\n"
            print(named + terminal.whole(outcome) + ("\n" if len(outcomes) > 1 else ""))
        else:
            print_error(outcome, calculation.id)
        summary.append([calculation.id, calculation.calculator, plain(labels.verdict(outcome))])
    if len(outcomes) > 1:
        print(f"=== {plain('Summary of the members')} ===", *terminal.aligned(summary), sep="\n")


def _save(arguments: argparse.Namespace, project: Project, outcomes: _Outcomes) -> None:
    wanted = {kind: path for kind in ("pdf", "html") if (path := getattr(arguments, kind))}
    if not wanted:
        return
    from calclib.render.document import Document, Member

    sources = [Path(arguments.target)] if _is_file(arguments.target) else []
    refuse_overwriting(arguments, wanted, sources)
    if sources:
        document = Document(project, tuple(Member(*each) for each in outcomes), True, arguments.paper)
    else:
        ((calculation, sheet),) = outcomes
        if not isinstance(sheet, Sheet):
            return
        identity = "" if calculation.id == calculation.calculator else calculation.id
        document = Document.single(sheet, identity, project, arguments.paper)
    for kind, path in wanted.items():
        printing.save(document, kind, path)


def run(arguments: argparse.Namespace) -> int:
    if not _is_file(arguments.target):
        project = _typed_project(arguments)
    elif arguments.pairs:
        raise refusal(arguments.pairs[0], "A project file holds its own inputs.")
    else:
        project = project_file.read(Path(arguments.target), arguments.code, arguments.units)
    outcomes = [(calculation, calculation.outcome()) for calculation in project.calculations]
    _save(arguments, project, outcomes)
    if arguments.json:
        print_json({"calcs": [_record(*each) for each in outcomes]})
    else:
        _print(outcomes)
    return exit_code((labels.state(outcome) for _, outcome in outcomes), strict=arguments.strict)
