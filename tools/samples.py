"""Random figures for the terms of a rule, scattered about those of real designs."""

import math
import random
from collections.abc import Collection, Sequence
from typing import Any

from classcheck.errors import ParseError
from classcheck.expressions import tree as x
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule, Term
from classcheck.units.conversion import factor
from classcheck.units.text import value_text

Figures = dict[str, Any]
ABSENT = Unknown("incomplete")
EXEMPT = Unknown("error", applies=False)
_NUMBERS = ("quantity", "whole", "taper", "date")


def pool_key(term: Term) -> str:
    return f"{term.target or term.spec.description}|{term.spec.unit}"


def rounded(number: float) -> float:
    return float(f"{number:.4g}")


class Sampler:
    """`pool` has the figures that any rule saw for a field or value, for a rule that no design reaches."""

    def __init__(
        self, rule: CompiledRule, seen: Sequence[Figures], pool: dict[str, list[Any]], chance: random.Random
    ) -> None:
        self.rule, self.seen, self.pool, self.random = rule, seen, pool, chance
        formulas = [*rule.applies, rule.valid, *(f for b in rule.branches for f in (b.when, b.formula))]
        nodes = [node for formula in formulas if formula for node in x.walk(formula.written)]
        self.numbers = [node for node in nodes if isinstance(node, x.Number)]
        self.words = [node.value for node in nodes if isinstance(node, x.Word) and isinstance(node.value, str)]
        self.asked = {node.key for node in nodes if isinstance(node, x.Aggregate) and node.function == "applies"}
        equalities = (node.operands for node in nodes if isinstance(node, x.Comparison) and node.operators == ("==",))
        self.twins = [(a.key, b.key) for a, b in equalities if isinstance(a, x.Symbol) and isinstance(b, x.Symbol)]
        self.keyed = bool(rule.written.table and not rule.written.table.interpolate)

    def draw(self, batch: int) -> Figures:
        """Later batches stray further."""
        base = self.random.choice(self.seen) if self.seen else {}
        spread = min(0.1 + 0.1 * batch, 0.9)
        figures = {key: self._term(term, base.get(key), spread) for key, term in self.rule.terms.items()}
        for key, term in self.rule.terms.items():
            if (
                term.takes == "given"
                and not figures[key]
                and term.name in figures
                and self.rule.terms[term.name].role == "field"
            ):
                figures[term.name] = ABSENT
        for first, second in self.twins:
            if self.rule.terms[first].spec.unit == self.rule.terms[second].spec.unit and self.random.random() < 0.7:
                figures[second] = figures[first]
        return figures

    def _term(self, term: Term, base: Any, spread: float) -> Any:
        if term.takes == "given":
            return base if isinstance(base, bool) and self.random.random() < 0.5 else self.random.random() < 0.5
        if term.key == self.rule.own_input or term.spec.kind in ("part", "parts"):
            return ABSENT if term.takes == "one" else [("", ABSENT)]
        if term.takes == "each":
            known = [figure for _, figure in base or () if not isinstance(figure, Unknown)] or [None]
            return [(str(n), self._one(term, self.random.choice(known), spread)) for n in (1, 2, 3)]
        if term.key in self.asked and self.random.random() < 0.3:
            return EXEMPT
        return self._one(term, base, spread)

    def _one(self, term: Term, base: Any, spread: float) -> Any:
        spec, chance = term.spec, self.random
        if base is None or isinstance(base, Unknown):
            base = chance.choice(self.pool.get(pool_key(term)) or [None])
        if spec.kind in _NUMBERS and not spec.choices:
            return next(
                (n for _ in range(20) if self.is_plausible(term.key, n := self._number(term, base, spread))),
                base or 1.0,
            )
        if base is not None and chance.random() < 0.4:
            return base
        if spec.kind == "flag":
            return chance.random() < 0.5
        member = chance.choice(list(spec.choices) or self.words or [base or "M20x2.5"])
        return float(member) if spec.kind == "whole" else member

    def _number(self, term: Term, base: Any, spread: float) -> float:
        spec, chance = term.spec, self.random
        if (limits := self._limits(spec.unit)) and (self.keyed or chance.random() < spread / 2):
            base, spread = chance.choice(limits), 0.0 if self.keyed or chance.random() < 0.2 else 0.06
        if base is None:
            low, high = max(spec.low or 0, (spec.high or 100) / 300), spec.high or 100
            base = 45000.0 if spec.unit == "date" else math.sqrt(abs(low * high))
        if spec.unit == "date":
            return float(round(base + chance.gauss(0, 20000 * spread**2 + 100)))
        if spec.kind == "whole" or term.role == "case":
            return float(
                max(round(base + chance.gauss(0, spread * (4 + base / 3))), spec.low if spec.low is not None else 1)
            )
        if not base and spread and chance.random() < 0.7:
            base = (spec.high or 10) / 30
        return rounded(base * math.exp(chance.gauss(0, spread)))

    def _limits(self, unit: str) -> list[float]:
        found = []
        for number in self.numbers:
            try:
                found.append(number.value * factor(number.unit, unit))
            except ParseError:
                continue
        return found

    def is_plausible(self, key: str, number: float) -> bool:
        spec = self.rule.terms[key].spec
        return spec.low is None or spec.high is None or spec.low <= number <= spec.high


def given_of(rule: CompiledRule, figures: Figures, keys: Collection[str]) -> dict[str, Any]:
    """The figures of these terms as an example writes them."""
    given: dict[str, Any] = {}
    for key, term in rule.terms.items():
        name, figure = key[key.find("(") + 1 :].rstrip(")"), figures[key]
        if key not in keys or figure is ABSENT:
            continue
        if term.takes == "given":
            given.update({name: "given"} if figure and name not in given else {})
        elif term.takes == "each":
            given[name] = [value_text(each, term.spec.unit, 7) for _, each in figure]
        else:
            given[name] = "not-applicable" if figure is EXEMPT else value_text(figure, term.spec.unit, 7)
    return given
