"""The engine's arithmetic as spreadsheet formulas that know when they have no answer."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from classcheck.expressions.functions import FUNCTIONS
from classcheck.reports.workbook.syntax import (
    ERROR,
    KNOWN,
    NO,
    Code,
    call,
    compared,
    fitting,
    gap_of,
    listed,
    number,
    when,
    worst,
)

Sort = Literal["number", "text", "flag"]
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


@dataclass(frozen=True)
class Piece:
    """A formula that is right if all its `gaps` are 0.

    `risks` are the parts of it that can fail, such as a division, each with its own gaps: the engine reports such an
    error even where another part is unknown. A `fragile` piece calculates, and so can fail as a whole.
    """

    text: str
    sort: Sort = "number"
    gaps: tuple[Code, ...] = ()
    risks: tuple[tuple[tuple[Code, ...], str], ...] = ()
    fragile: bool = False
    positive: bool = False
    binding: int = _ATOM
    constant: float | None = None

    @property
    def state(self) -> Code:
        return self._unless_unknown(call("IF", call("ISERROR", self.text), ERROR, KNOWN)) if self.fragile else self._gap

    def truth(self, negated: bool = False) -> Code:
        test = call("IF", self.text, *((NO, KNOWN) if negated else (KNOWN, NO)))
        return self._unless_unknown(call("IFERROR", test, ERROR) if self.fragile else test)

    @property
    def _gap(self) -> Code:
        return worst(*self.gaps)

    def _unless_unknown(self, known: Code) -> Code:
        apart = [(gaps, text) for gaps, text in self.risks if set(gaps) != set(self.gaps)]
        errors = (when(worst(*gaps), "=", KNOWN, f"{ERROR}*ISERROR({text})", KNOWN) for gaps, text in apart)
        return when(self._gap, ">", KNOWN, worst(*self.gaps, *errors), known)

    def bound(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


def constant(value: float) -> Piece:
    return Piece(number(value), positive=value > 0, constant=value)


def flag(truth: Code) -> Piece:
    return Piece(f"{truth}=0", "flag", (gap_of(truth),), binding=_SUM)


def made(text: str, parts: Sequence[Piece], binding: int = _ATOM, positive: bool = False, risky: bool = False) -> Piece:
    gaps = tuple(dict.fromkeys(gap for part in parts for gap in part.gaps if gap != KNOWN))
    risks = tuple(dict.fromkeys(risk for part in parts for risk in part.risks))
    if risky:
        risks = (*(risk for risk in risks if set(risk[0]) != set(gaps)), (gaps, text))
    return Piece(fitting(text), "number", gaps, risks, True, positive, binding)


def negative(operand: Piece) -> Piece:
    """In a spreadsheet the sign binds tighter than a power."""
    if operand.constant is not None:
        return constant(-operand.constant)
    return made(f"(-{operand.bound(_ATOM)})", [operand])


def scaled(operand: Piece, factor: float) -> Piece:
    return operand if factor == 1 or operand.sort != "number" else binary("*", operand, constant(factor))


def binary(operator: str, left: Piece, right: Piece) -> Piece:
    if operator == "**":
        return _power(left, right)
    binding = _SUM if operator in "+-" else _PRODUCT
    text = f"{left.bound(binding)}{operator}{right.bound(binding + 1)}"
    positive = left.positive and right.positive and operator != "-"
    piece = made(text, [left, right], binding, positive, risky=operator == "/" and not right.positive)
    if operator == "/" and left.constant is not None and right.constant:
        return replace(piece, constant=left.constant / right.constant)
    return piece


def _power(base: Piece, exponent: Piece) -> Piece:
    """A spreadsheet takes odd roots of negative numbers, and Excel refuses 0^0: the engine does neither."""
    a, b, power = base.bound(_ATOM), exponent.bound(_ATOM), exponent.constant
    text, binding = f"{a}^{b}", _POWER
    if not base.positive and not power:
        text, binding = f"IF(AND({a}<0,{b}<>INT({b})),NA(),IF({b}=0,1,{text}))", _ATOM
    elif not base.positive and power and power % 1 and (power * 4) % 1:
        text, binding = f"IF({a}<0,NA(),{text})", _ATOM
    safe = power is not None and (base.positive or (power > 0 and not power % 1))
    return made(text, [base, exponent], binding, base.positive, risky=not safe)


def function(name: str, arguments: Sequence[Piece]) -> Piece:
    """Return a call of a function from the table of functions."""
    entry = FUNCTIONS[name]
    is_positive = [argument.positive for argument in arguments]
    template = entry.workbook
    if all(is_positive) and entry.workbook_if_positive:
        template = entry.workbook_if_positive
    bracketed = [argument.bound(_ATOM) for argument in arguments]
    text = template.format(*bracketed, all=listed([argument.text for argument in arguments]))

    cannot_fail = entry.domain == "all" or (entry.domain == "positive" and all(is_positive))
    gives_positive = entry.positive_if is not None and entry.positive_if(is_positive)
    return made(text, arguments, positive=gives_positive, risky=not cannot_fail)


def comparison(left: Piece, operator: str, right: Piece) -> Piece:
    """Excel's `=` would take no notice of the case of a text."""
    if left.sort == "number":
        text = compared(left.text, operator, right.text)
    else:
        same = f"EXACT({left.text},{right.text})" if left.sort == "text" else f"({left.text})=({right.text})"
        text = same if operator == "==" else f"NOT({same})"
    return replace(made(text, [left, right], _SUM), sort="flag", fragile=left.fragile or right.fragile)
