"""What a criterion provides and requires, and its utilisation: those of the limit that governs."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from classcheck.expressions.operations import RELATIONS
from classcheck.reports.phrases import SIGNS
from classcheck.reports.workbook.lines import Line
from classcheck.reports.workbook.syntax import (
    BLANK,
    INCOMPLETE,
    KNOWN,
    NO,
    Code,
    TooLargeError,
    call,
    choose,
    compared,
    first,
    fitting,
    number,
    opposite,
    truth_of,
    when,
    worst,
)
from classcheck.reports.workbook.translation import Translation
from classcheck.schemas.compiled import Formula, Limit, Limits
from classcheck.schemas.result import Row
from classcheck.units.text import typeset_unit


class LimitCells(NamedTuple):
    """The formulas that show one comparison in the matrix."""

    provided: Code = BLANK
    sign: Code = BLANK
    required: Code = BLANK
    unit: Code = BLANK
    utilisation: Code = BLANK


def unit_text(unit: str) -> str:
    return "" if unit == "date" else typeset_unit(unit)


def as_checked(row: Row) -> list[str | float]:
    """Return the stored values of a row's LimitCells."""
    return [
        row.provided.value if row.provided else "",
        SIGNS[row.limit.operator] if row.limit else "",
        row.required.value if row.required else "",
        unit_text(row.limit.unit) if row.limit else "",
        "" if row.utilisation is None else row.utilisation,
    ]


def limit_cells(line: Line, row: Row) -> LimitCells:
    """Return formulas that follow the inputs, if a spreadsheet can hold them."""
    if line.follows:
        with suppress(TooLargeError):
            return _live_limit_cells(line)
    return fixed_limit_cells(line, row)


def fixed_limit_cells(line: Line, row: Row) -> LimitCells:
    """Return the numbers as checked. They turn blank once an input behind them changes."""
    fixed = (line.trace.fixed_piece(stored).text for stored in as_checked(row))
    return LimitCells(*(when(line.own.touched, ">", 0, BLANK, text) for text in fixed))


def _live_limit_cells(line: Line) -> LimitCells:
    criteria = _Criteria(line)
    by_route = []
    for route in line.routes:
        cells = LimitCells()
        if route.branch and route.branch.limits:
            _, cells = criteria.measure(route.branch.limits)
        by_route.append([when(route.condition, "=", KNOWN, cell, BLANK) for cell in cells])
    chosen = LimitCells(*(fitting(choose(line.route, options)) for options in zip(*by_route, strict=True)))
    return chosen._replace(utilisation=when(line.own.state, "=", KNOWN, chosen.utilisation, BLANK))


class _Criteria:
    """Lays out the criteria of one line on the sheet of workings. It makes the same choices as the engine's."""

    def __init__(self, line: Line) -> None:
        self.workings = line.trace.workings
        self.values = line.outline.values
        self.id = line.outline.rule.id
        self.translation = Translation(line.node, line.trace.cells, self.workings)

    def measure(self, limits: Limit | Limits | Formula) -> tuple[Code, LimitCells]:
        """Return the truth of a criterion, in which any gap stands for all, and the cells of the limit that governs."""
        if isinstance(limits, Limit):
            return self._measure_one(limits)
        if isinstance(limits, Formula):
            truth = self.translation.truth(limits.scaled)
            return self._cell("a condition", truth, truth_of(limits.run(*self.values))), LimitCells()

        truths, parts = zip(*map(self.measure, limits.parts), strict=True)
        stored = int(_combine(limits.operator, [self.workings.code(truth) for truth in truths]))
        whole = self._cell("its limits together", _combine(limits.operator, truths), stored)
        position = self._governing_position(limits.operator, whole, truths, parts)
        cells = []
        for name, *options in zip(LimitCells._fields, *parts, LimitCells(), strict=True):
            cells.append(self._cell(name, *self.workings.chosen(position, options)))
        return whole, LimitCells(*cells)

    def _cell(self, what: str, formula: Code, stored: str | float) -> Code:
        return self.workings.cell(f"{self.id}: {what}", formula, stored)

    def _side(self, what: str, formula: Formula) -> Code:
        """Return the cell of one side of a comparison, which is blank while it has no number."""
        piece = self.translation.piece(formula.scaled)
        text = when(worst(*piece.gaps), "=", KNOWN, call("IFERROR", piece.text, BLANK), BLANK)
        stored = formula.run(*self.values)
        return self._cell(what, text, stored if isinstance(stored, float) and math.isfinite(stored) else "")

    def _measure_one(self, limit: Limit) -> tuple[Code, LimitCells]:
        provided = self._side("provided", limit.provided)
        required = self._side("required", limit.required)
        both_known = f"COUNT({provided},{required})=2"

        stored_sides = [self.workings.stored(provided), self.workings.stored(required)]
        stored = INCOMPLETE if "" in stored_sides else truth_of(RELATIONS[limit.operator](*stored_sides))
        holds = call("IF", compared(str(provided), limit.operator, str(required)), KNOWN, NO)
        truth = self._cell("one limit", call("IF", both_known, holds, INCOMPLETE), stored)

        utilisation: Code = BLANK
        if limit.operator in ("<", "<="):
            utilisation = self._utilisation(both_known, demand=provided, capacity=required)
        elif limit.operator in (">", ">="):
            utilisation = self._utilisation(both_known, demand=required, capacity=provided)
        sign = self.workings.text(SIGNS[limit.operator])
        unit = self.workings.text(unit_text(limit.unit))
        return truth, LimitCells(provided, sign, required, unit, utilisation)

    def _utilisation(self, both_known: str, demand: Code, capacity: Code) -> Code:
        ratio = f"IF(AND({capacity}>0,{demand}>=0),IFERROR({demand}/{capacity},{BLANK}),{BLANK})"
        stored = _stored_ratio(self.workings.stored(demand), self.workings.stored(capacity))
        return self._cell("utilisation", f"IF({both_known},{ratio},{BLANK})", stored)

    def _governing_position(
        self, operator: str, whole: Code, truths: Sequence[Code], parts: Sequence[LimitCells]
    ) -> Code:
        """Among the parts that agree with the whole, the worst of `and` or the best of `or`; else one past the last.

        A part's rank is its utilisation. One that has none ranks behind those that do, and one that disagrees last.
        """
        unrated, disagreeing = (-1.0, -2.0) if operator == "and" else (1e301, 1e302)
        pairs = zip(truths, parts, strict=True)
        ranks = [self._rank(whole, truth, part, unrated, disagreeing) for truth, part in pairs]
        stored_ranks = [float(self.workings.stored(rank)) for rank in ranks]
        if operator == "and":
            best, stored_best = call("MAX", *ranks), max(stored_ranks)
        else:
            best, stored_best = call("MIN", *ranks), min(stored_ranks)

        past_the_last = len(parts) + 1
        first_best = first([f"{rank}={best}" for rank in ranks])
        position = call("IF", f"{best}={number(disagreeing)}", past_the_last, first_best)
        stored = past_the_last if stored_best == disagreeing else stored_ranks.index(stored_best) + 1
        return self._cell("the limit that governs", position, stored)

    def _rank(self, whole: Code, truth: Code, part: LimitCells, unrated: float, disagreeing: float) -> Code:
        agrees = f'AND({part.sign}<>"",OR({truth}={whole},MOD({truth},{NO})*MOD({whole},{NO})>0))'
        rated = call("IF", f"ISNUMBER({part.utilisation})", part.utilisation, number(unrated))

        stored_truth = self.workings.code(truth)
        stored_whole = self.workings.code(whole)
        both_unknown = stored_truth % NO and stored_whole % NO
        stored = self.workings.stored(part.utilisation)
        if not (self.workings.stored(part.sign) and (stored_truth == stored_whole or both_unknown)):
            stored = disagreeing
        elif stored == "":
            stored = unrated
        return self._cell("rank of a limit", call("IF", agrees, rated, number(disagreeing)), stored)


def _combine(operator: str, truths: Sequence[Code]) -> Code:
    """Return the `and` or the `or` of these truths."""
    return worst(*truths) if operator == "and" else opposite(worst(*map(opposite, truths)))


def _stored_ratio(demand: str | float, capacity: str | float) -> str | float:
    if isinstance(demand, str) or isinstance(capacity, str) or capacity <= 0 or demand < 0:
        return ""
    ratio = demand / capacity
    return ratio if math.isfinite(ratio) else ""
