"""What varies with the edition of the code or with the unit form."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from calclib.core.units import Dimension, Form

T = TypeVar("T", covariant=True)


@dataclass(frozen=True)
class Edition:
    name: str
    title: str
    forms: tuple[Form, ...]


@dataclass(frozen=True, eq=False)
class ByEdition(Generic[T]):
    values: Mapping[str, T]

    def __getitem__(self, edition: Edition) -> T:
        return self.values[edition.name]


@dataclass(frozen=True)
class ByForm:
    """A number that the code prints differently in each form, in that form's base units."""

    dimension: Dimension
    si: float
    mks: float
    us: float

    def __getitem__(self, form: Form) -> float:
        number: float = getattr(self, form.name)
        return number


class Reference(NamedTuple):
    """What stands in the margin. `confirmed` is false where the edition's own value has not been seen."""

    text: str
    confirmed: bool = True


Clause = Reference | ByEdition[Reference]
Coefficient = float | ByForm | ByEdition[float | ByForm]

# Margins of the steps that no clause prescribes.
GEOMETRY = Reference("Geometry")
STATICS = Reference("Statics")
SOLVED = Reference("Solved")
CHOSEN = Reference("Chosen")
PRACTICE = Reference("Practice")
ASSUMED = Reference("Assumed")


def cite(clause: Clause, edition: Edition) -> Reference:
    return clause.values[edition.name] if isinstance(clause, ByEdition) else clause


def resolve(coefficient: Coefficient, edition: Edition, form: Form) -> float:
    own = coefficient.values[edition.name] if isinstance(coefficient, ByEdition) else coefficient
    return own[form] if isinstance(own, ByForm) else own
