import math
import random

import pytest

import classcheck
from classcheck.audit.api import audit


@pytest.mark.parametrize(
    ("name", "stated", "kind", "step"),
    [
        ("pressure", "17112 kPa", "unit", "pressure"),
        ("rim", "1508.0 m/s", "unit", "rim"),  # rpm for rps
        ("rim", "157.91 m/s", "2π", "rim"),
        ("area", "3.1416 m2", "radius for diameter", "area"),
        ("grade", "5.3", "table row", "grade"),
        ("load", "162.82 kN", "table row", "grade"),
        ("load", "336.00 kN", "branch", "speed"),
        ("pressure", "26.738 kPa", "branch", "speed"),
        ("load", "71.68 kN", "factor left out", "load"),
        ("rim", "18.850 m/s", "misprint", "rim"),
        ("pressure", "17.000 kPa", "limit", "pressure-limit"),
    ],
)
def test_the_slip_behind_a_figure_is_found(audited, name, stated, kind, step):
    (claim,) = audited((name, stated)).claims
    assert (claim.causes[0].kind, claim.causes[0].id) == (kind, f"demo/{step}")


@pytest.mark.parametrize(("stated", "found"), [("336.30 kN", True), ("336.40 kN", False)])
def test_a_cause_must_reproduce_the_figure_to_a_thousandth(audited, stated, found):
    assert bool(audited(("load", stated)).claims[0].causes) is found


def test_no_cause_is_sought_behind_a_figure_that_the_supplier_has_right(audited):
    claim = audited(("load", "215.04 kN"), ("pressure", "26.738 kPa")).claims[1]
    assert (claim.status, claim.causes) == ("differs", ())


def test_figures_that_are_wrong_at_random_seldom_get_a_cause(audited):
    chance = random.Random(5)
    figures = [17.1123 * math.exp(chance.uniform(-2, 2)) for _ in range(200)]
    claims = audited(*(("pressure", f"{figure:.4f} kPa") for figure in figures)).claims
    assert sum(bool(claim.causes) for claim in claims) <= 4
    assert all(cause.figure == pytest.approx(c.stated, rel=1e-3) for c in claims for cause in c.causes)


def test_the_search_runs_no_method_that_another_choice_would_lead_to(make_pack, monkeypatch):
    section = """
    id: loads
    title: Loads
    for_each: shaft_lines.*.propeller
    clauses: {"1": Loads}
    inputs: {ducted: {from: ducted}}
    rules:
      - value: k
        clause: "1"
        title: Factor
        cases: [{when: ducted, method: {call: beam.solve, output: k, arguments: {span: "1"}}}, {formula: "2"}]
    """
    calls = []
    monkeypatch.setattr("classcheck.engine.evaluate.procedures.find_method", lambda name: calls.append(name) or dict)
    design = classcheck.load({"rules": ["demo"], "shaft_lines": {"main": {"propeller": {"ducted": "no"}}}})
    found = audit(design, {"claims": [{"id": "demo/k", "stated": "2.71"}]}, rules_path=make_pack(section))
    assert (found.outcome, calls) == ("differences", [])
