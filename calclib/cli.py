"""The `calclib` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from calclib import calculators, printing, run_command
from calclib.core.errors import InputError, refusal
from calclib.core.language import ENGLISH, LANGUAGES, speaking
from calclib.core.text import plain
from calclib.core.units import FORMS
from calclib.printing import PAPERS
from calclib.provisions.editions import EDITIONS
from calclib.render import json_record, labels, reference, terminal
from calclib.run_command import BAD_INPUT, PASSED, print_error, print_json

_RESULTS = {"batch": "members", "exam": "questions"}  # the key that a command's JSON has them under


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="calclib", description="Step-by-step reinforced-concrete calculations.")
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(dest="command")

    serve = commands.add_parser("serve", help="open the calculators in a browser (the default)")
    lab = commands.add_parser("lab", help="open your own copy of the notebooks in JupyterLab")
    lab.add_argument("folder", nargs="?", type=Path, default=Path("rc-workbook-notebooks"), metavar="FOLDER")
    for server in (serve, lab):
        server.add_argument("--port", type=int, help="the port on 127.0.0.1")
        server.add_argument("--no-browser", action="store_true", help="print the address and open nothing")

    listing = commands.add_parser("list", help="list the calculators, or describe one")
    listing.add_argument("calculator", nargs="?", metavar="CALCULATOR")
    listing.add_argument("--units", choices=FORMS, default=calculators.DEFAULT_UNITS)
    listing.add_argument("--json", action="store_true")
    listing.add_argument("--template", type=Path, metavar="FILE", help="write an empty schedule, as .xlsx or .csv")

    run = commands.add_parser("run", help="run a calculator or a project file")
    run.add_argument("target", metavar="CALCULATOR|PROJECT.toml")
    run.add_argument("pairs", nargs="*", metavar="name=value")
    run.add_argument("--code", help=f"{', '.join(EDITIONS)}; default {calculators.DEFAULT_CODE}")
    run.add_argument("--units", help=f"{', '.join(FORMS)}; default {calculators.DEFAULT_UNITS}")
    run.add_argument("--json", action="store_true")
    run.add_argument("--pdf", type=Path, metavar="FILE", help="also write a PDF; of a project, a booklet")
    run.add_argument("--html", type=Path, metavar="FILE", help="also write one HTML file")

    batch = commands.add_parser("batch", help="check the members of an ETABS, SAP2000 or SAFE export, or of a schedule")
    batch.add_argument("tables", nargs="+", type=Path, metavar="TABLE", help="xlsx, xls or CSV")
    batch.add_argument("--set", action="append", default=[], metavar="name=value", help="such as fy, fyt, edge")
    batch.add_argument(
        "--sections", type=Path, metavar="FILE", help="sizes and bars; written for you if it is not there"
    )
    batch.add_argument("--json", action="store_true")
    batch.add_argument("--xlsx", type=Path, metavar="FILE", help="also write every result to a workbook")
    batch.add_argument("--project", type=Path, metavar="FILE", help="also write a project file of the governing cases")
    batch.add_argument("--pdf", type=Path, metavar="FILE", help="also write their booklet")
    batch.add_argument("--worst", type=int, metavar="N", help="only the N worst members go in the project and booklet")

    exam = commands.add_parser("exam", help="make a multiple-choice paper, its key, or the formula sheet")
    exam.add_argument("--topic", default="", metavar="CALCULATOR", help="only questions on this calculator")
    exam.add_argument("--count", type=int, default=10, metavar="N")
    exam.add_argument("--seed", type=int, metavar="N", help="the same seed gives the same paper")
    exam.add_argument("--json", action="store_true")
    exam.add_argument("--pdf", type=Path, metavar="FILE", help="also write the paper")
    exam.add_argument("--key", type=Path, metavar="FILE", help="also write the key, with solutions, as a PDF")
    exam.add_argument("--formulas", type=Path, metavar="FILE", help="also write the code's formula sheet, as a PDF")
    for command in (batch, exam):
        command.add_argument("--code", default=calculators.DEFAULT_CODE, help=", ".join(EDITIONS))
        command.add_argument("--units", default=calculators.DEFAULT_UNITS, help=", ".join(FORMS))
    for command in (run, batch):
        command.add_argument("--strict", action="store_true", help="exit with 3 where the worst verdict is INCOMPLETE")
    for printer in (run, batch, exam):
        printer.add_argument("--paper", type=str.lower, choices=PAPERS, default="a4")

    parser.set_defaults(lang=ENGLISH.name, json=False)
    for command in (serve, lab, listing, run, batch, exam):
        command.add_argument("--lang", type=str.lower, choices=LANGUAGES, default=ENGLISH.name)
    return parser


def _arguments(words: list[str]) -> argparse.Namespace:
    parser = _parser()
    if not words or words[0].startswith(("--port", "--no-browser", "--lang")):
        words = ["serve", *words]
    arguments, rest = parser.parse_known_args(words)
    # argparse stops gathering name=value pairs at the first flag.
    if arguments.command == "run" and not any(word.startswith("-") for word in rest):
        arguments.pairs += rest
    elif arguments.command == "batch" and not any(word.startswith("-") for word in rest):
        arguments.set += [word for word in rest if "=" in word]
        arguments.tables += [Path(word) for word in rest if "=" not in word]
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return arguments


def _list(arguments: argparse.Namespace) -> int:
    form = FORMS[arguments.units]
    if arguments.template:
        from calclib.building import excel

        template = excel.schedule_template(arguments.calculator or "", form, arguments.template.suffix)
        if arguments.template.exists():
            raise refusal("template", "{path} is there already, and may hold your work.", path=arguments.template)
        printing.write("template", arguments.template, template)
        return PASSED
    if arguments.calculator:
        calculator = calculators.find(arguments.calculator)
        if arguments.json:
            print_json(json_record.of_calculator(calculator, form))
        else:
            print(reference.describe(calculator, form))
        return PASSED
    every = [calculators.find(name) for name in calculators.NAMES]
    if arguments.json:
        print_json({"calculators": [json_record.of_calculator(c, form) for c in every]})
    else:
        print("\n".join(terminal.aligned([[each.name, plain(each.summary)] for each in every])))
    return PASSED


def _use_utf8() -> None:
    """Windows gives a redirected stream a code page that has no φ or √."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def _dispatch(arguments: argparse.Namespace) -> int:
    if arguments.version:
        print(labels.program())
        return PASSED
    if arguments.command == "run":
        return run_command.run(arguments)
    if arguments.command == "list":
        return _list(arguments)
    if arguments.command == "batch":
        from calclib import batch_command

        return batch_command.batch(arguments)
    if arguments.command == "exam":
        from calclib import exam_command

        return exam_command.exam(arguments)

    from calclib.workbook import servers

    if arguments.command == "lab":
        servers.lab(arguments.folder, arguments.port, open_browser=not arguments.no_browser)
    else:
        servers.serve(arguments.port, open_browser=not arguments.no_browser)
    return PASSED


def _reporting_bad_input(arguments: argparse.Namespace) -> int:
    try:
        return _dispatch(arguments)
    except InputError as error:
        if arguments.json:
            print_json({_RESULTS.get(arguments.command, "calcs"): [], "error": json_record.of_problems(error)})
        print_error(error, "calclib")
        return BAD_INPUT


def main(words: Sequence[str] | None = None) -> int:
    _use_utf8()
    arguments = _arguments(list(sys.argv[1:] if words is None else words))
    try:
        with speaking(LANGUAGES[arguments.lang]):
            return _reporting_bad_input(arguments)
    except BrokenPipeError:
        # The reader has left, as `| head` does. The verdict was not delivered, so this is no pass.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
