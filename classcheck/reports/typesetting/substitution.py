"""A step's formula with its numbers put in."""

from collections.abc import Sequence
from typing import Any

from markupsafe import Markup

from classcheck.expressions import tree as x
from classcheck.expressions.unknown import Unknown
from classcheck.reports.typesetting import notation
from classcheck.reports.typesetting.typeset import (
    SURVEY_WORDS,
    Binding,
    Piece,
    Setter,
    applied,
    bracketed,
    held,
    joined,
    quantity,
)
from classcheck.schemas.compiled import Formula
from classcheck.schemas.trace import Step
from classcheck.units.text import DIGITS

_MOST_LISTED = 12


def with_numbers(
    formula: Formula, step: Step, steps: Sequence[Step], digits: int = DIGITS, stacked: bool = True
) -> Markup:
    """One of the step's formulas or conditions: with units, or with plain numbers if it is empirical."""
    return _Numbers(step, steps, digits, not formula.empirical, stacked).html(formula.written)


def term_figure(step: Step, key: str, steps: Sequence[Step], digits: int = DIGITS, unit: bool = True) -> Markup:
    """What the step read under one key. Several values are a list."""
    return Markup(joined(", ", _Numbers(step, steps, digits, unit).pieces(key), Binding.CHOICE).html)


def _is_exempt(value: Any) -> bool:
    return isinstance(value, Unknown) and value.applies is False


class _Numbers(Setter):
    times = " × "

    def __init__(self, step: Step, steps: Sequence[Step], digits: int, units: bool, stacked: bool = True) -> None:
        super().__init__(stacked)
        assert step.node.rule is not None
        self.step, self.steps, self.digits, self.units = step, steps, digits, units
        self.terms = step.node.rule.terms

    def pieces(self, key: str) -> list[Piece]:
        term, values = self.terms[key], self.step.term_values(key, self.steps)
        if term.takes == "given":
            return [self._value(not isinstance(values[0], Unknown), "")]
        if term.takes == "each":
            values = [value for value in values if not _is_exempt(value)]
        if len(values) > _MOST_LISTED or not values:
            return [Piece(f"{len(values)} values" if values else "none")]
        return [self._value(value, term.spec.unit) for value in values]

    def _value(self, value: Any, unit: str) -> Piece:
        if isinstance(value, str):
            return Piece(f"‘{notation.text(value)}’")
        if isinstance(value, dict) or _is_exempt(value):
            return Piece("as described" if isinstance(value, dict) else "n/a")
        unit = unit if self.units or unit == "date" else ""
        return quantity(notation.figure(value, unit, self.digits), bool(unit) and isinstance(value, float))

    def piece(self, tree: x.Expression) -> Piece:
        """Where a yes or no picks one of two formulas, only that one gets its numbers."""
        if isinstance(tree, x.Choice) and isinstance(tree.condition, x.Symbol | x.Aggregate):
            answer = self.piece(tree.condition).html
            if answer in ("yes", "no"):
                return self.piece(tree.then if answer == "yes" else tree.otherwise)
        return super().piece(tree)

    def symbol(self, node: x.Symbol) -> Piece:
        return self.pieces(node.key)[0]

    def survey(self, node: x.Aggregate) -> Piece:
        if node.function == "applies":
            value = self.step.term_values(node.key, self.steps)[0]
            return self._value(value.applies if isinstance(value, Unknown) else True, "")
        pieces = self.pieces(node.key)
        if node.function == "given":
            return pieces[0]
        if node.function == "sum_of" and len(pieces) > 1:
            return joined(" + ", [held(piece, Binding.PRODUCT) for piece in pieces], Binding.SUM)
        if node.function == "each":
            return bracketed(joined(", ", pieces, Binding.CHOICE))
        return applied(SURVEY_WORDS[node.function], pieces)

    def denied(self, test: x.Aggregate) -> Piece:
        return Piece(f"not {self.survey(test).html}", Binding.NOT)

    def in_units(self, tree: x.Expression) -> Piece:
        had_units, self.units = self.units, True
        piece = self.piece(tree)
        self.units = had_units
        return piece
