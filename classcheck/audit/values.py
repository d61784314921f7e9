"""Judging each stated value, in the order of the calculation."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from classcheck.audit.causes import MATCH, find_causes
from classcheck.audit.effects import find_effects
from classcheck.audit.findings import CLAIM_STATUSES, AuditedClaim, Cause
from classcheck.audit.statements import NOT_APPLICABLE, Statement
from classcheck.audit.supplier_calculation import StatedValue, Subgraph, SupplierCalculation
from classcheck.audit.trials import recalculate, same, sources
from classcheck.engine.job import Job
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step
from classcheck.units.text import value_text

Roots = tuple[AuditedClaim, ...]


class ValueJudge:
    """Judges stated values node by node, and continues the supplier's calculation from each."""

    def __init__(self, job: Job, supplier: SupplierCalculation, rows: Mapping[int, Row]) -> None:
        self.job = job
        self.supplier = supplier
        self.rows = rows
        self.failing = [row for row in rows.values() if row.status == "fail"]

    def judge(self, statements: Sequence[Statement]) -> dict[Statement, AuditedClaim]:
        """Judge the statements on one node. If they contradict each other, continue from the worst."""
        subgraph = self.supplier.subgraph_to([statements[0].index])
        roots = subgraph.roots()
        judged = {statement: self._judge_one(statement, subgraph, roots) for statement in statements}
        worst = min(judged, key=lambda statement: CLAIM_STATUSES.index(judged[statement].status))
        self._continue_from(worst, judged[worst], subgraph, roots)
        return judged

    def _judge_one(self, statement: Statement, subgraph: Subgraph, roots: Roots) -> AuditedClaim:
        step = statement.steps[0]
        claim = unverified_claim(statement, step)
        if statement.fits(step.outcome):
            return replace(claim, status="agrees", remark=self._hidden_failure(statement) or _origin_remark(step))
        if roots and subgraph.leads_to(statement):
            return replace(claim, status="inherited", roots=roots)
        if not step.known and not (statement.stated == NOT_APPLICABLE and step.outcome.applies):
            return replace(claim, remark=_join(why_no_value(step), _consistency_remark(statement, subgraph)))

        (printed,), rounded_names = subgraph.as_printed()
        rounding = ""
        if rounded_names and statement.fits(printed):
            rounding = f"{', '.join(rounded_names)} carried on as rounded"
        if rounding and statement.claim.tolerance is None and _is_close(statement.stated, step.outcome):
            return replace(claim, status="agrees", remark=self._hidden_failure(statement) or f"With {rounding}.")

        causes: tuple[Cause, ...]
        if rounding and _is_close(statement.stated, printed):
            causes = (Cause("rounding", claim.id, f"it follows from {rounding}", printed),)
        else:
            causes = find_causes(statement, self.supplier, self.rows, wrong_upstream=bool(roots))
        return self._as_difference(statement, replace(claim, causes=causes), subgraph, roots)

    def _as_difference(
        self, statement: Statement, claim: AuditedClaim, subgraph: Subgraph, roots: Roots
    ) -> AuditedClaim:
        """Mark the claim as wrong in itself, and add what it does to the checks."""
        side, effects, waiting = find_effects(
            self.job, self.supplier.true, self.rows, statement.index, _stated_outcome(statement)
        )
        remark = _origin_remark(statement.steps[0])
        own_value = value_text(subgraph.outcomes()[0], claim.unit)
        if roots and own_value != "?":
            names = ", ".join(dict.fromkeys(root.id for root in roots))
            remark = _join(remark, f"The supplier's own {names} would give {own_value}.")
        return replace(claim, status="differs", side=side, effects=effects, waiting=waiting, remark=remark)

    def _hidden_failure(self, statement: Statement) -> str:
        """Return a remark if the value agrees to its digits, and yet stands on the other side of a limit."""
        readers = [row for row in self.failing if statement.index in sources(row.step.node)]
        if not readers or not isinstance(statement.stated, float):
            return ""
        path = sorted(row.step.node.index for row in readers)
        trial = recalculate(self.supplier.true, {statement.index: statement.stated}, path)
        hidden = dict.fromkeys(row.id for row in readers if trial.outcomes[row.step.node.index] is True)
        return f"As rounded it would meet {', '.join(hidden)}, which fails." if hidden else ""

    def _continue_from(self, statement: Statement, claim: AuditedClaim, subgraph: Subgraph, roots: Roots) -> None:
        stated = _stated_outcome(statement)
        true = statement.steps[0].outcome
        low = high = stated
        if isinstance(stated, float):
            low = stated - statement.rounding
            high = stated + statement.rounding

        if claim.status != "agrees":
            outcome = stated
            value = StatedValue(stated, low, high, claim.id, (claim,) if claim.status == "differs" else claim.roots)
        elif not isinstance(stated, float):
            outcome = true
            value = StatedValue(true, true, true, claim.id)
        elif roots and subgraph.leads_to(statement):
            # A slip upstream may be too small to show here, and still show further on.
            own = subgraph.outcomes()[0]
            outcome = min(max(own, low), high) if isinstance(own, float) else stated
            value = StatedValue(stated, low, high, claim.id, roots)
        else:
            outcome = true
            value = StatedValue(stated, min(true, stated), max(true, stated), claim.id)
        self.supplier.continue_from(statement.index, outcome, value)


def unverified_claim(statement: Statement, step: Step) -> AuditedClaim:
    """Return the claim with what its step computed, before it is judged."""
    return AuditedClaim(
        claim=statement.claim,
        status="unverifiable",
        stated=statement.stated,
        computed=NOT_APPLICABLE if step.status == NOT_APPLICABLE else step.value,
        unit=step.unit,
        title=step.title,
        clause=step.clause,
        subject=step.subject,
        case=step.case,
        missing=step.missing,
    )


def why_no_value(step: Step) -> str:
    """Say why a step has no value. Missing inputs are listed elsewhere, so they get no text here."""
    if step.status == NOT_APPLICABLE:
        return f"The rule does not apply here. {step.reason}."
    if step.status == "incomplete":
        return ""
    return f"The rule gives no answer: {step.reason}."


def _stated_outcome(statement: Statement) -> Any:
    if statement.stated == NOT_APPLICABLE:
        return Unknown("error", (), f"uses {statement.claim.id}, which is said not to apply", False)
    return statement.stated


def _is_close(stated: Any, value: Any) -> bool:
    return isinstance(stated, float) and isinstance(value, float) and math.isclose(stated, value, rel_tol=MATCH)


def _origin_remark(step: Step) -> str:
    """Return a remark if the value that the claim is compared with was not worked out by the rule."""
    if step.replacement:
        by_rule = value_text(step.replacement.by_rule, step.unit)
        ending = "." if by_rule == "?" else f"; the rule gives {by_rule}."
        return f"Compared with the design's substantiated figure{ending}"
    if step.origin == "input" and step.known:
        return "Compared with the design's input, not recomputed."
    return ""


def _consistency_remark(statement: Statement, subgraph: Subgraph) -> str:
    """Compare a value that cannot be verified with what the supplier's other values give."""
    step = statement.steps[0]
    own = subgraph.outcomes()[0]
    if isinstance(own, Unknown) or same(own, step.outcome):
        return ""
    if subgraph.leads_to(statement):
        return "It follows from the supplier's other figures."
    return f"It does not follow from the supplier's other figures, which give {value_text(own, step.unit)}."


def _join(*sentences: str) -> str:
    return " ".join(filter(None, sentences))
