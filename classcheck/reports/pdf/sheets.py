"""The trace as calculation sheets: one for each clause, with each rule's formula once."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import TYPE_CHECKING

from markupsafe import Markup

from classcheck.reports.typesetting.working import Working, shown_branch, working_of
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.pack import Pack, clause_order
from classcheck.schemas.result import Plot, Row
from classcheck.schemas.trace import Step, upstream

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_MOST_WORKED = 3


@dataclass(frozen=True)
class Variant:
    """The steps of a rule that took the same formula. Each of `worked` is written out, for the places named."""

    letter: str
    steps: tuple[Step, ...]
    worked: tuple[tuple[str, Working], ...]

    @property
    def shared(self) -> set[Markup]:
        """The conditions and arguments that all have, which are printed once."""
        return set.intersection(*({*working.conditions, *working.arguments} for _, working in self.worked))


@dataclass(frozen=True)
class Entry:
    """One rule on a sheet. If it is `tabled`, one step of each variant is worked, and all are in a table."""

    rule: CompiledRule
    steps: tuple[Step, ...]
    variants: tuple[Variant, ...]
    tabled: bool


@dataclass(eq=False)
class Sheet:
    """`place` is the component that holds all of its steps; theirs are named from there."""

    number: int
    pack: Pack
    clause: str
    steps: list[Step] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)
    place: str = ""
    entries: list[Entry] = field(default_factory=list)

    @property
    def title(self) -> str:
        listed = self.pack.clauses.get(self.clause)
        return listed.title if listed else ""

    def subject(self, step: Step) -> str:
        return step.subject.removeprefix(self.place).lstrip(".")

    def label(self, step: Step) -> str:
        return " ".join(filter(None, (self.subject(step), case_label(step))))


def case_label(step: Step) -> str:
    """A numbered load case needs its name."""
    rule = step.node.rule
    if not step.case or rule is None or len(rule.over) != 1 or not step.case.isdecimal():
        return f"[{step.case}]" if step.case else ""
    return f"[{rule.pack.load_cases[rule.over[0]].title or rule.over[0].replace('_', ' ')} {step.case}]"


def sheets_of(result: Result) -> list[Sheet]:
    rows = result.rows_by_node
    steps = [step for step in traced(result) if step.node.kind in ("value", "check")]
    steps = [step for step in steps if step.status != "not-applicable"]
    packs = list(dict.fromkeys([*(use.pack for use in result.packs), *(_rule(step).pack for step in steps)]))
    places = {(_rule(step).pack, step.clause) for step in (*steps, *(plot.step for plot in result.plots))}
    ordered = sorted(places, key=lambda place: (packs.index(place[0]), clause_order(place[1]), place[1]))
    sheets = {place: Sheet(number, *place) for number, place in enumerate(ordered, 1)}
    for step in steps:
        sheets[_rule(step).pack, step.clause].steps.append(step)
    for plot in result.plots:
        sheets[_rule(plot.step).pack, plot.step.clause].plots.append(plot)
    for sheet in sheets.values():
        sheet.place = _common_place(sheet.steps)
        sheet.entries = [_entry(sheet, group, result.steps, rows) for group in _by_rule(sheet, result)]
    return list(sheets.values())


def traced(result: Result) -> list[Step]:
    """All that was used, and what the rule's own figure rests on where a substantiated one replaced it."""
    steps = list(result.used)
    while True:
        links = (step.node.links[key] for step in steps if step.replacement for key in step.keys())  # noqa: SIM118
        wider = upstream([*steps, *(result.steps[index] for link in links for index in link.nodes)], result.steps)
        if len(wider) == len(steps):
            return steps
        steps = wider


def _rule(step: Step) -> CompiledRule:
    assert step.node.rule is not None
    return step.node.rule


def _common_place(steps: Sequence[Step]) -> str:
    levels = zip(*(step.subject.split(".") for step in steps), strict=False)
    return ".".join(names[0] for names in takewhile(lambda names: len(set(names)) == 1, levels))


def _by_rule(sheet: Sheet, result: Result) -> Iterable[list[Step]]:
    """Rules in the pack's order, components in the design's, and load cases in their own."""
    names = {name: at for at, name in enumerate(sheet.pack.entries)}
    components = {path: at for at, path in enumerate(result.facts.components)}

    def order(step: Step) -> tuple[object, ...]:
        numbered = clause_order(step.case) if step.case and step.case[0].isdecimal() else ()
        return names[_rule(step).name], components.get(step.subject, len(components)), numbered

    groups: dict[str, list[Step]] = {}
    for step in sorted(sheet.steps, key=order):
        groups.setdefault(step.id, []).append(step)
    return groups.values()


def _entry(sheet: Sheet, own: Sequence[Step], steps: Sequence[Step], rows: Mapping[int, Row]) -> Entry:
    workings = {step: working_of(step, steps, rows.get(step.node.index)) for step in own}
    groups: dict[object, list[Step]] = {}
    for step in own:
        groups.setdefault(shown_branch(step), []).append(step)
    tabled = len(set(workings.values())) > _MOST_WORKED + len(groups) - 1
    variants = []
    for number, group in enumerate(groups.values()):
        alike: dict[Working, list[Step]] = {}
        for step in [max(group, key=lambda s: _interest(s, rows))] if tabled else group:
            alike.setdefault(workings[step], []).append(step)
        if len(alike) > 1:
            alike = {working_of(s[0], steps, rows.get(s[0].node.index), stacked=False): s for s in alike.values()}
        worked = tuple((_places(sheet, same), working) for working, same in alike.items())
        variants.append(Variant(_letter(number) if tabled and len(groups) > 1 else "", tuple(group), worked))
    return Entry(_rule(own[0]), tuple(own), tuple(variants), tabled)


def _interest(step: Step, rows: Mapping[int, Row]) -> tuple[bool, bool, float]:
    """The step to write out is the one that governs, or else the first with a figure."""
    row = rows.get(step.node.index)
    return step.known, bool(row and row.status == "fail"), (row and row.utilisation) or 0.0


def _letter(number: int) -> str:
    return chr(ord("a") + number) if number < 26 else str(number + 1)


def _places(sheet: Sheet, steps: Sequence[Step]) -> str:
    cases: dict[str, list[str]] = {}
    for step in steps:
        cases.setdefault(sheet.subject(step), []).append(case_label(step))
    return ", ".join(" ".join(filter(None, (subject, *labels))) for subject, labels in cases.items())
