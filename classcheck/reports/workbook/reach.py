"""The part of a trace that a row or a reported value can ever read, whatever values are typed in."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from classcheck.expressions.unknown import Unknown
from classcheck.reports.workbook.entries import fields_read
from classcheck.schemas.compiled import Branch, CompiledRule, Formula
from classcheck.schemas.foregone import cannot_fail
from classcheck.schemas.result import Row
from classcheck.schemas.rule import PLACEHOLDER
from classcheck.schemas.trace import Step

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_ANYTHING = Unknown("incomplete", applies=None)


@dataclass(frozen=True, eq=False)
class Outline:
    """A rule's step, with the `values` of its terms as checked, and the `branches` that some inputs can reach.

    A `stopped` one never gets as far as its formula. `probe` has the values with all but the constants unknown.
    """

    step: Step
    rule: CompiledRule
    values: Sequence[Any]
    probe: Sequence[Any]

    def constant_truth(self, condition: Formula | None) -> bool | None:
        """What a condition comes to whatever the inputs are, as one on the load case does."""
        truth = True if condition is None else condition.run(*self.probe)
        return truth if isinstance(truth, bool) else None

    @cached_property
    def stopped(self) -> bool:
        return self.step.node.fixed is not None or any(self.constant_truth(gate) is False for gate in self.rule.applies)

    @cached_property
    def branches(self) -> list[Branch]:
        reached = []
        for branch in () if self.stopped else self.rule.branches:
            if (truth := self.constant_truth(branch.when)) is not False:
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


@dataclass(frozen=True)
class Reach:
    """The `steps` to keep, in the order of evaluation, and the `outlines` of those that are rules.

    `rows` are those of the matrix, and then the silent consistency checks that typing could make fail. `offered` are
    the steps whose inputs can be typed in: a blank field that only such a check reads is left out.
    """

    steps: Sequence[Step]
    outlines: Mapping[int, Outline]
    rows: Sequence[Row]
    offered: Sequence[Step]


def reach_of(result: Result) -> Reach:
    shown, _ = _behind(result, result.checks)
    typed = dict(fields_read(shown)).keys()
    rows = (*result.checks, *(row for row in result.silent_checks if _may_find(row.step, result.steps, typed)))
    steps, outlines = _behind(result, rows)
    return Reach(steps, outlines, rows, list(dict.fromkeys((*shown, *(step for step in steps if step.known)))))


def _may_find(step: Step, steps: Sequence[Step], typed: Collection[str]) -> bool:
    """Whether a consistency check can come to fail. The fields that are blank and not `typed` stay blank."""
    node, rule = step.node, step.node.rule
    assert rule is not None
    probe = list(_outline(step, rule, steps).probe)
    for place, (key, term) in enumerate(rule.terms.items()):
        source = steps[node.links[key].nodes[0]] if term.takes != "each" else step
        blank = source.node.kind == "input" and not source.known and source.id not in typed
        if blank and not any(one.otherwise for one in term.sources):
            probe[place] = False if term.takes == "given" else source.outcome
    return not (Outline(step, rule, (), probe).stopped or cannot_fail(rule, probe))


def _behind(result: Result, shown: Sequence[Row]) -> tuple[list[Step], dict[int, Outline]]:
    rows, values = {row.step.node.index for row in shown}, set(result.value_order)
    needed = _loads(result)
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


def _loads(result: Result) -> set[int]:
    """The values that can outdate a document: those that one records, and against an earlier revision any load."""
    recorded = {name.partition("[")[0] for entry in result.facts.evidence.values() for name in entry.loads}
    rules = ((index, result.steps[index].node.rule) for index in result.value_order)
    return {index for index, rule in rules if rule and (rule.id in recorded or (result.changes and rule.written.load))}


def _outline(step: Step, rule: CompiledRule, steps: Sequence[Step]) -> Outline:
    values: list[Any] = []
    probe: list[Any] = []
    for key, term in rule.terms.items():
        value = step.term(key, steps)
        values.append(value)
        if term.takes == "each":
            probe.append([("", _ANYTHING)])
        elif steps[step.node.links[key].nodes[0]].node.kind == "constant":
            probe.append(value)
        else:
            probe.append(_ANYTHING)
    return Outline(step, rule, values, probe)
