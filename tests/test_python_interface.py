import dataclasses
import inspect
import pickle
import subprocess
import sys

import pint
import pytest

import calclib

BEAM = dict(bw="300 mm", d=540, fc="C30", fyt="S400", Vu="180 kN")


def test_results_are_quantities_that_mix_with_a_users_own():
    Vc = calclib.beam_shear(**BEAM).results["Vc"]
    assert (Vc + pint.Quantity(1000, "N")).m_as("kN") == pytest.approx(151.84, abs=0.01)
    assert Vc.m_as("tonf") == pytest.approx(15.382, abs=0.001)


def test_a_check_has_its_demand_capacity_ratio_and_clause():
    size = calclib.beam_shear(**BEAM).checks[0]
    assert (size.name, size.clause, size.ok) == ("section_size", "ACI 318-19 22.5.1.2", True)
    assert (size.demand.m_as("kN"), size.capacity.m_as("kN"), size.ratio) == pytest.approx((180, 552.35, 0.3259), 1e-3)


def test_a_sheet_cannot_be_changed():
    sheet = calclib.beam_shear(**BEAM)
    with pytest.raises(dataclasses.FrozenInstanceError):
        sheet.sections = ()
    with pytest.raises(TypeError):
        sheet.results["Vc"] = 0


def test_an_error_names_every_bad_input_at_once():
    with pytest.raises(calclib.InputError) as error:
        calclib.beam_capacity(bw="30 MPa", h=600, d=640, As="nan", fy=400, Mu_d=1, code="aci318-99")
    assert set(error.value.inputs) == {"bw", "d", "As", "fc", "Mu_d", "code"}
    assert "Did you mean Mu?" in str(error.value)
    assert pickle.loads(pickle.dumps(error.value)).inputs == error.value.inputs


def test_mabhas_9_refuses_other_forms_and_marks_what_is_not_confirmed():
    with pytest.raises(calclib.InputError, match=r"units: .*SI only.*any unit"):
        calclib.beam_shear(**BEAM, code="mabhas9-1399", units="mks")
    text = str(calclib.beam_shear(**BEAM, code="mabhas9-1399"))
    assert "[ACI 318-19 22.5.1.2 †]" in text
    assert text.count("not confirmed against") == 1
    assert "†" not in str(calclib.beam_shear(**BEAM))


def test_assumed_and_idle_inputs_are_said_to_be():
    text = str(calclib.beam_shear(**BEAM, Ag=200_000))
    assert "1 (assumed)" in text
    assert "not used in this calculation: Ag" in text


def test_signatures_and_help():
    parameters = inspect.signature(calclib.beam_shear).parameters
    assert parameters["fc"].default is inspect.Parameter.empty
    assert parameters["code"].default == "aci318-19"
    assert "Web width" in calclib.beam_shear.__doc__
    assert {"beam_shear", "punching", "InputError", "Sheet"} <= set(dir(calclib))


def test_a_sheet_displays_as_maths():
    assert "<msqrt>" in calclib.beam_shear(**BEAM)._repr_html_()


def test_importing_and_computing_load_no_heavy_package():
    program = "import sys, calclib; calclib.beam_shear(bw=300, d=540, fc=30, fyt=400, Vu=180); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert "calclib.core" in loaded
    assert not {"matplotlib", "ipywidgets", "sympy", "handcalcs", "pint", "numpy"} & set(loaded)
