"""Which checks may pass as stated but fail as calculated, while some inputs vary. It follows `engine.stated`."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from classcheck.engine.evaluate.stated import replaces_a_formula
from classcheck.schemas.trace import Node
from classcheck.sizing.reach import Reach


@dataclass(frozen=True)
class Trial:
    """The values `restored` come from their formulas. `ahead` are the nodes that may then differ, in order."""

    restored: frozenset[int]
    ahead: dict[int, Node]
    reach: Reach


def trials_of(reach: Reach, needed: Collection[int]) -> Iterator[Trial]:
    """With all stated results set aside, and then with each by itself."""
    by_id: dict[str, set[int]] = {}
    for node in (reach.nodes[index] for index in sorted(reach.stated) if index in needed):
        if node.rule and _may_replace_a_formula(node, reach):
            by_id.setdefault(node.rule.id, set()).add(node.index)
    groups = list(by_id.values())
    if len(groups) > 1:
        groups.insert(0, set().union(*groups))
    for group in groups:
        ahead = {index: reach.nodes[index] for index in reach.evaluation.graph.ahead(group) if index in needed}
        yield Trial(frozenset(group), ahead, reach.preferring_formulas(group, ahead))


def _may_replace_a_formula(node: Node, reach: Reach) -> bool:
    evaluation, rule = reach.evaluation, node.rule
    if node.index not in reach.reached:
        return replaces_a_formula(evaluation.steps[node.index], evaluation.steps)
    if node.index in evaluation.substantiated:
        return True
    if rule is None or not rule.own_input or not rule.branches:
        return False
    source = reach.nodes[node.links[rule.own_input].nodes[0]]
    return source.kind == "input" and source.index in reach.stated
