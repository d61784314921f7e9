"""What a criterion provides and requires, and its utilisation: those of the limit that governs."""

import math
from collections.abc import Sequence
from typing import NamedTuple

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


class Figures(NamedTuple):
    provided: Code = BLANK
    sign: Code = BLANK
    required: Code = BLANK
    unit: Code = BLANK
    utilisation: Code = BLANK


def unit_text(unit: str) -> str:
    return "" if unit == "date" else typeset_unit(unit)


def as_checked(row: Row) -> list[str | float]:
    """The stored values of a row's Figures."""
    provided, required = (amount.value if amount else "" for amount in (row.provided, row.required))
    sign, unit = (SIGNS[row.limit.operator], unit_text(row.limit.unit)) if row.limit else ("", "")
    return [provided, sign, required, unit, "" if row.utilisation is None else row.utilisation]


def figures_of(line: Line, row: Row) -> Figures:
    try:
        if line.follows:
            return _following(line)
    except TooLargeError:
        pass
    return figures_as_checked(line, row)


def figures_as_checked(line: Line, row: Row) -> Figures:
    """They are blank once an input behind them changes."""
    fixed = (line.trace.fixed_piece(stored).text for stored in as_checked(row))
    return Figures(*(when(line.own.touched, ">", 0, BLANK, text) for text in fixed))


def _following(line: Line) -> Figures:
    gauge, by_route = _Gauge(line), []
    for route in line.routes:
        found = gauge.measured(route.branch.limits)[1] if route.branch and route.branch.limits else Figures()
        by_route.append([when(route.condition, "=", KNOWN, field, BLANK) for field in found])
    *sides, utilisation = (fitting(choose(line.route, options)) for options in zip(*by_route, strict=True))
    return Figures(*sides, when(line.own.state, "=", KNOWN, utilisation, BLANK))  # type: ignore[call-arg]


class _Gauge:
    def __init__(self, line: Line) -> None:
        self.workings, self.figures, self.id = line.trace.workings, line.outline.values, line.outline.rule.id
        self.translation = Translation(line.node, line.trace.cells, self.workings)

    def measured(self, limits: Limit | Limits | Formula) -> tuple[Code, Figures]:
        """The truth of a criterion, in which any gap stands for all, and its figures."""
        if isinstance(limits, Limit):
            return self._of_one(limits)
        if isinstance(limits, Formula):
            truth = self.translation.truth(limits.scaled)
            return self._cell("a condition", truth, truth_of(limits.run(*self.figures))), Figures()
        truths, parts = zip(*map(self.measured, limits.parts), strict=True)
        stored = int(_joined(limits.operator, [self.workings.code(truth) for truth in truths]))
        whole = self._cell("its limits together", _joined(limits.operator, truths), stored)
        position = self._governing(limits.operator, whole, truths, parts)
        fields = zip(Figures._fields, zip(*parts, Figures(), strict=True), strict=True)
        return whole, Figures(*(self._cell(name, *self.workings.chosen(position, options)) for name, options in fields))

    def _cell(self, what: str, formula: Code, stored: str | float) -> Code:
        return self.workings.cell(f"{self.id}: {what}", formula, stored)

    def _side(self, what: str, formula: Formula) -> Code:
        piece, stored = self.translation.piece(formula.scaled), formula.run(*self.figures)
        text = when(worst(*piece.gaps), "=", KNOWN, call("IFERROR", piece.text, BLANK), BLANK)
        return self._cell(what, text, stored if isinstance(stored, float) and math.isfinite(stored) else "")

    def _of_one(self, limit: Limit) -> tuple[Code, Figures]:
        sides = self._side("provided", limit.provided), self._side("required", limit.required)
        known, stored = f"COUNT({sides[0]},{sides[1]})=2", [self.workings.stored(side) for side in sides]
        numbers = [side for side in stored if isinstance(side, float)]
        holds = call("IF", compared(str(sides[0]), limit.operator, str(sides[1])), KNOWN, NO)
        as_checked = _truth(limit.operator, *numbers) if len(numbers) == 2 else INCOMPLETE
        truth = self._cell("one limit", call("IF", known, holds, INCOMPLETE), as_checked)
        utilisation: Code = BLANK
        if limit.operator not in ("==", "!="):
            order = -1 if limit.operator[0] == ">" else 1
            demand, capacity = sides[::order]
            ratio = (
                f"IF({known},IF(AND({capacity}>0,{demand}>=0),IFERROR({demand}/{capacity},{BLANK}),{BLANK}),{BLANK})"
            )
            utilisation = self._cell("utilisation", ratio, _ratio(*numbers[::order]) if len(numbers) == 2 else "")
        sign, unit = map(self.workings.text, (SIGNS[limit.operator], unit_text(limit.unit)))
        return truth, Figures(sides[0], sign, sides[1], unit, utilisation)

    def _governing(self, operator: str, whole: Code, truths: Sequence[Code], parts: Sequence[Figures]) -> Code:
        """Among the parts that agree with the whole, the worst of `and` or the best of `or`; else one past the last."""
        unrated, apart = (-1.0, -2.0) if operator == "and" else (1e301, 1e302)
        scores = [self._score(whole, *pair, unrated, apart) for pair in zip(truths, parts, strict=True)]
        stored = [float(self.workings.stored(score)) for score in scores]
        best, formula = (
            (max(stored), call("MAX", *scores)) if operator == "and" else (min(stored), call("MIN", *scores))
        )
        position = call("IF", f"{formula}={number(apart)}", len(parts) + 1, first([f"{s}={formula}" for s in scores]))
        return self._cell("the limit that governs", position, (len(parts) if best == apart else stored.index(best)) + 1)

    def _score(self, whole: Code, truth: Code, part: Figures, unrated: float, apart: float) -> Code:
        agrees = f'AND({part.sign}<>"",OR({truth}={whole},MOD({truth},{NO})*MOD({whole},{NO})>0))'
        rated = call("IF", f"ISNUMBER({part.utilisation})", part.utilisation, number(unrated))
        (a, b), utilisation = map(self.workings.code, (truth, whole)), self.workings.stored(part.utilisation)
        agreed = self.workings.stored(part.sign) and (a == b or (a % NO and b % NO))
        stored = apart if not agreed else unrated if utilisation == "" else utilisation
        return self._cell("rank of a limit", call("IF", agrees, rated, number(apart)), stored)


def _joined(operator: str, truths: Sequence[Code]) -> Code:
    return worst(*truths) if operator == "and" else opposite(worst(*map(opposite, truths)))


def _truth(operator: str, provided: float, required: float) -> int:
    if math.isclose(provided, required, rel_tol=1e-9):
        return KNOWN if operator in ("<=", ">=", "==") else NO
    return KNOWN if operator == "!=" or operator[0] == ("<" if provided < required else ">") else NO


def _ratio(demand: float, capacity: float) -> str | float:
    return demand / capacity if capacity > 0 and demand >= 0 and math.isfinite(demand / capacity) else ""
