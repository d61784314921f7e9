"""An audit from end to end: choosing the rules, judging each claim, and finding what was not addressed."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from classcheck.audit.findings import AuditedClaim
from classcheck.audit.result import Audit
from classcheck.audit.statements import NOT_APPLICABLE, Statement, read_statements
from classcheck.audit.supplier_calculation import SupplierCalculation
from classcheck.audit.values import ValueJudge
from classcheck.audit.verdicts import judge_check, judge_design
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.job import Job, prepare, rulebook_for
from classcheck.errors import Fault, InputError, in_file_order
from classcheck.reports.result import Result
from classcheck.schemas.claims import Claims
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.result import STATUSES, Row


def run_audit(
    design: Design,
    claims: Claims,
    rules: Sequence[Selection] = (),
    folders: Sequence[Path] = (),
    faults: Iterable[Fault] = (),
) -> Audit:
    """Judge the claims. `faults` are those of the claims file; they are raised together with any found here."""
    own_job, whole_job = _prepare_jobs(design, claims, rules, folders)
    true = whole_job.evaluation().run()
    all_faults = list(faults)
    statements = read_statements(claims, whole_job.book, true.steps, all_faults)
    if all_faults:
        raise InputError(*sorted(all_faults, key=in_file_order))
    evaluation = own_job.evaluation()
    evaluation.procedures = true.procedures  # so that no method runs twice
    result = Result.from_job(own_job, evaluation.run())
    return Audit(
        result=result,
        source=claims,
        claims=_judge_claims(statements, claims, whole_job, true, result),
        unaddressed=_unaddressed(result, statements),
    )


def _prepare_jobs(
    design: Design, claims: Claims, rules: Sequence[Selection], folders: Sequence[Path]
) -> tuple[Job, Job]:
    """Return the job that gives the design's verdict, and one that runs the whole of each pack that a claim names."""
    on_file = rulebook_for(design, (), folders).library.pack_ids
    claimed = dict.fromkeys(claim.id.partition("/")[0] for claim in claims.claims)
    claimed_packs = [pack for pack in claimed if pack in on_file]
    listed = {selection.pack: selection for selection in design.rules}

    chosen = [_with_listed_sections(selection, listed) for selection in rules] or list(design.rules)
    chosen_packs = {selection.pack for selection in chosen}
    added = [listed.get(pack, Selection(pack=pack)) for pack in claimed_packs if pack not in chosen_packs]
    if chosen:
        added = [_with_sections(selection, ()) for selection in added]  # these give values only, and no verdict
    own = [*chosen, *added]

    whole = [_with_sections(selection, None) if selection.pack in claimed_packs else selection for selection in own]
    without_sections = design.with_rules(rules=tuple(_with_sections(selection, None) for selection in design.rules))
    return prepare(design, own, folders), prepare(without_sections, whole, folders)


def _with_listed_sections(selection: Selection, listed: Mapping[str, Selection]) -> Selection:
    if selection.pack not in listed:
        return selection
    return _with_sections(selection, listed[selection.pack].sections)


def _with_sections(selection: Selection, sections: tuple[str, ...] | None) -> Selection:
    return selection.model_copy(update={"sections": sections})


def _judge_claims(
    statements: Sequence[Statement], claims: Claims, job: Job, true: Evaluation, result: Result
) -> tuple[AuditedClaim, ...]:
    """Judge the values first, then the verdicts on checks, then the verdict on the design."""
    rows = {row.step.node.index: row for row in job.rows(true)}
    supplier = SupplierCalculation(true)
    placed = [statement for statement in statements if statement.steps]
    ends = [step.node.index for statement in placed for step in statement.steps]
    if claims.verdict:
        ends += rows.keys()

    on_values = [statement for statement in placed if not statement.is_verdict]
    values = _judge_values(on_values, ValueJudge(job, supplier, rows), ends)
    checks = {statement: judge_check(statement, supplier, rows) for statement in placed if statement.is_verdict}
    by_statement = values | checks
    judged = [by_statement.get(statement) or _without_component(statement) for statement in statements]
    if claims.verdict:
        counted = {_key(row) for row in result.checks if row.level == "requirement"}
        requirements = [row for row in rows.values() if _key(row) in counted]
        judged.append(judge_design(claims.verdict, result, supplier, requirements, checks))
    return tuple(judged)


def _judge_values(statements: Sequence[Statement], judge: ValueJudge, ends: list[int]) -> dict[Statement, AuditedClaim]:
    """Go through the supplier's calculation as far as the `ends`, and judge each value where it is reached."""
    by_node: dict[int, list[Statement]] = {}
    for statement in statements:
        by_node.setdefault(statement.index, []).append(statement)
    judged: dict[Statement, AuditedClaim] = {}
    for index in judge.supplier.true.graph.behind(ends):
        judge.supplier.advance(index)
        if index in by_node:
            judged |= judge.judge(by_node[index])
    return judged


def _without_component(statement: Statement) -> AuditedClaim:
    """Judge a claim on a component that the design does not describe."""
    rule = statement.rule
    assert rule is not None
    optional = rule.entry.section.if_absent == NOT_APPLICABLE
    agrees = optional and statement.stated == NOT_APPLICABLE
    components = tuple(".".join(scope).removesuffix(".*") for scope in rule.scopes.values())
    return AuditedClaim(
        claim=statement.claim,
        status="agrees" if agrees else "unverifiable",
        stated=statement.stated,
        computed=NOT_APPLICABLE if optional else None,
        unit=rule.unit,
        title=rule.title,
        clause=rule.clause,
        subject=statement.claim.subject or "",
        case=statement.claim.case,
        remark="The design does not describe the component.",
        missing=() if agrees else components,
    )


def _key(row: Row) -> tuple[str, str, str | None]:
    return row.id, row.subject, row.case


def _unaddressed(result: Result, statements: Sequence[Statement]) -> tuple[Row, ...]:
    """Return the rows with no stated verdict. A row that does not fail is left out if a value in it is stated."""
    stated = {(step.id, step.subject, step.case) for s in statements if s.rule for step in s.steps}

    def is_addressed(row: Row) -> bool:
        keys = row.step.branch.keys if row.step.branch and row.status != "fail" else ()
        read = (result.steps[index] for key in keys for index in row.step.node.links[key].nodes)
        return _key(row) in stated or any((step.id, step.subject, step.case) in stated for step in read)

    left = (row for row in result.checks if row.status != NOT_APPLICABLE and not is_addressed(row))
    return tuple(sorted(left, key=lambda row: (STATUSES.index(row.status), row.level != "requirement")))
