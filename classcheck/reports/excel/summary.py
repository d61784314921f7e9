"""The first page: title block, verdict, scope and open items."""

from collections import Counter

from classcheck.reports.change_phrases import earlier_name, headline
from classcheck.reports.excel import calculations as columns
from classcheck.reports.excel.calculations import ROWS, Calculations, priority
from classcheck.reports.excel.captions import clause_of
from classcheck.reports.excel.lines import VALUE
from classcheck.reports.excel.syntax import INVALID, RERUN, call
from classcheck.reports.phrases import DISCLAIMER, design_name, place_text, scope_text
from classcheck.reports.sheets import COLOURS, RULE, Cell, Live, Sheet
from classcheck.schemas.model.design import Project
from classcheck.schemas.result import STATUSES, Assessment

WIDTHS = (11.5,) * 10
_COUNTED = (*STATUSES, "rerun")
_MOST_ITEMS, _SPARE_ITEMS = 15, 3
_UNCHANGED = "The inputs are those that were checked."
_CHANGED = "Inputs have been CHANGED in this workbook. This is a trial, and the hash below is not that of these inputs."


def write_summary(sheet: Sheet, calculations: Calculations) -> None:
    result = calculations.trace.result
    sheet.paragraph(f"Compliance report: {design_name(result)}", "title")
    _title_block(sheet, result.design.project or Project())
    _verdict(sheet, calculations)
    _changes(sheet, result)
    _scope(sheet, result)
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
    sheet.spread(("Rows", 1, "header"), *((status, 1, "header centre") for status in _COUNTED))
    for level in ("requirement", "guidance"):
        counts = Counter(row.status for row in result.checks if row.level == level)
        cells = (Live(_count(calculations, status, level), counts[status]) for status in _COUNTED)  # type: ignore[index]
        sheet.spread((level, 1, "ruled"), *((cell, 1, "ruled centre") for cell in cells))
    for column, status in enumerate(_COUNTED, 1):
        sheet.highlight((sheet.row - 2, column, sheet.row - 1, column), "{0}>0", **COLOURS[status])
    sheet.paragraph(f"Guidance never changes the verdict. {DISCLAIMER}", "bold")


def _changes(sheet: Sheet, result: Assessment) -> None:
    if changes := result.changes:
        sheet.paragraph(f"Changes since {earlier_name(changes)}", "heading")
        sheet.paragraph(" ".join((headline(changes, result.verdict), *changes.notes, "See the sheet Changes.")))


def _count(calculations: Calculations, status: str, level: str = "requirement") -> str:
    return f'COUNTIFS({calculations.column(columns.LEVEL)},"{level}",{calculations.column(VALUE)},"{status}")'


def _verdict_formula(calculations: Calculations) -> str:
    """Compliant only if every requirement is seen to be met, so that a cell in error cannot go unnoticed."""
    states = calculations.trace.inputs.states
    total = sum(row.level == "requirement" for row in calculations.rows.values())
    met, exempt = (
        "+".join(_count(calculations, s) for s in ("pass", "attested")),
        _count(calculations, "not-applicable"),
    )
    formula = f'IF(AND({met}>0,{met}+{exempt}={total}),"compliant","open")'
    for count, verdict in (
        (f"{_count(calculations, 'rerun')}+COUNTIF({states},{RERUN})", "rerun"),
        (_count(calculations, "fail"), "non-compliant"),
        (f"COUNTIF({states},{INVALID})", "invalid input"),
    ):
        formula = call("IF", f"{count}>0", f'"{verdict}"', formula)
    return formula


def _scope(sheet: Sheet, result: Assessment) -> None:
    spans = (2, 4, 2, 2)
    sheet.paragraph("Scope", "heading")
    titles = ("Pack and edition", "Document", "Checked", "Why this edition")
    sheet.spread(*((title, span, "header") for title, span in zip(titles, spans, strict=True)))
    for use in result.packs:
        cells = (f"{use.pack.id} {use.pack.edition}", use.pack.header.title, scope_text(use), use.why)
        looks = ("ruled", "ruled", "ruled bold" if use.selected and use.sections else "ruled", "ruled")
        sheet.spread(*zip(cells, spans, looks, strict=True))


def _open_items(sheet: Sheet, calculations: Calculations) -> None:
    """A few lines more than are needed now, as a change of input may open further items."""
    lines, priorities = calculations.lines, calculations.column(columns.PRIORITY)
    ranked = sorted((rank, i) for i, row in calculations.rows.items() if (rank := priority(lines[i], row)))
    room = min(_MOST_ITEMS, len(ranked) + _SPARE_ITEMS)
    sheet.paragraph("Requirements that fail or are open", "heading")
    titles = {"Status": 1, "Rule": 2, "Clause": 1, "Title": 3, "Component and load case": 2, "Utilisation": 1}
    sheet.spread(*((title, span, "header centre" if title == "Status" else "header") for title, span in titles.items()))
    for place in range(room):
        cells = _item(calculations, place, ranked[place][1] if place < len(ranked) else None)
        sheet.spread(*zip(cells, titles.values(), ("status", *["text"] * 4, "ratio"), strict=True), height=25)
    sheet.colour_statuses(sheet.row - room, 0, sheet.row - 1, 0)
    sheet.highlight(
        (sheet.row - room, 0, sheet.row - 1, 9), f'$A{sheet.row - room + 1}<>""', bottom=1, bottom_color=RULE
    )
    count, more = f"COUNT({priorities})", " more: filter Matrix by status."
    stored = f"and {len(ranked) - room}{more}" if len(ranked) > room else "" if ranked else "None."
    sheet.paragraph(Live(f'IF({count}>{room},"and "&({count}-{room})&"{more}",IF({count}=0,"None.",""))', stored))


def _item(calculations: Calculations, place: int, index: int | None) -> list[Live]:
    stored: list[str | float] = [""] * 6
    if index is not None:
        row, line = calculations.rows[index], calculations.lines[index]
        rated = "" if row.utilisation is None else row.utilisation
        stored = [row.status, row.id, clause_of(line)[1], row.title, place_text(row), rated]
    formula = f"IFERROR(MOD(SMALL({calculations.column(columns.PRIORITY)},{place + 1}),{ROWS}),0)"
    at = calculations.trace.workings.cell("Line of an open item", formula, 0 if index is None else line.row + 1)
    shown = (VALUE, columns.ID, columns.CLAUSE, columns.TITLE, columns.PLACE, columns.UTILISATION)
    cells = [f"INDEX({calculations.column(column)},{at})" for column in shown]
    return [Live(f'IF({at}=0,"",IF({c}="","",{c}))', value) for c, value in zip(cells, stored, strict=True)]


def _notices(sheet: Sheet, result: Assessment) -> None:
    notices = [(use.pack.id, notice) for use in result.packs for notice in use.pack.header.notices]
    notices += [("Note on the input", note) for note in result.notes]
    if notices:
        sheet.paragraph("Notices", "heading")
    for source, notice in notices:
        sheet.spread((source, 2, "ruled quiet"), (notice, 8, "ruled"))


def _record(sheet: Sheet, result: Assessment) -> None:
    sheet.paragraph("Record", "heading")
    lines = [("Made with", f"classcheck {result.tool_version}"), ("Design, SHA-256", result.design_sha256)]
    for name, text in (*lines, *((f"{use.pack.id}, SHA-256", use.pack.sha256) for use in result.packs)):
        sheet.spread((name, 2, "ruled quiet"), (text, 8, "ruled"))
