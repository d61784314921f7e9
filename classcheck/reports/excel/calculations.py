"""The sheet of calculations: a line for each value and each row of the matrix, by pack and component."""

from collections.abc import Mapping, Sequence

from classcheck.reports.excel import captions
from classcheck.reports.excel.entries import notes_for
from classcheck.reports.excel.limits import Figures, as_checked, figures_of, unit_text
from classcheck.reports.excel.lines import STATE, VALUE, Line
from classcheck.reports.excel.reach import Outline
from classcheck.reports.excel.syntax import INCOMPLETE, address, shown, state_of, when, worst
from classcheck.reports.excel.trace import Trace
from classcheck.reports.excel.workings import live
from classcheck.reports.phrases import place_text
from classcheck.reports.sheets import GREY, Cell, Column, Sheet
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step

NAME = "Calculations"
_NOTE = (
    "Every result is a formula on Inputs; do not type here. Figures are in the units that the rule prints, and an "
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
)
CLAUSE, TITLE, UTILISATION, LEVEL, PRIORITY, ID, PLACE = 0, 2, 8, 12, 13, 14, 15
URGENT = ("invalid input", "fail", "rerun", "error", "out-of-range", "incomplete", "review")
ROWS = 2_000_000  # more than a sheet has, so that a priority can carry a row number


class Calculations:
    """`lines` and `figures` are by node."""

    def __init__(self, sheet: Sheet, trace: Trace, steps: Sequence[Step], outlines: Mapping[int, Outline]) -> None:
        self.sheet, self.trace = sheet, trace
        self.rows = {row.step.node.index: row for row in trace.result.checks}
        sheet.head(_COLUMNS, _NOTE, printed=STATE)
        groups = self._grouped(outlines)
        places = self._places(groups)
        self.lines: dict[int, Line] = {}
        for step in steps:
            if (index := step.node.index) in outlines:
                self.lines[index] = Line(outlines[index], places[index], trace)
                trace.cells[index] = self.lines[index].cells
            else:
                trace.add_source(step)
        self.figures: dict[int, Figures] = {i: figures_of(self.lines[i], row) for i, row in self.rows.items()}
        self._write(groups)

    def column(self, column: int) -> str:
        letter = chr(ord("A") + column)
        return f"{NAME}!${letter}$1:${letter}${self.sheet.row}"

    def _grouped(self, outlines: Mapping[int, Outline]) -> dict[str, list[int]]:
        """The values of each component in the order of their pack, then its rows in that of the matrix."""
        result = self.trace.result
        groups: dict[str, list[int]] = {}
        packs = {use.pack.id: place for place, use in enumerate(result.packs)}
        indices = [index for index in (*result.value_order, *self.rows) if index in outlines]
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
        return places

    def _write(self, groups: Mapping[str, Sequence[int]]) -> None:
        sheet = self.sheet
        for heading, indices in groups.items():
            sheet.band(heading)
            for line in map(self.lines.__getitem__, indices):
                self._add(line, self._own(line, self.rows.get(line.node.index)))
                if line.replacement:
                    self._add(line, self._substantiated(line))
        sheet.finish()
        sheet.highlight((2, 0, sheet.row, VALUE - 1), '$G3="not-applicable"', font_color=GREY)

    def _add(self, line: Line, cells: Sequence[Cell]) -> None:
        self.sheet.add([*cells, *[None] * (len(_COLUMNS) - len(cells))])
        if line.node.spec.unit == "date":
            self.sheet.put(self.sheet.row - 1, VALUE, cells[VALUE], "ruled bold right date")
            self.sheet.highlight((self.sheet.row - 1, VALUE) * 2, "TRUE", num_format="yyyy-mm-dd")

    def _own(self, line: Line, row: Row | None) -> list[Cell]:
        rule, outcome = line.outline.rule, line.outline.by_rule
        rated = live(self.figures[line.node.index].utilisation, as_checked(row)[-1], NAME) if row else None
        return [
            live(*captions.clause_of(line), NAME), rule.name, rule.title + " (by the rule)" * bool(line.replacement),
            line.node.case, live(*captions.formula_of(line), NAME), live(*captions.terms_of(line), NAME),
            live(line.value, row.status if row else shown(outcome), NAME), unit_text(rule.unit), rated,
            live(line.state, state_of(outcome), NAME), live(line.choice, line.taken, NAME), live(line.touched, 0, NAME),
            *([row.level, _priority(line, row), row.id, place_text(row)] if row else []),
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


def priority(line: Line, row: Row) -> int | None:
    """Sorts the requirements that need attention: the gravest first."""
    urgent = row.level == "requirement" and row.status in URGENT
    return (URGENT.index(row.status) + 1) * ROWS + line.row + 1 if urgent else None


def _priority(line: Line, row: Row) -> Cell:
    words, status = line.trace.workings.texts(URGENT), address(NAME, line.row, VALUE)
    formula = f'IFERROR(MATCH({status},{words},0)*{ROWS}+ROW(),"")'
    return live(formula, priority(line, row) or "", NAME) if row.level == "requirement" else None
