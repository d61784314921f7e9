"""What the PDF and the HTML report both say of a result as a whole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from classcheck.reports.phrases import design_name
from classcheck.reports.typesetting import notation
from classcheck.reports.typesetting.conditions import condition_lines, flag_meanings
from classcheck.reports.typesetting.typeset import Setter
from classcheck.reports.typesetting.working import provided_and_required
from classcheck.schemas.result import STATUSES, Plot, Row
from classcheck.schemas.trace import Step

if TYPE_CHECKING:
    from classcheck.reports.result import Result


@dataclass(frozen=True)
class Line:
    """A row of the matrix, ready to print."""

    number: int
    row: Row
    provided: Markup
    required: Markup
    reason: Markup


def overview(result: Result) -> dict[str, Any]:
    lines = [
        Line(n, row, *provided_and_required(row), _reason(row, result.steps)) for n, row in enumerate(result.checks, 1)
    ]
    troubled = (line for line in lines if line.row.status in ("fail", "error", "out-of-range"))
    project = result.design.project
    named = (project.number, project.revision and f"revision {project.revision}") if project else ()
    return {
        "result": result,
        "title": design_name(result),
        "reference": ", ".join(filter(None, named)),
        "project": project,
        "lines": lines,
        "troubled": sorted(troubled, key=lambda n: (n.row.level != "requirement", STATUSES.index(n.row.status))),
        "to_review": [line for line in lines if line.row.status == "review"],
        "missing": result.missing_inputs(),
        "missing_documents": result.missing_documents(),
        "defaults": [step for step in result.used if step.origin == "default" and step.known],
        "substantiated": [step for step in result.used if step.replacement],
        "image_address": _image_address,
    }


def _reason(row: Row, steps: Sequence[Step]) -> Markup:
    """The condition that excluded a row is typeset, with its figures and the meaning of its flags."""
    step = row.step
    if row.status == "not-applicable" and step.gate and row.reason == step.reason:
        condition = next(condition_lines(step, steps, Setter(stacked=False)))
        meanings = Markup("; ").join(flag_meanings(step, step.gate))
        return condition + (" (" + meanings + ")" if meanings else "")
    return notation.text(row.reason)


def _image_address(plot: Plot) -> str:
    from classcheck.reports.plots import image_address

    return image_address(plot)
