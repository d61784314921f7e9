"""The sheets of errata and doubts, of defaults and substantiated values, and of unused inputs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from classcheck.output.workbooks import Cell, Column, Jump, Sheet
from classcheck.reports.phrases import place_text
from classcheck.reports.workbook import captions
from classcheck.reports.workbook.calculations import NAME
from classcheck.reports.workbook.limits import unit_text
from classcheck.reports.workbook.lines import Line
from classcheck.reports.workbook.syntax import BLANK, INCOMPLETE, KNOWN, Code, TooLargeError, call, shown, when
from classcheck.reports.workbook.workings import live
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.facts import note_path
from classcheck.units.text import value_text

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_ERRATA_NOTE = (
    "An erratum is a departure from the copy used. A doubt is a reading that is open to question. "
    "One that is not in use belongs to a rule that gives no result with the present inputs."
)
_ERRATA = (
    Column("Rule", 21),
    Column("Clause", 10),
    Column("Kind", 12),
    Column("In use", 7, "centre"),
    Column("The copy used prints", 28),
    Column("Applied", 28),
    Column("Reason or doubt", 58),
)
_DEFAULTS_NOTE = "Values that the design substantiates, and those for which a clause gives a default."
_DEFAULTS = (
    Column("Rule", 21),
    Column("Clause", 10),
    Column("Title", 32),
    Column("Component and load case", 26),
    Column("Origin", 12),
    Column("Used", 14, "status figure"),
    Column("By the rule", 13, "figure"),
    Column("Unit", 7),
    Column("Source or formula", 40),
)
_UNUSED_NOTE = (
    "What the design gives and no rule that applies has read, as checked. A change on Inputs is not followed."
)
_UNUSED = (Column("Input", 66), Column("Given", 22), Column("Why it was not read", 76))


def write_unused(sheet: Sheet, result: Result) -> None:
    facts = result.facts
    given = {path: value_text(value, facts.specs[path].unit) for path, value in facts.values.items()}
    given |= {note_path(key, "evidence"): entry.document for key, entry in facts.evidence.items()}
    given |= {note_path(key, "substantiated"): note.value for key, note in facts.substantiated.items()}
    rows = [[unused.path, given.get(unused.path), unused.reason] for unused in result.unused_inputs]
    _table(sheet, _UNUSED, _UNUSED_NOTE, rows)


def write_errata(sheet: Sheet, lines: Iterable[Line]) -> None:
    rules: dict[CompiledRule, list[Line]] = {}
    for line in lines:
        rules.setdefault(line.outline.rule, []).append(line)
    remarked = [(rule, found) for rule, found in rules.items() if rule.written.errata or rule.written.doubts]
    remarked.sort(key=lambda pair: not any(map(_in_use, pair[1])))
    _table(sheet, _ERRATA, _ERRATA_NOTE, [row for pair in remarked for row in _remarks(*pair)])


def _table(sheet: Sheet, columns: Sequence[Column], note: str, rows: Sequence[Sequence[Cell]]) -> None:
    sheet.head(columns, note if rows else f"{note} There are none.")
    for row in rows:
        sheet.add(row)
    sheet.finish()


def _in_use(line: Line) -> bool:
    return line.outline.step.known and line.outline.step.origin != "input"


def _given(line: Line) -> Code:
    """The state of the input that takes the place of a default."""
    key = line.outline.rule.own_input
    return line.trace.cells[line.node.links[key].nodes[0]].state if key and not line.outline.stopped else INCOMPLETE


def _remarks(rule: CompiledRule, lines: Sequence[Line]) -> Iterator[list[Cell]]:
    uses = [
        when(_given(line), "=", KNOWN, 1, line.cells.state) if not line.replacement else line.cells.state
        for line in lines
    ]
    stored = "yes" if any(map(_in_use, lines)) else "no"
    used: Cell = f"{stored}, as checked"
    with suppress(TooLargeError):
        used = live(when(call("MIN", *uses), "=", KNOWN, '"yes"', '"no"'), stored, "Errata")
    start: list[Cell] = [Jump(rule.id, NAME, lines[0].row), rule.clause]
    for erratum in rule.written.errata:
        kind = "erratum; the print is unsafe" if erratum.unsafe else "erratum"
        yield [*start, kind, used, erratum.printed, erratum.applied, erratum.reason]
    yield from ([*start, "doubt", used, None, None, doubt] for doubt in rule.written.doubts)


def write_defaults(sheet: Sheet, lines: Iterable[Line]) -> None:
    found = [line for line in lines if line.replacement or (line.outline.rule.own_input and line.outline.branches)]
    found.sort(key=lambda line: (not line.replacement, not _in_use(line)))
    _table(sheet, _DEFAULTS, _DEFAULTS_NOTE, [_default(line) for line in found])


def _default(line: Line) -> list[Cell]:
    step, rule, replacement = line.outline.step, line.outline.rule, line.replacement
    origin = when(_given(line), "=", KNOWN, '"input"', '"default"' if rule.own_input else '"calculated"')
    by_rule: Cell = None
    source = live(*captions.formula_of(line), "Defaults")
    if replacement:
        origin = when(replacement.entry.state, "=", KNOWN, '"substantiated"', origin)
        by_rule = live(line.own.value, shown(line.outline.by_rule), "Defaults")
        allowed = rule.written.substantiable or rule.own_input
        source = replacement.source + ("" if allowed else ". The clause does not provide for a substantiated value.")
    origin = when(line.cells.state, "=", KNOWN, origin, BLANK)
    return [
        Jump(rule.id, NAME, line.row), rule.clause, rule.title, place_text(step),
        live(origin, step.origin if step.known else "", "Defaults"),
        live(line.cells.value, shown(step.outcome), "Defaults"), by_rule, unit_text(rule.unit), source,
    ]  # fmt: skip
