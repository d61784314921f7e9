"""The evaluator on columns: many points in one pass over the nodes that change. It follows `evaluator` step by step."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.link.linker import count_of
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
    """The difference of two figures that a node compares; NaN at the points that do not get that far."""

    node: int
    differences: Any


class ArrayEvaluation:
    """After `run`, `outcomes` and `utilisations` are by node. With `watching`, `margins` has every comparison made.

    `applying` says where each rule gets past its conditions, and `reads` where it rests on which terms.
    Each method below takes the mask of the points that are `live`, and what it gives for the others means nothing.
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
        self._node, self._figures, self._live = self.graph.nodes[0], list[Any](), False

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
            for node in map(self.graph.nodes.__getitem__, indices):
                self.outcomes[node.index] = (
                    Column(points[node.path]) if node.kind == "input" else self._step(node, live)
                )

    def _step(self, node: Node, live: Mask) -> Any:
        if node.rule is None:
            return self._sources.step(node).outcome
        self._node, self._figures = node, [c.lifted(f) for f in self.graph.fetches[node.index](self.outcomes)]
        self.reads[node.index] = []
        stopped, outcome = self._stopped(node, node.rule, live)
        live = self.applying[node.index] = c.meet(live, c.outside(stopped))
        if live is not False:
            outcome = c.select(stopped, outcome, self._worked_out(node, node.rule, live))
        plain = type(outcome.gap) is int and not outcome.gap and type(outcome.values) is not np.ndarray
        return c.outcome_at(outcome, 0) if plain else outcome

    def _run(self, formula: Formula, live: Mask) -> Column:
        if formula not in self._programs:
            assert self._node.rule is not None
            self._programs[formula] = program(formula.scaled, tuple(self._node.rule.terms), self.operations)
        self._live = live
        return c.column(self._programs[formula](*self._figures))

    def _rests_on(self, where: Mask, *formulas: Formula | Branch | None) -> None:
        if where is not False and self._node.index in self.variation.reach.stated:
            keys = [key for formula in formulas if formula for key in formula.keys]
            self.reads[self._node.index].append((where, keys))

    def _watch(self, first: Column, second: Any) -> None:
        if first.values is None or np.asarray(first.values).dtype.kind != "f":
            return
        if np.ndim(differences := np.where(close(first.values, second), 0.0, first.values - second)):
            compared = c.meet(self._live, c.outside(c.unknown(first)))
            self.margins.append(Margin(self._node.index, np.where(compared, differences, np.nan)))

    def _stopped(self, node: Node, rule: CompiledRule, live: Mask) -> tuple[Mask, Column]:
        """The points that do not get as far as the formula, and their outcome."""
        if node.fixed is not None and node.fixed.applies is False:
            self._rests_on(live, *rule.applies)
            return True, c.column(node.fixed)
        excluded, gap = self._gates(rule.applies, live)
        if node.fixed is not None:
            fixed = c.column(node.fixed)
            undecided = Column(None, c.graver(gap, fixed.gap), c.MAY_APPLY)
            return True, c.select(excluded, _EXCLUDED, c.select(c.uniform(gap != c.KNOWN), undecided, fixed))
        for uncounted in filter(None, (_gap_of_count(self.outcomes[index]) for index in node.guards)):
            decided = c.meet(c.outside(excluded), c.uniform(gap == c.KNOWN))
            self._rests_on(decided, rule.valid, *(branch.when for branch in rule.branches))
            gap = c.codes(c.uniform(gap != c.KNOWN), gap, uncounted)
        stopped = c.join(excluded, c.uniform(gap != c.KNOWN))
        return stopped, c.select(excluded, _EXCLUDED, Column(None, gap, c.MAY_APPLY))

    def _gates(self, gates: Sequence[Formula], live: Mask) -> tuple[Mask, Any]:
        """Where a condition for applying is false, and the gap of the first that is unknown."""
        excluded, gap = False, c.KNOWN
        for gate in gates:
            truth = self._run(gate, live)
            false = c.meet(c.being(False, truth), c.outside(excluded))
            self._rests_on(false, gate)
            excluded, gap = c.join(excluded, false), c.codes(c.uniform(gap != c.KNOWN), gap, truth.gap)
        self._rests_on(c.outside(excluded), *gates)
        return excluded, gap

    def _worked_out(self, node: Node, rule: CompiledRule, live: Mask) -> Column:
        replaced = self.variation.evaluation.substantiated.get(node.index)
        usual = Column(replaced[0]) if replaced else self._by_rule(rule, live)
        if (restored := c.meet(live, self._restored.get(node.index, False))) is False:
            return usual
        stated = rule.own_input and rule.branches and rule.terms[rule.own_input].spec.analysis
        calculated = self._by_formula(rule, restored) if stated else self._by_rule(rule, restored)
        return c.select(c.meet(restored, c.outside(c.unknown(calculated))), calculated, usual)

    def _by_rule(self, rule: CompiledRule, live: Mask) -> Column:
        if rule.own_input is None:
            return self._by_formula(rule, live) if rule.branches else Column(True)
        own = c.checked(self._figures[0])  # an input is given at every point, or at none
        if own.values is None and rule.branches:
            return self._by_formula(rule, live)
        self.reads[self._node.index].append((live, [rule.own_input]))
        return Column(own.values, own.gap)

    def _by_formula(self, rule: CompiledRule, live: Mask) -> Column:
        if rule.valid is None:
            return self._by_case(rule.branches, live)
        valid = self._run(rule.valid, live)
        invalid = c.being(False, valid)
        self._rests_on(live, rule.valid)
        self._rests_on(c.meet(live, invalid), *(branch.when for branch in rule.branches))
        found = self._by_case(rule.branches, c.meet(live, c.outside(invalid)))
        return c.select(invalid, _OUT_OF_RANGE, Column(found.values, c.graver(found.gap, valid.gap)))

    def _by_case(self, branches: Sequence[Branch], live: Mask) -> Column:
        """A branch that no point takes is not evaluated, and the faults of one that some do stay with those."""
        parts: list[tuple[Mask, Column]] = []
        for branch in branches:
            if live is False:
                break
            truth = Column(True) if branch.when is None else self._run(branch.when, live)
            self._rests_on(live, branch.when)
            if (unsure := c.meet(live, c.unknown(truth))) is not False:
                parts.append((unsure, Column(None, truth.gap)))
            if (taken := c.meet(live, c.being(True, truth))) is not False:
                parts.append((taken, self._by_branch(branch, taken)))
            live = c.meet(live, c.being(False, truth))
        outcome = parts.pop()[1] if parts and live is False else _OUT_OF_RANGE
        for mask, part in parts:
            outcome = c.select(mask, part, outcome)
        return outcome

    def _by_branch(self, branch: Branch, live: Mask) -> Column:
        self._rests_on(live, branch)
        if branch.method:
            found = self.methods.call(self._node, branch, self._figures, live, self._size)
        elif branch.limits:
            found, rated = Criteria(lambda formula: self._run(formula, live), self.operations).measure(branch.limits)
            earlier = self.utilisations.get(self._node.index)
            self.utilisations[self._node.index] = rated if earlier is None else rated_where(live, rated, earlier)
        else:
            assert branch.formula is not None
            found = self._run(branch.formula, live)
        found = c.checked(found)
        return Column(found.values, found.gap)


def _gap_of_count(count: Any) -> int:
    """A count that changes is never evaluated on arrays, so this is one figure."""
    return c.KNOWN if count_of(count) is not None else c.column(count).gap or c.FAULTY
