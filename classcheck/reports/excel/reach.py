"""The part of a trace that a row or a reported value can ever read, whatever figures are typed in."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from classcheck.schemas.compiled import Branch, CompiledRule, Formula
from classcheck.schemas.result import Assessment
from classcheck.schemas.rule import PLACEHOLDER
from classcheck.schemas.trace import Step
from classcheck.schemas.unknown import Unknown

_ANYTHING = Unknown("incomplete", applies=None)


@dataclass(frozen=True, eq=False)
class Outline:
    """A rule's step, with the `figures` of its terms as checked, and the `branches` that some inputs can reach.

    A `stopped` one never gets as far as its formula. `probe` has the figures with all but the constants unknown.
    """

    step: Step
    rule: CompiledRule
    figures: Sequence[Any]
    probe: Sequence[Any]

    def settled(self, condition: Formula | None) -> bool | None:
        """What a condition comes to whatever the inputs are, as one on the load case does."""
        truth = True if condition is None else condition.run(*self.probe)
        return truth if isinstance(truth, bool) else None

    @cached_property
    def stopped(self) -> bool:
        return self.step.node.fixed is not None or any(self.settled(gate) is False for gate in self.rule.applies)

    @cached_property
    def branches(self) -> list[Branch]:
        reached = []
        for branch in () if self.stopped else self.rule.branches:
            if (truth := self.settled(branch.when)) is not False:
                reached.append(branch)
            if truth:
                break
        return reached

    @property
    def by_rule(self) -> Any:
        """The outcome before any substantiation."""
        return self.step.replacement.by_rule if self.step.replacement else self.step.outcome

    def reads(self) -> list[int]:
        rule, node = self.rule, self.step.node
        keys = [*keys_of(*rule.applies), *PLACEHOLDER.findall(rule.written.caution)]
        if not self.stopped:
            keys += [*filter(None, [rule.own_input]), *keys_of(rule.valid, *(branch.when for branch in rule.branches))]
            keys += [key for branch in self.branches for key in branch.keys]
        return list(dict.fromkeys((*node.guards, *(index for key in keys for index in node.links[key].nodes))))


def keys_of(*formulas: Formula | None) -> tuple[str, ...]:
    return tuple(dict.fromkeys(key for formula in formulas if formula for key in formula.keys))


def reach_of(result: Assessment) -> tuple[list[Step], dict[int, Outline]]:
    """The steps to keep, in the order of evaluation, and the outlines of those that are rules."""
    rows, values = {row.step.node.index for row in result.checks}, set(result.value_order)
    needed: set[int] = set()
    outlines = {}
    for step in reversed(result.steps):
        node = step.node
        wanted = node.index in needed or node.index in rows
        if node.rule is None:
            needed.update(*(link.nodes for link in node.links.values() if wanted))
        elif wanted or (node.index in values and node.selected):
            outline = _outline(step, node.rule, result.steps)
            if wanted or not outline.stopped:
                outlines[node.index] = outline
                needed.update(outline.reads(), [node.index])
    return [result.steps[index] for index in sorted(needed)], outlines


def _outline(step: Step, rule: CompiledRule, steps: Sequence[Step]) -> Outline:
    figures: list[Any] = []
    probe: list[Any] = []
    for key, term in rule.terms.items():
        link, found = step.node.links[key], step.figures(key, steps)
        if link.labels is not None:
            figures.append(list(zip(link.labels, found, strict=True)))
            probe.append([("", _ANYTHING)])
        else:
            figures.append(not isinstance(found[0], Unknown) if term.takes == "given" else found[0])
            probe.append(figures[-1] if steps[link.nodes[0]].node.kind == "constant" else _ANYTHING)
    return Outline(step, rule, figures, probe)
