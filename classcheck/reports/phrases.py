"""The words and figures that all reports share, so that they agree with each other."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

from classcheck.schemas.design.structure import analysis_named
from classcheck.schemas.result import OPEN_STATUSES, STATUSES, PackUse, Row
from classcheck.schemas.trace import Step
from classcheck.units.text import DIGITS, digits_to_differ, value_text

if TYPE_CHECKING:
    from classcheck.reports.result import Result

DISCLAIMER = "This is a calculation record, not a class approval. Only the classification society can approve a design."
SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "==": "=", "!=": "≠"}


def design_name(result: Result) -> str:
    project = result.design.project
    return (project.name if project else None) or "Unnamed design"


def pass_counts(result: Result) -> dict[str, int]:
    """The requirements that are met, counted by what they rest on."""
    rows = [row for row in result.checks if row.level == "requirement"]
    passes = Counter(row.basis for row in rows if row.status == "pass")
    return {
        "pass by calculation": passes["calculated"],
        "pass on stated results": passes["stated"],
        "attested": sum(row.status == "attested" for row in rows),
    }


def verdict_reason(result: Result) -> str:
    counts = Counter(row.status for row in result.checks if row.level == "requirement")
    if not set(counts) - {"not-applicable"}:
        return "No class requirement applies, so nothing is shown to comply."
    unmet = [status for status in STATUSES if status == "fail" or status in OPEN_STATUSES]
    parts = [f"{counts[status]} {status}" for status in unmet if counts[status]]
    parts += [f"{count} {words}" for words, count in pass_counts(result).items()]
    if counts["not-applicable"]:
        parts.append(f"{counts['not-applicable']} not-applicable")
    sentences = [f"Requirements: {', '.join(parts)}."]
    if failing := sum(row.status == "fail" for row in result.checks if row.level == "guidance"):
        sentences.append(f"Guidance, which does not change the verdict: {failing} fail.")
    sentences += [f"No row of {use.pack.id} applies, so it shows nothing." for use in result.packs if use.idle]
    return " ".join(sentences)


def not_described_text(result: Result) -> str:
    """Empty if the design describes every part that the rules would check, or says `none` for it."""
    groups: dict[str, list[str]] = {}
    for path in result.not_described:
        component, _, name = path.rpartition(".")
        groups.setdefault(component, []).append(name)
    if not groups:
        return ""
    listed = [
        f"{', '.join(names)} in {component}" if component else ", ".join(names) for component, names in groups.items()
    ]
    return f"Not described, so not checked: {'; '.join(listed)}. Describe each, or say `none` for it."


def basis_text(row: Row) -> str:
    """What a passing or failing row rests on, if that is more than calculation."""
    if row.basis != "stated" or row.step.node.kind != "check" or row.status not in ("pass", "fail"):
        return ""
    documents = "; ".join(dict.fromkeys(citation.document for citation in row.documents))
    return f"On stated results: {documents}" if documents else "On stated results"


def analysis_title(path: str) -> str:
    """The title of the analysis whose document goes at this path."""
    return analysis_named(path.rpartition(".")[2]).title


def scope_text(use: PackUse) -> str:
    if not use.selected or use.sections == ():
        return "values only; its checks were not run"
    if use.pack.header.always_runs:
        return "only what does not hold is shown"
    scope = "whole pack" if use.sections is None else f"ONLY section {', '.join(use.sections)}"
    return f"{scope}, but NO ROW APPLIES" if use.idle else scope


def row_digits(row: Row) -> int:
    """A failing row shows enough digits to look like one."""
    if row.status == "fail" and row.provided and row.required:
        return digits_to_differ(row.provided.value, row.required.value)
    return DIGITS


def comparison_text(row: Row) -> str:
    """As in `80.61 mm, required ≥ 84.09 mm`."""
    if row.limit is None or not (row.provided or row.required):
        return ""
    provided, required = (
        value_text(a and a.value, row.limit.unit, row_digits(row)) for a in (row.provided, row.required)
    )
    return f"{provided}, required {SIGNS[row.limit.operator]} {required}"


def utilisation_text(row: Row) -> str:
    """Never 1.000 for a figure beyond it."""
    if row.utilisation is None:
        return ""
    if row.utilisation >= 1000:
        return value_text(row.utilisation, "", 3)
    places = next((p for p in range(3, 10) if row.status != "fail" or round(row.utilisation, p) != 1), 3)
    return f"{row.utilisation:.{places}f}"


def place_text(item: Row | Step) -> str:
    """The component and load case."""
    return " ".join(filter(None, (item.subject, item.case and f"[{item.case}]")))
