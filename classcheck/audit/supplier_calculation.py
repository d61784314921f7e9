"""The calculation as the supplier made it: the same rules, continued from each value that the supplier states."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from classcheck.audit.findings import AuditedClaim
from classcheck.audit.statements import Statement
from classcheck.audit.trials import fork, recalculate, same, set_outcome, sources, trace_back
from classcheck.engine.evaluate.evaluator import Evaluation

_CURVATURE = 1.05  # a margin, because rounding errors are added as if their effects were linear
Changes = dict[int, Any]  # a new outcome for each of some nodes


@dataclass(frozen=True)
class StatedValue:
    """A value as the supplier printed it. The unrounded value lies from `low` to `high`.

    `roots` are the wrong claims that it rests on.
    """

    printed: Any
    low: Any
    high: Any
    name: str
    roots: tuple[AuditedClaim, ...] = ()


class SupplierCalculation:
    """`true` is the right calculation. `own` starts as a copy of it, and takes the supplier's values node by node."""

    def __init__(self, true: Evaluation) -> None:
        self.true = true
        self.own = fork(true)
        self.stated: dict[int, StatedValue] = {}
        self._differing: set[int] = set()

    def advance(self, index: int) -> None:
        """Work a node out again if anything that it reads differs from the right calculation."""
        if not self._differing.isdisjoint(sources(self.own.graph.nodes[index])):
            self.own.run([index])
            self._note_difference(index)

    def continue_from(self, index: int, outcome: Any, stated: StatedValue) -> None:
        """Record what the supplier states for a node, and use `outcome` for it from here on."""
        self.stated[index] = stated
        set_outcome(self.own, index, outcome)
        self._note_difference(index)

    def _note_difference(self, index: int) -> None:
        if same(self.own.outcomes[index], self.true.outcomes[index]):
            self._differing.discard(index)
        else:
            self._differing.add(index)

    def subgraph_to(self, ends: Sequence[int]) -> "Subgraph":
        path, border = trace_back(self.own, ends, stops_at=lambda index: index in self.stated)
        return Subgraph(self, ends, path, border)


@dataclass(frozen=True)
class Subgraph:
    """The nodes (`path`) that lead from the nearest stated values (`border`) to some nodes (`ends`)."""

    supplier: SupplierCalculation
    ends: Sequence[int]
    path: list[int]
    border: list[int]

    def outcomes(self, changes: Changes | None = None) -> list[Any]:
        """Return the outcomes of the ends in the supplier's calculation, with these changes to it."""
        evaluation = self.supplier.own
        if changes:
            evaluation = recalculate(evaluation, changes, self.path)
        return [evaluation.outcomes[index] for index in self.ends]

    def roots(self) -> tuple[AuditedClaim, ...]:
        """Return the wrong claims that move the ends: those that do so alone, or else all that do so together."""
        stated = self.supplier.stated
        corrections = {index: self.supplier.true.outcomes[index] for index in self.border if stated[index].roots}
        moving = []
        if len(corrections) > 1:
            moving = [index for index, value in corrections.items() if self._moves_ends({index: value})]
        if not moving and self._moves_ends(corrections):
            moving = list(corrections)
        return tuple(dict.fromkeys(root for index in moving for root in stated[index].roots))

    def _moves_ends(self, changes: Changes) -> bool:
        return not all(map(same, self.outcomes(changes), self.outcomes()))

    def as_printed(self) -> tuple[list[Any], list[str]]:
        """Return the outcomes from the values as printed, and the names of the values that rounding changed."""
        stated = self.supplier.stated
        own = self.supplier.own.outcomes
        changes = {i: stated[i].printed for i in self.border if not same(stated[i].printed, own[i])}
        return self.outcomes(changes), [stated[index].name for index in changes]

    def can_give(self, accepts: Callable[[list[Any]], bool]) -> bool:
        """Whether the stated values, or the limits of their rounding, give outcomes that are accepted."""
        if accepts(self.outcomes()):
            return True
        trials = [changes for pair in self._limits_one_by_one() for changes in pair] + self._limits_all_together()
        return any(accepts(self.outcomes(changes)) for changes in trials)

    def leads_to(self, statement: Statement) -> bool:
        """Whether a value follows from the stated ones, somewhere within their rounding."""
        centre = self.outcomes()[0]
        stated = statement.stated
        if not (isinstance(centre, float) and isinstance(stated, float)) or statement.fits(centre):
            return self.can_give(lambda outcomes: statement.fits(outcomes[0]))
        direction = 1 if stated > centre else -1

        def shift_towards_stated(changes: Changes) -> float:
            outcome = self.outcomes(changes)[0]
            return max(0.0, direction * (outcome - centre)) if isinstance(outcome, float) else 0.0

        added_up = sum(max(map(shift_towards_stated, pair)) for pair in self._limits_one_by_one())
        reach = max([added_up, *map(shift_towards_stated, self._limits_all_together())])
        return abs(stated - centre) <= reach * _CURVATURE + statement.allowed

    def _rounded_values(self) -> dict[int, StatedValue]:
        stated = self.supplier.stated
        return {index: stated[index] for index in self.border if not same(stated[index].low, stated[index].high)}

    def _limits_one_by_one(self) -> list[tuple[Changes, Changes]]:
        return [({index: value.low}, {index: value.high}) for index, value in self._rounded_values().items()]

    def _limits_all_together(self) -> list[Changes]:
        rounded = self._rounded_values()
        if len(rounded) < 2:
            return []
        all_low = {index: value.low for index, value in rounded.items()}
        all_high = {index: value.high for index, value in rounded.items()}
        return [all_low, all_high]
