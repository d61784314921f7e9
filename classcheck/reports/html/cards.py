"""The HTML report's derivations: a card for each step, in which each symbol opens the cards that it came from."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from markupsafe import Markup

from classcheck.expressions import tree as x
from classcheck.reports.typesetting import notation
from classcheck.reports.typesetting.conditions import applying
from classcheck.reports.typesetting.typeset import Piece, Setter
from classcheck.reports.typesetting.working import Working, working_of
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step

if TYPE_CHECKING:
    from classcheck.reports.result import Result


@dataclass(frozen=True)
class Card:
    """An input has no `working`. `fields` are those of a component that is handed whole to a method."""

    step: Step
    row: Row | None = None
    working: Working | None = None
    applies: Sequence[Markup] = ()
    fields: Sequence[Step] = ()


def cards_of(result: Result) -> list[Card]:
    """For all that was used, and for whatever else a symbol leads to."""
    waiting = [step for step in result.used if step.node.rule]
    cards: dict[int, Card] = {}
    while waiting:
        step = waiting.pop()
        if step.node.index not in cards:
            setter = _Linked(step, result.steps)
            cards[step.node.index] = _card(step, result.steps, result.rows_by_node.get(step.node.index), setter)
            waiting += setter.opened
    return [cards[index] for index in sorted(cards)]


def step_button(steps: Step | Iterable[Step], label: str = "Show") -> Markup:
    indices = " ".join(str(step.node.index) for step in ([steps] if isinstance(steps, Step) else steps))
    return Markup('<button data-steps="{}">{}</button>').format(indices, label)


def _card(step: Step, steps: Sequence[Step], row: Row | None, setter: Setter) -> Card:
    if step.node.rule is None:
        return Card(step, fields=[steps[index] for link in step.node.links.values() for index in link.nodes])
    applies = [setter.html(condition.written) for condition in applying(step).values()]
    return Card(step, row, working_of(step, steps, row, setter), applies)


class _Linked(Setter):
    """Sets each symbol as a button, and keeps the steps that the buttons open."""

    def __init__(self, step: Step, steps: Sequence[Step]) -> None:
        super().__init__()
        self.links, self.steps = step.node.links, steps
        self.opened: list[Step] = []

    def symbol(self, node: x.Symbol) -> Piece:
        return self._button(node, node.key)

    def surveyed(self, node: x.Aggregate) -> Piece:
        return self._button(node.symbol, node.key)

    def _button(self, node: x.Symbol, key: str) -> Piece:
        sources, label = [self.steps[index] for index in self.links[key].nodes], notation.symbol(node.name, node.case)
        self.opened += sources
        return Piece(str(step_button(sources, label) if sources else label))
