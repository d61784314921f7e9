"""A formula's tree as HTML, for templates/formula.css: stacked fractions, root signs, and brackets where needed."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from markupsafe import Markup

from classcheck.expressions import tree as x
from classcheck.expressions.functions import FUNCTIONS
from classcheck.reports.phrases import SIGNS
from classcheck.reports.typesetting import notation


class Binding(IntEnum):
    """How tightly a piece holds together. One that is looser than its place asks for gets brackets."""

    CHOICE = 0
    OR = 1
    AND = 2
    NOT = 3
    RELATION = 4
    SUM = 5
    PRODUCT = 6
    POWER = 7
    ATOM = 8


class Piece(NamedTuple):
    """`html` is safe. A `tall` piece holds a stacked fraction, so brackets around it must grow."""

    html: str
    binding: Binding = Binding.ATOM
    tall: bool = False


SURVEY_WORDS = {
    "max_of": "greatest",
    "min_of": "least",
    "sum_of": "Σ",
    "count_of": "number of",
    "any_of": "any",
    "all_of": "all",
    "which_max": "name of greatest",
    "which_min": "name of least",
    "each": "each",
}
_TESTS = {"given": ("is given", "is not given"), "applies": ("applies", "does not apply")}
_RAISED = {"2": "²", "3": "³"}  # every font has them, and each change of font costs time in a PDF


def formula(tree: x.Expression) -> Markup:
    """With its symbols."""
    return Setter().html(tree)


def bracketed(piece: Piece) -> Piece:
    return Piece(f'<span class="p">{piece.html}</span>' if piece.tall else f"({piece.html})", tall=piece.tall)


def held(piece: Piece, binding: Binding) -> Piece:
    return piece if piece.binding >= binding else bracketed(piece)


def joined(between: str, pieces: Sequence[Piece], binding: Binding) -> Piece:
    return Piece(between.join(piece.html for piece in pieces), binding, any(piece.tall for piece in pieces))


def applied(function: str, arguments: Sequence[Piece]) -> Piece:
    inside = bracketed(joined(", ", arguments, Binding.CHOICE))
    return Piece(function + inside.html, Binding.POWER, inside.tall)


def quantity(html: str, has_unit: bool) -> Piece:
    """A number is a sum if it has a sign, and a product if it has a unit or a power of ten."""
    compound = has_unit or "<sup>" in html
    return Piece(str(html), Binding.SUM if html.startswith("−") else Binding.PRODUCT if compound else Binding.ATOM)


class Setter:
    """Sets a tree with its symbols. A subclass may put something else in their place."""

    times = "\u202f·\u2009"

    def __init__(self, stacked: bool = True) -> None:
        self.stacked = stacked

    def html(self, tree: x.Expression) -> Markup:
        return Markup(self.piece(tree).html)

    def symbol(self, node: x.Symbol) -> Piece:
        return Piece(str(notation.symbol(node.name, node.case)))

    def survey(self, node: x.Aggregate) -> Piece:
        if node.function in _TESTS:
            return Piece(f"{self.surveyed(node).html} {_TESTS[node.function][0]}", Binding.RELATION)
        return applied(SURVEY_WORDS[node.function], [self.surveyed(node)])

    def denied(self, test: x.Aggregate) -> Piece:
        return Piece(f"{self.surveyed(test).html} {_TESTS[test.function][1]}", Binding.RELATION)

    def surveyed(self, node: x.Aggregate) -> Piece:
        return self.symbol(node.symbol)

    def in_units(self, tree: x.Expression) -> Piece:
        """A part that follows units even in an empirical formula: a condition, or an angle."""
        return self.piece(tree)

    def piece(self, tree: x.Expression) -> Piece:
        match tree:
            case x.Number():
                return _constant(tree)
            case x.Word(value=word):
                return Piece(f"‘{notation.text(word)}’" if isinstance(word, str) else "yes" if word else "no")
            case x.Symbol():
                return self.symbol(tree)
            case x.Aggregate():
                return self.survey(tree)
            case x.Scaled():
                return self.piece(x.Binary("*", x.Number(tree.factor, f"{tree.factor:.6g}"), tree.operand))
            case x.Unary(operator="-"):
                return joined("", [Piece("−"), self._held(tree.operand, Binding.PRODUCT)], Binding.SUM)
            case x.Binary():
                return self._arithmetic(tree)
            case x.Call():
                return self._call(tree)
        return self._logic(tree)

    def _held(self, tree: x.Expression, binding: Binding) -> Piece:
        return held(self.piece(tree), binding)

    def _factor(self, tree: x.Expression) -> Piece:
        """On one line, a/b·c could be read either way."""
        slashed = not self.stacked and isinstance(tree, x.Binary) and tree.operator == "/"
        return self._held(tree, Binding.ATOM if slashed else Binding.PRODUCT)

    def _arithmetic(self, tree: x.Binary) -> Piece:
        if tree.operator == "/":
            return self._quotient(tree.left, tree.right)
        if tree.operator == "**":
            return self._power(tree.left, tree.right)
        if tree.operator == "*":
            return joined(self.times, [self._factor(tree.left), self._factor(tree.right)], Binding.PRODUCT)
        sides = [self._held(tree.left, Binding.SUM), self._held(tree.right, Binding.PRODUCT)]
        return joined(" + " if tree.operator == "+" else " − ", sides, Binding.SUM)

    def _quotient(self, above: x.Expression, below: x.Expression) -> Piece:
        """`a/b/c` and `a/b*c/d` are set as a book would, with no fraction inside a fraction."""
        if not self.stacked:
            sides = [self._held(above, Binding.PRODUCT), self._held(below, Binding.POWER)]
            return joined("/", sides, Binding.PRODUCT)
        if isinstance(above, x.Binary) and above.operator == "/":
            return self._quotient(above.left, x.Binary("*", above.right, below))
        if isinstance(above, x.Binary) and above.operator == "*" and _has_fraction(above.left):
            return self.piece(x.Binary("*", above.left, x.Binary("/", above.right, below)))
        top, bottom = self._on_one_line(above), self._on_one_line(below)
        html = f'<span class="f"><span class="n">{top}</span><span class="d">{bottom}</span></span>'
        return Piece(html, Binding.PRODUCT, True)

    def _on_one_line(self, tree: x.Expression) -> str:
        was_stacked, self.stacked = self.stacked, False
        html = self.piece(tree).html
        self.stacked = was_stacked
        return html

    def _power(self, base: x.Expression, exponent: x.Expression) -> Piece:
        low, high = self._held(base, Binding.ATOM), self._on_one_line(exponent)
        if high in _RAISED and not low.tall:
            return Piece(low.html + _RAISED[high], Binding.POWER)
        opening = '<sup class="h">' if low.tall else "<sup>"
        return Piece(f"{low.html}{opening}{high}</sup>", Binding.POWER, low.tall)

    def _call(self, tree: x.Call) -> Piece:
        function = FUNCTIONS[tree.function]
        set_argument = self.in_units if function.dimensions.arguments == "angles" else self.piece
        arguments = [set_argument(argument) for argument in tree.arguments]
        label, shape = function.notation.label, function.notation.shape
        if shape == "call":
            return applied(label, arguments)

        inside, _, tall = arguments[0]
        if shape == "bars":
            return Piece(f'<span class="v">{inside}</span>', tall=tall)
        index = f'<span class="x">{label}</span>' if label else ""
        classes = "r t" if tall else "r"
        return Piece(f'{index}<span class="{classes}">{inside}</span>', Binding.POWER, tall)

    def _logic(self, tree: x.Unary | x.Comparison | x.Among | x.Logic | x.Choice) -> Piece:
        match tree:
            case x.Unary(operand=x.Aggregate(function="given" | "applies") as test):
                return self.denied(test)
            case x.Unary():
                return joined(" ", [Piece("not"), self._held(tree.operand, Binding.SUM)], Binding.NOT)
            case x.Comparison():
                pieces = [self._held(tree.operands[0], Binding.SUM)]
                for operator, operand in zip(tree.operators, tree.operands[1:], strict=True):
                    pieces += [Piece(notation.text(SIGNS[operator])), self._held(operand, Binding.SUM)]
                return joined(" ", pieces, Binding.RELATION)
            case x.Among():
                options = bracketed(joined(", ", [self.piece(option) for option in tree.options], Binding.CHOICE))
                words = " is none of " if tree.negated else " is one of "
                return joined(words, [self._held(tree.item, Binding.SUM), options], Binding.RELATION)
            case x.Logic():
                # An `and` inside an `or` is bracketed too: a reader should not need to know which binds first.
                operands = [self._held(operand, Binding.NOT) for operand in tree.operands]
                return joined(f" {tree.operator} ", operands, Binding.AND if tree.operator == "and" else Binding.OR)
        chosen = [self._held(tree.then, Binding.OR), held(self.in_units(tree.condition), Binding.OR)]
        return joined(", else ", [joined(" if ", chosen, Binding.CHOICE), self.piece(tree.otherwise)], Binding.CHOICE)


def _constant(node: x.Number) -> Piece:
    if node.unit == "date" or node.text == "pi":
        return Piece("π" if node.text == "pi" else str(notation.text(node.text)))
    return quantity(notation.number(node.text) + notation.unit_after(node.unit), bool(node.unit))


def _has_fraction(tree: x.Expression) -> bool:
    """Whether a product has a quotient among its factors."""
    if not isinstance(tree, x.Binary):
        return False
    return tree.operator == "/" or (tree.operator == "*" and any(map(_has_fraction, x.children(tree))))
