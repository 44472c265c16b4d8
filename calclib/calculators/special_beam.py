"""A beam of a special or intermediate moment frame: its size, its steel, its hoops and its splices."""

from calclib.calculators.parts import frame_basics, frame_beam_limits, frame_beam_shear, frame_beam_strength
from calclib.calculators.parts.frame_beam_flexure import check_flexure
from calclib.calculators.parts.frame_beam_hinges import Hinges, hinge_moments
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.frame_beam_splices import Room
from calclib.calculators.parts.frame_beam_strength import Pair
from calclib.calculators.parts.frame_beam_transverse import Hinged, report, transverse_steel
from calclib.calculators.parts.materials import check_deformed
from calclib.calculators.parts.section import section_assumptions
from calclib.calculators.parts.stirrups import refuse_crowded
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, AreaPerLength, Force, Length, Moment, Number
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import frame_beam_hoops as hoops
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
    whole = shear if shear and shear.is_whole else None
    report(calc, Ve=whole.Ve if whole else None, lo=lo)
    calc.sketch(shear=whole)

    ratios += transverse_steel(calc, given, Hinged(beam, shear, room, doubly))

    if ratios:
        calc.section("ratio", "Governing ratio")
        calc.report(ratio=calc.greatest("ratio", "Greatest demand over strength", STATICS, *ratios))


def _moments(calc: Calc, given: FrameBeamInputs, beam: Beam) -> tuple[list[Hinges], bool, list[Value]]:
    """The hinges of each end, whether any section needs its compression steel, and the ratios in flexure."""
    calc.section("strength", "Nominal moments")
    if not beam.at_faces:
        unknown = Pair(None, None)
        frame_beam_strength.check_balance(calc, beam, [unknown], unknown)
        return [], False, check_flexure(calc, given, beam, None, [unknown], unknown)
    made_of = section_assumptions(calc, given.fc, given.fy)
    ends = [frame_beam_strength.nominal_pair(calc, given, made_of, *end) for end in beam.ends]
    span = frame_beam_strength.nominal_pair(calc, given, made_of, given.As_top_cont, given.As_bot_cont, ",c")
    for side, (negative, positive) in zip(("", "_right"), ends, strict=False):
        report(calc, **{f"Mn_{sign}{side}": each.Mn for sign, each in (("neg", negative), ("pos", positive)) if each})
    frame_beam_strength.check_balance(calc, beam, ends, span)
    ratios = check_flexure(calc, given, beam, made_of, ends, span)

    calc.section("hinges", "Moments of the hinges")
    hinges = [hinge_moments(calc, given, beam, made_of, end) for end in ends]
    if beam.special:
        for side, each in zip(("", "_right"), hinges, strict=False):
            report(calc, **{f"Mpr_neg{side}": each.negative, f"Mpr_pos{side}": each.positive})
    return hinges, any(face.doubly for end in ends for face in end if face), ratios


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
        "s_lap": Result(Length, "Spacing of the hoops along the lap"),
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
    outside=(
        "Point loads and torsion",
        "Flexure within the span, and where bars stop",
        "The joint, and anchorage in it",
        "Deflection, cracking and skin steel",
        "The hooks of the hoops, and a bar for each leg to hold",
    ),
)
