"""Which nodes can change with some inputs.

The links alone would say too many: a branch that is never taken, a rule that does not apply and a substantiated value
all cut the chain. So the graph is evaluated with the inputs unknown, and what still has an answer is not reached.
"""

import copy
from collections.abc import Collection, Iterable

from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.foregone import cannot_fail
from classcheck.schemas.trace import Node, Step

_VARYING = Unknown("incomplete", applies=None)


class Reach:
    """Evaluates those of the `needed` nodes that are not `reached`.

    `blocked` are the nodes that may rest on a substantiation that is not allowed. `held` are the substantiated values
    whose own formulas would have changed. `stated` are the nodes that may rest on a stated result.
    """

    def __init__(
        self, evaluation: Evaluation, paths: Collection[str], needed: Iterable[int], stated: Iterable[int]
    ) -> None:
        self.evaluation, self.nodes, self.stated = evaluation, evaluation.graph.nodes, frozenset(stated)
        doubtful = [index for index in evaluation.substantiated if self._may_block(index)]
        self.blocked = set(evaluation.graph.ahead(doubtful)) if doubtful else set()
        self.reached: dict[int, Node] = {}
        self.held: list[Node] = []
        for node in map(self.nodes.__getitem__, needed):
            if node.path in paths if node.kind == "input" else self._changes(node):
                self.mark(node)
            elif evaluation.steps[node.index] is None:
                evaluation.run((node.index,))

    def preferring_formulas(self, restored: Collection[int], ahead: Iterable[int]) -> "Reach":
        """The reach when these values take no stated result. `ahead` are the nodes that may read them."""
        trial = copy.copy(self)
        trial.evaluation = self.evaluation.preferring_formulas(restored)
        trial.reached, trial.held, trial.stated = dict(self.reached), [], frozenset()
        for node in map(self.nodes.__getitem__, ahead):
            was_reached = trial.reached.pop(node.index, None)
            if (was_reached and node.index in restored) or trial._changes(node):
                trial.mark(node)
            else:
                trial.evaluation.run((node.index,))
        return trial

    def _may_block(self, index: int) -> bool:
        rule, (value, _) = self.nodes[index].rule, self.evaluation.substantiated[index]
        provided_for = rule is not None and (rule.written.substantiable or rule.own_input is not None)
        return not provided_for or (isinstance(value, float) and value <= 0)

    def mark(self, node: Node) -> None:
        self.reached[node.index] = node
        whole = node.kind == "component"  # it stays given, whatever its fields are
        self.evaluation.outcomes[node.index] = self.evaluation.step(node).outcome if whole else _VARYING

    def _changes(self, node: Node) -> bool:
        keys = [key for key, link in node.links.items() if any(self._varies(node, key, index) for index in link.nodes)]
        if not keys and self.reached.keys().isdisjoint(node.guards):
            return False
        if self._stays_silent(node):
            return False
        if node.rule is None or any(self._misleads(node, key) for key in keys):
            return True
        step = self.evaluation.run((node.index,)).steps[node.index]
        if self._documents_may_differ(step):
            return True
        if step.status == "not-applicable":
            return False
        if node.index in self.evaluation.by_formula:
            return True  # the stated value has only stood in for a formula that varies
        if step.replacement and isinstance(step.replacement.by_rule, Unknown):
            self.held.append(node)
            return self._may_block(node.index)
        # A criterion that one of its parts settles still takes its utilisation from the others.
        return not step.known or (node.kind == "check" and not set(step.keys(conditions=False)).isdisjoint(keys))

    def _stays_silent(self, node: Node) -> bool:
        """Whether a check of a pack that always runs lacks an input at every point, so that it finds nothing."""
        if node.rule is None or not node.rule.pack.header.always_runs:
            return False
        return cannot_fail(node.rule, self.evaluation.graph.fetches[node.index](self.evaluation.outcomes))

    def _documents_may_differ(self, step: Step) -> bool:
        """A condition that one of its parts settles still rests on the stated results behind the others."""
        return any(index in self.reached and index in self.stated for index in step.reads())

    def _varies(self, node: Node, key: str, index: int) -> bool:
        return index in self.reached and not (node.asks_if_given(key) and self.nodes[index].kind == "component")

    def _misleads(self, node: Node, key: str) -> bool:
        """Whether an unknown would not stand for the term: it is asked about, passed whole, or may block a pass."""
        assert node.rule is not None
        sources = [self.nodes[index] for index in node.links[key].nodes if index in self.reached]
        asked = node.asks_if_given(key) or key == node.rule.own_input
        return asked or any(source.kind == "component" or source.index in self.blocked for source in sources)
