"""The first page: title block, verdict, scope and open items."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from classcheck.output.workbooks import COLOURS, RULE, Cell, Live, Sheet
from classcheck.reports.change_phrases import earlier_name, headline
from classcheck.reports.phrases import DISCLAIMER, design_name, not_described_text, pass_counts, place_text, scope_text
from classcheck.reports.workbook import calculations as columns
from classcheck.reports.workbook.calculations import ROWS, Calculations, priority
from classcheck.reports.workbook.captions import clause_of
from classcheck.reports.workbook.lines import VALUE
from classcheck.reports.workbook.rows import SILENT, RowCells
from classcheck.reports.workbook.syntax import INVALID, Code, call, when, worst
from classcheck.reports.workbook.workings import live
from classcheck.schemas.design.model import Project
from classcheck.schemas.result import STATUSES, PackUse

if TYPE_CHECKING:
    from classcheck.reports.result import Result

WIDTHS = (11.5,) * 10
_COUNTED = (*STATUSES, "rerun")
_MOST_ITEMS, _SPARE_ITEMS = 15, 3
_UNCHANGED = "The inputs are those that were checked."
_CHANGED = "Inputs have been CHANGED in this workbook. This is a trial, and the hash below is not that of these inputs."
_AGREES = "No consistency check has an open finding."
_UNMET = "To be met: "


def write_summary(sheet: Sheet, calculations: Calculations) -> None:
    result = calculations.trace.result
    sheet.paragraph(f"Compliance report: {design_name(result)}", "title")
    _title_block(sheet, result.design.project or Project())
    _verdict(sheet, calculations)
    _changes(sheet, result)
    _scope(sheet, calculations)
    _open_items(sheet, calculations)
    _notices(sheet, result)
    _record(sheet, result)
    sheet.raw.print_area(0, 0, sheet.row - 1, len(WIDTHS) - 1)


def _title_block(sheet: Sheet, project: Project) -> None:
    lines: list[list[tuple[str, Cell]]] = [
        [("Document", project.number), ("Revision", project.revision), ("Date", project.date)],
        [("Company", project.company), ("Client", project.client)],
        [
            ("Prepared by", project.prepared_by),
            ("Checked by", project.checked_by),
            ("Approved by", project.approved_by),
        ],
    ]
    if project.remarks:
        lines.append([("Remarks", project.remarks)])
    for line in lines:
        spans = {1: (9,), 2: (3, 5), 3: (3, 2, 2)}[len(line)]
        parts = (
            ((name, 1, "ruled quiet"), (cell, span, "ruled")) for (name, cell), span in zip(line, spans, strict=True)
        )
        sheet.spread(*(part for pair in parts for part in pair), height=28 if line is lines[2] else 0)


def _verdict(sheet: Sheet, calculations: Calculations) -> None:
    result, inputs = calculations.trace.result, calculations.trace.inputs
    sheet.paragraph("Verdict", "heading")
    changed = Live(f'IF(SUM({inputs.changes})>0,"{_CHANGED}","{_UNCHANGED}")', _UNCHANGED)
    verdict = Live(_verdict_formula(calculations), result.verdict)
    sheet.spread((verdict, 3, "title centre"), (changed, 7, "middle"), height=30)
    sheet.colour_statuses(sheet.row - 1, 0, sheet.row - 1, 0)
    sheet.highlight((sheet.row - 1, 3) * 2, f'{{0}}<>"{_UNCHANGED}"', bold=True, **COLOURS["rerun"])
    _passes(sheet, calculations)
    _contradiction(sheet, calculations)
    sheet.spread(("Rows", 1, "header"), *((status, 1, "header centre") for status in _COUNTED))
    for level in ("requirement", "guidance"):
        counts = Counter(row.status for row in result.checks if row.level == level)
        cells = (Live(_count(calculations, status, level), counts[status]) for status in _COUNTED)  # type: ignore[index]
        sheet.spread((level, 1, "ruled"), *((cell, 1, "ruled centre") for cell in cells))
    for column, status in enumerate(_COUNTED, 1):
        sheet.highlight((sheet.row - 2, column, sheet.row - 1, column), "{0}>0", **COLOURS[status])
    sheet.paragraph(f"Guidance never changes the verdict. {DISCLAIMER}", "bold")
    if text := not_described_text(result):
        sheet.paragraph(text)
    if count := len(result.unused_inputs):
        sheet.paragraph(f"Inputs that no rule read: {count}. The sheet Unused gives the reason for each.")


def _passes(sheet: Sheet, calculations: Calculations) -> None:
    basis = calculations.column(columns.BASIS)
    passes = (_count(calculations, "pass", more=f',{basis},"{one}"') for one in ("calculated", "stated"))
    formulas = (*passes, _count(calculations, "attested"))
    counts = zip(pass_counts(calculations.trace.result).items(), formulas, strict=True)
    cells = (Live(f'{formula}&" {words}"', f"{count} {words}") for (words, count), formula in counts)
    sheet.spread(("Met", 1, "quiet middle"), *((cell, 3, "bold middle") for cell in cells), height=24)


def _contradiction(sheet: Sheet, calculations: Calculations) -> None:
    """The worst finding of the consistency checks. One that a typed value brings about is in no row of Matrix."""
    checks = [cells for cells in calculations.rows if cells.line.outline.rule.pack.header.always_runs]
    if not checks:
        return
    found = next(iter(_ranked(checks)), None)
    start = min(cells.at for cells in checks)
    span, statuses = (calculations.column(column, start) for column in (columns.PRIORITY, VALUE))
    worst = f'IFERROR(SMALL({span},COUNTIF({statuses},"rerun")+1),MIN({span}))'  # a finding goes before a rerun
    line = found.at + 1 if found else 0
    at = calculations.trace.workings.cell("Line of a contradiction", f"MOD({worst},{ROWS})", line)
    status, id, place, title, finding = (
        f"INDEX({calculations.column(column)},{at})"
        for column in (VALUE, columns.ID, columns.PLACE, columns.TITLE, columns.FINDING)
    )
    formula = f'IF({at}=0,"{_AGREES}",{status}&": "&TRIM({id}&" "&{place})&". {_UNMET}"&{title}&". "&{finding})'
    stored = _AGREES
    if found:
        named = " ".join(f"{found.row.id} {place_text(found.row)}".split())
        stored = f"{found.stored}: {named}. {_UNMET}{found.row.title}. {found.remark[1]}"
    sheet.spread(("Consistency", 1, "quiet middle"), (Live(formula, stored), 9, "middle"), height=40)
    sheet.highlight((sheet.row - 1, 1) * 2, f'{{0}}<>"{_AGREES}"', **COLOURS["error"])


def _ranked(rows: Iterable[RowCells]) -> list[RowCells]:
    return sorted(filter(priority, rows), key=lambda cells: priority(cells) or 0)


def _changes(sheet: Sheet, result: Result) -> None:
    if changes := result.changes:
        sheet.paragraph(f"Changes since {earlier_name(changes)}", "heading")
        sheet.paragraph(" ".join((headline(changes, result.verdict), *changes.notes, "See the sheet Changes.")))


def _count(calculations: Calculations, status: str, level: str = "requirement", more: str = "") -> str:
    return f'COUNTIFS({calculations.column(columns.LEVEL)},"{level}",{calculations.column(VALUE)},"{status}"{more})'


def _idle(calculations: Calculations, use: PackUse) -> Code:
    """1 while no row of a named pack applies."""
    if not use.selected or use.sections == () or use.pack.header.always_runs:
        return 0
    workings = calculations.trace.workings
    rows = f"{calculations.column(columns.PACK)},{workings.text(use.pack.id)}"
    formula = f'IF(COUNTIF({rows})=COUNTIFS({rows},{calculations.column(VALUE)},"not-applicable"),1,0)'
    return workings.cell(f"No row of {use.pack.id} applies", formula, int(use.idle))


def _verdict_formula(calculations: Calculations) -> str:
    """Compliant only if every requirement is seen to be met, so that a cell in error cannot go unnoticed."""
    inputs, packs = calculations.trace.inputs, calculations.trace.result.packs
    total = sum(cells.row.level == "requirement" for cells in calculations.rows)
    met, exempt = (
        "+".join(_count(calculations, status) for status in statuses)
        for statuses in (("pass", "attested"), ("not-applicable", SILENT))
    )
    idle = worst(*(_idle(calculations, use) for use in packs))
    formula = f'IF(AND({met}>0,{met}+{exempt}={total},{idle}=0),"compliant","open")'
    for count, verdict in (
        (f'{_count(calculations, "rerun")}+COUNTIF({inputs.statuses},"rerun")', "rerun"),
        (_count(calculations, "fail"), "non-compliant"),
        (f"COUNTIF({inputs.states},{INVALID})", "invalid input"),
    ):
        formula = call("IF", f"{count}>0", f'"{verdict}"', formula)
    return formula


def _scope(sheet: Sheet, calculations: Calculations) -> None:
    spans, result, text = (2, 4, 2, 2), calculations.trace.result, calculations.trace.workings.text
    sheet.paragraph("Scope", "heading")
    titles = ("Pack and edition", "Document", "Checked", "Why this edition")
    sheet.spread(*((title, span, "header") for title, span in zip(titles, spans, strict=True)))
    for use in result.packs:
        scopes = (text(scope_text(replace(use, idle=idle))) for idle in (True, False))
        scope = live(when(_idle(calculations, use), ">", 0, *scopes), scope_text(use), "Summary")
        cells = (f"{use.pack.id} {use.pack.edition}", use.pack.header.title, scope, use.why)
        looks = ("ruled", "ruled", "ruled bold" if use.selected and use.sections else "ruled", "ruled")
        sheet.spread(*zip(cells, spans, looks, strict=True))


def _open_items(sheet: Sheet, calculations: Calculations) -> None:
    """A few lines more than are needed now, as a change of input may open further items."""
    priorities, ranked = calculations.column(columns.PRIORITY), _ranked(calculations.rows)
    room = min(_MOST_ITEMS, len(ranked) + _SPARE_ITEMS)
    sheet.paragraph("Requirements that fail or are open", "heading")
    titles = {"Status": 1, "Rule": 2, "Clause": 1, "Title": 3, "Component and load case": 2, "Utilisation": 1}
    sheet.spread(*((title, span, "header centre" if title == "Status" else "header") for title, span in titles.items()))
    for place in range(room):
        cells = _item(calculations, place, ranked[place] if place < len(ranked) else None)
        sheet.spread(*zip(cells, titles.values(), ("status", *["text"] * 4, "ratio"), strict=True), height=25)
    sheet.colour_statuses(sheet.row - room, 0, sheet.row - 1, 0)
    sheet.highlight(
        (sheet.row - room, 0, sheet.row - 1, 9), f'$A{sheet.row - room + 1}<>""', bottom=1, bottom_color=RULE
    )
    count, more = f"COUNT({priorities})", " more: filter Matrix by status."
    stored = f"and {len(ranked) - room}{more}" if len(ranked) > room else "" if ranked else "None."
    sheet.paragraph(Live(f'IF({count}>{room},"and "&({count}-{room})&"{more}",IF({count}=0,"None.",""))', stored))


def _item(calculations: Calculations, place: int, item: RowCells | None) -> list[Live]:
    stored: list[str | float] = [""] * 6
    if item:
        row = item.row
        rated = "" if row.utilisation is None else row.utilisation
        stored = [
            row.status,
            row.id,
            row.clause if row.disputes else clause_of(item.line)[1],
            row.title,
            place_text(row),
            rated,
        ]
    formula = f"IFERROR(MOD(SMALL({calculations.column(columns.PRIORITY)},{place + 1}),{ROWS}),0)"
    at = calculations.trace.workings.cell("Line of an open item", formula, item.at + 1 if item else 0)
    shown = (VALUE, columns.ID, columns.CLAUSE, columns.TITLE, columns.PLACE, columns.UTILISATION)
    cells = [f"INDEX({calculations.column(column)},{at})" for column in shown]
    return [Live(f'IF({at}=0,"",IF({c}="","",{c}))', value) for c, value in zip(cells, stored, strict=True)]


def _notices(sheet: Sheet, result: Result) -> None:
    notices = [(use.pack.id, notice) for use in result.packs for notice in use.pack.header.notices]
    notices += [("Note on the input", note) for note in result.notes]
    if notices:
        sheet.paragraph("Notices", "heading")
    for source, notice in notices:
        sheet.spread((source, 2, "ruled quiet"), (notice, 8, "ruled"))


def _record(sheet: Sheet, result: Result) -> None:
    sheet.paragraph("Record", "heading")
    lines = [("Made with", f"classcheck {result.tool_version}"), ("Design, SHA-256", result.design_sha256)]
    for name, text in (*lines, *((f"{use.pack.id}, SHA-256", use.pack.sha256) for use in result.packs)):
        sheet.spread((name, 2, "ruled quiet"), (text, 8, "ruled"))
