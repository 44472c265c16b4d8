"""The calculations of one beam section, under loads in N and mm."""

from functools import lru_cache

from calclib import calculators
from calclib.building.beam_loads import Bending, Twisting
from calclib.building.members import Case
from calclib.building.sections import Section
from calclib.building.settings import Settings, typed_load
from calclib.core.errors import InputError
from calclib.core.sheet import Sheet
from calclib.core.units import Force, Moment

# A design picks its steel to suit, so a beam's ratio says how much of the section is used up.
_MEASURES = ("section_size", "maximum_steel", "maximum_compression_steel")
_CHOICE_OF_BARS = {"beam_flexure": "bars", "beam_shear": "stirrups", "beam_torsion": "stirrups"}
_FROM_TABLES = ("bw", "h", "d", "d_comp", "Mu", "Vu", "Tu", "Nu", "ln", "wu", "D", "shape", "Av", "s", "Al_prov")
_STIRRUP_MM, _BAR_MM, _LEAST_COVER_MM = 10, 20, 10  # assumed, to find the cover from `edge`


class BeamSection:
    """`flexure`, `shear` and `torsion` give amounts of steel. The slow search for bars is left to `with_bars`."""

    def __init__(self, section: Section, settings: Settings) -> None:
        self.settings = settings
        self._force, self._moment = settings.load_unit(Force), settings.load_unit(Moment)
        b, h, edge = (section.values[name] * settings.form.millimetres for name in ("b", "h", "edge"))
        fc = section.values["fc"]
        self.depth, self.squash_load = h, b * h * fc * fc.kind.in_si(settings.form)
        cover = max(edge - _STIRRUP_MM - _BAR_MM / 2, _LEAST_COVER_MM)
        shared = section.pick("h", "fc", bw="b") | {"d": f"{h - edge:.6g} mm"}
        own = {
            "beam_flexure": section.pick("fy", d_comp="edge") | {"cover": f"{cover:.6g} mm"},
            "beam_shear": section.pick("fyt", "lamb") | {"cover": f"{cover:.6g} mm"},
            "beam_torsion": section.pick("fy", "fyt", "lamb") | {"stirrup_edge": f"{cover + _STIRRUP_MM / 2:.6g} mm"},
        }
        self._inputs = {name: shared | each | settings.inputs(name, _FROM_TABLES) for name, each in own.items()}
        self._amounts = lru_cache(maxsize=256)(self._amounts_afresh)  # zeros repeat, and so may storeys

    def flexure(self, name: str, load: Bending) -> Case:
        return self._case(name, "beam_flexure", load.combination, {"Mu": typed_load(load.moment, self._moment)})

    def shear(self, name: str, load: Twisting) -> Case:
        return self._case(name, "beam_shear", load.combination, self._shear_loads(load))

    def torsion(self, name: str, load: Twisting) -> Case:
        loads = self._shear_loads(load) | {"Tu": typed_load(load.torque, self._moment)}
        return self._case(name, "beam_torsion", load.combination, loads)

    def threshold(self, tension: float) -> float:
        """A torque below which torsion is surely neglected, under this tension or less."""
        found = self.torsion("", Twisting(0.0, 0.0, tension, "")).values.get("phi_Tth")
        return 0.0 if found is None else found * Moment.in_si(self.settings.form) * (1 - 1e-5)

    @staticmethod
    def with_bars(case: Case) -> Case:
        return Case.run(case.calculation, case.combination, _MEASURES)

    def _shear_loads(self, load: Twisting) -> dict[str, float]:
        axial = {"Nu": -typed_load(load.tension, self._force)} if load.tension else {}
        return {"Vu": typed_load(load.shear, self._force), **axial}

    def _case(self, name: str, calculator: str, combination: str, loads: dict[str, float]) -> Case:
        case = self._amounts(calculator, tuple(loads.items()))
        return Case(self.settings.calculation(name, calculator, case.calculation.inputs), combination, *case[2:])

    def _amounts_afresh(self, calculator: str, loads: tuple[tuple[str, float], ...]) -> Case:
        settings, inputs = self.settings, self._inputs[calculator] | dict(loads)
        outcome: Sheet | InputError
        try:
            outcome = calculators.find(calculator).run(
                inputs, settings.edition, settings.form, _CHOICE_OF_BARS[calculator]
            )
        except InputError as error:
            outcome = error
        return Case.of(settings.calculation("", calculator, inputs), "", outcome, _MEASURES)
