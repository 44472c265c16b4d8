"""A calculator's inputs: declared as a class of fields, and read all at once."""

from collections.abc import Collection, Mapping, Sequence
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, ClassVar, NamedTuple

from calclib.core.errors import InputError, Problem, UnreadableError
from calclib.core.fields import Choice, Field, Flag, Measure, is_blank
from calclib.core.text import Text, Wording
from calclib.core.units import FORMS, Form


class Input(NamedTuple):
    """An input as the sheet records it."""

    field: Field[Any]
    value: Any
    typed: object
    assumed: bool
    used: bool


_NUMBERS = {int, float}
_SIMPLE = {str, *_NUMBERS}


# A table or a sweep reads the same few values thousands of times.
@lru_cache(maxsize=4096, typed=True)
def _read_simple(field: Field[Any], typed: Any, form: str) -> Any:
    return field.read(typed, FORMS[form])


def _is_inferred(field: Field[Any]) -> bool:
    return isinstance(field, Choice) and field.inferred


class _Plan(NamedTuple):
    """What follows from the names given and the settings among them, whatever the other values are."""

    known: dict[str, Any]  # the settings and the defaults
    to_read: list[Field[Any]]
    inapplicable: list[Field[Any]]  # given, but for other settings
    used: set[str]  # the settings that a given input depends on
    problems: list[Problem]


class Inputs:
    """Subclasses declare fields as attributes; an instance gives their values and notes which were used."""

    __slots__ = ("__dict__", "_inapplicable", "_plan", "_typed", "_values")  # the dict holds the values used

    fields: ClassVar[dict[str, Field[Any]]] = {}
    _bounded: ClassVar[list[Measure]]
    _setting_names: ClassVar[set[str]]

    def __init_subclass__(cls) -> None:
        own = {name: each.but(name=name) for name, each in vars(cls).items() if isinstance(each, Field)}
        for name, each in own.items():
            setattr(cls, name, each)
        # The inherited fields of the last group, the options, stay last.
        inherited = list(cls.fields.values())
        last = {each.name: each for each in inherited if each.group == inherited[-1].group}
        cls.fields = {name: each for name, each in cls.fields.items() if name not in last} | own | last
        cls._bounded = [each for each in cls.fields.values() if isinstance(each, Measure) and each.below]
        cls._setting_names = {name for name, each in cls.fields.items() if isinstance(each, Choice | Flag)}

    def __init__(self, typed: Mapping[str, object], form: Form) -> None:
        self._typed = given = {
            name: value for name, value in typed.items() if type(value) in _NUMBERS or not is_blank(value)
        }
        settings = tuple([(name, str(given[name])) for name in given if name in self._setting_names])
        self._plan = plan = self._planned(tuple(given), settings, form.name)
        problems = plan.problems.copy()
        self._values = plan.known | self._read(plan.to_read, form, problems)
        self._inapplicable = self._read(plan.inapplicable, form, problems)
        out_of_order = self._out_of_order()
        if problems or out_of_order or not typed.keys() <= self.fields.keys():
            unknown = [Problem(name, self._unknown(name)) for name in typed if name not in self.fields]
            in_order = sorted(problems, key=lambda problem: list(self.fields).index(problem.input))
            raise InputError(*unknown, *in_order, *out_of_order)

    def use(self, name: str) -> Any:
        self.__dict__[name] = value = self._values.get(name)
        return value

    def is_given(self, name: str) -> bool:
        return name in self._typed

    def lacking(self, names: Sequence[str]) -> tuple[str, ...]:
        """Those of these inputs that are blank; if none is, all of them, which must then be given otherwise."""
        own = [name for name in names if name in self.fields]
        return tuple([name for name in own if name not in self._typed] or own)

    def record(self) -> dict[str, Input]:
        """Every input that was given, and every default that was used."""
        values, typed, used = self._values | self._inapplicable, self._typed, self._plan.used | vars(self).keys()
        return {
            name: Input(each, values[name], typed.get(name), name not in typed and not _is_inferred(each), name in used)
            for name, each in self.fields.items()
            if name in typed or (name in used and values.get(name) is not None)
        }

    def _read(self, fields: list[Field[Any]], form: Form, problems: list[Problem]) -> dict[str, Any]:
        values = {}
        for each in fields:
            typed = self._typed[each.name]
            try:
                is_simple = type(typed) in _SIMPLE
                values[each.name] = _read_simple(each, typed, form.name) if is_simple else each.read(typed, form)
            except UnreadableError as error:
                problems.append(Problem(each.name, error.message))
        return values

    @classmethod
    @lru_cache(maxsize=1024)
    def _planned(cls, names: tuple[str, ...], settings: tuple[tuple[str, str], ...], form: str) -> _Plan:
        plan, typed_settings = _Plan({}, [], [], set(), []), dict(settings)
        for name, each in cls.fields.items():
            try:
                if not each.applies(plan.known):
                    if name in names:
                        cls._refuse_if_contradicted(each, plan.known)
                        plan.inapplicable.append(each)
                elif name not in names:
                    plan.known[name] = cls._left_out(each, names, FORMS[form])
                else:
                    plan.used.update(each.when)
                    if name in typed_settings:
                        plan.known[name] = each.read(typed_settings[name], FORMS[form])
                    else:
                        plan.to_read.append(each)
            except UnreadableError as error:
                plan.problems.append(Problem(name, error.message))
        return plan

    @classmethod
    def _left_out(cls, each: Field[Any], given: Collection[str], form: Form) -> Any:
        if isinstance(each, Choice) and each.inferred:
            return cls.infer(each, given)
        if each.required:
            raise UnreadableError("A value is needed.")
        return each.read_default(form)

    @classmethod
    def infer(cls, choice: Choice, typed: Collection[str]) -> str:
        """The option that most of the typed inputs belong to; on a tie, the default."""
        dependants = [each for name, each in cls.fields.items() if name in typed and choice.name in each.when]
        options = (str(choice.default), *choice.options)
        return max(options, key=lambda option: sum(each.allows(choice.name, option) for each in dependants))

    @classmethod
    def _refuse_if_contradicted(cls, each: Field[Any], settings: Mapping[str, object]) -> None:
        for name in each.when:
            choice, setting = cls.fields[name], settings.get(name)
            if isinstance(choice, Choice) and choice.inferred and setting and not each.allows(name, setting):
                raise UnreadableError(
                    "This does not go with {choice} = {setting}. Leave it out, or the inputs that it contradicts.",
                    choice=name,
                    setting=setting,
                )

    def _out_of_order(self) -> list[Problem]:
        problems = []
        for each in self._bounded:
            value, bound = self._values.get(each.name), self._values.get(each.below)
            if value is None or bound is None:
                continue
            if value >= bound:
                why = "{value} must be less than {other} = {bound}."
            elif (bound - value) * value.form.millimetres < each.by * (1 - 1e-9):
                why = "{value} is so near {other} = {bound} that it leaves no cover."
            else:
                continue
            problems.append(Problem(each.name, Text(why, value=value, other=each.below, bound=bound)))
        return problems

    def _unknown(self, name: str) -> Wording:
        by_lower = {known.lower(): known for known in self.fields}
        if close := get_close_matches(name.lower(), by_lower, n=1):
            return Text("There is no such input. Did you mean {name}?", name=by_lower[close[0]])
        return Text("There is no such input. The inputs are: {names}.", names=", ".join(self.fields))
