"""The result of sizing: in the terminal, and as JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from rich.text import Text

from classcheck.reports.phrases import comparison_text, place_text, scope_text, utilisation_text
from classcheck.reports.records import as_json, check_record
from classcheck.reports.terminal import COLOURS, line
from classcheck.schemas.result import Row
from classcheck.sizing.solution import End, Need, Range
from classcheck.units.text import value_text
from classcheck.version import __version__

if TYPE_CHECKING:
    from classcheck.sizing.sizing_result import Sizing

_SHOWN = 4
_ALL_DIGITS = 13
_STEP = 1.01


def solution_lines(found: Sizing, every_row: bool = False) -> Iterator[Text]:
    yield from _Lines(found, None if every_row else _SHOWN).all()


class _Lines:
    def __init__(self, found: Sizing, most: int | None) -> None:
        self.found, self.most = found, most
        self.waiting = [row for row in found.unevaluated if row.status == "review" and row.step.node.kind == "check"]

    def all(self) -> Iterator[Text]:
        yield from self._heading()
        for one in self.found.ranges:
            heading, colour = ("Would pass", "yellow") if self.waiting else ("Passes", "green")
            yield line("\n", (f"{heading}: {self._span(one)}", f"bold {colour}"))
            yield from self._ends(one)
        for conflict in self.found.conflicts:
            yield from self._conflict(conflict)
        yield from self._undecided()
        yield from self._cautions()
        yield from self._rows("Still open: each needs a document or a review", self.waiting)
        others = [row for row in self.found.unevaluated if row not in self.waiting]
        yield from self._rows("Depend on it, but could not be evaluated", others)
        yield from self._rows("Fail whatever this input is", self.found.failing_anyway)
        yield from (line(f"\nNote: {note}.") for note in self.found.notes)
        yield self._last()

    def _with_unit(self, value: float) -> str:
        """In full: an end is already rounded to the safe side."""
        return value_text(value, self.found.input.unit, _ALL_DIGITS)

    def _span(self, one: Range) -> str:
        if one.low.value == one.high.value:
            return self._with_unit(one.low.value)
        return f"{value_text(one.low.value, '', _ALL_DIGITS)} to {self._with_unit(one.high.value)}"

    def _heading(self) -> Iterator[Text]:
        found, current = self.found, self.found.input.current
        yield line((found.input.path, "bold"), f"  {found.input.title}")
        yield from (line((f"  {use.pack.id}@{use.pack.edition}: {scope_text(use)}", "dim")) for use in found.packs)
        rows = "1 row depends" if found.dependent == 1 else f"{found.dependent} rows depend"
        guidance = "included" if found.guidance else "left out"
        yield line(f"  Searched {self._span(found.searched)}. {rows} on it, guidance {guidance}.")
        limits = (end.limit for end in (found.searched.low, found.searched.high) if "--within" in end.limit)
        yield from (line((f"  {limit[0].upper()}{limit[1:]}.", "dim")) for limit in limits if not found.ranges)
        state = "does not pass" if not found.current_passes else "would pass" if self.waiting else "passes"
        yield line(
            "  Not given yet."
            if current is None
            else f"  Now {value_text(current, found.input.unit, 8)}, which {state}."
        )

    def _ends(self, one: Range, indent: str = "  ") -> Iterator[Text]:
        for word, end in (("at least", one.low), ("at most", one.high)):
            head = f"{indent}{word} {self._with_unit(end.value)}"
            yield line(head, (f": no check sets this; {end.limit}", "dim")) if end.limit else line(head)
            for row in end.governing[: self.most]:
                yield from (line(f"{indent}  ", *_named(row)), line(f"{indent}      {self._beyond(end, row)}"))
            yield from self._more(len(end.governing), indent + "  ")

    def _beyond(self, end: End, row: Row) -> str:
        steps = row.status == "fail" and not self.found.input.whole and (row.utilisation or 0) > _STEP
        step = f"; the utilisation steps to {utilisation_text(row)}" if steps else ""
        return f"at {self._with_unit(end.beyond or 0.0)} {row.status}: {_why(row)}{step}".removesuffix(": ")

    def _conflict(self, needs: Sequence[Need]) -> Iterator[Text]:
        yield line(("\nFails at every value" if len(needs) == 1 else "\nThese cannot all pass", "bold red"))
        for need in needs:
            yield line("  ", *_named(need.row))
            for one in need.ranges:
                yield line(
                    f"      needs {self._needed(one)}",
                    (" to escape failing, with no answer there" * bool(one.open), "dim"),
                )
            if not need.ranges:
                yield line(f"      at best, at {value_text(need.at, self.found.input.unit)}: {_why(need.row)}")

    def _needed(self, one: Range) -> str:
        if bool(one.low.limit) == bool(one.high.limit):
            return self._span(one)
        if one.low.limit:
            return f"at most {self._with_unit(one.high.value)}"
        return f"at least {self._with_unit(one.low.value)}"

    def _undecided(self) -> Iterator[Text]:
        """Beside a solution these are side remarks; without one, they are all that there is to go on."""
        for one in self.found.undecided[: self.most]:
            yield line("\n", (f"No answer: {self._span(one)}", "bold yellow"), (", where no check fails", "dim"))
            yield from self._listed(one.open)
            yield from () if self.found.ranges or not one.open else self._ends(one)
        yield from self._more(len(self.found.undecided), "")

    def _cautions(self) -> Iterator[Text]:
        """What a rule wants said beside its result, for the rules that govern."""
        ends = (row for one in self.found.ranges for end in (one.low, one.high) for row in end.governing)
        rows = [*ends, *(need.row for conflict in self.found.conflicts for need in conflict)]
        cautioned = {row.id: row for row in rows if _has_caution(row)}
        yield from (line(("\nCaution", "bold yellow"), f" on {id}: {row.reason}") for id, row in cautioned.items())

    def _rows(self, title: str, rows: Sequence[Row]) -> Iterator[Text]:
        if rows:
            yield line((f"\n{title}", "bold"))
            yield from self._listed(rows)

    def _listed(self, rows: Sequence[Row]) -> Iterator[Text]:
        """Rows that are open for the same reason share it."""
        groups: dict[tuple[str, str], list[Row]] = {}
        for row in rows:
            explained = row.status != "fail" and (row.status, row.step.node.kind) != ("review", "review")
            groups.setdefault((row.status, _why(row, self.most) if explained else ""), []).append(row)
        for (status, why), alike in groups.items():
            most = self.most and (self.most if why else 2 * self.most)
            yield from (line("  ", (status, COLOURS[status]), "  ", *_named(row)) for row in alike[:most])
            yield from self._more(len(alike), "  ", most)
            yield from [line(f"      {why}")] if why else []

    def _more(self, count: int, indent: str, most: int | None = None) -> Iterator[Text]:
        if (most := most or self.most) and count > most:
            yield line((f"{indent}and {count - most} more; --all lists them", "dim"))

    def _last(self) -> Text:
        found = self.found
        if found.outcome == "solved":
            counts = {"still open": len(self.waiting), "not evaluated": len(found.unevaluated) - len(self.waiting)}
            left = " and ".join(f"{count} {words}" for words, count in counts.items() if count)
            apart = f", apart from {left}" if left else ""
            return line(("\nSOLVED", "bold green"), f"  {', or '.join(map(self._span, found.ranges))}{apart}.")
        if found.outcome == "open":
            return line(("\nOPEN", "bold yellow"), "  No value is shown to pass, but some have no answer.")
        return line(("\nNO SOLUTION", "bold red"), f"  Its checks pass nowhere from {self._span(found.searched)}.")


def _named(row: Row) -> list[str | tuple[str, str]]:
    guidance = " (guidance)" if row.level == "guidance" else ""
    return [f"{row.id}{guidance}  {row.title}", (f"  {row.clause}  {place_text(row)}".rstrip(), "dim")]


def _has_caution(row: Row) -> bool:
    """The caution of a row that does not simply fail is given as its reason."""
    written = row.step.node.rule.written if row.step.node.rule else None
    return bool(written and written.caution and written.on_failure == "fail" and not row.disputes)


def _why(row: Row, most: int | None = None) -> str:
    if row.missing:
        more = f" and {len(row.missing) - most} more" if most and len(row.missing) > most else ""
        return f"needs {', '.join(row.missing[:most])}{more}"
    comparison = comparison_text(row)
    return (comparison or row.reason) if row.status in ("pass", "fail") else row.reason or comparison


def solution_record(found: Sizing) -> dict[str, Any]:
    return {
        "format": 1,
        "tool_version": __version__,
        "path": found.input.path,
        "unit": found.input.unit,
        "current": found.input.current,
        "guidance": found.guidance,
        "outcome": found.outcome,
        "searched": _range(found.searched),
        "ranges": [_range(one) for one in found.ranges],
        "undecided": [_range(one) for one in found.undecided],
        "conflicts": [[_need(need) for need in conflict] for conflict in found.conflicts],
        "unevaluated": [check_record(row) for row in found.unevaluated],
        "failing_anyway": [check_record(row) for row in found.failing_anyway],
        "notes": list(found.notes),
    }


def _need(need: Need) -> dict[str, Any]:
    return {"check": check_record(need.row), "at": need.at, "needs": [_range(one) for one in need.ranges]}


def _range(one: Range) -> dict[str, Any]:
    return {"low": _end(one.low), "high": _end(one.high), "open": [check_record(row) for row in one.open]}


def _end(end: End) -> dict[str, Any]:
    governing = [check_record(row) for row in end.governing]
    return {"value": end.value, "governing": governing, "beyond": end.beyond, "limit": end.limit or None}


def json_bytes(found: Sizing) -> bytes:
    return as_json(solution_record(found))
