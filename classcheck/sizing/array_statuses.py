"""The statuses of rows on columns, by the same choices as `rows`, `evidence` and `disputes`."""

from functools import reduce
from typing import Any

import numpy as np

from classcheck.expressions import columns as c
from classcheck.schemas.paperwork import HOLDS, NO_DOCUMENT, REFUSED, WANTED, LoadLimit, Paper
from classcheck.schemas.result import BY_CALCULATION
from classcheck.schemas.trace import Node
from classcheck.sizing import varied as v
from classcheck.sizing.array_criteria import rated_where
from classcheck.sizing.array_evaluator import ArrayEvaluation


class ArrayStatuses:
    """For an evaluation that has been run. A node's support is how the documents of its stated results stand."""

    def __init__(self, arrays: ArrayEvaluation) -> None:
        self.arrays, self.variation, self.nodes = arrays, arrays.variation, arrays.graph.nodes
        self._supports: dict[int, Any] = {}
        self._standings: dict[Paper, Any] = {}
        for index in self.variation.changing:
            if index in self.variation.reach.stated:
                self._supports[index] = self._changing_support(self.nodes[index])

    def of_row(self, node: Node) -> Any:
        """A row that no report would show does not apply."""
        assert node.rule is not None
        outcome, paper = c.column(self.arrays.outcomes[node.index]), self.variation.paper_of_row(node)
        judged, failure = self._judged(paper), node.rule.written.on_failure
        failed = judged if failure == "review" else v.POINT_STATUSES.index(failure)
        if node.rule.pack.header.always_runs and node.kind != "review":
            return c.select_code(c.known_equal(False, outcome), failed, v.NOT_APPLICABLE)
        waits = self._waits(node, paper)
        known = judged
        if node.kind == "check":
            known = c.select_code(c.known_equal(True, outcome), c.select_code(waits, v.REVIEW, v.PASS), failed)
        if (unknown := c.where_unknown(outcome)) is False:
            return known
        gap = v.INCOMPLETE + c.MISSING - outcome.gap
        return c.select_code(
            unknown, c.select_code(_excluded(outcome), c.select_code(waits, v.REVIEW, v.NOT_APPLICABLE), gap), known
        )

    def disputes(self, live: c.Mask) -> dict[int, tuple[Any, Any]]:
        """The statuses and utilisations of the rows that show a check as calculated, by the node of that check."""
        found: dict[int, tuple[c.Mask, Any]] = {}
        for trial, changing in self.variation.trials:
            outcomes, utilisations = self.arrays.recalculated(trial, changing, live)
            for index in self.variation.disputed.keys() & changing:
                stated = c.column(self.arrays.outcomes[index])
                meets = c.intersect(live, c.union(c.known_equal(True, stated), _excluded(stated)))
                fails = c.intersect(meets, c.known_equal(False, c.column(outcomes[index])))
                before, rated = found.get(index, (False, np.nan))
                fresh = c.intersect(fails, c.invert(before))
                found[index] = c.union(before, fails), rated_where(fresh, utilisations.get(index, np.nan), rated)
        papers = {index: self.variation.paper_of_row(self.nodes[index], BY_CALCULATION) for index in found}
        return {
            index: (c.select_code(fails, self._judged(papers[index]), v.NOT_APPLICABLE), rated)
            for index, (fails, rated) in found.items()
        }

    def _judged(self, paper: Paper) -> Any:
        return c.select_code(c.uniform(self._standing(paper) == HOLDS), v.ATTESTED, v.REVIEW)

    def _waits(self, node: Node, own: Paper) -> c.Mask:
        """An entry under the row's own id serves for any document that is missing. It overrules no objection."""
        support = self._support(node.index)
        if own.standing == NO_DOCUMENT:
            return c.uniform(support >= WANTED)
        refused = c.intersect(c.uniform(support != NO_DOCUMENT), c.uniform(self._standing(own) != HOLDS))
        return c.union(refused, c.uniform(support == REFUSED))

    def _support(self, index: int) -> Any:
        if index not in self._supports:
            results = self.variation.results.get(index, ())
            self._supports[index] = reduce(c.worse, map(self._of_result, results), NO_DOCUMENT)
        return self._supports[index]

    def _of_result(self, index: int) -> Any:
        return self._standing(self.variation.paper_of_result(self.nodes[index]))

    def _changing_support(self, node: Node) -> Any:
        if node.kind == "input":
            return self._of_result(node.index)
        if node.rule is None:
            return reduce(c.worse, map(self._support, node.links["fields"].nodes), NO_DOCUMENT)
        found = list(map(self._support, node.guards))
        for mask, keys in self.arrays.reads[node.index]:
            terms = (node.rule.terms[key] for key in keys)
            links = (node.links[term.key] for term in terms if term.takes != "given" and not term.only_stricter)
            worst = reduce(c.worse, (self._support(index) for link in links for index in link.nodes), NO_DOCUMENT)
            found.append(c.select_code(mask, worst, NO_DOCUMENT))
        if node.index in self.variation.evaluation.substantiated:
            found.append(c.select_code(self.arrays.applying[node.index], self._of_result(node.index), NO_DOCUMENT))
        return reduce(c.worse, found, NO_DOCUMENT)

    def _standing(self, paper: Paper) -> Any:
        if paper not in self._standings:
            risen = reduce(c.union, map(self._exceeded, paper.limits), False)
            self._standings[paper] = c.select_code(risen, REFUSED, paper.standing)
        return self._standings[paper]

    def _exceeded(self, limit: LoadLimit) -> c.Mask:
        """A load that cannot be worked out counts as risen."""
        nowhere, exceeded = True, False
        for load in (c.column(self.arrays.outcomes[index]) for index in limit.nodes):
            over = load.values is None or c.union(c.where_unknown(load), c.uniform(np.abs(load.values) > limit.most))
            nowhere = c.intersect(nowhere, _excluded(load))
            exceeded = c.union(exceeded, c.intersect(over, c.invert(_excluded(load))))
        return c.union(nowhere, exceeded)


def _excluded(outcome: c.Column) -> c.Mask:
    return c.intersect(c.where_unknown(outcome), c.uniform(outcome.applies == c.EXCLUDED))
