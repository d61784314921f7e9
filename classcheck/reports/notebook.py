"""A result as a notebook shows it: the verdict and the matrix."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from markupsafe import Markup

from classcheck.reports import phrases
from classcheck.reports.typesetting import notation
from classcheck.schemas.result import Row

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_HEADINGS = ("Status", "Id", "Clause", "Check", "Component", "Level", "Comparison", "Utilisation", "Remarks")

# These classes stop the notebook from reading text between two dollar signs as LaTeX.
_PAGE = Markup(
    '<div class="tex2jax_ignore mathjax_ignore"><p><strong>{title}</strong></p>{summary}'
    "<table><thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table><p>{disclaimer}</p></div>"
)


def matrix_html(result: Result) -> str:
    """Returns the HTML. It has every row, and says what was not checked."""
    summary = [phrases.verdict_reason(result)]
    summary += [f"{use.pack.id}@{use.pack.edition}: {phrases.scope_text(use)}" for use in result.packs]
    summary += [phrases.not_described_text(result), *result.notes]
    page = _PAGE.format(
        title=notation.text(f"{phrases.design_name(result)}: {result.verdict}"),
        summary=_elements("div", filter(None, summary)),
        headings=_elements("th", _HEADINGS),
        rows=Markup().join(_row_html(row) for row in result.checks),
        disclaimer=phrases.DISCLAIMER,
    )
    return str(page)


def _row_html(row: Row) -> Markup:
    remarks = [row.reason, phrases.basis_text(row)]
    if row.missing:
        remarks.append(f"Missing: {', '.join(row.missing)}")
    cells = (
        row.status,
        row.id,
        row.clause,
        row.title,
        phrases.place_text(row),
        row.level,
        phrases.comparison_text(row),
        phrases.utilisation_text(row),
        "; ".join(filter(None, remarks)),
    )
    weight = "bold" if row.status == "fail" else "normal"
    return Markup('<tr style="font-weight: {}">{}</tr>').format(weight, _elements("td", cells))


def _elements(tag: str, texts: Iterable[str]) -> Markup:
    element = Markup('<{tag} style="text-align: left">{text}</{tag}>')
    return Markup().join(element.format(tag=tag, text=notation.text(text)) for text in texts)
