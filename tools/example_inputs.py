"""Chooses inputs for a rule's examples: few, unround, near real designs, and between them telling every mutant apart.

Only the inputs are chosen here. The expected figures come from a second reader.
"""

import math
import random
from collections.abc import Iterator, Sequence
from typing import Any

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.evaluate.calculation import calculate
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.link.graph import Graph
from classcheck.errors import InputError
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.trace import Node, Step
from classcheck.validation.examples import trials_of
from tools.mutants import Mutant, is_caught, mutants_of
from tools.samples import ABSENT, Figures, Sampler, given_of, rounded

_BATCHES, _BATCH = 12, 40


class _Probe(Evaluation):
    """Evaluates one rule straight on its terms' figures, and calls no method."""

    def __init__(self) -> None:
        super().__init__(Graph([]), {}, lenient=True)
        self.procedures.call = lambda *_: (ABSENT, None)  # type: ignore[method-assign]

    def of(self, rule: CompiledRule, figures: Figures) -> Step:
        node, listed = Node(0, "value", rule.spec, rule=rule), list(figures.values())
        return self.apply_rule(node, listed)


_probe = _Probe().of


def _signature(step: Step) -> tuple[object, ...]:
    return step.status, step.branch, step.outcome if isinstance(step.outcome, bool | str) else None


def _is_negative(step: Step) -> bool:
    return isinstance(step.outcome, float) and step.outcome < 0


def _differ(first: Step, second: Step) -> bool:
    a, b = first.outcome, second.outcome
    if isinstance(a, float) and isinstance(b, float):
        return not math.isclose(a, b, rel_tol=1e-4, abs_tol=1e-5 if a == 0 else 0)
    return first.status != second.status or (first.known and a != b)


def inputs_for(
    book: Rulebook, rule: CompiledRule, seen: Sequence[Figures], pool: dict[str, list[Any]]
) -> list[dict[str, Any]]:
    """The `given` of each example that the rule still needs. `seen` are its figures in real designs."""
    search = _Search(book, rule, signed=not seen or any(_is_negative(_probe(rule, figures)) for figures in seen))
    sampler = Sampler(rule, seen, pool, random.Random(rule.id))
    for batch in range(_BATCHES):
        if not search.goals:
            break
        drawn = [sampler.draw(batch) for _ in range(_BATCH)]
        search.take([*drawn, *(near for figures in drawn[:8] for near in _across_a_limit(rule, figures, sampler))])
    for _ in range(_BATCHES * 8):  # a case that is rarely drawn gets more tries
        if not (rare := {branch for branch in rule.branches if branch in search.goals}):
            break
        drawn = (sampler.draw(number % _BATCHES) for number in range(_BATCH))
        search.take([figures for figures in drawn if _probe(rule, figures).branch in rare])
    return search.chosen


def _across_a_limit(rule: CompiledRule, figures: Figures, sampler: Sampler) -> Iterator[Figures]:
    """Moves one figure until the case or status changes, and gives a point close to either side."""
    keys = [
        key for key, figure in figures.items() if isinstance(figure, float) and rule.terms[key].spec.kind == "quantity"
    ]
    if not keys or (
        rule.kind == "value"
        and rule.spec.kind == "quantity"
        and not (rule.valid or rule.applies or len(rule.branches) > 1 or rule.branches[0].when)
    ):
        return
    key, start = sampler.random.choice(keys), _signature(_probe(rule, figures))

    def same(times: float) -> bool:
        return _signature(_probe(rule, {**figures, key: figures[key] * times})) == start

    far = next((t for size in (1.2, 1.6, 2.5, 6, 20) for t in (size, 1 / size) if not same(t)), None)
    if far is not None:
        near = 1.0
        for _ in range(12):
            middle = math.sqrt(near * far)
            near, far = (middle, far) if same(middle) else (near, middle)
        sides = ({**figures, key: rounded(figures[key] * near * side)} for side in (0.987, 1.013))
        yield from (side for side in sides if sampler.is_plausible(key, side[key]))


class _Search:
    """The goals are each case, each choice, a check's two verdicts, and each mutant that no example catches yet."""

    def __init__(self, book: Rulebook, rule: CompiledRule, signed: bool) -> None:
        """A value that no real design makes negative is not `signed`, and a negative one is impossible geometry."""
        self.book, self.rule, self.signed = book, rule, signed
        self.chosen: list[dict[str, Any]] = []
        self.mutants: dict[Mutant, CompiledRule] = {
            mutant: changed
            for mutant in mutants_of(rule)
            if not is_caught(book, mutant) and (changed := mutant.compiled(book))
        }
        self.goals: set[object] = {*self.mutants, *(branch for branch in rule.branches if not branch.method)}
        self.goals |= {True, False} if rule.kind == "check" else set()
        tested = {key for branch in rule.branches for f in (branch.when, branch.formula) if f for key in f.keys}
        choices = {
            key: term.spec.choices for key, term in rule.terms.items() if key in tested and term.spec.kind == "choice"
        }
        self.goals |= {(key, choice) for key in choices if len(choices[key]) <= 12 for choice in choices[key]}
        for found in (trial.calculation for trial in trials_of(book, rule)):
            if found:
                self.goals -= self._plain_goals(found.step)
                self.goals -= {(key, found.step.term_values(key, found.steps)[0]) for key in choices}

    def _plain_goals(self, step: Step) -> set[object]:
        if type(step.outcome) is float and step.outcome == 0 and step.branch and step.branch.keys:
            return set()  # a formula that gives nought has shown nothing
        return {step.branch, *([step.outcome] if self.rule.kind == "check" else [])} if step.known else set()

    def _met(self, figures: Figures) -> set[object]:
        step = _probe(self.rule, figures)
        if step.status in ("incomplete", "error") or (_is_negative(step) and not self.signed):
            return set()
        told = {m for m in self.goals if isinstance(m, Mutant) and _differ(step, _probe(self.mutants[m], figures))}
        tested = (key for key in step.keys() if step.known and isinstance(figures[key], str))  # noqa: SIM118
        return ((self._plain_goals(step) | {(key, figures[key]) for key in tested}) & self.goals) | told

    def take(self, candidates: list[Figures]) -> None:
        scored = [(figures, met) for figures in candidates if (met := self._met(figures))]
        while scored := [(figures, met & self.goals) for figures, met in scored if met & self.goals]:
            best = max(scored, key=lambda pair: (_probe(self.rule, pair[0]).known, len(pair[1])))
            scored.remove(best)
            self._try(*best)

    def _try(self, figures: Figures, met: set[object]) -> None:
        """Gives no more symbols than it takes, and keeps the example only if `calc` reads it the same way."""
        step = _probe(self.rule, figures)
        read = set(step.keys())
        gates = {key for gate in self.rule.applies for key in gate.keys}
        body = {
            *step.keys(conditions=False),
            *(k for f in step.conditions() if f not in self.rule.applies for k in f.keys),
        }
        own = {*(self.rule.applies[-1].keys if self.rule.written.applies else ())}
        for keys in (body, body | own, read | gates, set(figures)):
            fewer = {
                k: v if k in keys or (k.startswith("given(") and not v) else _left_out(k, self.rule)
                for k, v in figures.items()
            }
            if (
                self._met(fewer) >= met
                and not _differ(step, _probe(self.rule, fewer))
                and self._confirmed(given := given_of(self.rule, figures, keys), step)
            ):
                self.chosen.append(given)
                self.goals -= met
                return

    def _confirmed(self, given: dict[str, Any], step: Step) -> bool:
        try:
            return not _differ(calculate(self.book, self.rule.id, given, "point").step, step)
        except InputError:
            return False


def _left_out(key: str, rule: CompiledRule) -> Any:
    unknown = Unknown("incomplete", applies=None)
    return {"given": False, "each": [("", unknown)], "one": unknown}[rule.terms[key].takes]
