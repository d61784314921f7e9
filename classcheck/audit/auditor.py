"""An audit from end to end: choosing the rules, judging each claim, and finding what was not addressed."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from classcheck.audit.figures import FigureJudge
from classcheck.audit.findings import AuditedClaim
from classcheck.audit.reckoning import Reckoning
from classcheck.audit.statements import NOT_APPLICABLE, Statement, statements_of
from classcheck.audit.verdicts import judged_check, judged_design
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.job import Job, prepare, rulebook_for
from classcheck.errors import Fault, InputError, in_file_order
from classcheck.reports.result import Result
from classcheck.schemas.claims import Claims
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.result import STATUSES, Row

Audited = tuple[Result, tuple[AuditedClaim, ...], tuple[Row, ...]]


def audited(
    design: Design,
    claims: Claims,
    rules: Sequence[Selection] = (),
    folders: Sequence[Path] = (),
    faults: Iterable[Fault] = (),
) -> Audited:
    """The design's own result, the claims, and the rows not addressed. `faults` are those of the claims file."""
    own, whole = _jobs(design, claims, rules, folders)
    true, found = whole.evaluation().run(), list(faults)
    statements = statements_of(claims, whole.book, true.steps, found)
    if found:
        raise InputError(*sorted(found, key=in_file_order))
    evaluation = own.evaluation()
    evaluation.procedures = true.procedures
    result = Result.from_job(own, evaluation.run())
    return result, _judged(statements, claims, whole, true, result), _unaddressed(result, statements)


def _jobs(design: Design, claims: Claims, rules: Sequence[Selection], folders: Sequence[Path]) -> tuple[Job, Job]:
    """The design's own scope gives its verdict. A pack that a claim names is run whole, for all that rests on it."""
    on_file = rulebook_for(design, (), folders).library.pack_ids
    named = [pack for pack in dict.fromkeys(c.id.partition("/")[0] for c in claims.claims) if pack in on_file]
    listed = {selection.pack: selection for selection in design.rules}
    chosen = [_completed(s, listed.get(s.pack)) for s in rules] or list(design.rules)
    added = [listed.get(pack, Selection(pack=pack)) for pack in named if all(s.pack != pack for s in chosen)]
    own = [*chosen, *(s.model_copy(update={"sections": ()}) for s in added)] if chosen else added
    whole = [s.model_copy(update={"sections": None}) if s.pack in named else s for s in own]
    editions = [s.model_copy(update={"sections": None}) for s in design.rules]
    unscoped = design.with_rules(rules=tuple(editions))
    return prepare(design, own, folders), prepare(unscoped, whole, folders)


def _completed(selection: Selection, listed: Selection | None) -> Selection:
    return selection.model_copy(update={"sections": listed.sections}) if listed else selection


def _judged(
    statements: Sequence[Statement], claims: Claims, job: Job, true: Evaluation, result: Result
) -> tuple[AuditedClaim, ...]:
    rows = {row.step.node.index: row for row in job.rows(true)}
    reckoning, placed = Reckoning(true), [statement for statement in statements if statement.steps]
    ends = [step.node.index for statement in placed for step in statement.steps] + list(rows if claims.verdict else ())
    figures = _figures([s for s in placed if not s.is_verdict], FigureJudge(job, reckoning, rows), ends)
    checks = {statement: judged_check(statement, reckoning, rows) for statement in placed if statement.is_verdict}
    found = [figures.get(s) or checks.get(s) or _without_component(s) for s in statements]
    if claims.verdict:
        counted = {_key(row) for row in result.checks if row.level == "requirement"}
        requirements = [row for row in rows.values() if _key(row) in counted]
        found.append(judged_design(claims.verdict, result, reckoning, requirements, checks))
    return tuple(found)


def _figures(statements: Sequence[Statement], judge: FigureJudge, ends: list[int]) -> Mapping[Statement, AuditedClaim]:
    by_node: dict[int, list[Statement]] = {}
    for statement in statements:
        by_node.setdefault(statement.index, []).append(statement)
    found: dict[Statement, AuditedClaim] = {}
    for index in judge.reckoning.true.graph.behind(ends):
        judge.reckoning.advance(index)
        if index in by_node:
            found |= judge.judged(by_node[index])
    return found


def _without_component(statement: Statement) -> AuditedClaim:
    rule = statement.rule
    assert rule is not None
    optional = rule.entry.section.if_absent == NOT_APPLICABLE
    agrees = optional and statement.stated == NOT_APPLICABLE
    return AuditedClaim(
        statement.claim, "agrees" if agrees else "unverifiable", statement.stated, NOT_APPLICABLE if optional else None,
        rule.unit, rule.title, rule.clause, statement.claim.subject or "", statement.claim.case,
        "The design does not describe the component.",
        () if agrees else tuple(".".join(scope).removesuffix(".*") for scope in rule.scopes.values()),
    )  # fmt: skip


def _key(row: Row) -> tuple[str, str, str | None]:
    return row.id, row.subject, row.case


def _unaddressed(result: Result, statements: Sequence[Statement]) -> tuple[Row, ...]:
    """A verdict addresses a row. So does a value that its criterion compares, unless the row fails."""
    stated = {(step.id, step.subject, step.case) for s in statements if s.rule for step in s.steps}

    def is_addressed(row: Row) -> bool:
        keys = row.step.branch.keys if row.step.branch and row.status != "fail" else ()
        read = (result.steps[index] for key in keys for index in row.step.node.links[key].nodes)
        return _key(row) in stated or any((step.id, step.subject, step.case) in stated for step in read)

    left = (row for row in result.checks if row.status != NOT_APPLICABLE and not is_addressed(row))
    return tuple(sorted(left, key=lambda row: (STATUSES.index(row.status), row.level != "requirement")))
