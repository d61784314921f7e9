"""The cells of the nodes that are laid out so far, and what formulas ask about them."""

from __future__ import annotations

from decimal import ROUND_HALF_UP, Context, Decimal
from typing import TYPE_CHECKING, Any

from classcheck.expressions.unknown import Unknown
from classcheck.reports.workbook import pieces
from classcheck.reports.workbook.inputs import Inputs
from classcheck.reports.workbook.pieces import Piece
from classcheck.reports.workbook.syntax import (
    INCOMPLETE,
    KNOWN,
    NO_VALUE,
    RERUN,
    WORDS,
    Cells,
    Code,
    call,
    gate_of,
    number,
    shown,
    state_of,
    when,
    worst,
)
from classcheck.reports.workbook.translation import sort_of
from classcheck.reports.workbook.workings import Workings
from classcheck.schemas.facts import lies_under
from classcheck.schemas.trace import Node, Step
from classcheck.units.text import DIGITS, typeset_unit, value_text

if TYPE_CHECKING:
    from classcheck.reports.result import Result

_ROUNDING = Context(DIGITS, ROUND_HALF_UP)


class Trace:
    """`cells` says where each node stands in the workbook. `conditions` has the cell of each condition."""

    def __init__(self, result: Result, inputs: Inputs, workings: Workings) -> None:
        self.result = result
        self.inputs = inputs
        self.workings = workings
        self.cells: dict[int, Cells] = {}
        self.disputed = {row.step.node.index for row in result.checks if row.disputes}
        self.conditions: dict[object, Code] = {}
        self._words = workings.texts(WORDS[1:]).replace("B", "$B$")
        self._edition = workings.cell("The contract date, which picks the editions, changed", inputs.edition, KNOWN)
        self._printed: dict[tuple[int, float, str], Code] = {}

    def add_source(self, step: Step) -> None:
        """An input, a constant or a component."""
        node, inputs = step.node, self.inputs
        if node.kind == "constant":
            value = self.fixed_piece(shown(step.outcome) if step.known else step.outcome)
            self.cells[node.index] = Cells(value.text, state_of(step.outcome), positive=value.positive)
        elif node.kind == "input" and node.path in inputs.rows:
            self.cells[node.index] = inputs.cells(node.path)
        else:
            changed, renamed = inputs.changed_under(node.needs or node.path), inputs.renamed(node.path)
            gap = renamed if step.known else worst(INCOMPLETE, changed, renamed)
            state = self.workings.cell(f"State of {node.path}", gap, state_of(step.outcome))
            self.cells[node.index] = Cells(NO_VALUE, state, touched=worst(changed, renamed))

    def needs_rerun(self, node: Node) -> Code:
        """Return `rerun` as a code, once the edition may change or the rule may read other components or fields."""
        assert node.rule is not None
        absent = [node.needs] if node.needs else []
        codes = []
        for key, term in node.rule.terms.items():
            codes += [self.inputs.switched(source, node.path) for source in term.sources if source.otherwise]
            asked = (self.result.steps[index].id for index in node.links[key].nodes) if term.asks_none else ()
            paths = [text.removesuffix(" is none") for text in asked]
            absent += [none for none in self.result.facts.none if any(lies_under(path, none) for path in paths)]
        return worst(self._edition, *map(self.inputs.changed_under, absent), *codes)

    def word(self, state: Code, gate: Code) -> Code:
        """The word for a state that is not 0."""
        return call("INDEX", self._words, worst(state, gate))

    def fixed_piece(self, outcome: Any) -> Piece:
        if isinstance(outcome, bool):
            return Piece(str(outcome).upper(), "flag")
        if isinstance(outcome, str):
            return Piece(self.workings.text(outcome), "text")
        return pieces.constant(outcome) if isinstance(outcome, float) else Piece(NO_VALUE)

    def moved(self, index: int) -> Code:
        """Above 0 once a node's outcome is not the one that was checked."""
        cells, step = self.cells[index], self.result.steps[index]
        if step.node.rule is None:
            return cells.touched
        outcome, same = step.outcome, f"{cells.gate}={gate_of(step.outcome)}"
        if isinstance(outcome, float):
            same = f"ABS({cells.value}-{number(outcome)})<={number(abs(outcome) * 1e-11)}"
        elif step.known:
            same = f"EXACT({cells.value},{self.workings.text(str(shown(outcome)))})"
        differs = when(cells.state, "=", state_of(outcome), call("IF", same, KNOWN, RERUN), RERUN)
        return self.workings.cell(f"Whether {step.id} has moved", when(cells.touched, "=", 0, KNOWN, differs), KNOWN)

    def printed(self, index: int, factor: float, unit: str) -> Code:
        """A node's value as a text, to five digits and with its unit."""
        if (key := (index, factor, unit)) not in self._printed:
            self._printed[key] = self._print(self.result.steps[index], factor, unit)
        return self._printed[key]

    def _print(self, step: Step, factor: float, unit: str) -> Code:
        cells, outcome, text = self.cells[step.node.index], step.outcome, self.workings.text
        if step.node.kind == "constant":
            return text(value_text(outcome, unit))
        formula, stored = cells.value, str(shown(outcome))
        if cells.value == NO_VALUE:
            formula, stored = text("given"), "given"
        elif unit == "date":
            formula = f'YEAR({formula})&"-"&TEXT(MONTH({formula}),"00")&"-"&TEXT(DAY({formula}),"00")'
            stored = value_text(outcome, unit)
        elif sort_of(step.node.spec) == "number":
            suffix = f" {typeset_unit(unit)}".rstrip()
            formula = _rounded(pieces.scaled(Piece(formula), factor).text) + (f"&{text(suffix)}" if suffix else "")
            stored = _rounded_text(outcome * factor) + suffix if step.known else stored
        gap: Code = self.word(cells.state, cells.gate)
        if step.node.rule is None:
            gap = when(cells.state, "=", INCOMPLETE, text("not given"), gap)
        if isinstance(outcome, Unknown):
            stored = str(shown(outcome)) if step.node.rule else "not given"
        return self.workings.cell(f"{step.id} as printed", when(cells.state, "=", KNOWN, formula, gap), stored)


def _rounded(value: str) -> str:
    """With no format code, as those differ from one language of Excel to the next."""
    power = f"INT(LOG10(ABS({value})))"
    plain, small = f'ROUND({value},{DIGITS - 1}-{power})&""', f'ROUND({value}/10^{power},{DIGITS - 1})&"e"&{power}'
    return f'IF({value}=0,"0",IF(AND(ABS({value})>=1E-3,ABS({value})<1E7),{plain},{small}))'


def _rounded_text(value: float) -> str:
    exact = Decimal(f"{value + 0.0:.15g}")
    power = 0 if not value or 1e-3 <= abs(value) < 1e7 else exact.adjusted()
    return f"{exact.scaleb(-power).normalize(_ROUNDING):f}" + (f"e{power}" if power else "")
