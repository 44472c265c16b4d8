"""The editions, and the two ways in which a provision says how it differs between them."""

from typing import TypeVar

from calclib.core.units import MKS, SI, US
from calclib.core.variation import ByEdition, Edition, Reference

T = TypeVar("T")

ACI14 = Edition("aci318-14", "ACI 318-14", (SI, MKS, US))
ACI19 = Edition("aci318-19", "ACI 318-19", (SI, MKS, US))
MABHAS9 = Edition("mabhas9-1399", "Mabhas 9 (1399)", (SI,))
EDITIONS = {edition.name: edition for edition in (ACI14, ACI19, MABHAS9)}


def by_edition(aci19: T, *, aci14: T | None = None, m9: T | None = None) -> ByEdition[T]:
    """A number, switch or equation as ACI 318-19 has it, and where the others differ."""
    return ByEdition(
        {
            ACI14.name: aci19 if aci14 is None else aci14,
            ACI19.name: aci19,
            MABHAS9.name: aci19 if m9 is None else m9,
        }
    )


UNNUMBERED = "?"  # for `m9`: the value is Mabhas 9's own and not ACI's, but its clause number has not been seen


def clause(aci19: str, *, aci14: str = "", m9: str = "", m9_confirmed: bool = False) -> ByEdition[Reference]:
    """A clause by its ACI 318-19 number.

    Give `m9` only for a Mabhas 9 number that has been seen in a source, and `m9_confirmed` only where
    its value has. Without a number, a Mabhas 9 sheet cites the ACI 318-19 clause that it follows. Where its value
    is not that clause's, give `m9=UNNUMBERED`: the sheet then names Mabhas 9 alone.
    """
    followed = f"{ACI19.title} {aci19}"
    own = f"Mabhas 9, {m9}".removesuffix(f", {UNNUMBERED}")
    return by_edition(
        Reference(followed),
        aci14=Reference(f"{ACI14.title} {aci14 or aci19}"),
        m9=Reference(own if m9 else followed, m9_confirmed),
    )
