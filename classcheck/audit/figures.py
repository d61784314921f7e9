"""Judging each stated figure, in the order of the calculation."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from classcheck.audit.causes import MATCH, causes_of
from classcheck.audit.effects import effects_of
from classcheck.audit.findings import AuditedClaim, Cause
from classcheck.audit.reckoning import Pin, Reckoning, Stretch
from classcheck.audit.statements import NOT_APPLICABLE, Statement
from classcheck.audit.trials import same, sources, tried
from classcheck.engine.job import Job
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step
from classcheck.units.text import value_text

_PINNED_FIRST = ("differs", "inherited", "unverifiable", "agrees")


class FigureJudge:
    def __init__(self, job: Job, reckoning: Reckoning, rows: Mapping[int, Row]) -> None:
        self.job, self.reckoning, self.rows = job, reckoning, rows
        self.failing = [row for row in rows.values() if row.status == "fail"]

    def judged(self, statements: Sequence[Statement]) -> dict[Statement, AuditedClaim]:
        """The statements of one node, which is then pinned: to the wrong figure, if they contradict each other."""
        stretch = self.reckoning.behind([statements[0].index])
        roots = stretch.roots()
        found = {statement: self._judged(statement, stretch, roots) for statement in statements}
        statement = min(found, key=lambda s: _PINNED_FIRST.index(found[s].status))
        self._pin(statement, found[statement], stretch, roots)
        return found

    def _judged(self, statement: Statement, stretch: Stretch, roots: tuple[AuditedClaim, ...]) -> AuditedClaim:
        step = statement.steps[0]
        claim = described(statement, step)
        if statement.fits(step.outcome):
            return replace(claim, status="agrees", remark=self._hidden_failure(statement) or _provenance(step))
        if roots and stretch.leads_to(statement):
            return replace(claim, status="inherited", roots=roots)
        if not step.known and not (statement.stated == NOT_APPLICABLE and step.outcome.applies):
            return replace(claim, remark=" ".join(filter(None, (why_not(step), _consistency(statement, stretch)))))
        (printed,), rounded = stretch.as_printed()
        carried = f"{', '.join(rounded)} carried on as rounded" if rounded and statement.fits(printed) else ""
        if carried and statement.claim.tolerance is None and _close(statement.stated, step.outcome):
            return replace(claim, status="agrees", remark=self._hidden_failure(statement) or f"With {carried}.")
        return self._root(statement, claim, stretch, roots, carried)

    def _root(
        self, statement: Statement, claim: AuditedClaim, stretch: Stretch, roots: Sequence[AuditedClaim], carried: str
    ) -> AuditedClaim:
        side, effects, waiting = effects_of(
            self.job, self.reckoning.true, self.rows, statement.index, _taken(statement)
        )
        printed = stretch.as_printed()[0][0]
        if carried and _close(statement.stated, printed):
            causes: tuple[Cause, ...] = (Cause("rounding", claim.id, f"it follows from {carried}", printed),)
        else:
            causes = causes_of(statement, self.reckoning, self.rows, bool(roots))
        own = value_text(stretch.outcomes({})[0], claim.unit)
        named = ", ".join(dict.fromkeys(root.id for root in roots))
        remark = f"The supplier's own {named} would give {own}." if roots and own != "?" else ""
        remark = " ".join(filter(None, (_provenance(statement.steps[0]), remark)))
        return replace(
            claim, status="differs", side=side, effects=effects, waiting=waiting, causes=causes, remark=remark
        )

    def _hidden_failure(self, statement: Statement) -> str:
        """A figure can agree to its digits and yet stand on the other side of a limit."""
        index = statement.index
        readers = [row for row in self.failing if index in sources(row.step.node)]
        if not readers or not isinstance(statement.stated, float):
            return ""
        trial = tried(self.reckoning.true, {index: statement.stated}, sorted(r.step.node.index for r in readers))
        hidden = dict.fromkeys(row.id for row in readers if trial.outcomes[row.step.node.index] is True)
        return f"As rounded it would meet {', '.join(hidden)}, which fails." if hidden else ""

    def _pin(self, said: Statement, claim: AuditedClaim, stretch: Stretch, roots: tuple[AuditedClaim, ...]) -> None:
        stated, true = _taken(said), said.steps[0].outcome
        low, high = (stated - said.rounding, stated + said.rounding) if isinstance(stated, float) else (stated, stated)
        if claim.status != "agrees":
            roots = (claim,) if claim.status == "differs" else claim.roots
            self.reckoning.pin(said.index, stated, Pin(stated, low, high, claim.id, roots))
        elif not isinstance(stated, float):
            self.reckoning.pin(said.index, true, Pin(true, true, true, claim.id))
        elif roots and stretch.leads_to(said):  # a slip upstream may be too small to show here, and show further on
            own = stretch.outcomes({})[0]
            carried = min(max(own, low), high) if isinstance(own, float) else stated
            self.reckoning.pin(said.index, carried, Pin(stated, low, high, claim.id, roots))
        else:
            self.reckoning.pin(said.index, true, Pin(stated, min(true, stated), max(true, stated), claim.id))


def described(statement: Statement, step: Step) -> AuditedClaim:
    """The claim beside its step, as yet unverified."""
    computed = NOT_APPLICABLE if step.status == NOT_APPLICABLE else step.value
    return AuditedClaim(
        statement.claim, "unverifiable", statement.stated, computed, step.unit, step.title, step.clause,
        step.subject, step.case, missing=step.missing,
    )  # fmt: skip


def why_not(step: Step) -> str:
    """Why a step has no figure, unless its missing inputs say it."""
    if step.status == NOT_APPLICABLE:
        return f"The rule does not apply here. {step.reason}."
    return "" if step.status == "incomplete" else f"The rule gives no answer: {step.reason}."


def _taken(statement: Statement) -> Any:
    if statement.stated == NOT_APPLICABLE:
        return Unknown("error", (), f"uses {statement.claim.id}, which is said not to apply", False)
    return statement.stated


def _close(stated: Any, figure: Any) -> bool:
    return isinstance(stated, float) and isinstance(figure, float) and math.isclose(stated, figure, rel_tol=MATCH)


def _provenance(step: Step) -> str:
    if step.replacement:
        by_rule = value_text(step.replacement.by_rule, step.unit)
        return "Compared with the design's substantiated figure" + (
            "." if by_rule == "?" else f"; the rule gives {by_rule}."
        )
    return "Compared with the design's input, not recomputed." if step.origin == "input" and step.known else ""


def _consistency(statement: Statement, stretch: Stretch) -> str:
    """What cannot be verified may still be held against the supplier's other figures."""
    own = stretch.outcomes({})[0]
    if isinstance(own, Unknown) or same(own, statement.steps[0].outcome):
        return ""
    if stretch.leads_to(statement):
        return "It follows from the supplier's other figures."
    return (
        f"It does not follow from the supplier's other figures, which give {value_text(own, statement.steps[0].unit)}."
    )
