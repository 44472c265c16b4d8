"""A column's design surface: the solver's section, with the code's φ and its cap on axial force."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calclib.calculators.parts.column_layout import Layout
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.section import Materials
from calclib.core.calc import Calc
from calclib.core.value import Value
from calclib.mechanics import section_curves
from calclib.mechanics.section_rays import Crossings, crossings
from calclib.mechanics.section_solver import Floats, Section
from calclib.provisions import column_strength, section


class Reduced(NamedTuple):
    """The part of an oversized column that is counted."""

    area: Value
    share: Value


class Column(NamedTuple):
    layout: Layout
    made_of: Materials
    spiral: bool
    deduct: bool
    reduced: Reduced | None = None

    def section(self) -> Section:
        x, y, area, _ = np.array(self.layout.bars).T
        b, h, circular = self.layout.outline
        fc, fy, Es, alpha, beta1, eps_cu, *_ = self.made_of
        share = self.reduced.share if self.reduced else 1.0
        return Section(b, h, circular, x, y, area, alpha * fc, beta1, eps_cu, Es, fy, self.deduct, share)


@dataclass(frozen=True, eq=False)
class Surface:
    """Loads and points are rows of (P, Mx, My) in base units."""

    section: Section
    strains: tuple[Value, Value]  # at the ends of the transition
    phis: tuple[Value, Value]  # and φ there
    phi_Pn_max: Value
    phi_Pnt: Value

    def phi(self, eps_t: Floats) -> Floats:
        return np.interp(eps_t, self.strains, self.phis)

    def solve(self, loads: Floats) -> tuple[Floats, Crossings]:
        """Each load's ratio to the capped surface, and where its ray crosses the surface without the cap."""
        found = crossings(self.section, loads, self.phi)
        return np.maximum(found.ratio, loads[:, 0] / self.phi_Pn_max), found

    def curve(self, theta: float, c: Floats) -> tuple[Floats, Floats]:
        """The nominal and the design points for axes at one angle, without the cap."""
        return section_curves.curve(self.section, theta, c, self.phi)

    def slice(self, rays: Floats) -> tuple[Floats, Floats]:
        """The nominal and the capped design points along these rays."""
        ratios, found = self.solve(rays)
        phi = self.phi(self.section.tensile_strain(found.theta, found.c))
        reached = np.isfinite(ratios)
        return (rays / (found.ratio * phi)[:, None])[reached], (rays / ratios[:, None])[reached]

    def contour(self, Pu: float, count: int = 48) -> Floats:
        """(φMnx, φMny) at this axial load; empty beyond the limits on axial force."""
        if not -self.phi_Pnt < Pu <= self.phi_Pn_max:
            return np.empty((0, 2))
        return section_curves.contour(self.section, Pu, self.phi, count)


def axial_limits(calc: Calc, column: Column) -> Surface:
    made_of, Ast = column.made_of, column.layout.Ast
    Ag = column.reduced.area if column.reduced else column.layout.Ag
    fy = capped(calc, made_of.fy, column_strength.axial_yield_cap)
    P0 = calc.step(column_strength.squash_load, made_of.alpha, made_of.fc, Ag, Ast, fy)
    Pn_max = calc.step(column_strength.spiral_cap if column.spiral else column_strength.tied_cap, P0)
    phi_c = calc.step(section.phi_spiral if column.spiral else section.phi_tied, symbol="phi_c")
    phi_Pn_max = calc.step(
        column_strength.design_force, phi_c, Pn_max, symbol="phi P_n,max", title="The cap on design axial strength"
    )
    Pnt = calc.step(column_strength.tensile_strength, made_of.fy, Ast)
    phi_t = calc.step(section.phi_tension, symbol="phi_t")
    phi_Pnt = calc.step(column_strength.design_force, phi_t, Pnt, symbol="phi P_nt", title="Design strength in tension")
    calc.report(P0=P0, Pn_max=Pn_max, phi_Pn_max=phi_Pn_max, Pnt=Pnt, phi_Pnt=phi_Pnt)
    return Surface(column.section(), (made_of.eps_ty, made_of.eps_tc), (phi_c, phi_t), phi_Pn_max, phi_Pnt)
