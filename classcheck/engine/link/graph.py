"""The nodes of a design in the order of evaluation, and how each reads the others."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from operator import itemgetter
from typing import Any

from classcheck.engine.link.stages import stages_of
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.trace import Node

Fetch = Callable[[Sequence[Any]], Sequence[Any]]


class Graph:
    """Nodes in the order of evaluation.

    By node index, `fetches` has a function that takes the values of the node's terms from the outcomes, and `stages`
    has the stages of its rule.
    """

    def __init__(self, nodes: Sequence[Node]) -> None:
        self.nodes = nodes
        self.fetches = [_build_fetch(node) for node in nodes]
        self.stages = [stages_of(node) if node.rule else () for node in nodes]

    def behind(self, roots: Iterable[int]) -> list[int]:
        """The roots and all that they may read, in order."""
        needed = set(roots)
        for node in reversed(self.nodes):
            if node.index in needed:
                needed.update(node.guards, *(link.nodes for link in node.links.values()))
        return sorted(needed)

    def ahead(self, sources: Iterable[int]) -> list[int]:
        """The sources and all that may read them, in order."""
        reached = set(sources)
        waiting = list(reached)
        while waiting:
            fresh = self._readers[waiting.pop()] - reached
            reached |= fresh
            waiting += fresh
        return sorted(reached)

    @cached_property
    def _readers(self) -> list[set[int]]:
        readers: list[set[int]] = [set() for _ in self.nodes]
        for node in self.nodes:
            for sources in (node.guards, *(link.nodes for link in node.links.values())):
                for index in sources:
                    readers[index].add(node.index)
        return readers


def _build_fetch(node: Node) -> Fetch:
    """For speed, the function takes the first source of every term in one call, then corrects those that need more."""
    links = node.links
    if len(links) < 2 or not all(link.nodes for link in links.values()):
        readers = [_build_reader(node, key) for key in links]
        return lambda outcomes: [read(outcomes) for read in readers]

    take_first_sources = itemgetter(*(link.nodes[0] for link in links.values()))
    corrections = []
    for position, (key, link) in enumerate(links.items()):
        if link.labels is not None or link.factors != (1,) or node.asks_if_given(key):
            corrections.append((position, _build_reader(node, key)))

    def fetch(outcomes: Sequence[Any]) -> Sequence[Any]:
        values = list(take_first_sources(outcomes))
        for position, read in corrections:
            values[position] = read(outcomes)
        return values

    return fetch if corrections else take_first_sources


def _build_reader(node: Node, key: str) -> Callable[[Sequence[Any]], Any]:
    """Return a function that takes the value of one term from the outcomes."""
    link = node.links[key]
    if link.labels is not None:
        sources = list(zip(link.labels, link.nodes, link.factors, strict=True))
        return lambda outcomes: [
            (label, outcomes[index] if factor == 1 else outcomes[index] * factor) for label, index, factor in sources
        ]

    index, factor = link.nodes[0], link.factors[0]
    if node.asks_if_given(key):
        return lambda outcomes: type(outcomes[index]) is not Unknown
    if factor == 1:
        return itemgetter(index)
    return lambda outcomes: outcomes[index] * factor
