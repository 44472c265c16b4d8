"""The storey that a column stands in: whether it is braced, and how much its sway is magnified."""

from calclib.calculators.parts.slender_inputs import SlendernessInputs
from calclib.calculators.parts.slender_stiffness import Stiffness, require_stable
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rank
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Number
from calclib.core.value import Value
from calclib.provisions import magnification, slenderness

STIFFEN = Try("Stiffen the storey.", more=("sum_Pc", "n_columns"), less=("Q", "drift"))
_UNSTABLE = "The storey buckles sideways under its vertical load.", STIFFEN
_ONLY_THE_LOAD = "The load on the storey is given, but not its stiffness."


def stability_index(calc: Calc, given: SlendernessInputs) -> Value | None:
    drift, Vus, lc = given.drift, given.Vus, given.lc
    if drift is None and Vus is None and lc is None:
        if given.Q is not None and given.sum_Pu is not None and not has_critical_loads(given):
            calc.account_for(Text("The load on the storey is already in `Q`."), given.sum_Pu)
        return given.Q
    if given.Q is not None:
        raise refusal("Q", "Give Q, or the drift, shear and height that it comes from, not both.")
    if drift is None or Vus is None or lc is None:
        missing = next(name for name, value in dict(drift=drift, Vus=Vus, lc=lc).items() if value is None)
        raise refusal(missing, "The stability index needs sum_Pu, drift, Vus and lc together.")
    if holds(lc, "<", given.lu):
        raise refusal("lc", "The storey cannot be shorter than the column's unsupported length.")
    return calc.step(magnification.stability_index, _storey_load(given), drift, Vus, lc)


def check_braced(calc: Calc, given: SlendernessInputs, Q: Value | None) -> None:
    rule = magnification.BRACED_STOREY
    if Q is not None:
        why = "The storey sways, so it needs frame = sway, with the moments from sway apart from the others."
        calc.check_or_stop(rule, Q, calc.number(magnification.GREATEST_BRACED_INDEX, Number), (why, STIFFEN))
    elif given.sum_Pu is None:
        calc.not_checked(rule, "It is taken as braced. Give `Q`, or its drift, to prove that.", "Q")
    else:
        calc.not_checked(rule._replace(rank=Rank.MAIN), _ONLY_THE_LOAD, "drift", "Vus", "lc")


def leave_unchecked(calc: Calc, given: SlendernessInputs) -> None:
    """A storey that can sway, with too little known of it."""
    if given.sum_Pu is None:
        calc.not_checked(magnification.STABLE_STOREY, "Neither `Q` nor the critical loads are given.", "Q")
    else:
        calc.not_checked(magnification.STABLE_STOREY, _ONLY_THE_LOAD, "sum_Pc")


def has_critical_loads(given: SlendernessInputs) -> bool:
    return given.sum_Pc is not None or given.n_columns is not None


def sway_magnifier(calc: Calc, given: SlendernessInputs, Q: Value | None, k: Value, stiffness: Stiffness) -> Value:
    if Q is None:
        return _by_loads(calc, given, k, stiffness, "delta_s")
    require_stable(calc, magnification.STABLE_INDEX, Q, calc.number(1, Number), _UNSTABLE)
    if has_critical_loads(given):
        by_index = calc.step(magnification.sway_by_index, Q, symbol="delta_s,Q")
        by_loads = _by_loads(calc, given, k, stiffness, "delta_s,P")
        title = "Sway magnifier: the larger of the two is taken"
        return calc.greatest("delta_s", title, magnification.SWAY_MAGNIFIER, by_index, by_loads)
    delta_s = calc.step(magnification.sway_by_index, Q)
    advice = "Beyond this, the code asks for the critical loads of the columns, or a second-order analysis.", STIFFEN
    greatest = calc.number(magnification.GREATEST_BY_INDEX, Number)
    calc.check_or_stop(magnification.INDEX_APPLIES, delta_s, greatest, advice)
    return delta_s


def check_margin(calc: Calc, delta_s: Value) -> None:
    """With little or no sway moment, the limit on moments cannot see that a storey is about to buckle."""
    greatest = calc.number(magnification.GREATEST_SWAY_MAGNIFIER, Number)
    calc.check(magnification.STOREY_MARGIN, delta_s, greatest, ("The storey is too near to buckling.", STIFFEN))


def _storey_load(given: SlendernessInputs) -> Value:
    if given.sum_Pu is None:
        raise refusal("sum_Pu", "Give the vertical load on the whole storey.")
    if holds(given.sum_Pu, "<", given.Pu):
        raise refusal("sum_Pu", "The load on the storey cannot be less than that on this column.")
    return given.sum_Pu


def _by_loads(calc: Calc, given: SlendernessInputs, k: Value, stiffness: Stiffness, symbol: str) -> Value:
    sum_Pc = given.sum_Pc
    if given.n_columns is not None:
        if sum_Pc is not None:
            raise refusal("n_columns", "Give sum_Pc or the number of like columns, not both.")
        with calc.indexed("s"):
            EI = stiffness.effective(calc, given.beta_ds)
            Pc = calc.step(slenderness.critical_load, EI, k, given.lu, title="Critical load of one column in sway")
        calc.report(Pc_sway=Pc)
        sum_Pc = calc.step(magnification.storey_critical_load, given.n_columns, Pc)
    if sum_Pc is None:
        raise refusal("Q", "A slender column that can sway needs Q, or the drift, or sum_Pu with sum_Pc or n_columns.")
    sum_Pu = _storey_load(given)
    calc.report(sum_Pc=sum_Pc)
    limit = calc.step(magnification.storey_limit, sum_Pc)
    require_stable(calc, magnification.STABLE_STOREY, sum_Pu, limit, _UNSTABLE)
    return calc.step(magnification.sway_by_loads, sum_Pu, sum_Pc, symbol=symbol)
