"""A comparison as a PDF, with old and new formulas side by side."""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING

from markupsafe import Markup

from classcheck.editions.writers import phrases as comparison_phrases
from classcheck.expressions import tree as x
from classcheck.reports.pdf.render import render
from classcheck.reports.typesetting.typeset import Piece, Setter
from classcheck.schemas.compiled import Formula

if TYPE_CHECKING:
    from classcheck.editions.result import Difference


def document(found: Difference) -> bytes:
    title = f"Changes from {comparison_phrases.heading(found)}"
    return render("editions/writers/comparison.html", title=title, found=found, words=comparison_phrases, marked=marked)


def marked(formula: Formula, other: Formula | None) -> Markup:
    """Typeset, with the constants and symbols that the other edition's formula lacks marked."""
    return _Marker(set(x.walk(other.written if other else formula.written))).html(formula.written)


class _Marker(Setter):
    def __init__(self, shared: Collection[x.Expression]) -> None:
        super().__init__()
        self.shared = shared

    def piece(self, tree: x.Expression) -> Piece:
        piece = super().piece(tree)
        if x.children(tree) or tree in self.shared:
            return piece
        return piece._replace(html=f"<mark>{piece.html}</mark>")
