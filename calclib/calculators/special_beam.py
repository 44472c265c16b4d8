"""A beam of a special or intermediate moment frame: its size, its steel, its hoops and its splices."""

from calclib.calculators.parts import (
    column_hoops,
    frame_basics,
    frame_beam_hoops,
    frame_beam_legs,
    frame_beam_limits,
    frame_beam_shear,
    frame_beam_splices,
    frame_beam_strength,
)
from calclib.calculators.parts.concrete_shear import Axial, Web
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.frame_beam_shear import Hinges, Shear
from calclib.calculators.parts.frame_beam_splices import Room
from calclib.calculators.parts.frame_beam_strength import Pair
from calclib.calculators.parts.frame_beam_zone import Member
from calclib.calculators.parts.materials import capped, check_deformed
from calclib.calculators.parts.section import section_assumptions
from calclib.calculators.parts.stirrups import Across, Steel, refuse_crowded
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, AreaPerLength, Force, Length, Moment, Number
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import frame_beam_hoops as hoops
from calclib.provisions import materials
from calclib.provisions import shear as one_way
from calclib.provisions.bars import bars_of


def special_beam(calc: Calc, given: FrameBeamInputs) -> None:
    special = given.frame == "special"
    _refuse_impossible_hoops(given)

    calc.section("materials", "Materials")
    frame_basics.check_materials(calc, given.fc, given.fy, given.lamb, special=special)
    if given.fyt is not None:
        check_deformed(calc, given.fyt)
    high_grade = special and frame_basics.is_high_grade(calc, given.fy)

    calc.section("size", "Size of the beam")
    frame_beam_limits.check_size(calc, given, special=special)
    beam = Beam(special, high_grade, frame_beam_limits.ends_of(given), *frame_beam_limits.axial_load(calc, given))

    calc.section("steel", "Longitudinal steel")
    frame_beam_limits.check_steel(calc, given, beam)

    hinges, doubly, ratios = _moments(calc, given, beam)

    calc.section("shear", "Design shear and the hoop zones")
    shear = frame_beam_shear.design_shear(calc, given, beam, hinges)
    lo = None if given.h is None else frame_beam_shear.hoop_zone(calc, given, beam, given.h, hinges, shear)
    room = Room(lo, calc.step(hoops.between_zones, given.ln, lo) if given.ln and lo else None)
    _report(calc, Ve=shear.Ve if shear else None, lo=lo)
    calc.sketch(shear=shear)

    ratios += _transverse_steel(calc, given, beam, shear, room, doubly)

    if ratios:
        calc.section("ratio", "Governing ratio")
        calc.report(ratio=calc.greatest("ratio", "Greatest demand over strength", STATICS, *ratios))


def _moments(calc: Calc, given: FrameBeamInputs, beam: Beam) -> tuple[list[Hinges], bool, list[Value]]:
    """The hinges of each end, whether any section needs its compression steel, and the ratios in flexure."""
    calc.section("strength", "Nominal moments")
    if not beam.at_faces:
        frame_beam_strength.check_balance(calc, beam, [Pair(None, None)], Pair(None, None))
        return [], False, []
    made_of = section_assumptions(calc, given.fc, given.fy)
    ends = [frame_beam_strength.nominal_pair(calc, given, made_of, *end) for end in beam.ends]
    span = frame_beam_strength.nominal_pair(calc, given, made_of, given.As_top_cont, given.As_bot_cont, ",c")
    for side, (negative, positive) in zip(("", "_right"), ends, strict=False):
        _report(calc, **{f"Mn_{sign}{side}": each.Mn for sign, each in (("neg", negative), ("pos", positive)) if each})
    frame_beam_strength.check_balance(calc, beam, ends, span)
    ratios = frame_beam_strength.check_flexure(calc, given, beam, made_of, ends, span)

    calc.section("hinges", "Moments of the hinges")
    hinges = [frame_beam_shear.hinge_moments(calc, given, beam, made_of, end) for end in ends]
    if beam.special:
        for side, each in zip(("", "_right"), hinges, strict=False):
            _report(calc, **{f"Mpr_neg{side}": each.negative, f"Mpr_pos{side}": each.positive})
    return hinges, any(face.doubly for end in ends for face in end if face), ratios


def _transverse_steel(
    calc: Calc, given: FrameBeamInputs, beam: Beam, shear: Shear | None, room: Room, doubly: bool
) -> list[Value]:
    """Gives the ratios in shear."""
    calc.section("legs", "Holding the bars")
    as_column = beam.special and beam.as_column
    heavy = as_column and beam.Ag is not None and column_hoops.is_heavily_loaded(calc, given.Pu, beam.Ag, given.fc)
    needs = frame_beam_legs.needs_of_bars(calc, given, beam, doubly=doubly, heavy=heavy)

    calc.section("confinement", "Confinement under axial load")
    confined = frame_beam_hoops.confine(calc, given, beam, needs, heavy=heavy) if as_column else None

    calc.section("ends", "Hoops at the ends")
    member = _member(calc, given, beam) if shear else None
    ends = frame_beam_hoops.at_ends(calc, given, beam, member, needs, shear, confined)
    _report(calc, s_max=ends.s_max, Av_s_req=ends.Av_s_req, Av=ends.Av, s=ends.s, phi_Vn=ends.phi_Vn)

    calc.section("middle", "Between the hoop zones")
    middle = ends
    if room.middle == 0.0:
        frame_beam_hoops.all_the_way(calc, given, ends)
    else:
        V = calc.step(hoops.shear_past_zone, shear.V, shear.wu, room.lo) if shear and room.lo else None
        middle = frame_beam_hoops.in_middle(calc, given, beam, member, needs, V, ends.Av)
        _report(calc, V_mid=V, s_max_mid=middle.s_max, s_mid=middle.s, phi_Vn_mid=middle.phi_Vn)
        calc.sketch(middle=middle)

    if beam.special:
        calc.section("splices", "Splices")
        dh = needs.dh
        if given.splice == "lap" and (legs := bars_of(middle.Av)):
            dh = calc.number(legs.largest.diameter(calc.form), Length)
        frame_beam_splices.check_splice(calc, given, beam, room, dh, middle.Av)
    return [zone.ratio for zone in ([ends] if middle is ends else [ends, middle]) if zone.ratio is not None]


def _member(calc: Calc, given: FrameBeamInputs, beam: Beam) -> Member | None:
    """The section as shear sees it, where the inputs give it."""
    if given.fyt is None or given.h is None:
        return None
    steel = Steel(capped(calc, given.fyt, materials.shear_yield_cap))
    axial = Axial(given.Pu_min, beam.Ag, given.h) if beam.Ag and given.Pu_min else None
    web = Web(given.bw, given.d, given.fc, given.fc, given.lamb, axial=axial)  # the minimum stirrups lift the cap
    return Member(web, calc.step(one_way.phi), steel, Across(given.bw, given.cover))


def _refuse_impossible_hoops(given: FrameBeamInputs) -> None:
    if given.Av is None and (given.s or (given.s_mid and given.Av_mid is None)):
        raise refusal("Av", "Give the stirrup that goes with this spacing, or leave s out to have both designed.")
    sets = dict(Av=(given.Av, given.bw), Av_mid=(given.Av_mid, given.bw), Ash=(given.Ash, given.h or given.d))
    for name, (legs, width) in sets.items():
        if legs is None:
            continue
        refuse_crowded(legs, width, name)
        if (bars := bars_of(legs)) and bars.number < 2:
            raise refusal(name, "A hoop has at least two legs. Count every leg, as in 2Φ10.")


def _report(calc: Calc, **results: Value | None) -> None:
    calc.report(**{name: value for name, value in results.items() if value is not None})


CALCULATOR = Calculator(
    name="special_beam",
    title="Beam of a moment frame",
    summary="Check a beam of a special or intermediate moment frame, and design or check its hoops.",
    inputs=FrameBeamInputs,
    steps=special_beam,
    results={
        "bw_min": Result(Length, "Least width"),
        "bw_max": Result(Length, "Greatest width"),
        "As_min": Result(Area, "Minimum tension steel"),
        "As_max": Result(Area, "Greatest steel at a face"),
        "Mn_neg": Result(Moment, "Negative nominal moment"),
        "Mn_pos": Result(Moment, "Positive nominal moment"),
        "Mn_neg_right": Result(Moment, "Negative nominal moment, right end"),
        "Mn_pos_right": Result(Moment, "Positive nominal moment, right end"),
        "Mpr_neg": Result(Moment, "Negative probable moment"),
        "Mpr_pos": Result(Moment, "Positive probable moment"),
        "Mpr_neg_right": Result(Moment, "Negative probable moment, right end"),
        "Mpr_pos_right": Result(Moment, "Positive probable moment, right end"),
        "Ve": Result(Force, "Seismic design shear"),
        "lo": Result(Length, "Length of the hoop zone at each end"),
        "Vc": Result(Force, "Shear carried by the concrete at the ends"),
        "Av_s_req": Result(AreaPerLength, "Hoops required at the ends"),
        "s_max": Result(Length, "Greatest spacing at the ends"),
        "Av": Result(Area, "Upright legs of one hoop"),
        "s": Result(Length, "Spacing at the ends"),
        "phi_Vn": Result(Force, "Design shear strength at the ends"),
        "V_mid": Result(Force, "Shear where the hoop zone ends"),
        "s_max_mid": Result(Length, "Greatest spacing between the hoop zones"),
        "s_mid": Result(Length, "Spacing between the hoop zones"),
        "phi_Vn_mid": Result(Force, "Design shear strength between the hoop zones"),
        "s_lap_max": Result(Length, "Greatest spacing of the hoops along a lap"),
        "lst": Result(Length, "Tension lap, class B"),
        "ratio": Result(Number, "Greatest demand over strength"),
    },
    headline=("Ve", "Av", "s", "s_mid"),
    example=dict(
        bw=400,
        h=600,
        d=535,
        ln=6,
        c1=600,
        c2=600,
        fc="C30",
        fy="S400",
        fyt="S400",
        As_top="4Φ25",
        As_bot="4Φ20",
        As_top_cont="2Φ25",
        As_bot_cont="4Φ20",
        wu=40,
        Vu=205,
        Mu_neg=320,
        Mu_pos=170,
    ),
)
