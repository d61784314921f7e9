"""The evaluator on columns: many points in one pass over the nodes that change. It follows the same stages."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.link.linker import count_of
from classcheck.engine.link.stages import Stage, Stages, calculation_stages, stages_of
from classcheck.expressions import columns as c
from classcheck.expressions.array_operations import array_operations, close
from classcheck.expressions.columns import Column, Mask
from classcheck.expressions.to_python import program
from classcheck.schemas.compiled import Branch, CompiledRule, Formula
from classcheck.schemas.trace import Node
from classcheck.sizing.array_criteria import Criteria, rated_where
from classcheck.sizing.array_methods import ArrayMethods
from classcheck.sizing.recalculation import Trial
from classcheck.sizing.variation import Variation

_EXCLUDED = Column(None, c.FAULTY, c.EXCLUDED)
_OUT_OF_RANGE = Column(None, c.INVALID)


@dataclass(frozen=True)
class Margin:
    """The difference of two numbers that a node compares; NaN at the points that do not get that far."""

    node: int
    differences: Any


class ArrayEvaluation:
    """After `run`, `outcomes` and `utilisations` are by node. With `watching`, `margins` has every comparison made.

    `applying` says where each rule gets past its conditions, and `reads` where it rests on which terms.
    The handler of a stage takes the mask of the points that are `live`, and the stages that come `later`. What it gives
    for the other points means nothing.
    """

    def __init__(self, variation: Variation, watching: bool = False) -> None:
        self.variation, self.graph = variation, variation.evaluation.graph
        self.operations = array_operations(self._watch if watching else None)
        self.methods = ArrayMethods(variation.evaluation)
        self.outcomes: list[Any] = []
        self.utilisations: dict[int, Any] = {}
        self.margins: list[Margin] = []
        self.applying: dict[int, Mask] = {}
        self.reads: dict[int, list[tuple[Mask, Iterable[str]]]] = {}
        self._restored: dict[int, Mask] = {}
        self._programs: dict[Formula, Any] = {}
        self._sources = Evaluation(self.graph, {})
        self._size = 0
        self._node = self.graph.nodes[0]
        self._values: list[Any] = []
        self._live: Mask = False

    def run(self, points: Mapping[str, Any], live: Mask = True) -> None:
        self.outcomes = self._sources.outcomes = list(self.variation.evaluation.outcomes)
        self.utilisations, self.margins, self._size = {}, [], len(next(iter(points.values())))
        self.variation.forget()
        self._evaluate(self.variation.changing, points, live)

    def recalculated(self, trial: Trial, changing: Sequence[int], live: Mask) -> tuple[list[Any], dict[int, Any]]:
        """The outcomes and utilisations of a trial. Those of the last `run` stay as they are."""
        kept = self.outcomes, self.utilisations, self.applying, self.reads
        self._restored = {index: self.applying.get(index, True) for index in trial.restored}
        self.outcomes, self.utilisations, self.applying, self.reads = list(self.outcomes), {}, {}, {}
        for index in trial.ahead:
            self.outcomes[index] = trial.reach.evaluation.outcomes[index]
        self._evaluate(changing, {}, live)
        found = self.outcomes, self.utilisations
        (self.outcomes, self.utilisations, self.applying, self.reads), self._restored = kept, {}
        return found

    def _evaluate(self, indices: Sequence[int], points: Mapping[str, Any], live: Mask) -> None:
        with np.errstate(all="ignore"):
            for index in indices:
                node = self.graph.nodes[index]
                if node.kind == "input":
                    self.outcomes[index] = Column(points[node.path])
                else:
                    self.outcomes[index] = self._step(node, live)

    def _step(self, node: Node, live: Mask) -> Any:
        if node.rule is None:
            return self._sources.step(node).outcome
        self._node = node
        self._values = [c.lift(value) for value in self.graph.fetches[node.index](self.outcomes)]
        self.reads[node.index] = []
        self.applying[node.index] = False

        outcome = self._follow(node.rule, live, stages_of(node, replaceable=True))
        is_known_everywhere = type(outcome.gap) is int and outcome.gap == c.KNOWN
        if is_known_everywhere and type(outcome.values) is not np.ndarray:
            return c.outcome_at(outcome, 0)
        return outcome

    def _follow(self, rule: CompiledRule, live: Mask, stages: Stages) -> Column:
        return HANDLERS[stages[0]](self, rule, live, stages[1:])

    def _run(self, formula: Formula, live: Mask) -> Column:
        if formula not in self._programs:
            assert self._node.rule is not None
            self._programs[formula] = program(formula.scaled, tuple(self._node.rule.terms), self.operations)
        self._live = live
        return c.column(self._programs[formula](*self._values))

    def _rests_on(self, where: Mask, *formulas: Formula | Branch | None) -> None:
        if where is not False and self._node.index in self.variation.reach.stated:
            keys = [key for formula in formulas if formula for key in formula.keys]
            self.reads[self._node.index].append((where, keys))

    def _watch(self, first: Column, second: Any) -> None:
        if first.values is None or np.asarray(first.values).dtype.kind != "f":
            return
        if np.ndim(differences := np.where(close(first.values, second), 0.0, first.values - second)):
            compared = c.intersect(self._live, c.invert(c.where_unknown(first)))
            self.margins.append(Margin(self._node.index, np.where(compared, differences, np.nan)))

    def _exempt_component(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        self._rests_on(live, *rule.applies)
        return c.column(self._node.fixed)

    def _applicability(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        excluded, gap = self._test_conditions(rule.applies, live)
        stopped = c.union(excluded, c.uniform(gap != c.KNOWN))
        if self._node.fixed is not None:
            gap = c.worse(gap, c.column(self._node.fixed).gap)
        stopped_outcome = c.select(excluded, _EXCLUDED, Column(None, gap, c.MAY_APPLY))

        live = c.intersect(live, c.invert(stopped))
        if live is False:
            return stopped_outcome
        return c.select(stopped, stopped_outcome, self._follow(rule, live, later))

    def _test_conditions(self, conditions: Sequence[Formula], live: Mask) -> tuple[Mask, Any]:
        """Return where a condition for applying is false, and the gap of the first one that is unknown."""
        excluded, gap = False, c.KNOWN
        for condition in conditions:
            holds = self._run(condition, live)
            newly_excluded = c.intersect(c.known_equal(False, holds), c.invert(excluded))
            self._rests_on(newly_excluded, condition)
            excluded = c.union(excluded, newly_excluded)
            gap = c.select_code(c.uniform(gap != c.KNOWN), gap, holds.gap)
        self._rests_on(c.invert(excluded), *conditions)
        return excluded, gap

    def _absent_component(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        return c.column(self._node.fixed)

    def _counts(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        """A count that changes is never evaluated on arrays, so each is a single value."""
        for index in self._node.guards:
            count = self.outcomes[index]
            if count_of(count) is None:
                self._rests_on(live, rule.valid, *(branch.when for branch in rule.branches))
                return Column(None, c.column(count).gap or c.FAULTY, c.MAY_APPLY)
        return self._follow(rule, live, later)

    def _substantiation(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        index = self._node.index
        self.applying[index] = live
        substantiated = self.variation.evaluation.substantiated.get(index)
        usual = Column(substantiated[0]) if substantiated else self._follow(rule, live, later)

        restored = c.intersect(live, self._restored.get(index, False))
        if restored is False:
            return usual
        calculated = self._follow(rule, restored, calculation_stages(rule))
        has_answer = c.intersect(restored, c.invert(c.where_unknown(calculated)))
        return c.select(has_answer, calculated, usual)

    def _own_input(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        assert rule.own_input is not None
        given = c.check_finite(self._values[0])  # an input is given at every point, or at none
        if given.values is None and later:
            return self._follow(rule, live, later)
        self.reads[self._node.index].append((live, [rule.own_input]))
        return Column(given.values, given.gap)

    def _validity(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        assert rule.valid is not None
        valid = self._run(rule.valid, live)
        invalid = c.known_equal(False, valid)
        self._rests_on(live, rule.valid)
        self._rests_on(c.intersect(live, invalid), *(branch.when for branch in rule.branches))
        found = self._follow(rule, c.intersect(live, c.invert(invalid)), later)
        return c.select(invalid, _OUT_OF_RANGE, Column(found.values, c.worse(found.gap, valid.gap)))

    def _cases(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        """A branch is evaluated only if some point takes it, and its errors stay with the points that do."""
        parts: list[tuple[Mask, Column]] = []
        for branch in rule.branches:
            if live is False:
                break
            holds = Column(True) if branch.when is None else self._run(branch.when, live)
            self._rests_on(live, branch.when)
            undecided = c.intersect(live, c.where_unknown(holds))
            if undecided is not False:
                parts.append((undecided, Column(None, holds.gap)))
            taken = c.intersect(live, c.known_equal(True, holds))
            if taken is not False:
                parts.append((taken, self._by_branch(branch, taken)))
            live = c.intersect(live, c.known_equal(False, holds))

        outcome = _OUT_OF_RANGE
        if parts and live is False:  # every point has a case, so the last part needs no mask
            _, outcome = parts.pop()
        for mask, part in parts:
            outcome = c.select(mask, part, outcome)
        return outcome

    def _no_formula(self, rule: CompiledRule, live: Mask, later: Stages) -> Column:
        return Column(True)

    def _by_branch(self, branch: Branch, live: Mask) -> Column:
        self._rests_on(live, branch)
        if branch.method:
            found = self.methods.call(self._node, branch, self._values, live, self._size)
        elif branch.limits:
            found, rated = Criteria(lambda formula: self._run(formula, live), self.operations).measure(branch.limits)
            earlier = self.utilisations.get(self._node.index)
            self.utilisations[self._node.index] = rated if earlier is None else rated_where(live, rated, earlier)
        else:
            assert branch.formula is not None
            found = self._run(branch.formula, live)
        found = c.check_finite(found)
        return Column(found.values, found.gap)


HANDLERS: dict[Stage, Callable[[ArrayEvaluation, CompiledRule, Mask, Stages], Column]] = {
    Stage.EXEMPT_COMPONENT: ArrayEvaluation._exempt_component,
    Stage.APPLICABILITY: ArrayEvaluation._applicability,
    Stage.ABSENT_COMPONENT: ArrayEvaluation._absent_component,
    Stage.COUNTS: ArrayEvaluation._counts,
    Stage.SUBSTANTIATION: ArrayEvaluation._substantiation,
    Stage.OWN_INPUT: ArrayEvaluation._own_input,
    Stage.VALIDITY: ArrayEvaluation._validity,
    Stage.CASES: ArrayEvaluation._cases,
    Stage.NO_FORMULA: ArrayEvaluation._no_formula,
}
