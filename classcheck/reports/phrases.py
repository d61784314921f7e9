"""The words and figures that all reports share, so that they agree with each other."""

from collections import Counter

from classcheck.schemas.result import STATUSES, Assessment, PackUse, Row
from classcheck.schemas.trace import Step
from classcheck.schemas.wording import DIGITS, digits_to_differ, figure_text

DISCLAIMER = "This is a calculation record, not a class approval. Only the classification society can approve a design."
SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "==": "=", "!=": "≠"}


def design_name(result: Assessment) -> str:
    project = result.design.project
    return (project.name if project else None) or "Unnamed design"


def verdict_reason(result: Assessment) -> str:
    counts = Counter(row.status for row in result.checks if row.level == "requirement")
    if not set(counts) - {"not-applicable"}:
        return "No class requirement applies, so nothing is shown to comply."
    return "Requirements: " + ", ".join(f"{counts[status]} {status}" for status in STATUSES if counts[status]) + "."


def scope_text(use: PackUse) -> str:
    if not use.selected or use.sections == ():
        return "values only; its checks were not run"
    return "whole pack" if use.sections is None else f"ONLY section {', '.join(use.sections)}"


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
        figure_text(a and a.value, row.limit.unit, row_digits(row)) for a in (row.provided, row.required)
    )
    return f"{provided}, required {SIGNS[row.limit.operator]} {required}"


def utilisation_text(row: Row) -> str:
    """Never 1.000 for a figure beyond it."""
    if row.utilisation is None:
        return ""
    if row.utilisation >= 1000:
        return figure_text(row.utilisation, "", 3)
    places = next((p for p in range(3, 10) if row.status != "fail" or round(row.utilisation, p) != 1), 3)
    return f"{row.utilisation:.{places}f}"


def place_text(item: Row | Step) -> str:
    """The component and load case."""
    return " ".join(filter(None, (item.subject, item.case and f"[{item.case}]")))
