"""From the blade to the servo, against statics worked out here."""

from math import atan, cos, pi, radians, sin

import pytest
from pytest import approx
from scipy.integrate import quad

import classcheck

FAILURE = "blade failure"


def calc(name, **given):
    return classcheck.calc(f"dnv-cg-0041/{name}", given).value


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("p_fblcmax", {"F": "500 kN", "T_blc": "60 mm", "D_iblc": "520 mm"}, 20.40),
        ("alpha_brw", {"rf_rw": "8 mm", "t_rw": "80 mm", "H_cr": "100 mm"}, 2.042),
        ("L_ppsupport", {"E_pp": "205 GPa", "D_pp": "120 mm", "D_ppo": "40 mm", "F_crp": "900 kN"}, 4754),
        ("f_rough", {"N_i": "1e6", "sigma_u": "650 MPa", "R_a": "3.2 µm"}, 0.1762),
    ],
)
def test_a_misprinted_formula_gives_its_corrected_figure(name, given, expected):
    assert calc(name, **given) == approx(expected, rel=3e-4)


def test_radial_friction_is_the_integral_of_the_bearing_pressure():
    peak = calc("p_fblcmax", F="500 kN", T_blc="60 mm", D_iblc="520 mm")
    torque, _ = quad(lambda angle: 0.1 * peak * cos(angle) * 60 * 260 * 260, -pi / 2, pi / 2)
    assert calc("Q_frf", F="500 kN", D_iblc="520 mm") == approx(torque / 1e6)


def test_the_ferry_crank_pin_force_follows_from_the_blade_at_each_pitch(ferry, figure):
    load = 300 * 0.79 * 0.19**2 * (0.6 * 250 + 0.4 * 640) / (0.8 * 4.1 - 2 * 0.72)
    spindle = 0.8 * 0.79 * 0.7 * (1 - 0.62**3) * load
    friction = 0.1 * load * ((0.5 + 590 / 1540) * (1.64 - 0.56) * 4 / pi + 2 * 0.705 / pi)
    tangential = (spindle - friction) / 0.215
    result = ferry()
    assert figure(result, "F_crp_ice", FAILURE) == approx(tangential / cos(atan(4.3 / (pi * 4.1))))
    assert figure(result, "F_crp", FAILURE) == approx(tangential / cos(radians(31)))
    assert figure(result, "p_servo", FAILURE) == approx(tangential / cos(radians(31)) / 0.29 / 100)
    assert radians(figure(result, "phi_fatigue")) == approx(atan(0.6 * 4.3 / (0.7 * pi * 4.1)))


@pytest.mark.parametrize(("pressure", "at_stop"), [("120 bar", False), ("40 bar", True)])
def test_relief_valves_spare_the_stop_only_with_enough_design_pressure(ferry, figure, pressure, at_stop):
    result = ferry({".mechanism.actuator_relief_valves": "yes", ".mechanism.design_pressure": pressure})
    assert (figure(result, "F_crp", FAILURE) > figure(result, "F_crp_ice", FAILURE)) is at_stop


def test_a_pin_in_the_crosshead_is_worst_at_zero_pitch(ducted, figure):
    result = ducted({".mechanism.actuator_relief_valves": "no"})
    assert figure(result, "F_crp", FAILURE) == approx(figure(result, "Q_crp", FAILURE) / 0.168)
    angle = atan(0.4 * 3.45 / (0.7 * pi * 3.1))
    assert figure(result, "F_crp_mean") == approx(8.5 / 0.168 * cos(angle))


def test_bolts_listed_round_a_circle_equal_the_even_circle(ferry, figure):
    listed = {f"bolt {n}": {"offset": f"{295 * sin(n * pi / 4):.9f} mm"} for n in range(8)}
    by_position, even = ferry({".blade_bolts.pattern": "listed", ".blade_bolts.positions": listed}), ferry()
    for direction in ("backward", "forward"):
        assert figure(by_position, "W_bblt", direction) == approx(figure(even, "W_bblt", direction))


def test_an_uneven_pattern_tilts_about_the_side_that_the_blade_is_pushed_to(ducted, figure):
    result = ducted({".blade_bolts.tilting_line_face": "240 mm", ".blade_bolts.tilting_line_back": "260 mm"})
    offsets = [141, 214, 214, 141, -172, -225, -172]
    for direction, arms in {"backward": [240 - x for x in offsets], "forward": [260 + x for x in offsets]}.items():
        inertia = sum(pi / 64 * 45**4 + pi / 4 * 45**2 * arm**2 for arm in arms)
        assert figure(result, "W_bblt", direction) == approx(inertia / max(arms))


@pytest.mark.parametrize("change", [{".blade_bolts.count": "9"}, {".blade_bolts.positions.face 2.offset": "260 mm"}])
def test_a_bolt_list_that_contradicts_the_joint_is_out_of_range(ducted, statuses, change):
    assert "out-of-range" in statuses(ducted(change), "blade-bolt-yield")


def test_slack_bolts_carry_the_whole_load(ducted, figure):
    result = ducted({".mechanism.rod.bolted_joints.piston.preload": "0 kN", ".blade_bolts.preload": "0 kN"})
    assert figure(result, "sigma_ppblt", FAILURE) == approx(
        1e3 * figure(result, "F_crp", FAILURE) / (2.5 * pi * 20.32**2)
    )
    moment, modulus = figure(result, "M_exbblt", "forward"), figure(result, "W_bblt", "forward")
    assert figure(result, "sigma_bblt", "forward") == approx(1e6 * moment / modulus)


def test_a_fixed_pitch_blade_needs_pins_only_where_friction_falls_short(pod, statuses):
    assert statuses(pod({".shear_pins": None}), "shear-pin-yield") == {"incomplete"}
    gripped = pod({".shear_pins": None, ".blade_bolts.count": "24"})
    assert statuses(gripped, "shear-pin-yield") == {"not-applicable"}


@pytest.mark.parametrize(
    ("bar", "name"),
    [
        ("F_yield_carrier", "blade-carrier-yield"),
        ("F_yield_blade_bolts", "blade-bolt-yield"),
        ("F_yield_shear_pins", "shear-pin-yield"),
        ("F_yield_crank_pin", "crank-pin-yield"),
        ("F_yield_guide_block", "guide-block-pressure"),
        ("F_yield_wall", "retaining-wall-yield"),
        ("F_yield_cylinder", "cylinder-end"),
        ("F_yield_cylinder_bolts", "cylinder-bolt-yield"),
        ("F_yield_rod", "rod-yield"),
    ],
)
def test_a_blade_as_strong_as_a_bar_of_the_pyramid_just_yields_that_part(ferry, figure, bar, name):
    stronger = {".substantiated": {"fsicr/F_ex": {"value": f"{figure(ferry(), bar):.6f} kN", "source": "Test"}}}
    rows = [row for row in ferry(stronger).checks if row.id == f"dnv-cg-0041/{name}"]
    assert max(row.utilisation for row in rows) == approx(1)
