"""Ranking the figures that move a check's utilisation most."""

import math
from collections.abc import Iterator

from classcheck.engine.evaluate.criteria import measure
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.job import Job
from classcheck.schemas.explanation import Influence, Ranking
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step, upstream
from classcheck.sizing.varied import NUMERIC_KINDS

_NUDGE = 1e-6
_NUDGE_WITH_METHODS = 1e-3  # large enough to stand clear of a solver's own tolerance
_JUMP = 0.05
_MOST_FIELDS = 12


def ranking(job: Job, evaluation: Evaluation, row: Row) -> Ranking:
    """Each figure that the design gives or could give is moved a little, with all the others held."""
    if not row.utilisation:
        return Ranking()
    behind = upstream([row.step], evaluation.steps)
    left_out = _only_in_large_models(behind)
    nudger = _Nudger(job, evaluation, row, any(step.outputs for step in behind))
    found = [one for step in behind if step.node.index not in left_out for one in nudger.influence(step)]
    models = dict.fromkeys(left_out.values())
    return Ranking(tuple(sorted(found, key=lambda one: (-round(abs(one.elasticity), 4), one.path))), tuple(models))


def _only_in_large_models(behind: list[Step]) -> dict[int, str]:
    """The fields, each with its component, that only a method reads; it would have to run once for each of many."""
    named = {index for step in behind if step.node.rule for index in step.reads()}
    passed = {i for step in behind if step.outputs for key in step.keys(False) for i in step.node.links[key].nodes}
    models = [step for step in behind if step.node.index in passed and step.node.kind == "component"]
    large = [(step.id, fields) for step in models if len(fields := list(step.reads())) > _MOST_FIELDS]
    return {index: path for path, fields in large for index in fields if index not in named}


class _Nudger:
    def __init__(self, job: Job, evaluation: Evaluation, row: Row, has_methods: bool) -> None:
        self.base, self.row, self.has_methods = evaluation, row, has_methods
        self.counters = set(job.plan.counters.values())
        self.nodes = [evaluation.graph.nodes[index] for index in evaluation.graph.behind([row.step.node.index])]

    def influence(self, step: Step) -> Iterator[Influence]:
        path = self._path(step)
        if (
            path is None
            or type(step.outcome) is not float
            or not step.outcome
            or step.node.spec.kind not in NUMERIC_KINDS
        ):
            return
        if abs(elasticity := self._elasticity(step)) >= 5e-4:
            yield Influence(path, step.title, step.outcome, step.unit, step.origin, elasticity)

    def _path(self, step: Step) -> str | None:
        """Where the design states the figure, or would."""
        node = step.node
        if node.kind == "input" or step.origin == "substantiated":
            return step.id
        if step.origin == "default" and node.rule and node.rule.own_input:
            return self.base.graph.nodes[node.links[node.rule.own_input].nodes[0]].path
        return None

    def _elasticity(self, step: Step) -> float:
        """The steeper side at a kink, and the smooth side at a jump. A whole number moves by one."""
        figure, nudge = step.outcome, _NUDGE_WITH_METHODS if self.has_methods else _NUDGE
        whole = step.node.spec.kind == "whole"
        slopes = []
        for moved in (figure + 1, figure - 1) if whole else (figure * (1 + nudge), figure * (1 - nudge)):
            rated = self._utilisation(step.node.index, moved) if moved * figure > 0 else None
            change = math.log(rated / self.row.utilisation) if rated and self.row.utilisation else None
            if change is not None and (whole or abs(change) < (_JUMP if self.has_methods else _JUMP / 100)):
                slopes.append(change / math.log(moved / figure))
            if slopes and (whole or self.has_methods):
                break
        return max(slopes, key=abs, default=0.0)

    def _utilisation(self, source: int, figure: float) -> float | None:
        base, index = self.base, self.row.step.node.index
        trial = Evaluation(base.graph, base.inputs, base.substantiated)
        trial.outcomes, trial.procedures = list(base.outcomes), base.procedures
        trial.outcomes[source], changed = figure, {source}
        for node in self.nodes:
            if any(not changed.isdisjoint(link.nodes) for link in node.links.values()):
                trial.run((node.index,))
                changed.update(
                    [node.index] * (node.index == index or trial.outcomes[node.index] != base.outcomes[node.index])
                )
        step = trial.steps[index]
        if step is None:
            return self.row.utilisation
        if changed & self.counters or not (step.known and step.branch and step.branch.limits):
            return None
        return measure(step.branch.limits, base.graph.fetches[index](trial.outcomes)).utilisation
