"""Seeded properties of whole checks, on the real packs and fixtures."""

import random

import pytest

import classcheck
from classcheck.schemas.facts import facts_of
from classcheck.schemas.trace import upstream
from classcheck.units.conversion import unit_of

DESIGNS = ["built-up-propeller", "built-up-propeller-revised", "baltic-thruster", "polar-icebreaker", "ducted-cp-pc6",
           "ia-super-hull", "semi-spade-rudder", "sailing-yacht", "hub-cap"]  # fmt: skip

# The size of each unit in SI, written out here so that the test does not lean on the product's own table.
OTHER_UNITS = [
    {"m": 1, "mm": 1e-3, "cm": 1e-2, "in": 0.0254, "ft": 0.3048},
    {"m2": 1, "cm2": 1e-4, "mm²": 1e-6},
    {"MPa": 1e6, "GPa": 1e9, "bar": 1e5, "N/mm2": 1e6, "ksi": 6894757.293168361},
    {"N": 1, "kN": 1e3, "MN": 1e6},
    {"Nm": 1, "kN·m": 1e3},
    {"W": 1, "MW": 1e6, "PS": 735.49875},
    {"kg": 1, "t": 1e3},
    {"Hz": 1, "r/min": 1 / 60},
    {"m/s": 1, "knots": 1852 / 3600},
]


def in_other_units(design, chance):
    facts, overrides = facts_of(design), {}
    for path, spec in facts.specs.items():
        own = unit_of(spec.unit)
        family = next((f for f in OTHER_UNITS if unit_of(next(iter(f))).dimension == own.dimension), None)
        if family and spec.kind == "quantity" and not own.angle and ".thread." not in path:
            unit = chance.choice(list(family))
            overrides[path] = f"{facts.values[path] * own.scale / family[unit]:.14e} {unit}"
    return overrides


@pytest.mark.parametrize("name", DESIGNS)
def test_other_units_never_change_a_result(fixtures, name):
    file, chance = fixtures / f"{name}.yaml", random.Random(name)
    base = classcheck.check(file)
    for _ in range(2):
        overrides = in_other_units(base.design, chance)
        other = classcheck.check(classcheck.load(file, overrides))
        assert len(overrides) > 5
        assert [(r.id, r.status) for r in other.checks] == [(r.id, r.status) for r in base.checks]
        for ours, theirs in zip(base.values, other.values, strict=True):
            assert theirs.value == (
                pytest.approx(ours.value, rel=1e-6, abs=1e-9) if type(ours.value) is float else ours.value
            )


def weakened(file, chance):
    """The design with a few figures far off, so that it has failures."""
    facts = facts_of(classcheck.load(file))
    paths = [p for p, spec in facts.specs.items() if spec.kind == "quantity" and ".thread." not in p]
    overrides = {}
    for path in chance.sample(paths, min(len(paths), 25)):
        trial = {
            **overrides,
            path: f"{facts.values[path] * chance.choice((0.5, 0.7, 1.5)):.6e} {facts.specs[path].unit}",
        }
        try:
            classcheck.load(file, trial)
        except classcheck.InputError:
            continue
        overrides = trial
    return overrides


def inputs_behind(row, result):
    return [step for step in upstream([row.step], result.steps) if step.known]


@pytest.mark.parametrize("name", DESIGNS)
def test_taking_an_input_away_never_turns_a_fail_into_a_pass(fixtures, name):
    """Unless a clause's own default, or a formula that it offers for want of the input, takes its place."""
    file, chance = fixtures / f"{name}.yaml", random.Random(name)
    overrides = weakened(file, chance)
    base = classcheck.check(classcheck.load(file, overrides))
    failed = [row for row in base.checks if row.status == "fail"]
    paths = sorted(
        {s.id.partition(".thread.")[0] for row in failed for s in inputs_behind(row, base) if s.node.kind == "input"}
    )
    paths = [path + ".thread" if path not in base.facts.values else path for path in paths]
    assert failed and paths
    for path in chance.sample(paths, min(len(paths), 5)):
        after = classcheck.check(classcheck.load(file, {**overrides, path: None}))
        rows = {(row.id, row.subject, row.case): row for row in after.checks}
        for row in filter(None, (rows.get((old.id, old.subject, old.case)) for old in failed)):
            if row.status in ("pass", "not-applicable"):
                assert offers_a_stand_in(row, after, path), (path, row.id)


def offers_a_stand_in(row, result, path):
    for step in upstream([row.step], result.steps):
        asked = [key for key in step.node.links if key.startswith(("given(", "from("))]
        if any(result.steps[i].id.startswith(path) for key in asked for i in step.node.links[key].nodes):
            return True
    return False
