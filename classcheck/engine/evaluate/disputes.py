"""Rows for the checks that pass on a stated result, but fail when the same thing is calculated."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.evaluate.evidence import Documents
from classcheck.engine.evaluate.rows import row_of, sentences
from classcheck.engine.evaluate.stated import Recalculation, recalculations
from classcheck.schemas.result import BY_CALCULATION, Row
from classcheck.schemas.trace import upstream
from classcheck.units.text import value_text

_VALUES_SHOWN = 3


def find_disputes(
    evaluation: Evaluation, rows: Mapping[int, Row], reach: Sequence[int], documents: Documents
) -> dict[int, Row]:
    """The further row that each of these rows gets, by node. `reach` has the nodes that may rest on stated results."""
    found: dict[int, Row] = {}
    for trial in recalculations(evaluation, reach):
        for index in trial.changed:
            row = rows.get(index)
            if row is None or index in found or not _can_be_disputed(row):
                continue
            if trial.evaluation.outcomes[index] is False:
                found[index] = _dispute(row, trial, evaluation, documents)
    return found


def _can_be_disputed(row: Row) -> bool:
    step = row.step
    if step.node.kind != "check" or step.node.rule is None or step.node.rule.pack.header.always_runs:
        return False
    return step.outcome is True or step.status == "not-applicable"


def _dispute(row: Row, trial: Recalculation, evaluation: Evaluation, documents: Documents) -> Row:
    calculated = row_of(trial.evaluation, row.step.node.index, row.level)
    backing = documents.of_row(row.step.node, BY_CALCULATION)
    as_stated = "Passes" if row.step.known else "Does not apply"
    finding = [
        f"{as_stated} as stated{_comparison(row)}, but fails as calculated{_comparison(calculated)}",
        _replaced_values(calculated, trial, evaluation),
    ]
    if backing.holds:
        said = [f"Attested by {backing.citations[0].document}", *finding]
    else:
        said = [*finding, "Name the document that explains the difference", *backing.objections]
    return replace(
        calculated,
        id=row.id + BY_CALCULATION,
        title=f"{row.title}: as calculated, without the stated result",
        step=row.step,
        status="attested" if backing.holds else "review",
        reason=sentences(said),
        missing=(),
        evidence=backing.citations[0].document if backing.holds else "",
        basis="stated",
        documents=backing.citations,
        disputes=row.id,
    )


def _comparison(row: Row) -> str:
    if not (row.provided and row.required):
        return ""
    provided, required = (value_text(amount.value, amount.unit) for amount in (row.provided, row.required))
    return f" ({provided} against {required})"


def _replaced_values(calculated: Row, trial: Recalculation, evaluation: Evaluation) -> str:
    texts = []
    for step in upstream([calculated.step], trial.evaluation.steps):
        stated = evaluation.steps[step.node.index]
        if step.node.index in trial.restored and step.known and stated.known and step.outcome != stated.outcome:
            stated_text = value_text(stated.value, stated.unit)
            calculated_text = value_text(step.value, step.unit)
            texts.append(f"{step.id} is stated as {stated_text}, and calculated as {calculated_text}")
    return "; ".join(list(dict.fromkeys(texts))[:_VALUES_SHOWN])
