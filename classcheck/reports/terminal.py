"""A result in the terminal: short, with failures first and missing inputs grouped by field."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from rich.text import Text

from classcheck.reports.change_phrases import Entry, earlier_name, headline, tables
from classcheck.reports.phrases import (
    analysis_title,
    basis_text,
    comparison_text,
    design_name,
    not_described_text,
    place_text,
    scope_text,
    utilisation_text,
    verdict_reason,
)
from classcheck.schemas.result import STATUSES, Row
from classcheck.schemas.trace import Step
from classcheck.units.text import value_text

if TYPE_CHECKING:
    from classcheck.reports.result import Result

COLOURS = {
    **dict.fromkeys(("fail", "non-compliant", "error"), "bold red"),
    **dict.fromkeys(("out-of-range", "incomplete", "review", "open"), "yellow"),
    **dict.fromkeys(("pass", "attested", "compliant"), "green"),
    "not-applicable": "dim",
}
_SHOWN = 12
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def line(*pieces: str | tuple[str, str]) -> Text:
    """Pieces of text, some with a style. What a user typed is neither markup nor a control code."""
    pairs = ((piece, "") if isinstance(piece, str) else piece for piece in pieces)
    return Text.assemble(*((_CONTROLS.sub(lambda m: repr(m[0])[1:-1], text), style) for text, style in pairs))


def summary(result: Result, every_row: bool = False) -> Iterator[Text]:
    yield line((design_name(result), "bold"))
    for use in result.packs:
        yield line(f"  {use.pack.id}@{use.pack.edition}: {scope_text(use)}", (f" ({use.why})", "dim"))
    yield from (line(f"  Note: {note}") for note in result.notes)
    if every_row:
        yield from _block("Rows", sorted(result.checks, key=lambda row: STATUSES.index(row.status)))
    else:
        yield from _block("Failures", [row for row in result.checks if row.status == "fail"])
        unanswered = [row for row in result.checks if row.status in ("error", "out-of-range")]
        yield from _block("Contradictions", [row for row in unanswered if row.step.known])
        yield from _block("No answer", [row for row in unanswered if not row.step.known])
    yield from _missing(result, every_row)
    yield from _missing_documents(result)
    if not every_row:
        yield from _reviews([row for row in result.checks if row.status == "review" and not row.needs_documents])
        yield from _block("Highest utilisation among the passes", _closest(result.checks))
    yield from _substantiated([step for step in result.values if step.replacement])
    yield from _unused(result, every_row)
    yield from _changes(result, every_row)
    yield line("")
    if undescribed := not_described_text(result):
        yield line((undescribed, "yellow"))
    yield line((result.verdict.upper(), f"bold {COLOURS[result.verdict]}"), f"  {verdict_reason(result)}")


def _substantiated(steps: Sequence[Step]) -> Iterator[Text]:
    if steps:
        yield line(("\nFigures that replace the rule's own", "bold"))
    for step in steps:
        assert step.replacement is not None
        given, own = (value_text(figure, step.unit) for figure in (step.value, step.replacement.by_rule))
        yield line(f"  {step.id} = {given}; the rule gives {own}", (f"  {place_text(step)}", "dim"))
        yield line(f"      from {step.replacement.source}")


def _changes(result: Result, every_row: bool) -> Iterator[Text]:
    if (changes := result.changes) is None:
        return
    yield line((f"\nChanges since {earlier_name(changes)}", "bold"))
    yield from (line(f"  {text}") for text in (headline(changes, result.verdict), *changes.notes))
    for heading, entries in tables(changes).items():
        if every_row or heading != "Values":
            shown = entries if every_row else entries[:_SHOWN]
            yield line((f"  {heading}", "bold"))
            yield from (text for entry in shown for text in _change_lines(entry))
            if len(entries) > len(shown):
                yield line((f"    and {len(entries) - len(shown)} more; --all lists every change", "dim"))


def _change_lines(entry: Entry) -> list[Text]:
    moved = f"{entry.before} -> {entry.after}"
    if not entry.title:
        return [line(f"    {entry.name}: {moved}")]
    return [line(f"    {entry.name}  {entry.title}", (f"  {entry.place}", "dim")), line(f"        {moved}")]


def _closest(rows: Sequence[Row]) -> list[Row]:
    """A figure that is chosen to sit on its limit says nothing about the margins."""
    rated = (row for row in rows if row.status == "pass" and row.utilisation and row.utilisation < 1 - 1e-9)
    return sorted(rated, key=lambda row: -(row.utilisation or 0))[:3]


def _block(title: str, rows: Sequence[Row]) -> Iterator[Text]:
    if rows:
        yield line((f"\n{title}", "bold"))
    for row in sorted(rows, key=lambda row: row.level != "requirement"):
        yield from row_lines(row)


def row_lines(row: Row) -> Iterator[Text]:
    guidance = " (guidance)" if row.level == "guidance" else ""
    yield line(
        "  ", (row.status + guidance, COLOURS[row.status]), f"  {row.id}  {row.title}", (f"  {row.clause}", "dim")
    )
    rated = utilisation_text(row) and f"utilisation {utilisation_text(row)}"
    figures = "; ".join(filter(None, (comparison_text(row), rated)))
    for text in filter(None, (": ".join(filter(None, (place_text(row), figures))), basis_text(row), row.reason)):
        yield line(f"      {text}")


def _missing(result: Result, every_row: bool) -> Iterator[Text]:
    groups: dict[str, list[tuple[str, Sequence[Row]]]] = {}
    for path, rows in result.missing_inputs().items():
        component, _, name = path.rpartition(".")
        groups.setdefault(component or "the design", []).append((name, rows))
    if groups:
        yield line(("\nMissing inputs", "bold"), (", with the number of rows that wait for each", "dim"))
    for component, fields in groups.items():
        if every_row:
            yield line(f"  {component}")
            yield from (
                line(f"    {name}: ", (", ".join(dict.fromkeys(r.id for r in rows)), "dim")) for name, rows in fields
            )
        else:
            yield line(f"  {component}: ", (", ".join(f"{name} ({len(rows)})" for name, rows in fields), "yellow"))


def _missing_documents(result: Result) -> Iterator[Text]:
    if wanted := result.missing_documents():
        yield line(("\nDocuments to name", "bold"), (", with the number of rows that wait for each", "dim"))
    for path, rows in wanted.items():
        yield line("  ", (f"{path} ({len(rows)})", "yellow"), f": the {analysis_title(path)}")


def _unused(result: Result, every_row: bool) -> Iterator[Text]:
    unused = result.unused_inputs
    shown = unused if every_row else unused[:_SHOWN]
    if unused:
        yield line(("\nInputs that were not used", "bold"))
    yield from (line(f"  {one.path}", (f"  {one.reason}", "dim")) for one in shown)
    if len(unused) > len(shown):
        yield line((f"  and {len(unused) - len(shown)} more; --all lists every one", "dim"))


def _reviews(rows: Sequence[Row]) -> Iterator[Text]:
    if rows:
        yield line(("\nTo review", "bold"), (", then name the document under the component's `evidence`", "dim"))
    for row in rows[:_SHOWN]:
        yield line(f"  {row.id}  {row.title}", (f"  {place_text(row)}", "dim"))
        if row.step.node.kind == "check" or row.documents:
            yield line(f"      {row.reason}")
    if len(rows) > _SHOWN:
        yield line((f"  and {len(rows) - _SHOWN} more; --all lists every row", "dim"))
