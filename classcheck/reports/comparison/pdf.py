"""A comparison as a PDF, with old and new formulas side by side."""

from collections.abc import Collection

from markupsafe import Markup

from classcheck.reports.comparison import phrases as comparison_phrases
from classcheck.reports.pdf_render import render
from classcheck.reports.typesetting.typeset import Piece, Setter
from classcheck.schemas import expression as x
from classcheck.schemas.comparison import Comparison
from classcheck.schemas.compiled import Formula


def document(found: Comparison) -> bytes:
    title = f"Changes from {comparison_phrases.heading(found)}"
    return render("comparison.html", title=title, found=found, words=comparison_phrases, marked=marked)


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
