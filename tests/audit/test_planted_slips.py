"""A supplier is simulated on each example design: one value is replaced, and the evaluator carries it downstream."""

import math
import random
from pathlib import Path

import pytest

import classcheck
from classcheck.audit.api import audit
from classcheck.engine.job import prepare

FIXTURES = Path(__file__).parents[3] / "fixtures"
DESIGNS = sorted(p for p in FIXTURES.glob("*.yaml") if "claims" not in p.name and p.stem != "built-up-propeller")
FACTORS = (1e3, 1e-3, math.tau, 1 / math.tau, 2, 0.5, 1 / 0.85, 1.07, 0.96)


class Supplier:
    def __init__(self, path):
        lines = classcheck.load(path).shaft_lines
        slow = {f"shaft_lines.{name}.torsional_model": None for name, one in lines.items() if one.torsional_model}
        self.design = classcheck.load(path, slow)  # a simulation takes seconds, for each slip again
        self.job = prepare(self.design)
        self.true = self.job.evaluation().run()
        self.values = [i for i in self.job.plan.values if self.true.steps[i].known]
        # A slip in a count of load cases would change what there is to claim.
        spared = set(self.job.plan.counting)
        self.numbers = [i for i in self.values if self.is_number(i) and i not in spared]

    def is_number(self, index):
        step = self.true.steps[index]
        return isinstance(step.outcome, float) and step.outcome != 0 and step.unit != "date"

    def with_slip(self, index, times):
        slipped = self.job.evaluation()
        slipped.substantiated = {**slipped.substantiated, index: (self.true.outcomes[index] * times, "slip")}
        return slipped.run()

    def claims(self, evaluation, indices, digits):
        checks = [i for i in self.job.plan.rows if evaluation.steps[i].node.kind == "check"]
        steps = [evaluation.steps[i] for i in (*indices, *checks)]
        return {"decimal_mark": "point", "claims": [claim_of(s, digits) for s in steps if s.known and s.unit != "date"]}


def claim_of(step, digits):
    stated = f"{step.outcome:.{digits - 1}e} {step.unit}" if isinstance(step.outcome, float) else step.outcome
    return {"id": step.id, "subject": step.subject, "case": step.case, "stated": stated}


def place(item):
    return item.id, item.subject, item.case


@pytest.fixture(scope="module", params=DESIGNS, ids=lambda path: path.stem)
def supplier(request):
    return Supplier(request.param)


def test_with_no_slip_nothing_is_found(supplier):
    found = audit(supplier.design, supplier.claims(supplier.true, supplier.values, 4))
    assert found.claims
    assert (found.outcome, found.findings) == ("clean", ())


def test_one_planted_slip_is_the_only_root(supplier):
    chance = random.Random(Path(supplier.design.origin.file).stem)
    for index in chance.sample(supplier.numbers, min(2, len(supplier.numbers))):
        share = chance.choice((1, 0.5))
        stated = [i for i in supplier.values if i == index or chance.random() < share]
        claims = supplier.claims(supplier.with_slip(index, chance.choice(FACTORS)), stated, chance.choice((3, 4, 6)))
        found = audit(supplier.design, claims)
        planted = place(supplier.true.steps[index])
        assert [place(c) for c in found.claims if c.status == "differs"] == [planted]
        assert {place(root) for c in found.claims for root in c.roots} <= {planted}
        assert not found.counts["unverifiable"]
