"""The sheet of inputs: the only cells to type in, each with a state that says whether it can be used."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, Any

from classcheck.output.workbooks import Column, Sheet, printable
from classcheck.reports.workbook.entries import Entry, disorders_among, material_of, parent
from classcheck.reports.workbook.syntax import (
    BLANK,
    INCOMPLETE,
    INVALID,
    KNOWN,
    RERUN,
    Cells,
    Code,
    address,
    call,
    number,
    shown,
    when,
    worst,
)
from classcheck.reports.workbook.translation import sort_of
from classcheck.reports.workbook.workings import Workings, live
from classcheck.schemas.compiled import Source
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.scalars import BLANKS
from classcheck.schemas.design.structure import bound
from classcheck.schemas.facts import lies_under
from classcheck.units.conversion import factor
from classcheck.units.text import number_text, typeset_unit

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_NOTE = (
    "Type in the tinted cells: a plain number in the unit shown, or a choice from the list. An empty cell is not given,"
    " never zero. A change here is a trial: make it in the design file too, and run classcheck again before you submit."
)
_COLUMNS = (
    Column("Input", 46),
    Column("Field", 25, "quiet"),
    Column("Value", 17, "right"),
    Column("Unit", 8),
    Column("Allowed", 36, "quiet"),
    Column("Status", 11, "status"),
    Column("As checked", 17, "right quiet"),
    Column("State", 7, "quiet"),
    Column("Changed", 9, "quiet"),
)
_VALUE, _STATUS, _CHECKED, _STATE, _CHANGED = 2, 5, 6, 7, 8
_NOT_GIVEN = tuple(sorted(BLANKS - {""}))
_FIRST_DAY, _LAST_DAY = -693593, 2958465


class Inputs:
    def __init__(self, sheet: Sheet, result: Result, entries: Sequence[Entry], workings: Workings) -> None:
        self.sheet, self.workings = sheet, workings
        self.entries = {entry.path: entry for entry in entries}
        sheet.head(_COLUMNS, _NOTE, printed=_STATE)
        bands = itertools.accumulate(a.group != b.group for a, b in itertools.pairwise(entries))
        rows = zip(entries, (0, *bands), strict=False)
        self.rows = {entry.path: sheet.row + 1 + place + above for place, (entry, above) in enumerate(rows)}
        self._names = [(path, material_of(result, path)) for path in result.facts.references if path in self.rows]
        self._switched: dict[str, Code] = {}
        self._changed_under: dict[str, Code] = {}
        self._by_name: dict[str, list[str]] = {}
        for path in self.entries:
            self._by_name.setdefault(path.rpartition(".")[2], []).append(path)
        self._disorders = self._disorder_tests()
        self.edition = self._replaced(Design.CONTRACT_DATE)
        for entry in entries:
            self._write(entry)
        sheet.finish()
        self.states, self.changes = (self._span(0, sheet.row, column) for column in (_STATE, _CHANGED))
        self.statuses = self._span(0, sheet.row, _STATUS)
        self.any_changed = workings.cell("Inputs changed", f"SUM({self.changes})", 0)
        sheet.highlight((0, 5, sheet.row, 5), '{0}="changed"', bold=True, font_color="#0B3FBF")

    def cells(self, path: str) -> Cells:
        value, state, changed = (self._at(path, column) for column in (_VALUE, _STATE, _CHANGED))
        return Cells(value, state, touched=changed, positive=(self.entries[path].spec.low or 0) > 0)

    def changed_under(self, path: str) -> Code:
        """`rerun` once a field at or under this path is changed, which for an absent component means filled in."""
        if path not in self._changed_under:
            self._changed_under[path] = self._any_changed_under(path)
        return self._changed_under[path]

    def _any_changed_under(self, path: str) -> Code:
        rows = [row for at, row in self.rows.items() if lies_under(at, path) and ".substantiated." not in f".{at}"]
        if not rows:
            return KNOWN
        total = f"SUM({self._span(min(rows), max(rows), _CHANGED)})"
        return self.workings.cell(f"Anything changed in {path}", when(total, ">", 0, RERUN, KNOWN), KNOWN)

    def switched(self, source: Source, subject: str) -> Code:
        """`rerun` once a field is filled in or cleared that decides whether a rule reads another in its place."""
        pattern = ".".join(bound(source.path, tuple(subject.split("."))))
        if pattern not in self._switched:
            alike = (path for path in self._by_name.get(source.path[-1], ()) if self._may_be(path, pattern))
            code = self.workings.any_change(map(self._filled_or_cleared, alike))
            self._switched[pattern] = self.workings.cell(f"Whether {pattern} was filled in or cleared", code, KNOWN)
        return self._switched[pattern]

    def _may_be(self, path: str, pattern: str) -> bool:
        """A material's property may be reached through any name of it."""
        pattern, names = pattern.replace("[", "[[]"), (name for name, to in self._names if lies_under(path, to))
        return fnmatchcase(path, pattern) or any(fnmatchcase(name, parent(pattern)) for name in names)

    def _filled_or_cleared(self, path: str) -> Code:
        empty, filled = (KNOWN, RERUN) if self.entries[path].given is None else (RERUN, KNOWN)
        return when(self._at(path, _STATE), "=", INCOMPLETE, empty, filled)

    def renamed(self, path: str) -> Code:
        """`rerun` once a name is changed through which rules may have reached this path."""
        names = [name for name, material in self._names if lies_under(path, material)]
        code = self.workings.any_change(map(self._replaced, [*names, parent(path)]))
        return self.workings.cell(f"A name changed for {parent(path)}", code, KNOWN)

    def _replaced(self, path: str) -> Code:
        return when(self._at(path, _STATE), "=", RERUN, RERUN, KNOWN) if path in self.rows else KNOWN

    def _at(self, path: str, column: int) -> str:
        return address("Inputs", self.rows[path], column)

    def _span(self, first: int, last: int, column: int) -> str:
        return f"{address('Inputs', first, column)}:{address('', last, column)[1:]}"

    def _disorder_tests(self) -> dict[str, list[str]]:
        tests: dict[str, list[str]] = {}
        for rule, small, large in disorders_among(self.rows):
            if small in self.rows and large in self.rows:
                a, b = self._at(small, _VALUE), self._at(large, _VALUE)
                times = (
                    rule.small_times / rule.large_times * factor(*(self.entries[p].spec.unit for p in (small, large)))
                )
                limit = f"<{b}-1E-12*ABS({b})" if rule.strict else f"<={b}+1E-12*ABS({b})"
                for path in (small, large):
                    tests.setdefault(path, []).append(f"IF(COUNT({a},{b})=2,{a}*{number(times)}{limit},TRUE)")
        return tests

    def _write(self, entry: Entry) -> None:
        sheet, spec, row = self.sheet, entry.spec, self.rows[entry.path]
        if sheet.row < row:
            sheet.band(entry.group)
        state, changed = self._at(entry.path, _STATE), self._at(entry.path, _CHANGED)
        given, missing = None if entry.given is None else shown(entry.given), entry.given is None
        moved = '"rerun"' if entry.undescribed else '"changed"'
        word = when(changed, ">", 0, moved, when(state, "=", INCOMPLETE, '"not given"', BLANK))
        word = when(state, "=", INVALID, '"invalid input"', when(state, "=", RERUN, '"rerun"', word))
        sheet.add([
            spec.description, entry.path.removeprefix(f"{entry.group}."), None,
            "" if spec.kind == "date" else typeset_unit(spec.unit), _allowed(entry),
            live(word, "not given" if missing else "", "Inputs"), None,
            live(self._state(entry), INCOMPLETE if missing else KNOWN, "Inputs"),
            live(when(state, "<", RERUN, self._differs(entry), 1), 0, "Inputs"),
        ])  # fmt: skip
        look = "ruled right date" if spec.unit == "date" else "ruled right"
        sheet.put(row, _VALUE, given, look if entry.structural else f"{look} entry")
        sheet.put(row, _CHECKED, given, f"{look} quiet")
        sheet.raw.data_validation(row, _VALUE, row, _VALUE, self._validation(entry))

    def _differs(self, entry: Entry) -> str:
        now, then = self._at(entry.path, _VALUE), self._at(entry.path, _CHECKED)
        same = f"IF(ISNUMBER({now}),{now}={then},FALSE)" if isinstance(entry.given, float) else f"EXACT({now},{then})"
        return f"IFERROR(IF({same},0,1),1)"

    def _state(self, entry: Entry) -> Code:
        cell, renamed = self._at(entry.path, _VALUE), self.renamed(entry.path)
        if entry.structural:
            return when(worst(self._differs(entry), renamed), ">", 0, RERUN, int(entry.given is None))
        empty = f'TRIM({cell})=""'
        if entry.spec.kind == "text":
            empty = f"OR({empty},SUMPRODUCT(--EXACT(LOWER(TRIM({cell})),{self.workings.texts(_NOT_GIVEN)}))>0)"
        own = call("IF", empty, INCOMPLETE, call("IF", self._sound(entry, cell), KNOWN, INVALID))
        return when(renamed, ">", 0, RERUN, call("IFERROR", own, INVALID))

    def _sound(self, entry: Entry, cell: str) -> str:
        spec = entry.spec
        if sort_of(spec) == "number":
            low, high = map(number, _limits(spec))
            whole = [f"{cell}=INT({cell})"] * (spec.kind in ("whole", "date"))
            tests = call("AND", f"{cell}>={low}", f"{cell}<={high}", *whole, *self._disorders.get(entry.path, ()))
            return f"IF(ISNUMBER({cell}),{tests},FALSE)"
        if choices := _choices(spec):
            return f"SUMPRODUCT(--EXACT({cell},{self.workings.texts(choices)}))>0"
        return f'AND(LEFT({cell})<>" ",RIGHT({cell})<>" ")'

    def _validation(self, entry: Entry) -> dict[str, Any]:
        spec, refusal = entry.spec, {"error_title": "Not a valid input"}
        refusal["error_message"] = printable(f"Expected {_allowed(entry)} {typeset_unit(spec.unit)}".strip())[:255]
        if entry.structural or not (_choices(spec) or sort_of(spec) == "number"):
            hint = "The results that rest on this will show rerun if it is changed." if entry.structural else "A text."
            return {"validate": "any", "input_message": hint}
        if choices := _choices(spec):
            source = self.workings.texts(choices).replace("B", "$B$")
            return {"validate": "list", "source": f"={source}", **refusal}
        kind, (low, high) = "integer" if spec.kind in ("whole", "date") else "decimal", _limits(spec)
        return {"validate": kind, "criteria": "between", "minimum": low, "maximum": high, **refusal}


def _limits(spec: Spec) -> tuple[float, float]:
    if spec.unit == "date":
        return _FIRST_DAY, _LAST_DAY
    return -1e300 if spec.low is None else spec.low, 1e300 if spec.high is None else spec.high


def _choices(spec: Spec) -> list[str]:
    return ["yes", "no"] if spec.kind == "flag" else list(spec.choices)


def _allowed(entry: Entry) -> str:
    spec = entry.spec
    if entry.structural:
        return "a change needs a new run"
    if sort_of(spec) != "number" or spec.unit == "date":
        return ", ".join(_choices(spec)) or f"a {spec.kind}"
    low, high = _limits(spec)
    span = " to ".join("any" if abs(limit) >= 1e300 else number_text(limit) for limit in (low, high))
    return span.replace("any to any", "a number") + (", whole" if spec.kind == "whole" else "")
