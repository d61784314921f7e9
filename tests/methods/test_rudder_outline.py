"""The sketch is to scale."""

import pytest

from classcheck.methods.rudder import outline as rudder_outline

STOCK = {"neck_distance": 0.2, "bearing_span": 1.1, "diameter": 0.17}


def test_a_spade_is_drawn_as_its_trapezium_below_two_bearings():
    drawn = rudder_outline.spade(height=1.7, bottom_chord=0.9, top_chord=1.3, balance=0.25, **STOCK)
    assert drawn["area"] == pytest.approx(1.7 * 1.1)
    assert (drawn["blade_x"].min(), drawn["blade_x"].max()) == pytest.approx((-0.975, 0.325))
    assert drawn["bearing_z"] == pytest.approx([1.9, 3.0])


def test_a_sole_piece_runs_forward_under_the_blade():
    drawn = rudder_outline.sole_piece(height=2, chord=1.2, balance=0, pintle_position=0.07, sole_length=1.15, **STOCK)
    assert drawn["area"] == pytest.approx(2.4)
    assert (drawn["support_x"][-1], drawn["support_z"][-1]) == pytest.approx((1.15, -0.07))


def test_a_semi_spade_is_drawn_as_two_rectangles_behind_a_horn_of_its_area():
    drawn = rudder_outline.semi_spade(
        height=3.1,
        lower_height=1.5,
        lower_chord=2.1,
        lower_balance=0.22,
        upper_chord=1.4,
        upper_balance=0.03,
        pintle_position=1.65,
        horn_height=1.7,
        horn_area=1.15,
        **STOCK,
    )
    x, z = drawn["support_x"], drawn["support_z"]
    assert drawn["area"] == pytest.approx(1.5 * 2.1 + 1.6 * 1.4)
    assert (x.max() - x.min()) * (z.max() - z.min()) == pytest.approx(1.15)
    assert drawn["bearing_z"] == pytest.approx([1.65, 3.3, 4.4])
