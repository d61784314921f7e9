import math
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import quad

import classcheck

PARTS = Path(__file__).parents[2] / "fixtures" / "machine-elements.yaml"


@cache
def base():
    return classcheck.check(classcheck.load(PARTS))


def changed(part, **fields):
    overrides = {f"{part}.{name}": figure for name, figure in fields.items()}
    return classcheck.check(classcheck.load(PARTS, overrides=overrides))


def value(name, part, case=None, result=None):
    return (result or base()).value(f"mechanics/{name}", subject=part, case=case).value


def stepped(*layers):
    return lambda y: next(width for top, width in layers if y <= top), [top for top, _ in layers[:-1]]


# Inner radius, depth, width at a height above the inner fibre, and the heights at which that width jumps.
SECTIONS = {
    "spring clip": (85, 6, lambda y: 32, None),
    "crane hook": (56, 112, lambda y: 90 - 58 * y / 112, None),
    "clamp": (42, 64, *stepped((14, 46), (64, 12))),
    "lifting ring": (130, 28, lambda y: 2 * math.sqrt(y * (28 - y)), None),
    "press frame": (180, 340, *stepped((62, 220), (296, 36), (340, 140))),
    "davit": (650, 260, *stepped((14, 150), (249, 16), (260, 150))),
}


def over_section(name, integrand):
    inner, depth, width, jumps = SECTIONS[name]
    return quad(lambda y: width(y) * integrand(inner + y), 0, depth, points=jumps, epsrel=1e-11)[0]


def test_the_fixture_meets_all_guidance_and_stays_open():
    assert {row.status for row in base().checks} == {"pass", "attested", "not-applicable"}
    assert {row.level for row in base().checks} == {"guidance"}
    assert base().verdict == "open"


@pytest.mark.parametrize("name", SECTIONS)
def test_a_curved_section_agrees_with_numerical_integration(name):
    area = over_section(name, lambda r: 1)
    centroid = over_section(name, lambda r: r) / area
    neutral = area / over_section(name, lambda r: 1 / r)
    inertia = over_section(name, lambda r: (r - centroid) ** 2)
    found = [value(symbol, f"curved_beams.{name}") for symbol in ("A", "r_c", "r_n", "e", "I")]
    assert found == pytest.approx([area, centroid, neutral, centroid - neutral, inertia], rel=1e-6)


@pytest.mark.parametrize(
    ("name", "force", "moment"), [("clamp", 11e3, 1.35e6), ("press frame", 320e3, 210e6), ("davit", -39e3, -68e6)]
)
def test_the_fibre_stresses_balance_the_forces_on_the_section(name, force, moment):
    inner, depth, *_ = SECTIONS[name]
    stresses = [value(symbol, f"curved_beams.{name}") for symbol in ("sigma_A", "sigma_B")]
    constant, hyperbolic = np.linalg.solve([[1, 1 / inner], [1, 1 / (inner + depth)]], stresses)
    centroid = over_section(name, lambda r: r) / over_section(name, lambda r: 1)
    assert over_section(name, lambda r: constant + hyperbolic / r) == pytest.approx(force)
    assert over_section(name, lambda r: (constant + hyperbolic / r) * (centroid - r)) == pytest.approx(moment)


def test_a_round_hook_has_the_stresses_of_the_hook_formula():
    part = "curved_beams.lifting ring"
    result = changed(part, form="hook")
    area = math.pi * 14**2
    m = over_section("lifting ring", lambda r: (144 - r) / r) / area
    assert value("sigma_A", part, result=result) == pytest.approx(7400 / area * 28 / (2 * m * 130))
    assert value("sigma_B", part, result=result) == pytest.approx(-7400 / area * 28 / (2 * m * 158))


def test_a_compressed_fibre_fails_like_a_stretched_one():
    part = "curved_beams.davit"
    assert changed(part, moment="-200 kNm").row("mechanics/curved-beam-yield", subject=part).status == "fail"


def test_flanges_that_overlap_do_not_pass():
    part = "curved_beams.press frame"
    result = changed(part, inner_flange_thickness="300 mm")
    assert result.row("mechanics/curved-beam-yield", subject=part).status == "out-of-range"


def test_lame_stresses_meet_the_pressures_and_balance_them():
    part = "cylinders.subsea actuator"
    assert [value("sigma_r", part, place) for place in ("inner", "outer")] == pytest.approx([-34.5, -12])
    inner, middle, outer = (value("sigma_t", part, place) for place in ("inner", "middle", "outer"))
    assert 17 * (inner + 4 * middle + outer) / 6 == pytest.approx(34.5 * 62.5 - 12 * 79.5, rel=1e-4)


@pytest.mark.parametrize("ends", ["yes", "no"])
@pytest.mark.parametrize("criterion", ["Tresca", "Mises"])
def test_the_yield_pressure_brings_the_bore_to_yield(criterion, ends):
    part = "cylinders.thick exercise"
    result = changed(part, closed_ends=ends)
    stress_per_pressure = value(f"sigma_{criterion}", part, result=result) / 200
    assert value(f"p_y_{criterion}", part, result=result) * stress_per_pressure == pytest.approx(900)


def test_the_wall_needed_uses_the_allowed_stress_in_full():
    part = "cylinders.thick exercise"
    result = changed(part, outer_diameter=f"{200 + 2 * value('t_Tresca', part):.9f} mm")
    assert result.row("mechanics/cylinder-yield", subject=part).utilisation == pytest.approx(1)


def test_the_best_compound_cylinder_loads_both_bores_alike():
    part = "compound_cylinders.exercise"
    # Gadolin: the fit at the geometric mean radius, with a radial interference of p·b/E.
    radius = math.sqrt(100 * 200)
    interference = f"{2 * 200 * radius / 206e3:.9f} mm"
    result = changed(
        part, fit_diameter=f"{2 * radius:.9f} mm", least_interference=interference, greatest_interference=interference
    )
    stresses = [value(symbol, part, "least", result) for symbol in ("sigma_eA", "sigma_eB")]
    assert [*stresses, value("sigma_e_opt", part, result=result)] == pytest.approx([400] * 3)
    assert value("delta_opt", part, result=result) == pytest.approx(200 * radius / 206e3)


def test_a_compound_cylinder_of_unlike_materials_is_out_of_range():
    part = "compound_cylinders.exercise"
    result = changed(part, outer_material="nodular iron")
    assert result.row("mechanics/outer-cylinder-yield", subject=part).status == "out-of-range"


def test_the_solved_fit_has_the_published_pressures():
    pressures = [value("p_c", "interference_fits.exercise", case) for case in ("greatest", "least")]
    assert pressures == pytest.approx([99.5, 53.5], abs=0.05)


def test_the_rotating_fit_comes_loose_at_the_published_speed():
    part = "interference_fits.rotating tubes"
    assert value("p_c", part, "least") == pytest.approx(15.8, abs=0.05)
    assert value("omega_0", part) == pytest.approx(3525, abs=0.5)


def test_a_fit_past_that_speed_carries_nothing():
    part = "interference_fits.rotating tubes"
    result = changed(part, speed="34000 rpm")
    assert value("p_c_running", part, "least", result) == 0
    assert [result.row(f"mechanics/{name}", subject=part).status for name in ("fit-stays-tight", "fit-slip")] == [
        "fail"
    ] * 2


def test_unlike_materials_share_the_interference_between_them():
    part = "interference_fits.pulley"
    pressure, hoop = (value(symbol, part, "least") for symbol in ("p_c", "sigma_t2"))
    hub_strain, shaft_strain = (hoop + 0.275 * pressure) / 174e3, -pressure * (1 - 0.3) / 206e3
    assert 85 * (hub_strain - shaft_strain) == pytest.approx(0.044)


def test_the_rim_of_a_disc_grows_by_its_hoop_strain():
    part = "rotating_discs.flywheel"
    assert value("sigma_r_disc", part, "outer") == pytest.approx(0, abs=1e-9)
    assert value("u_rim", part) == pytest.approx(460 * value("sigma_t_disc", part, "outer") / 206e3)


def test_a_pinhole_doubles_the_stress_in_a_solid_disc():
    part = "rotating_discs.solid disc"
    solid = 3.3 / 8 * 7850 * (14800 * math.pi / 30 * 0.19) ** 2 / 1e6
    assert value("sigma_t_max", part) == pytest.approx(solid)
    assert value("sigma_t_max", part, result=changed(part, bore="0.1 mm")) == pytest.approx(2 * solid)


def test_a_thick_disc_is_out_of_range():
    part = "rotating_discs.flywheel"
    assert changed(part, thickness="50 mm").row("mechanics/disc-yield", subject=part).status == "out-of-range"
