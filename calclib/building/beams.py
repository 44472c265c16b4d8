"""Beams: flexure, shear and torsion, on the few rows that can govern."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from operator import attrgetter

from calclib.building.beam_loads import PLACES, THEIR_STEEL, BeamLoads, Bending, Place, Twisting
from calclib.building.beam_section import BeamSection
from calclib.building.members import Case, Finding, Location, Member
from calclib.core.text import Text
from calclib.core.value import Value

_COLUMN_LOAD, _SLIGHT_TENSION = 0.1, 0.001  # shares of Ag·f'c
_SHORTFALL = 0.05  # of the export's steel: more than a slightly different depth explains
_DEEP = 4  # spans of at most this many depths
# Bars are sought for the case that needs the most of each of these. Less steel then fits too.
_TO_FIT = {"beam_flexure": ("As_req",), "beam_shear": ("Av_s_req",), "beam_torsion": ("Avt_s_req", "Al_req", "At_s")}
_SEVERITY = attrgetter("severity")


def check(member: Member, loads: BeamLoads, section: BeamSection, length: float) -> None:
    found = {}
    for name in PLACES:
        if place := loads.places.get(name):
            found[name] = _cases(section, f"{member.identity} {name}", place)
    every = [case for cases in found.values() for case in cases]
    whole = {id(case): section.with_bars(case) for case in _most_steel(every)}

    locations = []
    for name, cases in found.items():
        cases[:] = [whole.get(id(case), case) for case in cases]
        if cases:
            findings = _findings(cases, loads.places[name], section)
            locations.append(Location(name, findings, max(cases, key=_SEVERITY)))
    every = [case for cases in found.values() for case in cases if _counts(case)]
    member.cases = [max(own, key=_SEVERITY) for name in _TO_FIT if (own := _of(every, name))]
    member.locations = locations.copy
    member.others = list(whole.values())
    _add_caveats(member, loads, section, length)


def _cases(section: BeamSection, name: str, place: Place) -> list[Case]:
    """Those of flexure come first: the top, then the bottom."""
    cases = []
    if place.bending:
        hogging, sagging = min(place.bending), max(place.bending)
        cases.append(section.flexure(f"{name} top", hogging if hogging.moment < 0 else Bending(0.0, "")))
        cases.append(section.flexure(f"{name} bottom", sagging if sagging.moment > 0 else Bending(0.0, "")))
    if place.twisting:
        cases += (section.shear(name, load) for load in _undominated(place.twisting, attrgetter("shear", "tension")))
        cases += _torsion_cases(section, name, place.twisting)
    return cases


def _undominated(loads: Iterable[Twisting], effects: Callable[[Twisting], tuple[float, ...]]) -> list[Twisting]:
    """Those that no other equals or exceeds in each of two or three effects."""
    front: list[tuple[tuple[float, ...], Twisting]] = []
    for load in sorted(loads, key=effects, reverse=True):
        own = effects(load)
        for other, _ in reversed(front):
            if other[1] >= own[1] and other[-1] >= own[-1]:
                break
        else:
            front.append((own, load))
    return [load for _, load in front]


def _torsion_cases(section: BeamSection, name: str, loads: Sequence[Twisting]) -> Iterator[Case]:
    """The least longitudinal steel falls as the torque grows, so the least torque that counts can govern too."""
    least = section.threshold(max(map(attrgetter("tension"), loads)))
    counting = [load for load in loads if load.torque >= least]
    front = _undominated(counting, attrgetter("shear", "torque", "tension"))
    for load in front or [max(loads, key=attrgetter("torque", "shear"))]:
        yield section.torsion(name, load)
    for load in sorted(counting, key=attrgetter("torque")):
        yield (case := section.torsion(name, load))
        if _counts(case):
            break


def _counts(case: Case) -> bool:
    """A calculation in which torsion is neglected only repeats that of shear."""
    return case.calculation.calculator != "beam_torsion" or case.values.get("Tu_design") != 0.0


def _of(cases: Iterable[Case], calculator: str) -> list[Case]:
    return [case for case in cases if case.calculation.calculator == calculator]


def _most_steel(cases: Sequence[Case]) -> Iterable[Case]:
    chosen = {}
    for calculator, results in _TO_FIT.items():
        own = [case for case in _of(cases, calculator) if _counts(case)]
        for result in results if own else ():
            case = max(own, key=lambda case: (case.values.get(result, 0.0), case.severity))
            chosen[id(case)] = case
    return chosen.values()


def _greatest(cases: Sequence[Case], result: str) -> Finding:
    """A calculation that stopped short of the result hides a greater one."""
    if stopped := [case for case in cases if result not in case.values]:
        return Finding(None, max(stopped, key=_SEVERITY))
    case = max(cases, key=lambda case: case.values[result])
    return Finding(case.values[result], case)


def _face(own: Case, opposite: Case) -> Finding:
    """A face also holds the compression steel of the opposite moment."""
    finding, compression = _greatest([own], "As_req"), opposite.values.get("As_comp_req")
    if finding.value is not None and compression is not None and compression > finding.value:
        return Finding(compression, opposite)
    return finding


def _findings(cases: Sequence[Case], place: Place, section: BeamSection) -> dict[str, Finding]:
    findings: dict[str, Finding] = {}
    if place.bending:
        top, bottom = cases[:2]
        findings |= {"As_top": _face(top, bottom), "As_bot": _face(bottom, top)}
    if place.twisting:
        torsions = _of(cases, "beam_torsion")
        shear, both = _greatest(_of(cases, "beam_shear"), "Av_s_req"), _greatest(torsions, "Avt_s_req")
        findings |= {"Av_s": shear, "At_s": _greatest(torsions, "At_s"), "Al": _greatest(torsions, "Al_req")}
        findings["Avt_s"] = (
            shear if shear.value is None or (both.value is not None and shear.value > both.value) else both
        )
    form = section.settings.form
    for result in findings.keys() & place.theirs.keys():
        kind = THEIR_STEEL[result]
        findings[result] = Finding(
            *findings[result][:2], Value(place.theirs[result] / kind.in_si(form), "", kind, form)
        )
    return findings


def _add_caveats(member: Member, loads: BeamLoads, section: BeamSection, length: float) -> None:
    places = [loads.places.get(name, Place()) for name in PLACES]
    for name in dict.fromkeys(loads.overstressed):
        member.failures.append(Text("ETABS marks {place} as overstressed, and gives no forces to check.", place=name))
    if loads.compression > _COLUMN_LOAD * section.squash_load:
        member.problems.append(Text("Its axial compression is over 0.1 `f'_c` `A_g`. Check it as a column."))
    if any(load.tension > _SLIGHT_TENSION * section.squash_load for place in places for load in place.twisting):
        member.left_out.append(Text("Steel for the axial tension"))
    if any(span <= _DEEP * section.depth for span in (length, loads.reach)):  # either may be unknown
        member.left_out.append(Text("Action as a deep beam"))
    if not all(place.bending for place in places):
        member.left_out.append(Text("Flexure, where the tables give no moment"))
    if not all(place.twisting for place in places):
        member.left_out.append(Text("Shear and torsion, where the tables give none"))
    if any((found.difference or 0) < -_SHORTFALL for each in member.locations() for found in each.findings.values()):
        member.left_out.append(Text("Why the export asks for more steel"))
