"""Shear friction: design the bars across a crack or a joint, or check the ones that it has."""

from calclib.calculators.parts import friction as steps
from calclib.calculators.parts import friction_bars
from calclib.calculators.parts.advice import STRONGER_CONCRETE
from calclib.calculators.parts.friction import ROUGHEN, Clamp
from calclib.calculators.parts.friction_bars import ENLARGE_PLANE, Room
from calclib.calculators.parts.friction_inputs import FrictionInputs
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.materials import check_concrete_strength, check_deformed
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Angle, Area, Count, Force, Length, Number
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import footings, friction, geometry, shear
from calclib.provisions.bars import bar_for

_MORE_STEEL = Try("Add steel across the plane.", more=("Avf",))
_DESIGN_IT = Try("Leave `A_vf` blank to have bars designed.", to={"Avf": None})
_SQUARE = Try("Set them square to the plane.", to={"alpha": 90})
_SAND_LIGHTWEIGHT = 0.85


def shear_friction(calc: Calc, given: FrictionInputs) -> None:
    _refuse_unclear(given)
    calc.section("friction", "Materials and friction")
    check_concrete_strength(calc, given.fc, always=True)
    check_deformed(calc, given.fy)
    phi = calc.step(shear.phi_shear_controlled if given.shear_controlled else shear.phi)
    fy = steps.yield_strength(calc, given.fy)
    mu = steps.coefficient(calc, given.surface, given.lamb)
    calc.report(mu=mu)
    clamp = Clamp(phi, mu, fy, _inclination(calc, given.alpha))

    calc.section("size", "Is the plane large enough?")
    Vu = None if given.Vu is None else magnitude(calc, given.Vu)
    Ac = _area(calc, given)
    phi_Vn_max = steps.upper_limit(calc, phi, given.surface, given.lamb, given.fc, Ac)
    calc.report(phi_Vn_max=phi_Vn_max)
    roughen = (ROUGHEN,) if given.surface == "smooth" else ()
    if Vu is not None:
        # A design ends here if it fails. A check goes on, to show what its bars can carry.
        require = calc.check_or_stop if given.Avf is None else calc.check
        require(
            friction.PLANE_SIZE,
            Vu,
            phi_Vn_max,
            (Text("No amount of steel helps."), ENLARGE_PLANE, STRONGER_CONCRETE, *roughen),
        )

    calc.section("amount", "Steel required")
    An, VN = _normal_force(calc, given, clamp, Ac)
    Avf_req = None if Vu is None else _steel_required(calc, clamp, Vu, An, VN)

    calc.section("bars", "The bars")
    Avf = _bars(calc, given, Ac, Avf_req, clamp.alpha)

    calc.section("strength", "Strength")
    clamping = Avf
    if An is not None:
        calc.check(friction.NET_TENSION, An, Avf, (Text("The tension alone yields the bars."), _MORE_STEEL))
        clamping = calc.step(friction.clamping_steel, Avf, An)
    phi_Vn = steps.design_strength(calc, clamp, clamping, phi_Vn_max, VN)
    calc.report(phi_Vn=phi_Vn)
    _check_strength(calc, Vu, phi_Vn, An, Avf, roughen)

    if given.mattock:
        calc.section("mattock", "Comparison with Mattock's formula")
        _mattock(calc, clamp, given.lamb, Ac, Vu, clamping)


def _refuse_unclear(given: FrictionInputs) -> None:
    if given.Vu is None and given.Avf is None:
        raise refusal("Vu", "A value is needed, unless Avf is given to find the strength.")
    if given.Vu is not None and given.Vu < 0 and given.alpha != 90.0:
        raise refusal("Vu", "Inclined bars work one way only. Give a positive shear, and the angle that goes with it.")


def _inclination(calc: Calc, alpha: Value) -> Value | None:
    if alpha == 90.0:
        return None
    rule, square = friction.BARS_STRETCHED, calc.number(90, Angle)
    if not calc.decide(alpha, "<", square, "the shear stretches the bars", "the shear shortens the bars", rule.clause):
        calc.stop(rule, (Text("Bars in compression clamp nothing."), _SQUARE))
    calc.note("Inclined bars resist shear in this direction only. A shear that reverses needs other bars.")
    return alpha


def _area(calc: Calc, given: FrictionInputs) -> Value:
    if given.plane == "area":
        return given.Ac
    return calc.step(geometry.rectangle_area, given.b, given.h, symbol="A_c", title="Area of the plane")


def _normal_force(calc: Calc, given: FrictionInputs, clamp: Clamp, Ac: Value) -> tuple[Value | None, Value | None]:
    """The steel that a tension takes, and the friction that a permanent compression gives."""
    if given.Nu == 0.0:
        return None, None
    if calc.decide(given.Nu, "<", calc.number(0, Force), "the plane is in tension", "the plane is in compression"):
        An = steps.steel_for_tension(calc, clamp, given.Nu)
        calc.report(An=An)
        return An, None
    if not _is_borne(calc, given.Nu, given.fc, Ac):
        return None, None
    if not given.permanent:
        calc.note("The compression is not stated to be permanent, so it is not counted.")
        return None, None
    return None, calc.step(friction.friction_from_compression, clamp.mu, given.Nu)


def _is_borne(calc: Calc, Nu: Value, fc: Value, Ac: Value) -> bool:
    """Bars or the concrete around may carry more than the plane bears, so an excess is not a failure by itself."""
    phi = calc.step(footings.phi_bearing, symbol="phi_b")
    bearing = calc.step(footings.column_bearing, phi, fc, Ac, symbol="phi B_n", title=friction.CRUSHING.title)
    if calc.decide(Nu, "<=", bearing, "the concrete bears the compression", "the compression is not counted"):
        return True
    calc.not_checked(
        friction.CRUSHING, "The concrete alone cannot bear `N_u`. The member needs a check in compression."
    )
    return False


def _steel_required(calc: Calc, clamp: Clamp, Vu: Value, An: Value | None, VN: Value | None) -> Value:
    required = for_shear = steps.steel_for_shear(calc, clamp, Vu, VN, "A_vf,req" if An is None else "A_vf,V")
    if An is not None:
        required = calc.total("A_vf,req", "Steel for shear and tension", friction.NET_TENSION.clause, for_shear, An)
    calc.report(Avf_shear=for_shear, Avf_req=required)
    return required


def _bars(calc: Calc, given: FrictionInputs, Ac: Value, required: Value | None, alpha: Value | None) -> Value:
    Avf, per_row, rows = given.Avf, given.per_row, None
    if Avf is not None and Avf == 0.0:
        calc.note("No bars cross the plane. The member's own minimum steel is not checked here.")
        return Avf
    room = Room(given.b, given.h, given.cover, given.aggregate, alpha) if given.plane == "sides" else None
    if Avf is None:
        assert required is not None
        friction_bars.check_congestion(calc, required, Ac)
        bar, per_row = friction_bars.choose(calc, required, bar_for(given.db) if given.db else None, per_row, Ac, room)
        Avf, rows = friction_bars.provide(calc, bar, required, per_row, room)
    calc.report(Avf=Avf)
    friction_bars.check_congestion(calc, Avf, Ac)
    if s := friction_bars.check_fit(calc, Avf, per_row, room, rows):
        calc.report(s=s)
    calc.outside(friction.ANCHORAGE, "Every bar must develop `f_y` on each side, by length, hook, head or weld.")
    return Avf


def _check_strength(
    calc: Calc, Vu: Value | None, phi_Vn: Value, An: Value | None, Avf: Value, roughen: tuple[Try, ...]
) -> None:
    if phi_Vn == 0.0 and Vu != 0.0:
        calc.stop(friction.STRENGTH, (Text("Nothing is left to clamp the plane, so it carries no shear."), _DESIGN_IT))
    if Vu is None:
        calc.no_demand(friction.STRENGTH, "`V_u` is not given.", "Vu")
        return
    if phi_Vn == 0.0:  # and no shear either
        return
    calc.check(friction.STRENGTH, Vu, phi_Vn, (_MORE_STEEL if Avf else _DESIGN_IT, *roughen, ENLARGE_PLANE))
    if An is None:
        calc.report(ratio=calc.step(geometry.utilisation, Vu, phi_Vn))
    else:
        sliding = calc.step(geometry.utilisation, Vu, phi_Vn, symbol="r_V")
        pulling = calc.step(geometry.utilisation, An, Avf, symbol="r_N")
        title = "Demand over capacity, in shear or in tension"
        calc.report(ratio=calc.greatest("ratio", title, STATICS, sliding, pulling))


def _mattock(calc: Calc, clamp: Clamp, lamb: Value, Ac: Value, Vu: Value | None, clamping: Value) -> None:
    if clamp.alpha is not None:
        calc.note("The comparison is made only for bars square to the plane.")
        return
    calc.note("This is a fit to tests, shown for comparison. It decides nothing, and leaves out any compression.")
    if not steps.is_lightweight(lamb):
        K1 = calc.step(friction.normalweight_cohesion)
    elif holds(lamb, ">=", _SAND_LIGHTWEIGHT):
        K1 = calc.step(friction.sand_lightweight_cohesion)
    else:
        K1 = calc.step(friction.all_lightweight_cohesion)
    least = calc.step(friction.mattock_least_steel, Ac, clamp.fy)
    if Vu is not None:
        calc.report(Avf_mattock=calc.step(friction.mattock_steel, Vu, clamp.phi, K1, Ac, clamp.fy, least))
    if calc.decide(
        clamping, ">=", least, "the formula holds for these bars", "the formula does not hold for these bars"
    ):
        calc.report(Vn_mattock=calc.step(friction.mattock_strength, clamping, clamp.fy, K1, Ac))


CALCULATOR = Calculator(
    name="shear_friction",
    title="Shear friction",
    summary="Design or check the bars that stop sliding along a crack, a joint or a steel face.",
    inputs=FrictionInputs,
    steps=shear_friction,
    results={
        "mu": Result(Number, "Coefficient of friction"),
        "phi_Vn_max": Result(Force, "Greatest shear that the plane can take"),
        "Avf_shear": Result(Area, "Steel needed for the shear"),
        "An": Result(Area, "Steel needed for the tension"),
        "Avf_req": Result(Area, "Steel required"),
        "Avf": Result(Area, "Steel across the plane"),
        "per_row": Result(Count, "Bars in each row"),
        "s": Result(Length, "Spacing of the rows"),
        "phi_Vn": Result(Force, "Design shear strength"),
        "ratio": Result(Number, "Demand over capacity"),
        "Avf_mattock": Result(Area, "Steel for the shear by Mattock's formula"),
        "Vn_mattock": Result(Force, "Nominal strength by Mattock's formula, before any cap"),
    },
    headline=("Avf_req", "Avf", "phi_Vn", "phi_Vn_max"),
    example=dict(surface="roughened", b=300, h=600, fc="C30", fy="S400", Vu=350, Nu=-60, mattock=True),
    outside=("A moment on the plane", "Other planes that could slide", "The member's own shear and minimum steel"),
)
