"""Which steps rest on stated results, and what the calculation gives without them."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.link.graph import Graph
from classcheck.schemas.trace import Step

Results = frozenset[int]  # the nodes of stated inputs and substantiated values


def reach_of_results(graph: Graph, given: Collection[str], substantiated: Iterable[int]) -> tuple[int, ...]:
    """The nodes that may rest on a stated result, in order. `given` has the paths of the design's inputs."""
    inputs = (node for node in graph.nodes if node.kind == "input" and node.spec.analysis)
    sources = [*(node.index for node in inputs if node.path in given), *substantiated]
    return tuple(graph.ahead(sources)) if sources else ()


def results_behind(steps: Sequence[Step], reach: Iterable[int]) -> dict[int, Results]:
    """For each step that rests on any, the stated results."""
    found: dict[int, Results] = {}
    for index in reach:
        if (step := steps[index]) is None:
            continue
        results = {index} if step.replacement or step.node.kind == "input" else set()
        for source in _relied_on(step):
            results.update(found.get(source, ()))
        if results:
            found[index] = frozenset(results)
    return found


def _relied_on(step: Step) -> Iterator[int]:
    """The nodes whose values can help the step to pass. To ask whether a number is given is not to use it."""
    node, rule = step.node, step.node.rule
    if rule is None:
        yield from step.reads()
        return
    keys = [key for condition in rule.applies for key in condition.keys] if step.replacement else step.keys()
    yield from node.guards
    for key in keys:
        term = rule.terms[key]
        if term.takes != "given" and not term.only_stricter:
            yield from node.links[key].nodes


@dataclass(frozen=True)
class Recalculation:
    """An evaluation in which the values of the nodes `restored` come from their formulas, whatever is stated."""

    evaluation: Evaluation
    restored: frozenset[int]
    changed: tuple[int, ...]


def recalculations(evaluation: Evaluation, reach: Sequence[int]) -> Iterator[Recalculation]:
    """With all stated results set aside, and then with each by itself: one may be stricter, and another hopeful."""
    by_id: dict[str, set[int]] = {}
    for index in reach:
        step = evaluation.steps[index]
        if step is not None and replaces_a_formula(step, evaluation.steps):
            by_id.setdefault(step.id, set()).add(index)
    groups = list(by_id.values())
    if len(groups) > 1:
        groups.insert(0, set().union(*groups))
    for group in groups:
        changed = [index for index in evaluation.graph.ahead(group) if evaluation.steps[index] is not None]
        yield Recalculation(evaluation.preferring_formulas(group).run(changed), frozenset(group), tuple(changed))


def replaces_a_formula(step: Step, steps: Sequence[Step]) -> bool:
    """Whether the step has a stated value, where its rule could work one out."""
    rule = step.node.rule
    if rule is None:
        return False
    if step.replacement:
        return True
    if step.origin != "input" or not rule.own_input or not rule.branches:
        return False
    return steps[step.node.links[rule.own_input].nodes[0]].node.spec.analysis is not None
