"""Telling a rewritten formula from a changed one. What cannot be shown to be equal counts as changed.

Sampling can miss a step or a kink, so it is trusted only for what is smooth. Conditions, `min`, `max` and the like
are taken apart, and their pieces compared.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, get_args

from classcheck.editions.findings import Sameness
from classcheck.editions.prover import proves_equal
from classcheck.editions.sampling import FAR_OUT, agreements
from classcheck.editions.signs import is_positive
from classcheck.expressions import tree as x
from classcheck.expressions.functions import FUNCTIONS

EQUAL = ("identical", "symbolic", "numeric")
_ENOUGH_POINTS = 20


def weakest(findings: Iterable[Sameness]) -> Sameness:
    return max(findings, key=get_args(Sameness).index, default="identical")


def shape_of(tree: x.Expression) -> x.Expression:
    """The tree with its constants taken out."""
    return x.Number(0, "") if isinstance(tree, x.Number) else x.rebuilt(tree, shape_of)


@dataclass
class Judge:
    """Compares trees whose leaves are plain symbols. Those that are neither `flags` nor `words` are numbers."""

    seconds: float
    positive: set[str] = field(default_factory=set)
    flags: set[str] = field(default_factory=set)
    words: set[str] = field(default_factory=set)

    def compare(self, a: x.Expression, b: x.Expression) -> Sameness:
        if shape_of(a) == shape_of(b) and (changed := _constants_changed(a, b)) < 2:
            return "different" if changed else "identical"
        agreed = agreements(a, b, self.positive, self.flags, self.words)
        if agreed is None:
            return "different"
        if self._is_condition(a) or self._is_condition(b):
            return self._compare_conditions(a, b)
        if _is_kink(a) and _is_kink(b) and (by_parts := self._compare_kinks(a, b)) in EQUAL:
            return by_parts
        is_open = agreed < _ENOUGH_POINTS or self._is_not_a_number(a) or self._is_not_a_number(b)
        return "unproved" if is_open else self._compare_numbers(a, b)

    def _compare_numbers(self, a: x.Expression, b: x.Expression) -> Sameness:
        if not any(_is_kink(node) for tree in (a, b) for node in x.walk(tree)):
            if proves_equal(a, b, self.positive, self.seconds):
                return "symbolic"
            holds_far_out = agreements(a, b, self.positive, self.flags, self.words, FAR_OUT) is not None
            return "numeric" if holds_far_out and shape_of(a) != shape_of(b) else "unproved"
        if not (_is_kink(a) and _is_kink(b)):
            pool = _Pool(self)
            if (smooth := self.compare(pool.smoothed(a), pool.smoothed(b))) in EQUAL:
                return weakest(("symbolic", smooth, *pool.findings))
        plain = not any(isinstance(node, x.Choice) for tree in (a, b) for node in x.walk(tree))
        return "symbolic" if plain and proves_equal(a, b, self.positive, self.seconds) else "unproved"

    def _compare_kinks(self, a: x.Expression, b: x.Expression) -> Sameness:
        if isinstance(a, x.Choice) and isinstance(b, x.Choice):
            turned = x.Choice(x.Unary("not", b.condition), b.otherwise, b.then)
            found = (self._pairwise(x.children(a), x.children(other)) for other in (b, turned))
            return next((weakest(("symbolic", each)) for each in found if each in EQUAL), "unproved")
        if isinstance(a, x.Call) and isinstance(b, x.Call) and a.function == b.function:
            pool = _Pool(self)
            if set(map(pool.number_of, a.arguments)) == set(map(pool.number_of, b.arguments)):
                return weakest(("symbolic", *pool.findings))
        return "unproved"

    def _pairwise(self, first: Sequence[x.Expression], second: Sequence[x.Expression]) -> Sameness:
        findings: list[Sameness] = []
        for a, b in zip(first, second, strict=True):
            findings.append(self.compare(a, b))
            if findings[-1] not in EQUAL:
                break
        return weakest(findings)

    def _is_condition(self, tree: x.Expression) -> bool:
        match tree:
            case x.Symbol():
                return tree.name in self.flags
            case x.Word():
                return isinstance(tree.value, bool)
            case x.Choice():
                return self._is_condition(tree.then)
            case x.Unary():
                return tree.operator == "not"
        return isinstance(tree, x.Comparison | x.Among | x.Logic)

    def _compare_conditions(self, a: x.Expression, b: x.Expression) -> Sameness:
        """Compare two conditions. They are equal if they agree however their single tests come out."""
        import sympy

        pool = _Pool(self, of_tests=True)
        apart = sympy.Xor(self._to_sympy_logic(a, pool), self._to_sympy_logic(b, pool))
        return "unproved" if sympy.satisfiable(apart) else weakest(("symbolic", *pool.findings))

    def _to_sympy_logic(self, tree: x.Expression, pool: "_Pool") -> Any:
        import sympy

        match tree:
            case x.Word(value=bool(truth)):
                return sympy.true if truth else sympy.false
            case x.Logic() | x.Choice() | x.Unary():
                word = "if" if isinstance(tree, x.Choice) else tree.operator
                join = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not, "if": sympy.ITE}[word]
                return join(*(self._to_sympy_logic(child, pool) for child in x.children(tree)))
        plainer = _simplify_test(tree)
        return sympy.Symbol(f"t{pool.number_of(tree)}") if plainer is None else self._to_sympy_logic(plainer, pool)

    def same_test(self, a: x.Expression, b: x.Expression) -> Sameness:
        """Compare two tests by their sides, by the difference of the sides, or by their quotient if that is safe."""
        if not (isinstance(a, x.Comparison) and isinstance(b, x.Comparison) and a.operators == b.operators):
            return "identical" if a == b else "unproved"
        if a == b or (a.operators == ("==",) and a.operands == b.operands[::-1]):
            return "identical"
        if any(self._is_not_a_number(side) for side in (*a.operands, *b.operands)):
            return "unproved"
        forms = [[x.Binary("-", *test.operands) for test in (a, b)]]
        for top, bottom in ((0, 1), (1, 0)):
            if all(is_positive(test.operands[bottom], self.positive.__contains__) for test in (a, b)):
                forms.append([x.Binary("/", test.operands[top], test.operands[bottom]) for test in (a, b)])
        if (sides := self._pairwise(a.operands, b.operands)) in EQUAL:
            return sides
        return next((found for form in forms if (found := self.compare(*form)) in EQUAL), "unproved")

    def _is_not_a_number(self, tree: x.Expression) -> bool:
        if isinstance(tree, x.Choice):
            return self._is_not_a_number(tree.then)
        worded = isinstance(tree, x.Word) or (isinstance(tree, x.Symbol) and tree.name in self.words)
        return worded or self._is_condition(tree)


class _Pool:
    """Gives pieces that are equal the same number."""

    def __init__(self, judge: Judge, of_tests: bool = False) -> None:
        self.judge, self.compare = judge, judge.same_test if of_tests else judge.compare
        self.pieces: list[x.Expression] = []
        self.findings: list[Sameness] = []

    def number_of(self, piece: x.Expression) -> int:
        for number, known in enumerate(self.pieces):
            if (found := self.compare(known, piece)) in EQUAL:
                self.findings.append(found)
                return number
        self.pieces.append(piece)
        return len(self.pieces) - 1

    def smoothed(self, tree: x.Expression) -> x.Expression:
        """With a symbol in the place of each piece that is not smooth."""
        if not _is_kink(tree):
            return x.rebuilt(tree, self.smoothed)
        name = repr(self.pieces[self.number_of(tree)])
        if is_positive(tree, self.judge.positive.__contains__):
            self.judge.positive.add(name)
        return x.Symbol(name)


def _simplify_test(test: x.Expression) -> x.Expression | None:
    """The same in terms of `<` and `==` between two sides; None if it is that already."""
    if isinstance(test, x.Among):
        among = x.Logic("or", tuple(x.Comparison(("==",), (test.item, option)) for option in test.options))
        return x.Unary("not", among) if test.negated else among
    if not isinstance(test, x.Comparison) or test.operators in (("<",), ("==",)):
        return None
    if len(test.operators) > 1:
        links = (x.Comparison((sign,), test.operands[i : i + 2]) for i, sign in enumerate(test.operators))
        return x.Logic("and", tuple(links))
    if test.operators == (">",):
        return x.Comparison(("<",), test.operands[::-1])
    return x.Unary("not", replace(test, operators=({"<=": ">", ">=": "<", "!=": "=="}[test.operators[0]],)))


def _is_kink(tree: x.Expression) -> bool:
    return isinstance(tree, x.Choice) or (isinstance(tree, x.Call) and not FUNCTIONS[tree.function].smooth)


def _constants_changed(a: x.Expression, b: x.Expression) -> int:
    """Of two trees of one shape. A unit factor may differ in its last bits."""
    first, second = ([node.value for node in x.walk(tree) if isinstance(node, x.Number)] for tree in (a, b))
    return sum(not math.isclose(p, q, rel_tol=1e-14) for p, q in zip(first, second, strict=True))
