import math
from functools import cache
from pathlib import Path

import pytest

import classcheck

FIXTURES = Path(__file__).parents[2] / "fixtures"
CAP = "shaft_lines.main.propeller.hub_cap"


@cache
def cap(**fields):
    overrides = {f"{CAP}.{name.replace('__', '.')}": figure for name, figure in fields.items()}
    return classcheck.check(classcheck.load(FIXTURES / "hub-cap.yaml", overrides=overrides))


def value(result, name, subject=None, case=None):
    return result.value(f"hub-cap/{name}", subject=subject, case=case).value


def test_the_example_misses_only_the_slip_guidance_and_stays_open():
    missed = {row.id: row.required.value for row in cap().checks if row.status == "fail"}
    assert missed == pytest.approx({"hub-cap/ice-slip": 0.52, "hub-cap/vibration-slip": 1.19}, abs=0.005)
    assert {row.status for row in cap().checks} == {"pass", "fail", "review", "not-applicable"}
    assert {row.level for row in cap().checks} == {"guidance"}
    assert cap().verdict == "open"


# Tables 4.12 to 4.20, "Equations": stress in MPa, bolt force in N, deflection in mm.
@pytest.mark.parametrize(
    ("diameter", "length", "load", "stress", "force", "deflection"),
    [
        (0.7, 1, "vib", 3.7, 5419, 0.0132),
        (0.7, 1, "imp", 19.5, 28571, 0.0928),
        (0.7, 1, "ice", 16.7, 24489, 0.0597),
        (1.6, 2, "vib", 12.3, 41092, 0.0766),
        (1.6, 2, "imp", 7.5, 25000, 0.0622),
        (1.6, 2, "ice", 20.0, 66992, 0.1249),
        (2.4, 3, "vib", 26.1, 131287, 0.2449),
        (2.4, 3, "imp", 5.0, 25000, 0.0622),
        (2.4, 3, "ice", 24.5, 123071, 0.2295),
    ],
)
def test_the_published_comparison_is_reproduced(diameter, length, load, stress, force, deflection):
    result = cap(diameter=f"{diameter} m", length=f"{length} m")
    assert value(result, f"sigma_{load}") == pytest.approx(stress, abs=0.05)
    assert 1000 * value(result, f"F_b_{load}") == pytest.approx(force, abs=0.5)
    assert value(result, f"w_{load}") == pytest.approx(deflection, abs=0.00005)


def test_the_weld_has_the_published_fatigue_strength():
    assert value(cap(), "Delta_sigma_fd") == pytest.approx(26.6, abs=0.05)
    assert value(cap(running_share="70 %"), "Delta_sigma_fd") == pytest.approx(27.1, abs=0.05)


def test_the_iiw_factors_multiply_the_fatigue_strength():
    weld = {"joint": "corner joint", "treatment": "ground", "residual_stress_category": "II"}
    weld |= {"consequence": "human life", "strategy": "safe life"}
    result = cap(**{f"weld__{name}": figure for name, figure in weld.items()})
    gain = value(result, "Delta_sigma_fd") / value(cap(), "Delta_sigma_fd")
    assert gain == pytest.approx(1.3 * 1.5**0.1 * 1.3 / 1.4)


@pytest.mark.parametrize(
    ("fields", "check", "needed"),
    [
        ({"thickness": "30 mm"}, "weld-fatigue", "weld.joint"),
        ({"weld__consequence": "human life"}, "weld-fatigue", "weld.strategy"),
        ({"bolts__thread": "M20"}, "ice-bolts", "bolts.thread"),
    ],
)
def test_what_would_lower_a_strength_is_asked_for(fields, check, needed):
    row = cap(**fields).row(f"hub-cap/{check}")
    assert row.status == "incomplete"
    assert [path for path in row.missing if path.startswith(f"{CAP}.{needed}")]


def envelope(diameter, bolts):
    result = cap(diameter=f"{diameter:.4f} m", bolts__count=str(bolts))
    return value(result, "L_max"), value(result, "governing_limit")


@pytest.mark.parametrize(("bolts", "peak"), [(15, 1.6), (30, 2.4)])
def test_the_envelope_peaks_at_the_published_length(bolts, peak):
    diameters = [0.1, 0.3, 0.5, 0.52, 0.7, 0.85, 0.87, 1, 1.5, 2, 3]
    assert max(envelope(diameter, bolts)[0] for diameter in diameters) == pytest.approx(peak, abs=0.05)


# Tables 4.8 and 4.9.
@pytest.mark.parametrize(
    ("bolts", "start", "end", "limit"),
    [
        (15, 0, 0.15, "impact stress"),
        (15, 0.15, 0.5, "impact deflection"),
        (15, 0.5, 3, "ice slip"),
        (30, 0, 0.15, "impact stress"),
        (30, 0.15, 0.65, "impact deflection"),
        (30, 0.65, 0.85, "ice deflection"),
        (30, 0.85, 3, "ice slip"),
    ],
)
def test_the_governing_limit_changes_at_the_published_diameters(bolts, start, end, limit):
    diameters = [start + 0.05, (start + end) / 2, end - 0.05]
    assert [envelope(diameter, bolts)[1] for diameter in diameters] == [limit] * 3


@pytest.mark.parametrize(
    ("limit", "preload"),
    [(f"{load} {limit}", 75) for load in ("vibration", "impact", "ice") for limit in ("stress", "bolts", "deflection")]
    + [(f"{load} bolts", 105) for load in ("vibration", "impact", "ice")]
    + [("weld fatigue", 75)],
)
def test_each_greatest_length_uses_its_check_in_full(limit, preload):
    fields = {"diameter": "0.6 m", "bolts__preload": f"{preload} kN"}
    length = value(cap(**fields), "L_limit", case=limit)
    row = cap(**fields, length=f"{length:.9f} m").row(f"hub-cap/{limit.replace(' ', '-')}")
    assert row.utilisation == pytest.approx(1)


def test_a_bolt_in_an_open_joint_carries_the_whole_load_on_its_stress_area():
    # Table 4.18's 131 kN opens a joint with 75 kN of preload. Eq. 3.24 would give 90 kN, and a pass.
    row = cap(diameter="2.4 m", length="3 m").row("hub-cap/vibration-bolts")
    shear = 131287 * 2.4 / (2 * 3)
    assert row.provided.value == pytest.approx(math.hypot(131287, math.sqrt(3) * shear) / 156.67, rel=1e-4)
    assert row.status == "fail"


def test_a_design_replaces_the_default_loads():
    result = cap(impact_force="150 kN", ice_load_coefficient="84 kN/m^1.5")
    assert result.row("hub-cap/impact-slip").status == "fail"
    assert value(result, "F_b_ice") == pytest.approx(66.992 / 2, abs=0.001)
    assert cap().value("hub-cap/F_imp").origin == "default"


def test_vibration_governs_in_clean_water():
    result = cap(exposed_to_ice="no", exposed_to_impact="no")
    assert value(result, "governing_limit") == "vibration slip"
    assert value(result, "L_max") == pytest.approx(1.19, abs=0.005)
    assert result.row("hub-cap/ice-slip").status == "not-applicable"


def test_the_cheapest_screened_material_ranks_first():
    result = classcheck.check(classcheck.load(FIXTURES / "hub-cap-materials.yaml"))
    centre = "shaft_lines.centre.propeller.hub_cap"
    assert value(result, "best_material", centre) == "304L"
    assert value(result, "M_relative", f"{centre}.candidates.316L") == pytest.approx(27.85 / 256 / (22.2 / 262))
    assert not value(result, "screened", f"{centre}.candidates.mild steel")
    assert "ranks 304L first" in result.row("hub-cap/material-choice", subject=centre).reason


def test_every_result_carries_the_warning_with_the_ratio_at_its_diameter():
    judged = [row for row in cap().checks if row.status in ("pass", "fail", "review")]
    judged = [row for row in judged if (row.id, row.status) != ("hub-cap/shell-stress-by-fe-ratio", "pass")]
    assert len(judged) == 16
    assert all("22 times" in row.reason for row in judged)
    assert "diameter: 10.3." in cap().row("hub-cap/ice-stress").reason  # Table 4.17: 205.2 over 20.0 MPa


def test_the_ratio_is_not_extrapolated_beyond_the_caps_compared():
    row = cap(diameter="2.6 m").row("hub-cap/ice-stress")
    assert row.status == "pass"
    assert "diameter: (not known)." in row.reason
