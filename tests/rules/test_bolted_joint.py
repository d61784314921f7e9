"""The bolted joint method on the built-up propeller."""

import math
from pathlib import Path

import pytest
import yaml

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
REVISED = FIXTURES / "built-up-propeller-revised.yaml"
PROPELLER = "shaft_lines.main.propeller"
BOLTS = f"{PROPELLER}.blade_bolts"


def run(path, overrides=None):
    return classcheck.check(classcheck.load(path, overrides=overrides or {}))


@pytest.fixture(scope="module")
def thesis(tmp_path_factory):
    design = yaml.load((FIXTURES / "built-up-propeller.yaml").read_text(), yaml.BaseLoader)
    path = tmp_path_factory.mktemp("joint") / "design.yaml"
    path.write_text(yaml.safe_dump(design | {"rules": ["bolted-joint"]}))
    return run(path)


@pytest.mark.parametrize(
    ("name", "figure"),
    [("F_c", 966.8), ("A_be", 6823), ("L_e", 80.11), ("J", 1.356), ("D_Km", 107.25), ("sigma_PL", 117.1)],
)
def test_the_slips_of_the_thesis_are_not_repeated(thesis, name, figure):
    assert thesis.value(f"bolted-joint/{name}").value == pytest.approx(figure, rel=1e-4)


@pytest.mark.parametrize(("load", "stress"), [("LC3", 36.823), ("LC4", 18.412), ("blade failure", 177.73)])
def test_the_ice_loads_reach_the_shank_as_in_table_23(thesis, load, stress):
    assert thesis.value("bolted-joint/sigma_tt", case=load).value == pytest.approx(stress, rel=1e-4)


def test_the_thesis_joint_opens_under_the_blade_failure_load(thesis):
    row = thesis.row("bolted-joint/joint-closed", case="blade failure")
    assert row.status == "fail"
    assert row.required.value == pytest.approx(3926 / 5 + 966.8 / 10, rel=1e-4)


def test_guidance_alone_gives_no_verdict(thesis):
    assert {row.level for row in thesis.checks} == {"guidance"}
    assert thesis.verdict == "open"


def test_a_ducted_propeller_has_no_tip_load_cases():
    result = run(REVISED, {f"{PROPELLER}.ducted": "yes"})
    rows = [result.row("bolted-joint/shank-stress", case=f"LC{number}") for number in range(1, 6)]
    assert [row.status for row in rows] == ["pass", "not-applicable", "pass", "not-applicable", "pass"]


def test_the_torque_for_a_preload_gives_that_preload_back():
    torque = run(REVISED).value("bolted-joint/M_A").value
    result = run(REVISED, {f"{BOLTS}.tightening_torque": f"{torque:.4f} Nm"})
    assert result.value("bolted-joint/F_M").value == pytest.approx(2200)


def test_a_core_larger_than_the_thread_allows_is_caught():
    assert run(REVISED, {f"{BOLTS}.core_diameter": "92 mm"}).row("bolted-joint/core-diameter").status == "fail"


def test_the_keyless_fit_follows_the_closed_form_for_like_materials():
    result = run(REVISED, {f"{PROPELLER}.hub.material": "shaft steel"})
    diameter, interference = 720 - 1950 / 40, 11 / 20
    pressure = 206e3 * interference / (2 * diameter) * (1 - (diameter / 1500) ** 2)
    torque = 0.13 * pressure * math.pi * diameter * 1950 * diameter / 2 / 1e6
    assert result.value("bolted-joint/p_c").value == pytest.approx(pressure)
    assert result.value("bolted-joint/M_t").value == pytest.approx(torque)


def test_too_little_push_up_lets_the_propeller_slip():
    result = run(REVISED, {"shaft_lines.main.shafts.tail.propeller_fit.push_up": "3 mm"})
    row = result.row("bolted-joint/fit-torque")
    assert (row.status, row.required.value) == ("fail", pytest.approx(2850))
