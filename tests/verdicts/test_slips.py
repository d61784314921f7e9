"""Slips of one number that make a requirement easier to meet."""

import pytest

import classcheck

PINS = "shaft_lines.port.shafts.intermediate.couplings.gear flange.flange.pins"


@pytest.mark.parametrize(
    ("fixture", "path", "value", "id"),
    [
        ("motor-yacht", "rudders.port.area_forward", "1.0 m2", "balance-usual"),
        ("ia-super-hull", "hull.stern.web_frames.typical.span", "0.47 m", "web-frame-span-usual"),
        ("polar-icebreaker", f"{PINS}.count", "40", "flange-fasteners-apart"),
        ("ducted-cp-pc6", "shaft_lines.port.brackets.aft.polar_ice.width", "0.085 m", "bracket-width-suits-shaft"),
    ],
)
def test_the_slip_goes_to_review(fixtures, fixture, path, value, id):
    file = fixtures / f"{fixture}.yaml"
    assert classcheck.check(file).verdict == "compliant"
    assert classcheck.check(classcheck.load(file, {path: value})).row(f"consistency/{id}").status == "review"
