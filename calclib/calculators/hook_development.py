"""Hooked bars in tension: the length that they need, the length that they have, and the remedies."""

from calclib.calculators.parts import bar_excess, frame_basics, hook_bars, hook_detailing, hook_joint, hook_length
from calclib.calculators.parts.advice import blanks_count_against
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.calculators.parts.hook_inputs import HookInputs
from calclib.calculators.parts.hook_joint import Across, Column
from calclib.calculators.parts.hook_remedies import remedies
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Area, Length, Number
from calclib.core.value import Value
from calclib.provisions import bar_spacing, geometry, hook_ties, hooks, joint_details, joint_shear
from calclib.provisions.hook_joint import farthest_from_face


def hook_development(calc: Calc, given: HookInputs) -> None:
    bars = _develop(calc, given)
    if holds(calc.results.get("ratio", 0), ">", 1):
        calc.section("remedies", "Remedies")
        remedies(calc, given, bars, _develop)


def _develop(calc: Calc, given: HookInputs) -> Hooked:
    """Every step but the remedies."""
    db, special = given.db, given.special_frame

    calc.section("materials", "Materials")
    hook_detailing.check_materials(calc, given.fc, given.fy, given.lamb, special_frame=special)
    made_of = hook_length.bond(calc, given.fc, given.fy, given.lamb)

    calc.section("bars", "Where the bars lie")
    column = hook_bars.column(given) if given.geometry == "joint" else None
    bars, across = hook_bars.in_joint(calc, given, column) if column else (hook_bars.as_given(calc, given), None)
    if bars.spacing is not None:
        hook_detailing.check_clear_spacing(calc, db, bars.spacing, given.aggregate)
    elif not bars.alone:
        calc.not_checked(bar_spacing.IN_A_LAYER, "The spacing is not given.", "spacing")
    ties = hook_bars.ties(calc, given)

    calc.section("shape", "The shape of the hook")
    shape = hook_detailing.shape(calc, db, right_angle=bars.right_angle)

    calc.section("end", "Ties at a discontinuous end")
    if given.discontinuous_end and hook_detailing.is_thin_end(calc, bars.side_cover, given.top_cover):
        hook_detailing.check_end_ties(calc, db, ties)
        bars = bars._replace(thin_end=True)

    calc.section("factors", "Modification factors")
    psi = hook_length.factors(calc, made_of, bars, ties)

    calc.section("length", "Development length")
    excess = _excess_factor(calc, given, bars)
    ldh = general = hook_length.general_length(calc, made_of, db, psi, "ell_dh,gen" if special else "", excess)

    seismic = None
    if special:
        calc.section("seismic", "Joint of a special moment frame")
        _check_seismic_scope(calc, bars, across)
        _check_special_joint(calc, given, column, ties)
        seismic = hook_length.seismic_length(calc, made_of, db, psi.psi_e)
        ldh = hook_length.in_seismic_joint(calc, general, seismic)

    calc.section("fit", "Does the hook fit?")
    available = given.l_available
    if column and bars.tail_cover:
        available = hook_joint.length_available(calc, column.hc, column.cover, bars.tail_cover, special_frame=special)
    is_direct = given.geometry == "direct" and not special
    blanks = blanks_count_against(given, "spacing", "side_cover") if is_direct else ()
    _check_fit(calc, hooks.SEISMIC_DEVELOPMENT if special else hooks.DEVELOPMENT, ldh, available, *blanks)

    known = psi._asdict() | dict(Ahs=bars.Ahs, spacing=bars.spacing, side_cover=bars.side_cover)
    known |= dict(ldh_general=general, ldh_seismic=seismic, ldh=ldh, l_available=available)
    calc.report(**{name: value for name, value in known.items() if value is not None})
    calc.report(bend_diameter=shape.bend, tail=shape.tail, hook_height=shape.height)
    calc.sketch(bars=bars, ties=ties, column=column, across=across)
    return bars


def _check_fit(calc: Calc, rule: Rule, ldh: Value, available: Value | None, *blanks: Text) -> None:
    if available is None:
        calc.no_demand(rule, "The length available is not given.", "l_available")
        return
    calc.report(ratio=calc.step(geometry.utilisation, ldh, available))
    calc.check(rule, ldh, available, ("The hook does not fit. The remedies follow.", *blanks))


def _excess_factor(calc: Calc, given: HookInputs, bars: Hooked) -> Value | None:
    steel = bar_excess.check_steel(calc, given.As_req, given.As)
    if steel is None:
        return None
    if not calc.pick(hooks.TAKES_EXCESS):
        calc.note("This edition does not shorten a hook for excess steel.")
        return None
    # A beam that ends in a column is at a noncontinuous support, whatever `location` says.
    is_barred = given.special_frame or given.geometry == "joint"
    factor = bar_excess.factor(calc, steel, "support" if is_barred else given.location)
    if factor is not None and bars.Ahs is not None and steel.provided > hook_bars.ROUNDING * bars.Ahs:
        raise refusal("As", "This is more than the hooked bars have, {area}.", area=bars.Ahs)
    return factor


def _check_seismic_scope(calc: Calc, bars: Hooked, across: Across | None) -> None:
    if not hook_length.has_seismic_length(calc, bars.db):
        smallest, largest = hook_length.seismic_bar_range(calc)
        why = "In a special frame the code gives a length only for bars from {smallest} to {largest}."
        raise refusal("db", why, smallest=smallest, largest=largest)
    if across:
        calc.check(hooks.IN_CORE, across.core, across.side_cover, hook_joint.INTO_CORE)
    elif not bars.in_core:
        calc.fail(hooks.IN_CORE, "A special frame requires it. If the hooks do lie in the core, say so.")
    calc.note("The hook must reach the far face of the core, and turn into the joint.")


def _check_special_joint(calc: Calc, given: HookInputs, column: Column | None, ties: Ties) -> None:
    """What these inputs already rule out. The rest takes the whole joint."""
    if holds(given.lamb, "<", 1) and frame_basics.is_high_grade(calc, given.fy):
        calc.fail(joint_shear.NORMALWEIGHT, hook_joint.NORMALWEIGHT)
    widest = calc.number(calc.aside().step(joint_details.relaxed_spacing), Length)
    # Wide ties across the bars may be extra ones, and say nothing of the column's hoops.
    if ties.spacing is None or (ties.perpendicular and holds(ties.spacing, ">", widest)):
        calc.not_checked(joint_details.SPACING, "The seismic length holds only in a confined core.", "hoop_spacing")
    elif holds(ties.spacing, ">", widest):
        advice = "Hoops this far apart confine no core.", hook_joint.CLOSER_HOOPS
        calc.check(joint_details.SPACING, ties.spacing, widest, advice)
    if column and given.tail_cover is not None:
        farthest = calc.step(farthest_from_face, column.cover, column.hoop)
        run_on = Try("Run the bars through the joint to its far side.", to={"tail_cover": None})
        calc.check(hooks.FAR_FACE, given.tail_cover, farthest, run_on)
    why = "The seismic length holds only in a confined core. Use beam_column_joint."
    calc.outside(hook_ties.JOINT_ITSELF, why)
    why = "Under reversal the bar also needs a straight length in compression. See beam_column_joint."
    calc.outside(hooks.COMPRESSION, why)


CALCULATOR = Calculator(
    name="hook_development",
    title="Hooked bars",
    summary="The length that a standard hook needs, the length that a joint offers, and the remedies if it is short.",
    inputs=HookInputs,
    steps=hook_development,
    results={
        "Ahs": Result(Area, "Area of the hooked bars"),
        "spacing": Result(Length, "Spacing of the hooks, centre to centre"),
        "side_cover": Result(Length, "Least side cover"),
        "Ath": Result(Area, "Legs of the hoops that count, where they are needed"),
        "psi_e": Result(Number, "Coating factor"),
        "psi_r": Result(Number, "Confinement factor"),
        "psi_o": Result(Number, "Location factor; none in ACI 318-14"),
        "psi_c": Result(Number, "Concrete strength factor; in ACI 318-14, the cover factor"),
        "ldh_general": Result(Length, "Length by the general formula, with its lower limits"),
        "ldh_seismic": Result(Length, "Length by the formula for special frames"),
        "ldh": Result(Length, "Development length that governs"),
        "l_available": Result(Length, "Length available"),
        "bend_diameter": Result(Length, "Least inside diameter of the bend"),
        "tail": Result(Length, "Straight tail beyond the bend"),
        "hook_height": Result(Length, "Overall height of the hook"),
        "ratio": Result(Number, "ldh over the length available"),
    },
    headline=("ldh", "l_available", "psi_r", "psi_o"),
    example=dict(
        db="Φ20",
        n_bars=4,
        fc="C30",
        fy="S400",
        hc=500,
        bc=500,
        column_bar="Φ25",
        bw=400,
        stirrup="Φ10",
        hoop="Φ12",
        hoop_spacing=100,
        special_frame=True,
    ),
    outside=("Room for the tail", "Cover for durability", "Concrete breakout of a group of hooks"),
)
