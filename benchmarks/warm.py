"""One design with its whole trace, the rules being loaded, against zen-engine with its tracing on."""

import json
import math
from functools import partial
from typing import Any
from unittest import mock

import classcheck
from benchmarks import zen_rules
from benchmarks.timing import FIXTURES, Figure, best_of, require_same, seconds
from classcheck.engine.job import prepare
from classcheck.engine.packs.library import Library

_PROPELLER = "shaft_lines.main.propeller"
# What the thesis leaves out is made up, so that every formula of the sections is worked out on both sides.
SETTINGS = {
    "rules": [{"pack": "fsicr", "edition": "2021", "sections": ["6.5.1", "6.6.2.1", "6.6.2.2"]}],
    "vessel.stern_first": "no",
    "shaft_lines.main.azimuthing": "no",
    f"{_PROPELLER}.pulling": "no",
    f"{_PROPELLER}.position": "centre",
    f"{_PROPELLER}.immersion": "5.4 m",
    f"{_PROPELLER}.blade.chord_07": "1.9 m",
    f"{_PROPELLER}.blade.equivalent_stress": "240 MPa",
}


def only_named_packs() -> Any:
    """Leaves out the consistency pack, which the other engine does not have."""
    return mock.patch.object(Library, "always_running", [])


def by_classcheck(design: classcheck.Design) -> classcheck.Result:
    return classcheck.Result.from_job(prepare(design, every_value=False))


def require_equal(result: classcheck.Result, answer: dict[str, Any]) -> None:
    """Every rule of one side is on the other, with the same figure."""
    ours = {
        "_".join(filter(None, (step.node.rule.name.replace("-", "_"), step.case))): step.value
        for step in result.steps
        if step.node.rule and step.node.kind != "section"  # which stands for an absent component, and has no formula
    }
    require_same(sorted(ours), sorted(answer["trace"]["rules"]["traceData"]), "the rules traced")
    for name, figure in ours.items():
        theirs = answer["result"].get(name)
        if not (isinstance(figure, float) and math.isclose(figure, theirs, rel_tol=1e-9)):
            require_same(figure, theirs, name)


@only_named_packs()
def figures(rounds: int = 25, calls: int = 100) -> list[Figure]:
    design = classcheck.load(FIXTURES / "built-up-propeller.yaml", SETTINGS)
    text = json.dumps(zen_rules.INPUTS)
    evaluate = zen_rules.decision().evaluate
    ways = [partial(evaluate, inputs, {"trace": True}) for inputs in (zen_rules.INPUTS, text, text.encode())]
    for way in ways:
        require_equal(by_classcheck(design), way())
    sides = (partial(seconds, side, calls) for side in (partial(by_classcheck, design), *ways))
    work, *baselines = best_of(rounds, *sides)
    what = "One design, warm, with its trace"
    return [Figure(what, "the same formulas in zen-engine", work * 1e6, min(baselines) * 1e6, "µs", 0.5)]
