"""The nodes of a design in the order of evaluation, and how each reads the others."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from operator import itemgetter
from typing import Any

from classcheck.expressions.unknown import Unknown
from classcheck.schemas.trace import Link, Node

Fetch = Callable[[Sequence[Any]], Sequence[Any]]


class Graph:
    """Nodes in the order of evaluation, each with a function that fetches its terms' figures from the outcomes."""

    def __init__(self, nodes: Sequence[Node]) -> None:
        self.nodes = nodes
        self.fetches = [_fetch(node) for node in nodes]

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


def _fetch(node: Node) -> Fetch:
    """Takes every term's first figure at one go, then reads again those that need more than that."""
    links = list(node.links.items())
    if len(links) < 2 or not all(link.nodes for _, link in links):
        readers = [_reader(key, link) for key, link in links]
        return lambda outcomes: [read(outcomes) for read in readers]
    take = itemgetter(*(link.nodes[0] for _, link in links))
    plain = [link.labels is None and link.factors == (1,) and not key.startswith("given(") for key, link in links]
    others = [(place, _reader(*links[place])) for place in range(len(links)) if not plain[place]]

    def fetch(outcomes: Sequence[Any]) -> Sequence[Any]:
        figures = list(take(outcomes))
        for place, read in others:
            figures[place] = read(outcomes)
        return figures

    return fetch if others else take


def _reader(key: str, link: Link) -> Callable[[Sequence[Any]], Any]:
    if link.labels is not None:
        triples = list(zip(link.labels, link.nodes, link.factors, strict=True))
        return lambda outcomes: [(label, outcomes[i] if f == 1 else outcomes[i] * f) for label, i, f in triples]
    index, times = link.nodes[0], link.factors[0]
    if key.startswith("given("):
        return lambda outcomes: type(outcomes[index]) is not Unknown
    return itemgetter(index) if times == 1 else lambda outcomes: outcomes[index] * times
