"""Ranking the inputs that move a check's utilisation most."""

import math

from classcheck.engine.evaluate.criteria import measure
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.job import Job
from classcheck.schemas.explanation import Influence, Ranking
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step, upstream
from classcheck.sizing.varied import NUMERIC_KINDS

_RELATIVE_STEP = 1e-6
_RELATIVE_STEP_WITH_METHODS = 1e-3  # well above a solver's own tolerance
_JUMP = 5e-4  # a greater relative change in one step is a jump, not a slope
_JUMP_WITH_METHODS = 0.05
_LEAST_ELASTICITY = 5e-4
_MOST_FIELDS = 12


def ranking(job: Job, evaluation: Evaluation, row: Row) -> Ranking:
    """Changes each number that the design gives or could give by a little, one at a time, and ranks the effects."""
    if not row.utilisation:
        return Ranking()
    steps = upstream([row.step], evaluation.steps)
    left_out = _find_fields_of_large_models(steps)
    sensitivity = _Sensitivity(job, evaluation, row, has_methods=any(step.outputs for step in steps))

    influences = []
    for step in steps:
        if step.node.index not in left_out and (influence := sensitivity.influence(step)):
            influences.append(influence)
    influences.sort(key=lambda influence: (-round(abs(influence.elasticity), 4), influence.path))
    return Ranking(tuple(influences), not_ranked=tuple(dict.fromkeys(left_out.values())))


def _find_fields_of_large_models(steps: list[Step]) -> dict[int, str]:
    """Returns the fields of large components that only a method reads, each with its component's path.

    To rank them, the method would have to run once for each.
    """
    read_by_rules = {index for step in steps if step.node.rule for index in step.reads()}
    passed_to_methods: set[int] = set()
    for step in steps:
        if step.outputs:
            for key in step.keys(conditions=False):
                passed_to_methods.update(step.node.links[key].nodes)

    found = {}
    for step in steps:
        if step.node.kind != "component" or step.node.index not in passed_to_methods:
            continue
        fields = list(step.reads())
        if len(fields) > _MOST_FIELDS:
            found.update({index: step.id for index in fields if index not in read_by_rules})
    return found


class _Sensitivity:
    """Works out one row's utilisation again, with one number changed."""

    def __init__(self, job: Job, evaluation: Evaluation, row: Row, has_methods: bool) -> None:
        self.base = evaluation
        self.row = row
        self.has_methods = has_methods
        self.counters = set(job.plan.counters.values())
        self.nodes = [evaluation.graph.nodes[index] for index in evaluation.graph.behind([row.step.node.index])]

    def influence(self, step: Step) -> Influence | None:
        """Returns None if the step is not a number of the design, or if it has no effect."""
        path = self._path(step)
        is_number = type(step.outcome) is float and step.node.spec.kind in NUMERIC_KINDS
        if path is None or not is_number or step.outcome == 0:
            return None
        elasticity = self._elasticity(step)
        if abs(elasticity) >= _LEAST_ELASTICITY:
            return Influence(path, step.title, step.outcome, step.unit, step.origin, elasticity)
        return None

    def _path(self, step: Step) -> str | None:
        """Returns where the design states the value, or would state it."""
        node = step.node
        if node.kind == "input" or step.origin == "substantiated":
            return step.id
        if step.origin == "default" and node.rule and node.rule.own_input:
            input_index = node.links[node.rule.own_input].nodes[0]
            return self.base.graph.nodes[input_index].path
        return None

    def _elasticity(self, step: Step) -> float:
        """Takes the steeper side at a kink, and the smooth side at a jump. A whole number changes by one."""
        value = step.outcome
        is_whole = step.node.spec.kind == "whole"
        relative_step = _RELATIVE_STEP_WITH_METHODS if self.has_methods else _RELATIVE_STEP
        jump = _JUMP_WITH_METHODS if self.has_methods else _JUMP
        trials = (value + 1, value - 1) if is_whole else (value * (1 + relative_step), value * (1 - relative_step))

        slopes = []
        for trial in trials:
            if trial * value <= 0:
                continue
            utilisation = self._utilisation_with(step.node.index, trial)
            if not utilisation or not self.row.utilisation:
                continue
            change = math.log(utilisation / self.row.utilisation)
            if is_whole or abs(change) < jump:
                slopes.append(change / math.log(trial / value))
                if is_whole or self.has_methods:
                    break
        return max(slopes, key=abs, default=0.0)

    def _utilisation_with(self, source: int, value: float) -> float | None:
        """Sets the node `source` to `value`, and evaluates only the nodes that this changes."""
        base = self.base
        row_index = self.row.step.node.index
        trial = Evaluation(base.graph, base.inputs, base.substantiated)
        trial.outcomes = list(base.outcomes)
        trial.procedures = base.procedures
        trial.outcomes[source] = value

        changed = {source}
        for node in self.nodes:
            if all(changed.isdisjoint(link.nodes) for link in node.links.values()):
                continue
            trial.run((node.index,))
            if node.index == row_index or trial.outcomes[node.index] != base.outcomes[node.index]:
                changed.add(node.index)

        step = trial.steps[row_index]
        if step is None:  # the change did not reach the row
            return self.row.utilisation
        if changed & self.counters:  # the number of load cases changed, so the graph no longer fits
            return None
        if not (step.known and step.branch and step.branch.limits):
            return None
        return measure(step.branch.limits, base.graph.fetches[row_index](trial.outcomes)).utilisation
