"""The calculation as the supplier made it: the same rules, carrying on from each figure that they state."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from classcheck.audit.findings import AuditedClaim
from classcheck.audit.statements import Statement
from classcheck.audit.trials import between, fork, put, same, sources, tried
from classcheck.engine.evaluate.evaluator import Evaluation

_CURVATURE = 1.05  # roundings are added as if their effects were linear


@dataclass(frozen=True)
class Pin:
    """A stated figure. What the supplier carried on lies from `low` to `high`; `roots` are the wrong claims in it."""

    printed: Any
    low: Any
    high: Any
    name: str
    roots: tuple[AuditedClaim, ...] = ()


class Reckoning:
    """`own` starts as a copy of `true`. Nodes are brought up to date in order, and pinned where a figure is stated."""

    def __init__(self, true: Evaluation) -> None:
        self.true, self.own = true, fork(true)
        self.pins: dict[int, Pin] = {}
        self._changed: set[int] = set()

    def advance(self, index: int) -> None:
        if not self._changed.isdisjoint(sources(self.own.graph.nodes[index])):
            self.own.run([index])
            self._compare(index)

    def pin(self, index: int, outcome: Any, pin: Pin) -> None:
        self.pins[index] = pin
        put(self.own, index, outcome)
        self._compare(index)

    def _compare(self, index: int) -> None:
        unchanged = same(self.own.outcomes[index], self.true.outcomes[index])
        (self._changed.discard if unchanged else self._changed.add)(index)

    def behind(self, ends: Sequence[int]) -> "Stretch":
        return Stretch(self, ends, *between(self.own, ends, self.pins.__contains__))


@dataclass(frozen=True)
class Stretch:
    """The `path` from the nearest stated figures, its `border`, to some `ends`."""

    reckoning: Reckoning
    ends: Sequence[int]
    path: list[int]
    border: list[int]

    def outcomes(self, changes: dict[int, Any]) -> list[Any]:
        trial = tried(self.reckoning.own, changes, self.path) if changes else self.reckoning.own
        return [trial.outcomes[index] for index in self.ends]

    def roots(self) -> tuple[AuditedClaim, ...]:
        """The wrong claims that bear on the ends: each alone, or else all together."""
        pins, true = self.reckoning.pins, self.reckoning.true.outcomes
        wrong = {index: true[index] for index in self.border if pins[index].roots}
        if not (together := self._moves(wrong)) and len(wrong) < 2:
            return ()
        bearing = [i for i in wrong if len(wrong) == 1 or self._moves({i: true[i]})] or (wrong if together else ())
        return tuple(dict.fromkeys(root for index in bearing for root in pins[index].roots))

    def _moves(self, changes: dict[int, Any]) -> bool:
        return not all(map(same, self.outcomes(changes), self.outcomes({})))

    def as_printed(self) -> tuple[list[Any], list[str]]:
        """What the figures give if they are carried on as rounded, and the names of those that rounding changed."""
        pins, own = self.reckoning.pins, self.reckoning.own.outcomes
        changes = {i: pins[i].printed for i in self.border if not same(pins[i].printed, own[i])}
        return self.outcomes(changes), [pins[index].name for index in changes]

    def can_give(self, accepts: Callable[[list[Any]], bool]) -> bool:
        """Whether the stated figures, or either end of their rounding, give what is accepted."""
        return accepts(self.outcomes({})) or any(accepts(self.outcomes(c)) for c in (*self._singly(), *self._corners()))

    def leads_to(self, statement: Statement) -> bool:
        """Whether a figure follows from the stated ones, somewhere within their rounding."""
        centre, stated = self.outcomes({})[0], statement.stated
        if not (isinstance(centre, float) and isinstance(stated, float)) or statement.fits(centre):
            return self.can_give(lambda outcomes: statement.fits(outcomes[0]))
        way = 1 if stated > centre else -1
        singly, corners = (
            [max(0.0, way * (f - centre)) if isinstance(f := self.outcomes(c)[0], float) else 0.0 for c in changes]
            for changes in (self._singly(), self._corners())
        )
        reach = max([sum(map(max, singly[::2], singly[1::2])), *corners])
        return abs(stated - centre) <= reach * _CURVATURE + statement.allowed

    def _loose(self) -> dict[int, Pin]:
        return {i: pin for i in self.border if not same((pin := self.reckoning.pins[i]).low, pin.high)}

    def _singly(self) -> list[dict[int, Any]]:
        return [{index: end} for index, pin in self._loose().items() for end in (pin.low, pin.high)]

    def _corners(self) -> list[dict[int, Any]]:
        loose = self._loose()
        return [{i: p.low for i, p in loose.items()}, {i: p.high for i, p in loose.items()}] if len(loose) > 1 else []
