"""The sheet of calculations: a line for each value and each row of the matrix, by pack and component."""

from collections.abc import Mapping, Sequence

from classcheck.output.workbooks import GREY, Cell, Column, Sheet
from classcheck.reports.phrases import place_text
from classcheck.reports.workbook import captions
from classcheck.reports.workbook.entries import notes_for
from classcheck.reports.workbook.limits import as_checked, unit_text
from classcheck.reports.workbook.lines import STATE, VALUE, Line
from classcheck.reports.workbook.reach import Outline, Reach
from classcheck.reports.workbook.reliance import Reliance
from classcheck.reports.workbook.rows import SILENT, RowCells, cells_of
from classcheck.reports.workbook.syntax import INCOMPLETE, shown, state_of, when, worst
from classcheck.reports.workbook.trace import Trace
from classcheck.reports.workbook.workings import live
from classcheck.schemas.trace import Step

NAME = "Calculations"
_NOTE = (
    "Every result is a formula on Inputs; do not type here. Numbers are in the units that the rule prints, and an "
    "empirical formula takes them as plain numbers. The columns beyond the printed page carry each result's state."
)
_COLUMNS = (
    Column("Clause", 10),
    Column("Symbol or check", 17),
    Column("Title", 28),
    Column("Load case", 8),
    Column("Formula or criterion", 43),
    Column("With", 35, "quiet"),
    Column("Result", 14, "bold status figure"),
    Column("Unit", 7),
    Column("Utilisation", 10, "ratio"),
    *(Column(title, 9, "quiet line") for title in ("State", "Route", "Changed", "Level", "Priority", "Id", "Place")),
    *(Column(title, 9, "quiet line") for title in ("Basis", "Pack", "Finding")),
)
CLAUSE, TITLE, UTILISATION = 0, 2, 8
LEVEL, PRIORITY, ID, PLACE, BASIS, PACK, FINDING = range(12, 19)
URGENT = ("invalid input", "fail", "rerun", "error", "out-of-range", "incomplete", "review")
ROWS = 2_000_000  # more than a sheet has, so that a priority can carry a row number


class Calculations:
    """`lines` are by node. `rows` are those of the matrix, in its order, and then the silent consistency checks."""

    def __init__(self, sheet: Sheet, trace: Trace, reach: Reach) -> None:
        self.sheet, self.trace = sheet, trace
        steps, outlines, every_row = reach.steps, reach.outlines, reach.rows
        sheet.head(_COLUMNS, _NOTE, printed=STATE)
        groups = self._grouped(outlines, [row.step.node.index for row in every_row])
        places = self._places(groups)
        self.lines: dict[int, Line] = {}
        for step in steps:
            if (index := step.node.index) in outlines:
                self.lines[index] = Line(outlines[index], places[index], trace)
                trace.cells[index] = self.lines[index].cells
            else:
                trace.add_source(step)
        reliance, noted = Reliance(trace, steps, self.lines), _noted(trace.result.steps)
        lines = (self.lines[row.step.node.index] for row in every_row)
        self.rows = [
            cells_of(row, line, reliance, line.node.index in noted) for row, line in zip(every_row, lines, strict=True)
        ]
        self._write(groups)

    def column(self, column: int, first: int = 0) -> str:
        letter = chr(ord("A") + column)
        return f"{NAME}!${letter}${first + 1}:${letter}${self.sheet.row}"

    def _grouped(self, outlines: Mapping[int, Outline], rows: Sequence[int]) -> dict[str, list[int]]:
        """The values of each component in the order of their pack, then its rows in that of the matrix.

        The packs that always run come last.
        """
        result = self.trace.result
        groups: dict[str, list[int]] = {}
        packs = {use.pack.id: place for place, use in enumerate(result.packs) if not use.pack.header.always_runs}
        values = (*result.value_order, *(index for index in sorted(outlines) if outlines[index].rule.kind == "value"))
        indices = [index for index in dict.fromkeys((*values, *rows)) if index in outlines]
        for index in sorted(indices, key=lambda index: packs.get(outlines[index].rule.pack.id, len(packs))):
            pack, subject = outlines[index].rule.pack, outlines[index].step.subject
            groups.setdefault(f"{pack.id} {pack.edition}: {subject or 'the design as a whole'}", []).append(index)
        return groups

    def _places(self, groups: Mapping[str, Sequence[int]]) -> dict[int, int]:
        result, row, places = self.trace.result, self.sheet.row, {}
        for indices in groups.values():
            row += 1
            for index in indices:
                node, places[index] = result.steps[index].node, row
                row += 1 + (node.kind == "value" and bool(notes_for(node, result.facts.substantiated)))
                row += index in self.trace.disputed
        return places

    def _write(self, groups: Mapping[str, Sequence[int]]) -> None:
        sheet, rows = self.sheet, {cells.at: cells for cells in self.rows}
        for heading, indices in groups.items():
            sheet.band(heading)
            for line in map(self.lines.__getitem__, indices):
                self._add(line, self._own(line, rows.get(line.row)))
                if line.node.index in self.trace.disputed:
                    self._add(line, self._by_calculation(rows[line.row + 1]))
                if line.replacement:
                    self._add(line, self._substantiated(line))
        sheet.finish()
        sheet.highlight((2, 0, sheet.row, VALUE - 1), f'OR($G3="not-applicable",$G3="{SILENT}")', font_color=GREY)

    def _add(self, line: Line, cells: Sequence[Cell]) -> None:
        self.sheet.add([*cells, *[None] * (len(_COLUMNS) - len(cells))])
        if line.node.spec.unit == "date":
            self.sheet.put(self.sheet.row - 1, VALUE, cells[VALUE], "ruled bold right date")
            self.sheet.highlight((self.sheet.row - 1, VALUE) * 2, "TRUE", num_format="yyyy-mm-dd")

    def _own(self, line: Line, cells: RowCells | None) -> list[Cell]:
        rule, outcome = line.outline.rule, line.outline.by_rule
        result = _outcome(cells) if cells else [live(line.value, shown(outcome), NAME), unit_text(rule.unit), None]
        return [
            live(*captions.clause_of(line), NAME), rule.name, rule.title + " (by the rule)" * bool(line.replacement),
            line.node.case, live(*captions.formula_of(line), NAME), live(*captions.terms_of(line), NAME), *result,
            live(line.state, state_of(outcome), NAME), live(line.choice, line.taken, NAME), live(line.touched, 0, NAME),
            *(_listing(cells) if cells else []),
        ]  # fmt: skip

    def _by_calculation(self, cells: RowCells) -> list[Cell]:
        row = cells.row
        return [
            row.clause, row.id.partition("/")[2], row.title, row.case, live(*cells.remark, NAME), None,
            *_outcome(cells), None, None, None, *_listing(cells),
        ]  # fmt: skip

    def _substantiated(self, line: Line) -> list[Cell]:
        step, rule, replacement, text = line.outline.step, line.outline.rule, line.replacement, self.trace.workings.text
        assert replacement is not None
        said = f"Substantiated: {replacement.source}"
        origin = when(replacement.entry.state, "=", INCOMPLETE, text("By the rule, as above"), text(said))
        return [
            rule.clause, rule.name, rule.title, step.case, live(origin, said, NAME), None,
            live(replacement.value, shown(step.outcome), NAME), unit_text(rule.unit), None,
            live(replacement.state, state_of(step.outcome), NAME), None,
            live(worst(line.own.touched, replacement.entry.touched), 0, NAME),
        ]  # fmt: skip


def _outcome(cells: RowCells) -> list[Cell]:
    rated = live(cells.limit.utilisation, as_checked(cells.row)[-1], NAME)
    return [live(cells.formula, cells.stored, NAME), None, rated]


def _listing(cells: RowCells) -> list[Cell]:
    """What the summary counts and lists."""
    row = cells.row
    finding = live(*cells.remark, NAME) if cells.line.outline.rule.pack.header.always_runs else None
    return [row.level, _priority(cells), row.id, place_text(row), live(cells.basis, row.basis, NAME), row.pack, finding]


def priority(cells: RowCells) -> int | None:
    """Sorts the requirements that need attention: the worst first."""
    urgent = cells.row.level == "requirement" and cells.stored in URGENT
    return (URGENT.index(cells.stored) + 1) * ROWS + cells.at + 1 if urgent else None


def _priority(cells: RowCells) -> Cell:
    formula = f'IFERROR(MATCH({cells.status},{cells.line.trace.workings.texts(URGENT)},0)*{ROWS}+ROW(),"")'
    return live(formula, priority(cells) or "", NAME) if cells.row.level == "requirement" else None


def _noted(steps: Sequence[Step]) -> set[int]:
    """The steps that rest on a method that left a note."""
    noted: set[int] = set()
    for step in steps:
        if (step.outputs and step.outputs.get("note")) or (noted and not noted.isdisjoint(step.reads())):
            noted.add(step.node.index)
    return noted
