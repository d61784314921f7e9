"""From the steps of checks and review items to the rows of the matrix."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from classcheck.engine.evaluate.criteria import Measure, measure
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.evaluate.evidence import NO_BACKING, Backing
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.design.structure import bound, from_the_top, is_inside
from classcheck.schemas.result import Amount, Row, Status
from classcheck.schemas.rule import PLACEHOLDER, Level
from classcheck.schemas.trace import Node, Step
from classcheck.units.text import value_text

_NO_MEASURE = Measure(None)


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
        return () if step.replacement.allowed else (Remark(text, blocks=True),)
    if step.outputs and step.outputs.get("note"):
        return (Remark(str(step.outputs["note"]), blocks=False),)
    return ()


@dataclass(frozen=True)
class Support:
    """What stands behind a row: the evidence under its `own` id, and that of the stated `results`, if it has any."""

    own: Backing = NO_BACKING
    results: Backing | None = None

    @property
    def for_results(self) -> Backing | None:
        """An entry under the row's own id serves for any document that is missing. It overrules no objection."""
        if self.results is None or not self.own.citations:
            return self.results
        return Backing.of_all((self.own, Backing(self.results.citations, self.results.objections)))


NO_SUPPORT = Support()


def row_of(
    evaluation: Evaluation, index: int, level: Level, remarks: Sequence[Remark] = (), support: Support = NO_SUPPORT
) -> Row:
    """Return the row of the check or review item at this node."""
    step = evaluation.steps[index]
    node = step.node
    rule = node.rule
    assert rule is not None
    values = evaluation.graph.fetches[index](evaluation.outcomes)
    measured = measure(step.branch.limits, values) if step.branch and step.branch.limits else _NO_MEASURE
    blocked = bool(remarks) and any(remark.blocks for remark in remarks)
    status, backing = status_of(node, step.outcome, blocked, support)

    texts = [_reason(step, rule, status, backing), *backing.objections, *backing.requests]
    texts += [remark.text for remark in remarks if remark.blocks or status != "not-applicable"]
    if rule.written.caution and _shows_caution(step, rule, status):
        texts.append(_caution(rule, dict(zip(rule.terms, values, strict=True))))
    unit = measured.limit.unit if measured.limit else ""
    is_stated = support.results is not None or status == "attested" or (node.kind == "review" and step.known)
    return Row(
        id=rule.id,
        pack=rule.pack.id,
        clause=step.clause,
        title=rule.title,
        subject=node.path,
        case=node.case,
        level=level,
        status=status,
        step=step,
        reason=sentences(texts),
        provided=None if measured.provided is None else Amount(measured.provided, unit),
        required=None if measured.required is None else Amount(measured.required, unit),
        utilisation=measured.utilisation if step.known else None,
        missing=_needed(node, rule) if step.outcome is False else step.missing,
        limit=measured.limit,
        evidence=backing.citations[0].document if status == "attested" else "",
        basis="stated" if is_stated else "calculated",
        documents=backing.citations,
        needs_documents=backing.wanted,
    )


def status_of(node: Node, outcome: Any, blocked: bool, support: Support) -> tuple[Status, Backing]:
    """The status for this outcome, and the documents that decide it.

    A row is `blocked` if it rests on a substantiation that its clause does not allow.
    """
    assert node.rule is not None
    judged: tuple[Status, Backing] = ("attested" if support.own.holds else "review", support.own)
    if node.kind == "check" and outcome is False:
        failure = node.rule.written.on_failure
        return judged if failure == "review" else (failure, _cited_only(support.results))
    if node.rule.pack.header.always_runs and node.kind != "review":
        return ("pass" if outcome is True else "not-applicable"), NO_BACKING
    is_unknown = isinstance(outcome, Unknown)
    if is_unknown and outcome.applies is not False:
        return outcome.status, _cited_only(support.results)
    if blocked or (node.kind != "check" and not is_unknown):
        return judged
    met: Status = "not-applicable" if is_unknown else "pass"
    backing = support.for_results
    if backing is None:
        return met, NO_BACKING
    return (met if backing.holds else "review"), backing


def _cited_only(backing: Backing | None) -> Backing:
    """A row that fails or has no answer shows its documents, but does not wait for any."""
    return Backing(backing.citations) if backing else NO_BACKING


def is_silent(row: Row) -> bool:
    """Whether the row is of a pack that always runs, and has measured nothing wrong."""
    rule = row.step.node.rule
    return rule is not None and rule.pack.header.always_runs and row.status in ("pass", "not-applicable")


def _reason(step: Step, rule: CompiledRule, status: str, backing: Backing) -> str:
    if status == "attested":
        return f"Attested by {backing.citations[0].document}"
    if status == "incomplete" and step.node.said_none:
        return f"The design says `none` for {step.node.needs}, but these rules need it"
    if status == "incomplete" and step.node.needs:
        return f"The design does not describe {step.node.needs}"
    if status == "incomplete" and not step.known:
        return "Whether this applies is not known" if step.outcome.applies is None else ""
    if status == "review" and step.known:
        return rule.written.text
    return step.reason


def _shows_caution(step: Step, rule: CompiledRule, status: str) -> bool:
    """A check with its own `on_failure` says in its caution what is wrong, so it is shown only then."""
    if rule.written.on_failure == "fail":
        return status != "not-applicable"
    return step.outcome is False


def _needed(node: Node, rule: CompiledRule) -> tuple[str, ...]:
    """The paths that a check asks for where its criterion does not hold."""
    subject = tuple(node.path.split(".")) if node.path else ()
    scopes = [scope for scope in rule.scopes.values() if is_inside(subject, scope)]
    if not scopes:
        return rule.written.needs
    paths = (from_the_top(tuple(path.split(".")), max(scopes, key=len)) for path in rule.written.needs)
    return tuple(".".join(bound(path, subject)).partition(".*")[0] for path in paths)


def _caution(rule: CompiledRule, values: Mapping[str, Any]) -> str:
    def shown(name: str) -> str:
        if isinstance(values[name], Unknown):
            return "(not known)"
        return value_text(values[name], rule.terms[name].spec.unit, 3)

    return PLACEHOLDER.sub(lambda match: shown(match[1]), rule.written.caution)


def sentences(texts: Sequence[str]) -> str:
    """Join the texts that are not empty. If there are several, each ends as a sentence."""
    if not any(texts):
        return ""
    parts = [text.strip() for text in texts if text]
    if len(parts) == 1:
        return parts[0]
    return " ".join(part if part[-1] in ".?!" else part + "." for part in parts)
