"""The generic evaluator: works through a graph, node by node."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from classcheck.engine.evaluate.procedures import Procedures
from classcheck.engine.link.graph import Graph
from classcheck.engine.link.linker import count_of
from classcheck.expressions.operations import failure, gap_in
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.design.scalars import Fact
from classcheck.schemas.trace import Node, Replacement, Step


class Evaluation:
    """One pass over a graph.

    `substantiated` maps a node to the figure that replaces it and its source. With `lenient`, a condition for
    applying or for validity that is unknown for want of inputs is taken to hold.
    """

    def __init__(
        self,
        graph: Graph,
        inputs: Mapping[str, Fact],
        substantiated: Mapping[int, tuple[Fact, str]] | None = None,
        lenient: bool = False,
    ) -> None:
        self.graph, self.inputs, self.substantiated, self.lenient = graph, inputs, substantiated or {}, lenient
        self.outcomes: list[Any] = [None] * len(graph.nodes)
        self.steps: list[Step] = [None] * len(graph.nodes)  # type: ignore[list-item]
        self.procedures = Procedures()
        self.by_formula: Collection[int] = ()

    def preferring_formulas(self, indices: Collection[int]) -> "Evaluation":
        """A copy in which these values, when run again, take no stated result if their formula has an answer."""
        copy = Evaluation(self.graph, self.inputs, self.substantiated, self.lenient)
        copy.outcomes, copy.steps = list(self.outcomes), list(self.steps)
        copy.procedures, copy.by_formula = self.procedures, indices
        return copy

    def run(self, indices: Iterable[int] | None = None) -> "Evaluation":
        """Evaluates every node, or those of these indices, whose inputs must have been evaluated."""
        nodes, steps, outcomes = self.graph.nodes, self.steps, self.outcomes
        for node in nodes if indices is None else map(nodes.__getitem__, indices):
            step = steps[node.index] = self.step(node)
            outcomes[node.index] = step.outcome
        return self

    def step(self, node: Node) -> Step:
        """One node, from the outcomes as they stand."""
        rule = node.rule
        if rule is None:
            figure = self.inputs.get(node.path) if node.kind == "input" else self._source(node)
            return Step(node, _missing(node.needs) if figure is None else figure, "input")
        figures = self.graph.fetches[node.index](self.outcomes)
        clear = node.fixed is None and not node.guards
        for gate in rule.applies:
            clear = clear and gate.run(*figures) is True
        if not clear and (stopped := self._stopped(node, rule, figures)):
            return stopped
        if node.index in self.by_formula and (calculated := self._calculated(node, rule, figures)).known:
            return calculated
        usual = rule.own_input is None and rule.valid is None and rule.branches
        step = self._by_case(node, rule, figures) if usual else self._worked_out(node, rule, figures)
        return _substantiated(step, rule, *self.substantiated[node.index]) if node.index in self.substantiated else step

    def _calculated(self, node: Node, rule: CompiledRule, figures: Sequence[Any]) -> Step:
        """The step with no substantiation, and with no input of its own if that is a stated result."""
        if rule.own_input and rule.branches and rule.terms[rule.own_input].spec.analysis:
            return self._by_formula(node, rule, figures)
        return self._worked_out(node, rule, figures)

    def _source(self, node: Node) -> Any:
        """A constant, or a whole component; None if that is absent."""
        if node.kind == "constant" or node.fixed is None:
            return node.fixed
        return _filled(node.fixed, dict(self.graph.fetches[node.index](self.outcomes)[0]))

    def _stopped(self, node: Node, rule: CompiledRule, figures: Sequence[Any]) -> Step | None:
        """The step of a rule that does not get as far as its formula. Applicability comes first."""
        if node.fixed is not None and node.fixed.applies is False:
            return Step(node, node.fixed)
        undecided = None
        for gate in rule.applies:
            if (truth := gate.run(*figures)) is True:
                continue
            if truth is False:
                return Step(node, _exempt(rule.id, gate.text), gate=gate)
            if undecided is None and not self._waived(truth):
                undecided = Step(node, replace(truth, applies=None), gate=gate)
        if undecided and node.fixed is not None:
            undecided.outcome = replace(undecided.outcome.joined(node.fixed), applies=None)
        if undecided or node.fixed is not None:
            return undecided or Step(node, node.fixed)
        for count in map(self.outcomes.__getitem__, node.guards):
            if count_of(count) is None:
                gap = count if type(count) is Unknown else failure(f"{rule.id}: {count} is not a number of load cases")
                return Step(node, replace(gap, applies=None))
        return None

    def _waived(self, truth: Unknown) -> bool:
        return self.lenient and truth.status == "incomplete"

    def _worked_out(self, node: Node, rule: CompiledRule, figures: Sequence[Any]) -> Step:
        if rule.own_input is None:
            return self._by_formula(node, rule, figures) if rule.branches else Step(node, True)
        own = figures[0]
        if type(own) is not Unknown or not rule.branches:
            return Step(node, _settled(own, rule), "input")
        step = self._by_formula(node, rule, figures)
        step.origin = "default"
        if not step.known and own.status == "incomplete":
            # Giving the figure itself is a way out too, and is named first.
            step.outcome = own.joined(step.outcome)
        return step

    def _by_formula(self, node: Node, rule: CompiledRule, figures: Sequence[Any]) -> Step:
        valid: Any = True if rule.valid is None else rule.valid.run(*figures)
        if valid is False and rule.valid:
            reason = f"{rule.id} is valid only for {rule.valid.text}"
            return Step(node, Unknown("out-of-range", (), reason), gate=rule.valid)
        step = self._by_case(node, rule, figures)
        if valid is not True and not self._waived(valid):
            step.outcome = _settled(valid.joined(step.outcome), rule)
        return step

    def _by_case(self, node: Node, rule: CompiledRule, figures: Sequence[Any]) -> Step:
        for branch in rule.branches:
            truth = True if branch.when is None else branch.when.run(*figures)
            if truth is False:
                continue
            if truth is not True:
                return Step(node, _settled(truth, rule), gate=branch.when)
            if branch.method:
                outcome, outputs = self.procedures.call(branch.method, figures, node, self.graph.nodes)
                return Step(node, _settled(outcome, rule), "calculated", branch, outputs=outputs)
            outcome = branch.formula.run(*figures)  # type: ignore[union-attr]
            if type(outcome) is not float or not math.isfinite(outcome):
                outcome = _settled(outcome, rule)
            return Step(node, outcome, "calculated", branch)
        return Step(node, Unknown("out-of-range", (), f"{rule.id} has no case or table row for these inputs"))


@lru_cache(maxsize=4096)
def _missing(path: str) -> Unknown:
    return Unknown("incomplete", (path,))


@lru_cache(maxsize=4096)
def _exempt(id: str, condition: str) -> Unknown:
    return Unknown("error", (), f"uses {id}, which applies only if {condition}", False)


def _settled(outcome: Any, rule: CompiledRule) -> Any:
    """A rule that applies has an outcome of its own: an error names the step where it arose."""
    if type(outcome) in (bool, str) or (gap := gap_in((outcome,))) is None:
        return outcome
    if gap.status == "error" and "/" not in gap.reason.partition(": ")[0].partition(" ")[0]:
        return Unknown("error", gap.missing, f"{rule.id}: {gap.reason}")
    return gap if gap.applies else replace(gap, applies=True)


def _substantiated(step: Step, rule: CompiledRule, figure: Fact, source: str) -> Step:
    """A figure of nought or below needs a person's eye, unless the rule's own has that sign too."""
    odd = isinstance(figure, float) and figure <= 0 and not (isinstance(step.outcome, float) and step.outcome <= 0)
    allowed = (rule.written.substantiable or rule.own_input is not None) and not odd
    return replace(step, outcome=figure, origin="substantiated", replacement=Replacement(source, step.outcome, allowed))


def _filled(layout: Mapping[str, Any], figures: Mapping[str, Any]) -> dict[str, Any]:
    return {name: figures[at] if isinstance(at, str) else _filled(at, figures) for name, at in layout.items()}
