"""Methods take single values, so on columns they are called point by point, and once for equal arguments."""

import hashlib
from collections.abc import Sequence
from typing import Any

import numpy as np

from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.expressions import columns as c
from classcheck.expressions.columns import Column
from classcheck.schemas.compiled import Branch
from classcheck.schemas.trace import Node

_KEPT = 500_000


class ArrayMethods:
    """`calls` counts the sets of arguments of each node that had to be worked out."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.calls: dict[int, int] = {}
        self._outcomes: dict[tuple[int, int, bytes], Any] = {}

    def call(self, node: Node, branch: Branch, terms: Sequence[Any], live: c.Mask, size: int) -> Column:
        assert node.rule is not None
        read = [value if key in branch.keys else None for key, value in zip(node.rule.terms, terms, strict=True)]
        points = range(size) if live is True else np.flatnonzero(live).tolist()
        found = [c.column(self._at(node, branch, [c.outcome_at(value, point) for value in read])) for point in points]
        gap = np.zeros(size, np.int8)
        gap[points] = [one.gap for one in found]
        filler = next((one.values for one in found if one.values is not None), None)
        if filler is None:
            return Column(None, gap)
        given = np.array([filler if one.values is None else one.values for one in found])
        values = np.zeros(size, given.dtype)
        values[points] = given
        return Column(values, gap, finite=given.dtype.kind != "f")

    def _at(self, node: Node, branch: Branch, terms: Sequence[Any]) -> Any:
        assert branch.method is not None
        key = (node.index, id(branch), hashlib.blake2b(repr(terms).encode(), digest_size=16).digest())
        if key not in self._outcomes:
            if len(self._outcomes) > _KEPT:
                self._outcomes.clear()
            procedures, nodes = self.evaluation.procedures, self.evaluation.graph.nodes
            self._outcomes[key] = procedures.call(branch.method, terms, node, nodes)[0]
            self.calls[node.index] = self.calls.get(node.index, 0) + 1
        return self._outcomes[key]
