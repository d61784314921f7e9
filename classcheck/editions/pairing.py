"""One rule in two editions, with its formulas brought to the same symbols and units so that they can be compared."""

from collections.abc import Callable
from functools import cached_property

from classcheck.editions.equivalence import Judge
from classcheck.editions.findings import Sameness, conversion
from classcheck.editions.signs import Signs
from classcheck.expressions import tree as x
from classcheck.schemas.compiled import CompiledRule, Source, Term

_TRUTHS = ("given", "applies", "any_of", "all_of")
_LINEAR = ("", "max_of", "min_of", "sum_of", "each")


def source_of(term: Term, rule: CompiledRule) -> str:
    """What a symbol stands for, in words that do not depend on the edition."""
    remark = ""
    if term.only_stricter:
        remark = ", only stricter"
    elif term.asks_none:
        remark = " is none"
    if term.role == "value":
        return term.target.removeprefix(f"{rule.pack.id}/") + (f"[{term.case}]" if term.case else "") + remark
    if term.role == "field":
        return " or ".join(sorted({_path_of(source) for source in term.sources})) + remark
    return f"the load case {term.name}" if term.role == "case" else "the part in hand"


def _path_of(source: Source) -> str:
    path = ".".join(source.path)
    return f"{path}, otherwise {_path_of(source.otherwise)}" if source.otherwise else path


class Pair:
    def __init__(self, old: CompiledRule, new: CompiledRule, signs: tuple[Signs, Signs], seconds: float) -> None:
        self.old, self.new, self._signs, self._seconds = old, new, signs, seconds

    @cached_property
    def old_keys(self) -> dict[str, str]:
        """For each key of the new rule, that of the old one: the same, or that of a symbol with the same source."""
        by_source = {(source_of(term, self.old), term.takes): key for key, term in self.old.terms.items()}
        return {
            key: key if key in self.old.terms else by_source.get((source_of(term, self.new), term.takes), key)
            for key, term in self.new.terms.items()
        }

    def compare(self, old: x.Expression, new: x.Expression, is_outcome: bool = False) -> Sameness:
        """Of two scaled trees. With `is_outcome`, each is in its rule's unit."""
        times = conversion(self.new.unit, self.old.unit) if is_outcome else 1.0
        if old == new and times == 1 and self.same_units:
            return "identical"
        judge = Judge(self._seconds)
        first = _plain(old, lambda node: self._leaf(node, False, judge))
        second = _plain(new, lambda node: self._leaf(node, True, judge))
        return judge.compare(first, _times(times, second))

    @cached_property
    def same_units(self) -> bool:
        shared = ((self.old.terms.get(self.old_keys[key]), term) for key, term in self.new.terms.items())
        return all(old is None or old.spec.unit == new.spec.unit for old, new in shared)

    def _leaf(self, node: x.Symbol | x.Aggregate, is_new: bool, judge: Judge) -> x.Expression:
        key = self.old_keys[node.key] if is_new else node.key
        term = (self.new if is_new else self.old).terms[node.key]
        function = node.function if isinstance(node, x.Aggregate) else ""
        name = f"{function}:{key}"
        if function in _TRUTHS or (term.spec.kind == "flag" and function != "count_of"):
            judge.flags.add(name)
        elif function.startswith("which") or (term.spec.kind in ("choice", "text") and function != "count_of"):
            judge.words.add(name)
        elif function == "count_of" or self._is_positive(key):
            judge.positive.add(name)
        converted = function in _LINEAR and key in self.old.terms
        return _times(conversion(self.old.terms[key].spec.unit, term.spec.unit) if converted else 1, x.Symbol(name))

    def _is_positive(self, key: str) -> bool:
        """In each edition that reads it."""
        new_terms = (term for new_key, term in self.new.terms.items() if self.old_keys[new_key] == key)
        in_old = key not in self.old.terms or self._signs[0].of_term(self.old.terms[key])
        return in_old and all(map(self._signs[1].of_term, new_terms))


def _plain(tree: x.Expression, leaf: Callable[[x.Symbol | x.Aggregate], x.Expression]) -> x.Expression:
    if isinstance(tree, x.Symbol | x.Aggregate):
        return leaf(tree)
    if isinstance(tree, x.Number):
        return x.Number(tree.value, "pi" if tree.text == "pi" else "")
    if isinstance(tree, x.Scaled):
        return _times(tree.factor, _plain(tree.operand, leaf))
    return x.rebuilt(tree, lambda child: _plain(child, leaf))


def _times(times: float, tree: x.Expression) -> x.Expression:
    if times == 1:
        return tree
    if isinstance(tree, x.Number) and tree.text != "pi":
        return x.Number(float(f"{times * tree.value:.15g}"), "")
    return x.Binary("*", x.Number(times, ""), tree)
