"""The pen that a calculator writes its sheet with."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple, NoReturn, TypeVar

from calclib.core.advice import Advice, as_reason
from calclib.core.entries import Cell, Check, Comparison, Decision, Entry, Note, Section, Step, Table
from calclib.core.equation import Equation, Formula, Rank, Rule, fold, sum_of_products
from calclib.core.maths import NOISE
from calclib.core.symbols import as_text, with_index
from calclib.core.text import Text, Wording
from calclib.core.units import Form, Kind
from calclib.core.value import Value, largest_alike
from calclib.core.variation import STATICS, ByEdition, Clause, Coefficient, Edition, cite, resolve

T = TypeVar("T")
AnyEquation = Equation | ByEdition[Equation]
Lacking = Callable[[Sequence[str]], tuple[str, ...]]

NOT_COMPUTABLE = Rule("not_computable", "The calculation can be carried out", STATICS)
# The classes' own constructors would take a fifth of a sheet's time.
_record, _float = tuple.__new__, float.__new__
_MOST_IN_BRACKETS = 8  # of a min or a max, which cannot break across lines
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


class StopError(Exception):
    """The member cannot work. The sheet ends with the steps so far."""


def holds(left: float, relation: str, right: float) -> bool:
    """Compare, taking numbers that differ only by float noise as equal."""
    if math.isclose(left, right, rel_tol=NOISE):
        return "=" in relation
    return ("<" if left < right else ">") in relation


class EnoughError(Exception):
    """The caller asked for no more of the sheet than this."""


class Term(NamedTuple):
    """A product in `Calc.combine`. Make one with `plus` or `minus`."""

    sign: int
    factors: tuple[Value, ...]


def plus(*factors: Value) -> Term:
    return Term(1, factors)


def minus(*factors: Value) -> Term:
    return Term(-1, factors)


class Calc:
    """Computes and records at once, so that the sheet holds exactly what was computed."""

    def __init__(self, edition: Edition, form: Form, until: str = "", lacking: Lacking = tuple) -> None:
        self.edition = edition
        self.form = form
        self.results: dict[str, Value] = {}
        self.sketched: dict[str, Any] = {}
        self.checks: list[Check] = []
        self._sections: dict[str, tuple[str, list[Entry]]] = {}
        self._entries: list[Entry] = []
        self._failed = False
        self._index = ""
        self._load: Wording = ""
        self._until = until
        self._lacking = lacking
        self._setting = edition.name + form.name

    def section(self, key: str, title: str) -> None:
        """Start the next step of the algorithm."""
        if key == self._until:
            raise EnoughError
        if key in self._sections:
            raise RuntimeError(f"section {key} is opened twice")
        self._entries = []
        self._sections[key] = title, self._entries

    def sections(self) -> tuple[Section, ...]:
        filled = self._sections.items()
        return tuple([_record(Section, (key, title, tuple(lines))) for key, (title, lines) in filled if lines])

    @property
    def passes(self) -> bool:
        """Whether no check has failed so far."""
        return not self._failed

    def aside(self) -> "Calc":
        """Scrap paper for trials and table rows: the same steps, left off the sheet."""
        return Calc(self.edition, self.form)

    def trial(self, steps: Callable[["Calc"], object]) -> "Calc":
        """Scrap paper with these steps on it, as far as they go before a stop."""
        scrap = self.aside()
        with suppress(StopError):
            steps(scrap)
        return scrap

    def choose(self, options: Iterable[T], checks: Callable[["Calc", T], object]) -> T | None:
        """The first option that meets its checks on scrap paper; else the one that comes nearest, to fail on the sheet.

        `checks` must be the steps that the choice then goes through. None only if there is no option.
        """
        nearest: tuple[tuple[bool, int, float], T] | None = None
        for option in options:
            scrap, stopped = self.aside(), True
            with suppress(StopError):
                checks(scrap, option)
                stopped = False
            if scrap.passes and not stopped:
                return option
            failed = [check.severity for check in scrap.checks if check.ok is False]
            distance = stopped, len(failed), max(failed, default=math.inf)
            if nearest is None or distance < nearest[0]:
                nearest = distance, option
        return nearest[1] if nearest else None

    @contextmanager
    def under(self, load: Wording) -> Iterator[None]:
        """For checks that are made under one of several loads: its name, for the verdict to say what governs."""
        outer, self._load = self._load, load
        try:
            yield
        finally:
            self._load = outer

    @contextmanager
    def indexed(self, index: str) -> Iterator[None]:
        """For steps that one sheet takes several times: what they give has this subscript too, as in `M_n,x`."""
        outer, self._index = self._index, index
        try:
            yield
        finally:
            self._index = outer

    def pick(self, provision: ByEdition[T]) -> T:
        return provision.values[self.edition.name]

    def number(self, number: Coefficient, kind: Kind) -> Value:
        """A bare number: a limit to compare with, a count, or a table cell. It gets no line of its own."""
        return Value(resolve(number, self.edition, self.form), "", kind, self.form)

    def step(self, equation: AnyEquation, *operands: Value, symbol: str = "", title: Wording = "") -> Value:
        """Apply an equation. Its formula prints with the symbols of the operands."""
        if isinstance(equation, ByEdition):
            equation = equation.values[self.edition.name]
        coefficients, reference = equation.settings.get(self._setting) or equation.setting(self.edition, self.form)
        numbers = coefficients + operands
        result = self._evaluate(equation, numbers, symbol or equation.symbol, equation.kind)
        self._entries.append(_record(Step, (title or equation.title, reference, result, equation, numbers)))
        return result

    def state(
        self,
        symbol: str,
        number: Coefficient,
        kind: Kind,
        title: Wording,
        clause: Clause,
        notation: object = None,
    ) -> Value:
        """Put down a value that no formula gives: one that is solved for, chosen or assumed."""
        symbol = with_index(symbol, self._index) if self._index else symbol
        result = Value(resolve(number, self.edition, self.form), symbol, kind, self.form, notation)
        self._entries.append(Step(title, cite(clause, self.edition), result))
        return result

    def total(self, symbol: str, title: Wording, clause: Clause, *terms: Value) -> Value:
        return self._fold("sum", symbol, title, clause, terms)

    def least(self, symbol: str, title: Wording, clause: Clause, *terms: Value) -> Value:
        return self._fold("min", symbol, title, clause, terms)

    def greatest(self, symbol: str, title: Wording, clause: Clause, *terms: Value) -> Value:
        return self._fold("max", symbol, title, clause, terms)

    def take(self, symbol: str, title: Wording, clause: Clause, value: Value) -> Value:
        """Give a value a second name, as in `d_t = d`."""
        return self._fold("sum", symbol, title, clause, (value,))

    def combine(self, symbol: str, kind: Kind, title: Wording, clause: Clause, *terms: Term) -> Value:
        """A sum of products whose number depends on the inputs, such as `1.2 D + 1.6 L - W`."""
        formula = sum_of_products(tuple((term.sign, len(term.factors)) for term in terms))
        operands = tuple(factor for term in terms for factor in term.factors)
        result = self._evaluate(formula, operands, symbol, kind)
        if abs(result) < 1e-11 * max(abs(math.prod(term.factors)) for term in terms):
            result = Value(0.0, result.symbol, kind, self.form)  # what is left of terms that cancel
        self._entries.append(Step(title, cite(clause, self.edition), result, formula, operands))
        return result

    def decide(
        self,
        left: Value,
        relation: str,
        right: Value,
        then: Wording,
        otherwise: Wording,
        clause: Clause | None = None,
    ) -> bool:
        """Compare, and record the relation that holds with what follows from it."""
        true = holds(left, relation, right)
        comparison = Comparison(left, relation if true else _OPPOSITE[relation], right)
        reference = cite(clause, self.edition) if clause else None
        self._entries.append(Decision(comparison, then if true else otherwise, reference))
        return true

    def confirm_equal(self, left: Value, right: Value, outcome: Wording) -> None:
        """Prove a solver's answer. If the two sides differ, the sheet fails."""
        if not math.isclose(left, right, rel_tol=1e-7):
            self.stop(NOT_COMPUTABLE, Text("The solution is out of balance: {a} against {b}.", a=left, b=right))
        self._entries.append(Decision(Comparison(left, "=", right), outcome, STATICS))

    def check(self, rule: Rule, demand: Value, capacity: Value, advice: Advice = "") -> bool:
        """Require demand ≤ capacity; for a minimum, the minimum is the demand. `advice` shows on failure."""
        ok = holds(demand, "<=", capacity)
        comparison = _record(Comparison, (demand, "<=" if ok else ">", capacity))
        self._check(rule, ok, comparison, "" if ok else as_reason(advice))
        return ok

    def not_checked(self, rule: Rule, reason: Wording, *needs: str) -> None:
        """A requirement that applies, and the inputs that it takes. If it is a main one, the sheet is incomplete."""
        self._check(rule, None, None, reason, self._lacking(needs))

    def check_bound(self, rule: Rule, bound: tuple[Value, Value], advice: Advice, reason: Wording, *needs: str) -> None:
        """A demand and a capacity at the best that the blank inputs could make them: that can fail, but not pass."""
        demand, capacity = bound
        if holds(demand, "<=", capacity):
            self.not_checked(rule, reason, *needs)
        else:
            self.check(rule, demand, capacity, advice)

    def no_demand(self, rule: Rule, reason: Wording, *needs: str) -> None:
        """A strength or a length with nothing to check it against. Without any load, the sheet is only computed."""
        self._check(rule, None, None, reason, self._lacking(needs), lacks_demand=True)

    def outside(self, rule: Rule, reason: Wording) -> None:
        """A requirement that applies to this member, but lies outside the calculator's scope."""
        self._check(rule._replace(rank=Rank.OUTSIDE), None, None, reason)

    def fail(self, rule: Rule, reason: Advice) -> None:
        """A failure that has no ratio."""
        self._check(rule, False, None, as_reason(reason))

    def stop(self, rule: Rule, reason: Advice) -> NoReturn:
        """Fail, and end the sheet here."""
        self.fail(rule, reason)
        raise StopError(reason)

    def check_or_stop(self, rule: Rule, demand: Value, capacity: Value, advice: Advice) -> None:
        if not self.check(rule, demand, capacity, advice):
            raise StopError(advice)

    def note(self, template: str, /, **fills: object) -> None:
        self._entries.append(Note(Text(template, **fills)))

    def account_for(self, why: Wording, *loads: Value) -> None:
        """Say why loads that reach no check on the sheet count all the same: they were searched, or cannot matter."""
        self._entries.append(Note(why, loads))

    def table(
        self, title: Wording, clause: Clause, headings: Sequence[Wording], rows: Iterable[Sequence[Cell]]
    ) -> None:
        self._entries.append(Table(title, cite(clause, self.edition), tuple(headings), tuple(map(tuple, rows))))

    def report(self, **results: Value) -> None:
        """Publish results under their public names."""
        self.results.update(results)

    @contextmanager
    def reporting_as(self, **names: str) -> Iterator[None]:
        """For another calculator's steps: of what they report, keep only these, under the names given here."""
        own, self.results = self.results, {}
        try:
            yield
        finally:
            self.results = own | {names[name]: value for name, value in self.results.items() if name in names}

    def sketch(self, **things: Any) -> None:
        """Keep geometry or curves for the figures."""
        self.sketched.update(things)

    def _check(
        self,
        rule: Rule,
        ok: bool | None,
        comparison: Comparison | None,
        reason: Wording,
        needs: tuple[str, ...] = (),
        *,
        lacks_demand: bool = False,
    ) -> None:
        self._failed |= ok is False
        name, title, clause, rank = rule
        reference = cite(clause, self.edition)
        check = _record(Check, (name, title, reference, ok, comparison, reason, rank, self._load, needs, lacks_demand))
        self._entries.append(check)
        self.checks.append(check)

    def _fold(self, name: str, symbol: str, title: Wording, clause: Clause, terms: tuple[Value, ...]) -> Value:
        if name != "sum" and len(terms) > _MOST_IN_BRACKETS:
            half = len(terms) // 2 + 1
            first = self._fold(name, with_index(symbol, "part"), title, clause, terms[:half])
            terms = (first, *terms[half:])
        formula = fold(name, len(terms))
        result = self._evaluate(formula, terms, symbol, terms[0].kind)
        self._entries.append(Step(title, cite(clause, self.edition), result, formula, terms))
        return result

    def _evaluate(self, formula: Formula, numbers: tuple[float, ...], symbol: str, kind: Kind) -> Value:
        if self._index:
            symbol = with_index(symbol, self._index)
        try:
            number = formula.function(*numbers)
        except (ArithmeticError, ValueError):
            number = math.nan
        if type(number) is complex or not -math.inf < number < math.inf:
            self.stop(NOT_COMPUTABLE, Text("{symbol} has no value for these inputs.", symbol=as_text(symbol)))
        if -1e-4 < number < 1e-4 and number and abs(number) < 1e-11 * largest_alike(numbers, kind):
            number = 0.0  # what is left of terms that cancel
        value = _float(Value, number)
        value.symbol, value.kind, value.form, value.notation = symbol, kind, self.form, None
        return value
