"""The evaluator: works through a graph node by node, and through each rule stage by stage."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from classcheck.engine.evaluate.procedures import Procedures
from classcheck.engine.link.graph import Graph
from classcheck.engine.link.linker import count_of
from classcheck.engine.link.stages import Stage, Stages, calculation_stages, stages_of
from classcheck.expressions.operations import gap_in
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.design.scalars import Fact
from classcheck.schemas.trace import Node, Replacement, Step

Values = Sequence[Any]  # the values of a rule's terms, in their order


class Evaluation:
    """One pass over a graph.

    `substantiated` maps a node to the value that replaces it, and that value's source. With `lenient`, a condition for
    applying or for validity is assumed to hold if it is unknown only because inputs are missing.
    """

    def __init__(
        self,
        graph: Graph,
        inputs: Mapping[str, Fact],
        substantiated: Mapping[int, tuple[Fact, str]] | None = None,
        lenient: bool = False,
    ) -> None:
        self.graph = graph
        self.inputs = inputs
        self.substantiated = substantiated or {}
        self.lenient = lenient
        self.outcomes: list[Any] = [None] * len(graph.nodes)
        self.steps: list[Step] = [None] * len(graph.nodes)  # type: ignore[list-item]
        self.procedures = Procedures()
        self.by_formula: Collection[int] = ()

    def preferring_formulas(self, indices: Collection[int]) -> "Evaluation":
        """Return a copy in which these values, when run again, take no stated result if their formula has an answer."""
        copy = Evaluation(self.graph, self.inputs, self.substantiated, self.lenient)
        copy.outcomes = list(self.outcomes)
        copy.steps = list(self.steps)
        copy.procedures = self.procedures
        copy.by_formula = indices
        return copy

    def run(self, indices: Iterable[int] | None = None) -> "Evaluation":
        """Evaluate every node, or only those of these indices, whose sources must have been evaluated."""
        nodes, steps, outcomes = self.graph.nodes, self.steps, self.outcomes
        for node in nodes if indices is None else map(nodes.__getitem__, indices):
            step = steps[node.index] = self.step(node)
            outcomes[node.index] = step.outcome
        return self

    def step(self, node: Node) -> Step:
        """Evaluate one node from the present outcomes."""
        rule = node.rule
        if rule is None:
            value = self.inputs.get(node.path) if node.kind == "input" else self._constant_or_component(node)
            return Step(node, _missing_input(node.needs) if value is None else value, "input")

        index = node.index
        values = self.graph.fetches[index](self.outcomes)
        if index in self.substantiated or index in self.by_formula:
            stages = stages_of(node, replaceable=True)
        else:
            stages = self.graph.stages[index]
        return _chain(stages).run(self, node, rule, values)

    def apply_rule(self, node: Node, values: Values) -> Step:
        """Evaluate a node's rule on these values of its terms. The node need not be in the graph."""
        assert node.rule is not None
        return _chain(stages_of(node)).run(self, node, node.rule, values)

    def assumes_true(self, condition: Unknown) -> bool:
        """Return whether a condition with this unknown outcome is assumed to hold."""
        return self.lenient and condition.status == "incomplete"

    def _constant_or_component(self, node: Node) -> Any:
        """Return a constant, or a whole component as nested dicts, or None for a component that is absent."""
        if node.kind == "constant" or node.fixed is None:
            return node.fixed
        fields = self.graph.fetches[node.index](self.outcomes)[0]
        return _fill_layout(node.fixed, dict(fields))


class _Handler:
    """Works out one stage of a rule. It decides the step, or asks the handler of the `next` stage."""

    next: "_Handler"

    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        raise NotImplementedError


class _FixedOutcome(_Handler):
    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        return Step(node, node.fixed)


class _Applicability(_Handler):
    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        """A condition that is false decides, even if an earlier one is unknown."""
        undecided = None
        for condition in rule.applies:
            holds = condition.run(*values)
            if holds is True:
                continue
            if holds is False:
                return Step(node, _not_applicable(rule.id, condition.text), gate=condition)
            if undecided is None and not evaluation.assumes_true(holds):
                gap = holds if node.fixed is None else holds.joined(node.fixed)
                undecided = Step(node, replace(gap, applies=None), gate=condition)
        return undecided or self.next.run(evaluation, node, rule, values)


class _Counts(_Handler):
    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        for index in node.guards:
            count = evaluation.outcomes[index]
            if type(count) is Unknown:
                return Step(node, replace(count, applies=None))
            if count_of(count) is None:
                reason = f"{rule.id}: {count} is not a number of load cases"
                return Step(node, Unknown("error", reason=reason, applies=None, source=rule.id))
        return self.next.run(evaluation, node, rule, values)


class _Substantiation(_Handler):
    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        if node.index in evaluation.by_formula:
            calculated = _chain(calculation_stages(rule)).run(evaluation, node, rule, values)
            if calculated.known:
                return calculated

        step = self.next.run(evaluation, node, rule, values)
        if node.index not in evaluation.substantiated:
            return step
        value, source = evaluation.substantiated[node.index]
        clause_allows = rule.written.substantiable or rule.own_input is not None
        # A value of zero or less needs a review, unless the rule's own value is zero or less too.
        has_odd_sign = _is_zero_or_less(value) and not _is_zero_or_less(step.outcome)
        replacement = Replacement(source, by_rule=step.outcome, allowed=clause_allows and not has_odd_sign)
        return replace(step, outcome=value, origin="substantiated", replacement=replacement)


class _OwnInput(_Handler):
    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        given = values[0]
        if type(given) is not Unknown or not rule.branches:
            return Step(node, _own_outcome(given, rule), "input")

        step = self.next.run(evaluation, node, rule, values)
        step.origin = "default"
        if not step.known and given.status == "incomplete":
            # The user may also give the value itself, so it is named first among what is missing.
            step.outcome = given.joined(step.outcome)
        return step


class _Validity(_Handler):
    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        assert rule.valid is not None
        is_valid = rule.valid.run(*values)
        if is_valid is False:
            reason = f"{rule.id} is valid only for {rule.valid.text}"
            return Step(node, Unknown("out-of-range", reason=reason), gate=rule.valid)

        step = self.next.run(evaluation, node, rule, values)
        if is_valid is not True and not evaluation.assumes_true(is_valid):
            step.outcome = _own_outcome(is_valid.joined(step.outcome), rule)
        return step


class _Cases(_Handler):
    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        for branch in rule.branches:
            if branch.when is not None:
                holds = branch.when.run(*values)
                if holds is False:
                    continue
                if holds is not True:
                    return Step(node, _own_outcome(holds, rule), gate=branch.when)

            if branch.method:
                outcome, outputs = evaluation.procedures.call(branch.method, values, node, evaluation.graph.nodes)
                return Step(node, _own_outcome(outcome, rule), "calculated", branch, outputs=outputs)
            outcome = branch.formula.run(*values)  # type: ignore[union-attr]
            if type(outcome) is not float or not math.isfinite(outcome):
                outcome = _own_outcome(outcome, rule)
            return Step(node, outcome, "calculated", branch)
        return Step(node, Unknown("out-of-range", reason=f"{rule.id} has no case or table row for these inputs"))


class _NoFormula(_Handler):
    def run(self, evaluation: Evaluation, node: Node, rule: CompiledRule, values: Values) -> Step:
        return Step(node, True)


HANDLERS: dict[Stage, type[_Handler]] = {
    Stage.EXEMPT_COMPONENT: _FixedOutcome,
    Stage.APPLICABILITY: _Applicability,
    Stage.ABSENT_COMPONENT: _FixedOutcome,
    Stage.COUNTS: _Counts,
    Stage.SUBSTANTIATION: _Substantiation,
    Stage.OWN_INPUT: _OwnInput,
    Stage.VALIDITY: _Validity,
    Stage.CASES: _Cases,
    Stage.NO_FORMULA: _NoFormula,
}


@cache
def _chain(stages: Stages) -> _Handler:
    """Return the handler of the first stage, linked to those of the later stages."""
    handler = HANDLERS[stages[0]]()
    if len(stages) > 1:
        handler.next = _chain(stages[1:])
    return handler


@lru_cache(maxsize=4096)
def _missing_input(path: str) -> Unknown:
    return Unknown("incomplete", missing=(path,))


@lru_cache(maxsize=4096)
def _not_applicable(id: str, condition: str) -> Unknown:
    return Unknown("error", reason=f"uses {id}, which applies only if {condition}", applies=False)


def _own_outcome(outcome: Any, rule: CompiledRule) -> Any:
    """Return the outcome as that of a rule that applies. An error that arose in this rule gets the rule's id."""
    if type(outcome) is bool or type(outcome) is str:
        return outcome
    gap = gap_in((outcome,))
    if gap is None:
        return outcome
    if gap.status == "error" and not gap.source:
        return Unknown("error", gap.missing, f"{rule.id}: {gap.reason}", source=rule.id)
    return gap if gap.applies else replace(gap, applies=True)


def _is_zero_or_less(value: object) -> bool:
    return isinstance(value, float) and value <= 0


def _fill_layout(layout: Mapping[str, Any], values: Mapping[str, Any]) -> dict[str, Any]:
    """Return the nested dicts of a component, with each field's value in the place of its path."""
    filled = {}
    for name, content in layout.items():
        filled[name] = values[content] if isinstance(content, str) else _fill_layout(content, values)
    return filled
