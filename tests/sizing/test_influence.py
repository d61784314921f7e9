"""The elasticities of power laws are their exponents."""

import pytest

import classcheck

TAIL = "shaft_lines.main.shafts.tail"
D, SPEED = f"{TAIL}.outer_diameter", "shaft_lines.main.speed"


def elasticities(design, id="demo/c"):
    return {one.path: one.elasticity for one in classcheck.explain(design, id)[0].influences}


def test_inputs_are_ranked_by_the_size_of_their_exponents(demo):
    found = elasticities(demo("check: c, empirical: yes, require: 'n**0.7 * Z**2 <= d**3 * s_y'")())
    assert list(found) == [D, "shaft_lines.main.propeller.blades", "materials.1.4462.yield_strength", SPEED]
    assert list(found.values()) == pytest.approx([-3, 2, -1, 0.7], rel=1e-5)


def test_an_input_that_only_picks_the_branch_is_left_out_even_at_the_step(demo):
    load = demo(
        "value: k, cases: [{when: 'n <= 120 [rpm]', formula: '100'}, {formula: '150'}]", "check: c, require: x >= k"
    )
    assert elasticities(load()) == pytest.approx({D: -1})


def test_at_a_kink_the_steeper_side_counts(demo):
    assert elasticities(demo("check: c, require: 'max(x, 200) <= 400'")()) == pytest.approx({D: 1})


def test_defaults_and_substantiated_figures_are_ranked_and_marked(demo):
    load = demo("value: T, from: peak_torque, unit: kNm, formula: '50'", "value: k, substantiable: yes, formula: x",
                "check: c, require: 'T * k**2 <= 900 [kNm]'",
                set={f"{TAIL}.substantiated.demo/k": {"value": "3", "source": "Test"}})  # fmt: skip
    found = classcheck.explain(load(), "demo/c")[0].influences
    assert [(one.path, one.origin) for one in found] == [
        ("demo/k", "substantiated"),
        (f"{TAIL}.peak_torque", "default"),
    ]


@pytest.mark.parametrize("id", ["demo/c", "demo/x"])
def test_there_is_no_ranking_without_a_utilisation(demo, id):
    assert elasticities(demo("check: c, require: 'Q / 1 [kNm] <= x'")(), id) == {}


def test_the_blade_root_goes_as_its_section_modulus(fixtures):
    found = elasticities(fixtures / "built-up-propeller.yaml", "fsicr/blade-static")
    root = "shaft_lines.main.propeller.blade.root"
    assert [found[path] for path in (f"{root}.thickness", f"{root}.chord", SPEED)] == pytest.approx(
        [-2, -1, 0.7], rel=1e-5
    )
