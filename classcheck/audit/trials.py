"""Working part of a graph out again with other values, leaving the evaluation that it starts from as it is."""

import copy
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.evaluate.procedures import Procedures
from classcheck.expressions.operations import failure
from classcheck.schemas.trace import Node


def fork(evaluation: Evaluation) -> Evaluation:
    """Return a copy that can be changed. The two share what the methods have worked out."""
    twin = copy.copy(evaluation)
    twin.outcomes, twin.steps = list(evaluation.outcomes), list(evaluation.steps)
    return twin


class _NoProcedures(Procedures):
    def call(self, *_arguments: Any, **_named: Any) -> tuple[Any, None]:
        return failure("no method is run in this trial"), None


def without_methods(evaluation: Evaluation) -> Evaluation:
    """A fork in which a step that comes to need a method has no value."""
    twin = fork(evaluation)
    twin.procedures = _NoProcedures()
    return twin


def set_outcome(evaluation: Evaluation, index: int, outcome: Any) -> None:
    evaluation.outcomes[index] = outcome
    evaluation.steps[index] = replace(evaluation.steps[index], outcome=outcome)


def sources(node: Node) -> list[int]:
    """All that a node may read, in whichever case."""
    return [*node.guards, *(index for link in node.links.values() for index in link.nodes)]


def same(first: Any, second: Any) -> bool:
    if type(first) is float and type(second) is float:
        return math.isclose(first, second, rel_tol=1e-12)
    return bool(first == second)


def recalculate(base: Evaluation, changes: Mapping[int, Any], path: Iterable[int]) -> Evaluation:
    """Return a copy with the changes put in, and with the nodes of the path that they reach worked out again."""
    trial, changed = fork(base), set(changes)
    for index, outcome in changes.items():
        set_outcome(trial, index, outcome)
    for index in path:
        if index not in changes and not changed.isdisjoint(sources(trial.graph.nodes[index])):
            trial.run([index])
            if not same(trial.outcomes[index], base.outcomes[index]):
                changed.add(index)
    return trial


def trace_back(
    evaluation: Evaluation, ends: Iterable[int], stops_at: Callable[[int], bool]
) -> tuple[list[int], list[int]]:
    """Go back from the ends. Return the nodes on the way, and the nodes where it stops; both in order."""
    path = set(ends)
    border = set()
    waiting = list(path)
    while waiting:
        for index in sources(evaluation.graph.nodes[waiting.pop()]):
            if index in path:
                continue
            if stops_at(index):
                border.add(index)
            else:
                path.add(index)
                waiting.append(index)
    return sorted(path), sorted(border)
