"""From the steps of checks and review items to the rows of the matrix."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from classcheck.engine.criteria import Measure, measure
from classcheck.engine.evaluator import Evaluation
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.result import Amount, Row
from classcheck.schemas.rule import PLACEHOLDER, Level
from classcheck.schemas.trace import Step
from classcheck.schemas.unknown import Unknown
from classcheck.schemas.wording import figure_text

_NO_FIGURES = Measure(None)


@dataclass(frozen=True)
class Remark:
    """Something upstream that a row must say. One that `blocks` keeps it from passing."""

    text: str
    blocks: bool


def remarks_of(steps: Sequence[Step]) -> dict[int, tuple[Remark, ...]]:
    """For each step that has any, the methods' notes and unallowed substantiations that it rests on."""
    carried: dict[int, tuple[Remark, ...]] = {}
    for step in steps:
        if step is None or not (carried or step.outputs or step.replacement):
            continue
        inherited = (remark for index in step.reads() for remark in carried.get(index, ()))
        if remarks := tuple(dict.fromkeys((*_own_remarks(step), *inherited))):
            carried[step.node.index] = remarks
    return carried


def _own_remarks(step: Step) -> tuple[Remark, ...]:
    if step.replacement:
        text = f"Rests on a substantiated {step.id}, which its clause does not provide for"
        return () if step.replacement.allowed else (Remark(text, True),)
    return (Remark(str(step.outputs["note"]), False),) if step.outputs and step.outputs.get("note") else ()


def row_of(evaluation: Evaluation, index: int, level: Level, remarks: Sequence[Remark] = (), evidence: str = "") -> Row:
    step = evaluation.steps[index]
    node, rule = step.node, step.node.rule
    assert rule is not None
    figures = evaluation.graph.fetches[index](evaluation.outcomes)
    found = measure(step.branch.limits, figures) if step.branch and step.branch.limits else _NO_FIGURES
    status: Any = _status(step, bool(remarks) and any(remark.blocks for remark in remarks), bool(evidence))
    said = [_reason(step, rule, status, evidence), *(r.text for r in remarks if r.blocks or status != "not-applicable")]
    if rule.written.caution and status != "not-applicable":
        said.append(_caution(rule, dict(zip(rule.terms, figures, strict=True))))
    unit = found.limit.unit if found.limit else ""
    return Row(
        rule.id, rule.pack.id, step.clause, rule.title, node.path, node.case, level, status, step, _sentences(said),
        None if found.provided is None else Amount(found.provided, unit),
        None if found.required is None else Amount(found.required, unit),
        found.utilisation if step.known else None, step.missing, found.limit, evidence if status == "attested" else "",
    )  # fmt: skip


def _status(step: Step, blocked: bool, has_evidence: bool) -> str:
    judged = "attested" if has_evidence else "review"
    if not step.known:
        return judged if blocked and step.status == "not-applicable" else step.status
    if step.node.kind != "check":
        return judged
    return "fail" if not step.outcome else judged if blocked else "pass"


def _reason(step: Step, rule: CompiledRule, status: str, evidence: str) -> str:
    if status == "attested":
        return f"Attested by {evidence}"
    if status == "incomplete" and step.node.needs:
        return f"The design does not describe {step.node.needs}"
    if status == "incomplete":
        return "Whether this applies is not known" if step.outcome.applies is None else ""
    return rule.written.text if status == "review" and step.known else step.reason


def _caution(rule: CompiledRule, figures: Mapping[str, Any]) -> str:
    def shown(name: str) -> str:
        return (
            "(not known)"
            if isinstance(figures[name], Unknown)
            else figure_text(figures[name], rule.terms[name].spec.unit, 3)
        )

    return PLACEHOLDER.sub(lambda match: shown(match[1]), rule.written.caution)


def _sentences(texts: Sequence[str]) -> str:
    if not any(texts):
        return ""
    said = [text.strip() for text in texts if text]
    return said[0] if len(said) == 1 else " ".join(text if text[-1] in ".?!" else text + "." for text in said)
