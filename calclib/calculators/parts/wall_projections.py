"""The toe and the heel of a retaining wall, under the combinations that govern each."""

from collections.abc import Mapping

from calclib.calculators.parts.wall_actions import Base, Projection
from calclib.calculators.parts.wall_members import OPPOSITE, PLACES, Design, Members
from calclib.core.calc import Calc


def flexure(calc: Calc, members: Members, base: Base, part: Projection, design: Design | None) -> None:
    """The moment that its own bars resist."""
    peak = base.peak_moment(part, part.sign)
    Mu = base.write(part, peak, part.length, moment=True)
    calc.report(**{f"Mu_{part.name}": Mu})
    with calc.under(base.combination(peak)):
        members.flexure(part.name, Mu, design)


def reversed_moment(
    calc: Calc, members: Members, base: Base, part: Projection, designs: Mapping[str, Design], *, is_alone: bool
) -> None:
    """The bars of the other projection lie on the right face for it. Without one, that face gets bars of its own."""
    peak, name = base.peak_moment(part, -part.sign), OPPOSITE[part.name]
    calc.note("{part}: in some cases it bends the other way.", part=PLACES[part.name])
    Mu = base.write(part, peak, part.length, moment=True, index=f"{part.name},r")
    with calc.under(base.combination(peak)):
        if is_alone:
            members.flexure(name, Mu, designs.get(name))
        if opposite := members.slabs.get(name):
            calc.note("Run the bars of that face across the whole base.")
            members.check_reversed(part, Mu, opposite)


def shear(calc: Calc, members: Members, base: Base, part: Projection) -> None:
    """`V_c` may depend on the bars in tension, and where it bends back those are the other face's."""
    slab, layer = members.slabs[part.name], OPPOSITE[part.name]
    opposite = members.slabs.get(layer) if base.bends_back(part) else None
    peak = base.worst_shear(part, slab.mat.d)
    Vu = base.write_shear(part, peak, slab.mat.d)
    with calc.under(base.combination(peak)):
        if opposite and opposite.mat.As < slab.mat.As:
            lighter = opposite.mat._replace(d=min(opposite.mat.d, slab.mat.d))
            if members.on(calc.aside()).check_shear(part.name, Vu, lighter):
                calc.note("Either face may be in tension, so the lighter bars are counted.")
                members.check_shear(part.name, Vu, lighter)
                return
        members.check_shear(part.name, Vu, slab.mat)
    if opposite:
        calc.note("In the cases that bend it the other way, the bars of the other face are counted.")
        peak = base.worst_shear(part, opposite.mat.d, bent_back=True)
        Vu = base.write_shear(part, peak, opposite.mat.d, index=f"{part.name},r")
        with calc.under(base.combination(peak)):
            members.check_shear(part.name, Vu, opposite.mat, layer=layer, bent_back=True)
