"""An equation is one function: it is what computes, and its source is what prints."""

import ast
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from enum import Enum
from functools import cache, cached_property
from itertools import accumulate, pairwise
from types import FunctionType
from typing import Any, NamedTuple

from calclib.core.text import Wording
from calclib.core.units import Form, Kind
from calclib.core.variation import Clause, Coefficient, Edition, Reference, cite, resolve

Function = Callable[..., float]


class Formula:
    """A function with the text of the one expression that it returns."""

    def __init__(self, function: Function, parameters: tuple[str, ...], expression: str | None = None) -> None:
        self.function = function
        self.parameters = parameters
        self._expression = expression

    @cached_property
    def expression(self) -> str:
        if self._expression is not None:
            return self._expression
        match ast.parse(textwrap.dedent(inspect.getsource(self.function))).body:
            case [ast.FunctionDef(body=[ast.Expr(ast.Constant()), ast.Return(ast.expr() as returned)])]:
                return ast.unparse(returned)
        raise TypeError(f"{self.function.__name__} must hold a docstring and one return, and nothing else")

    def using(self, functions: Mapping[str, Any]) -> Callable[..., Any]:
        """The same code with other meanings for sqrt, min and the rest: SymPy's, say."""
        return FunctionType(self.function.__code__, dict(functions))


class Equation(Formula):
    """A formula of the code, with its result's symbol and kind, its clause and its coefficients."""

    def __init__(
        self,
        function: Function,
        symbol: str,
        kind: Kind,
        title: Wording,
        clause: Clause,
        coefficients: Mapping[str, Coefficient],
        expression: str | None = None,
    ) -> None:
        code = function.__code__
        super().__init__(function, code.co_varnames[: code.co_argcount], expression)
        if expression is None and self.parameters[: len(coefficients)] != tuple(coefficients):
            raise TypeError(f"the coefficients of {function.__name__} must be its first parameters, in order")
        self.symbol = symbol
        self.kind = kind
        self.title = title
        self.clause = clause
        self.coefficients = coefficients
        self.settings: dict[str, tuple[tuple[float, ...], Reference]] = {}

    def restated(self, clause: Clause, symbol: str = "", title: Wording = "") -> "Equation":
        """The same formula, where the code gives it again under another clause."""
        symbol, title = symbol or self.symbol, title or self.title
        return Equation(self.function, symbol, self.kind, title, clause, self.coefficients, self._expression)

    def setting(self, edition: Edition, form: Form) -> tuple[tuple[float, ...], Reference]:
        """The coefficients and the clause in one edition and form."""
        key = edition.name + form.name
        if key not in self.settings:
            numbers = tuple(resolve(each, edition, form) for each in self.coefficients.values())
            self.settings[key] = numbers, cite(self.clause, edition)
        return self.settings[key]


def equation(symbol: str, kind: Kind, clause: Clause, /, **coefficients: Coefficient) -> Callable[[Function], Equation]:
    """Make an `Equation` of a function. The first line of its docstring is the step's title."""

    def define(function: Function) -> Equation:
        title = (function.__doc__ or "").strip().partition("\n")[0].removesuffix(".")
        return Equation(function, symbol, kind, title, clause, coefficients)

    return define


def _itself(x: float) -> float:
    return x


def constant(symbol: str, kind: Kind, clause: Clause, title: str, number: Coefficient) -> Equation:
    """A number that the code states."""
    return Equation(_itself, symbol, kind, title, clause, {"x": number}, "x")


_IDENTITY = Formula(_itself, ("x",), "x")
_FOLDS: dict[str, Function] = {"sum": lambda *x: sum(x), "min": lambda *x: min(x), "max": lambda *x: max(x)}


@cache
def fold(name: str, count: int) -> Formula:
    """The sum, min or max of any number of values."""
    if count == 1:
        return _IDENTITY
    names = tuple(f"x{index}" for index in range(count))
    return Formula(_FOLDS[name], names, " + ".join(names) if name == "sum" else f"{name}({', '.join(names)})")


@cache
def sum_of_products(shape: tuple[tuple[int, int], ...]) -> Formula:
    """`shape` gives each term's sign and its number of factors."""
    ends = list(accumulate((count for _, count in shape), initial=0))
    terms = [(sign, start, end) for (sign, _), (start, end) in zip(shape, pairwise(ends), strict=True)]
    names = tuple(f"x{index}" for index in range(ends[-1]))
    text = " ".join(f"{'-' if sign < 0 else '+'} {' * '.join(names[start:end])}" for sign, start, end in terms)

    def function(*x: float) -> float:
        return sum(sign * math.prod(x[start:end]) for sign, start, end in terms)

    return Formula(function, names, text.removeprefix("+ "))


class Rank(Enum):
    """What a requirement weighs in the verdict. Any that fails, fails the sheet."""

    MAIN = "main"  # strength, stability, soil, anchorage, seismic confinement, or what the calculator is for
    LIMIT = "limit"  # a main check that bounds the steel, the strain or a material: it governs only if it fails
    DETAIL = "detail"  # a spacing, a cover, a size: left out, it is counted beside a pass
    OUTSIDE = "outside"  # named on the sheet, but another calculation's to check


LIMIT, DETAIL = Rank.LIMIT, Rank.DETAIL


class Rule(NamedTuple):
    """A requirement that a sheet checks."""

    name: str
    title: Wording
    clause: Clause
    rank: Rank = Rank.MAIN
