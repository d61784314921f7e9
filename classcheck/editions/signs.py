"""Which values are never negative. An inequality may be multiplied by those, and `abs` of them changes nothing."""

from collections.abc import Callable

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.expressions import tree as x
from classcheck.schemas.compiled import CompiledRule, Term


def is_positive(tree: x.Expression, is_known: Callable[[str], bool]) -> bool:
    """`is_known` says it of a symbol's key. False means only that it is not evident."""
    parts = (is_positive(child, is_known) for child in x.children(tree))
    match tree:
        case x.Number():
            return tree.value > 0
        case x.Symbol() | x.Aggregate():
            return is_known(tree.key)
        case x.Binary(operator="**"):
            return next(parts) or (isinstance(tree.right, x.Number) and tree.right.value % 2 != 1)
        case x.Call(function="sqrt" | "abs" | "exp"):
            return True
        case x.Call(function="max"):
            return any(parts)
        case x.Scaled() | x.Binary(operator="+" | "*" | "/") | x.Call(function="min" | "cbrt" | "ceil"):
            return all(parts)
        case x.Choice():
            return is_positive(tree.then, is_known) and is_positive(tree.otherwise, is_known)
    return False


class Signs:
    """Of a field by its plausible range, and of a value by its formulas."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self._values: dict[str, bool] = {}

    def of_term(self, term: Term) -> bool:
        if term.role != "value":
            return term.spec.low is not None and term.spec.low >= 0
        if term.target not in self._values:
            self._values[term.target] = False  # in case it leads back to itself
            self._values[term.target] = self._of_rule(self.book.rule(term.target))
        return self._values[term.target]

    def _of_rule(self, rule: CompiledRule) -> bool:
        def is_known(key: str) -> bool:
            return self.of_term(rule.terms[key])

        worked_out = all(b.formula is not None and is_positive(b.formula.scaled, is_known) for b in rule.branches)
        return worked_out and (rule.own_input is None or is_known(rule.own_input))
