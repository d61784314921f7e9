"""The rudder's beam against the rule's spade formulas, a textbook case and statics."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from classcheck.methods import MethodError
from classcheck.methods.rudder import forces as rudder_beam

seeded = settings(derandomize=True, max_examples=60, deadline=None)
lengths, shares, loads = st.floats(0.1, 8), st.floats(0.05, 0.95), st.floats(1e2, 1e6)
stiffnesses = st.floats(4, 10).map(lambda power: 10**power)
stocks = st.fixed_dictionaries(
    {
        "neck_distance": st.just(0.0) | st.floats(1e-3, 2),
        "bearing_span": lengths,
        "spring": stiffnesses,
        "blade_stiffness": stiffnesses,
        "neck_stiffness": stiffnesses,
        "span_stiffness": stiffnesses,
    }
)
CLAMPED = {"neck_distance": 0.0, "bearing_span": 0.5, "neck_stiffness": 1e18, "span_stiffness": 1e18}


def bearing_heights(pintle, height, stock):
    neck = height + stock["neck_distance"]
    return np.array([pintle, neck, neck + stock["bearing_span"]])


@seeded
@given(loads, lengths, lengths, lengths, st.floats(0, 2), lengths)
def test_a_spade_rudder_reproduces_the_formulas_of_the_rule(force, height, bottom, top, neck, span):
    found = rudder_beam.spade(
        force=force, height=height, bottom_chord=bottom, top_chord=top, neck_distance=neck, bearing_span=span
    )
    depth = height * (2 * bottom + top) / (3 * (bottom + top))
    moment = force * (neck + depth)
    assert found["neck_moment"] == pytest.approx(moment)
    assert found["upper_force"] == pytest.approx(moment / span)
    assert found["neck_force"] == pytest.approx(force + moment / span)
    assert (found["body_moment"], found["top_moment"]) == pytest.approx((force * depth, force * depth))
    assert found["body_shear"] == pytest.approx(force)


@pytest.mark.parametrize("spring", [2e4, 7.7e5, 1e16])
def test_a_clamped_stock_makes_the_textbook_propped_cantilever_on_a_spring(spring):
    load, height, stiffness = 21e3, 2.3, 5.2e6
    found = rudder_beam.sole_piece(
        load=load,
        height=height,
        pintle_position=1e-9,
        spring=spring,
        pintle_stiffness=stiffness,
        blade_stiffness=stiffness,
        **CLAMPED,
    )
    prop = 3 * load * height / 8 / (1 + 3 * stiffness / (spring * height**3))
    assert found["pintle_force"] == pytest.approx(prop)
    assert found["neck_moment"] == pytest.approx(load * height**2 / 2 - prop * height)


def test_a_horn_props_a_cantilever_short_of_its_tip():
    load, height, arm, stiffness, spring = 33e3, 3.1, 1.4, 1.9e8, 8e7
    found = rudder_beam.semi_spade(
        lower_load=load,
        upper_load=load,
        lower_height=1.5,
        height=height,
        pintle_position=height - arm,
        spring=spring,
        blade_stiffness=stiffness,
        **CLAMPED,
    )
    sag = load * arm**2 * (6 * height**2 - 4 * height * arm + arm**2) / (24 * stiffness)
    assert found["pintle_force"] == pytest.approx(sag / (arm**3 / (3 * stiffness) + 1 / spring))


@seeded
@given(loads, loads, lengths, shares, shares, stocks)
def test_the_reactions_of_a_semi_spade_rudder_balance_its_load(lower, upper, height, split, pintle, stock):
    low, high = split * height, (1 - split) * height
    forces = rudder_beam.semi_spade(
        lower_load=lower, upper_load=upper, lower_height=low, height=height, pintle_position=pintle * height, **stock
    )["reactions"]
    assert forces.sum() == pytest.approx(lower * low + upper * high)
    moment = lower * low**2 / 2 + upper * high * (low + high / 2)
    assert forces @ bearing_heights(pintle * height, height, stock) == pytest.approx(moment)


@seeded
@given(loads, lengths, shares, stiffnesses, stocks)
def test_the_reactions_of_a_sole_piece_rudder_balance_its_load(load, height, gap, pintle_stiffness, stock):
    forces = rudder_beam.sole_piece(
        load=load, height=height, pintle_position=gap, pintle_stiffness=pintle_stiffness, **stock
    )["reactions"]
    assert forces.sum() == pytest.approx(load * height)
    assert forces @ bearing_heights(-gap, height, stock) == pytest.approx(load * height**2 / 2)


def test_a_pintle_above_the_blade_is_refused():
    with pytest.raises(MethodError, match="within the height"):
        rudder_beam.semi_spade(
            lower_load=1,
            upper_load=1,
            lower_height=1,
            height=2,
            pintle_position=2.2,
            spring=1,
            blade_stiffness=1,
            **CLAMPED,
        )
