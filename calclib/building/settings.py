"""What the user sets for a whole run: the code, the units, and the `--set` pairs."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property
from types import MappingProxyType

from calclib import calculators
from calclib.building.section_fields import SECTION_FIELDS
from calclib.core.errors import InputError, Problem, UnreadableError, refusal
from calclib.core.fields import is_blank
from calclib.core.text import Text
from calclib.core.typed_number import tidy
from calclib.core.typed_unit import unit_size
from calclib.core.units import SI, Area, AreaPerLength, Force, Form, Kind, Length, Moment, Stress
from calclib.core.variation import Edition
from calclib.project import DETAILS, Calculation

CASE_LISTS = {"dead": "D", "live": "L", "roof": "Lr", "snow": "S", "wind": "W", "quake": "E", "ignore": ""}
_OWN = ("calculator", "combinations", "service", "table_units", "encoding", *CASE_LISTS, *DETAILS)
FOR_SECTIONS = ("fc", "fy", "fyt", "edge", "lamb")
_USED = ("beam_flexure", "beam_shear", "beam_torsion", "column_interaction", "footing", "punching")


@dataclass(frozen=True)
class Settings:
    edition: Edition
    form: Form
    typed: Mapping[str, str]

    @classmethod
    def of(cls, typed: Mapping[str, str], code: str, units: str) -> "Settings":
        edition, form = calculators.setting(code, units)
        settings = cls(edition, form, {name: text for name, text in typed.items() if not is_blank(text)})
        if problems := [problem for name in settings.typed if (problem := settings._problem(name))]:
            raise InputError(*problems)
        return settings

    @property
    def schedule(self) -> str:
        """The calculator that a plain schedule is for."""
        return self.typed.get("calculator", "")

    @property
    def code_page(self) -> str:
        """For a text file that is not Unicode."""
        name = self.typed.get("encoding", "")
        try:
            b"a".decode(name or "ascii", errors="replace")
        except (LookupError, ValueError):
            raise refusal(
                "encoding", "“{typed}” is not a name such as {example}.", typed=name, example="cp1251"
            ) from None
        return name

    @property
    def details(self) -> dict[str, str]:
        return {name: self.typed[name] for name in DETAILS if name in self.typed}

    def _problem(self, name: str) -> Problem | None:
        if name in _OWN:
            return None
        prefix, _, own = name.rpartition(".")
        users = [each for each in ((self.schedule,) if self.schedule else _USED) if prefix in ("", each)]
        if name in FOR_SECTIONS and not self.schedule:
            fields = [SECTION_FIELDS[name]]
        else:
            fields = [known[own] for user in users if own in (known := calculators.find(user).inputs.fields)]
        if not fields:
            names = ", ".join(
                calculators.find(self.schedule).inputs.fields if self.schedule else (*FOR_SECTIONS, *_OWN)
            )
            return Problem(name, Text("There is no such input. The inputs are: {names}.", names=names))
        errors = []
        for field in fields:
            try:
                field.read(self.typed[name], self.form)
            except UnreadableError as error:
                errors.append(error.message)
        return Problem(name, errors[0]) if len(errors) == len(fields) else None

    def inputs(
        self, calculator: str, from_table: Collection[str] = (), own: Mapping[str, object] = MappingProxyType({})
    ) -> dict[str, object]:
        """A member's `own` inputs and what was set: they come before a plain setting, and after `footing.fc`."""
        fields = calculators.find(calculator).inputs.fields
        plain: dict[str, object] = {}
        prefixed: dict[str, object] = {}
        for name, text in self.typed.items():
            key = name.removeprefix(f"{calculator}.")
            if key in fields and (self.schedule or name not in FOR_SECTIONS):
                if key in from_table:
                    why = "The tables give this to {calculator}. To set it for another calculator, write {example}."
                    raise refusal(name, why, calculator=calculator, example=f"footing.{key}")
                (plain if key == name else prefixed)[key] = text
        return {**plain, **own, **prefixed}

    def calculation(self, identity: object, calculator: str, inputs: Mapping[str, object]) -> Calculation:
        return Calculation(str(identity), calculator, self.edition.name, self.form.name, inputs)

    def load_unit(self, kind: Kind) -> float:
        """The size, in N and mm, of the unit that a bare number of that kind is read in."""
        return kind.shown[self.form.name].size * kind.in_si(self.form)

    def choose(self, setting: str, names: Collection[str]) -> set[str] | None:
        """The names that a setting lists, whole or with * and ?. None if it is not set."""
        if setting not in self.typed:
            return None
        text, chosen = self.typed[setting], set()
        for pattern in [text] if text in names else filter(None, map(str.strip, re.split("[,;،]", text))):
            exact = [name for name in names if name.casefold() == pattern.casefold()]
            wild = pattern.casefold().replace("[", "[[]")
            if not (found := exact or [name for name in names if fnmatchcase(name.casefold(), wild)]):
                why = "Nothing is called “{name}”. The table has: {names}."
                raise refusal(setting, why, name=pattern, names=listed(names))
            chosen.update(found)
        return chosen

    @cached_property
    def table_units(self) -> dict[Kind, str]:
        """For the columns that have no unit of their own."""
        if "table_units" not in self.typed:
            return {}
        try:
            force, length = re.split(r"[,;\s-]+", tidy(self.typed["table_units"]))
            unit_size(force, Force, SI), unit_size(length, Length, SI)
        except ValueError:
            raise refusal("table_units", "Give a force and a length, such as {example}.", example="kN,m") from None
        return {
            Force: force,
            Length: length,
            Moment: f"{force}*{length}",
            Stress: f"{force}/{length}2",
            Area: f"{length}2",
            AreaPerLength: length,
        }


def typed_load(load: float, unit: float) -> float:
    """To six figures, as it would be typed."""
    return float(f"{load / unit:.6g}") + 0.0


def listed(names: Iterable[str], most: int = 12) -> str:
    every = list(names)
    return ", ".join(every[:most]) + (f", … (+{len(every) - most})" if len(every) > most else "")
