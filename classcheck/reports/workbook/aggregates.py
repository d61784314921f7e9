"""Formulas over load cases or components. They skip what does not apply."""

from collections.abc import Sequence
from dataclasses import dataclass

from classcheck.reports.workbook.pieces import Piece
from classcheck.reports.workbook.syntax import (
    ERROR,
    KNOWN,
    NO,
    NO_VALUE,
    Code,
    call,
    choose,
    compared,
    first,
    gap_of,
    opposite,
    when,
    worst,
)

_NEVER_CHOSEN = {"MAX": "-1E+307", "MIN": "1E+307"}


@dataclass(frozen=True)
class Instance:
    """`label` is the formula of its name, and `gate` the truth of its applying."""

    label: str
    piece: Piece
    gate: Code

    def unless_skipped(self, code: Code, instead: Code) -> Code:
        return when(self.gate, "=", NO, instead, code)


def aggregate_truth(function: str, instances: Sequence[Instance]) -> Code:
    """`all_of` or `any_of`."""
    some = function == "any_of"
    every = worst(*(one.unless_skipped(one.piece.truth(negated=some), KNOWN) for one in instances))
    return opposite(every) if some else every


def aggregate(function: str, instances: Sequence[Instance]) -> Piece:
    if function == "count_of":
        count = call("SUM", 0, *(when(one.gate, "=", KNOWN, 1, 0) for one in instances))
        return Piece(count, gaps=(worst(*(gap_of(one.gate) for one in instances)),))
    gap = worst(*(one.unless_skipped(worst(*one.piece.gaps), KNOWN) for one in instances))
    if function == "each":  # only a method takes the list, so any number may stand for it under a unit factor
        return Piece("1", gaps=(gap,))
    if function == "sum_of":
        total = call("SUM", 0, *(one.unless_skipped(one.piece.text, 0) for one in instances))
        return Piece(total, gaps=(gap,), fragile=True)
    return _extreme(function, instances, worst(gap, _none_applies(instances)))


def _none_applies(instances: Sequence[Instance]) -> Code:
    gates = list(dict.fromkeys(one.gate for one in instances if one.gate != NO))
    if not gates or any(isinstance(gate, int) for gate in gates):
        return KNOWN if gates else ERROR
    return when(call("MIN", *gates), "=", NO, ERROR, KNOWN)


def _extreme(function: str, instances: Sequence[Instance], gap: Code) -> Piece:
    name = "MAX" if "max" in function else "MIN"
    # MAX and MIN pass over a cell that holds a word, as that of a value that does not apply does.
    values = [
        one.unless_skipped(one.piece.text, _NEVER_CHOSEN[name]) if one.piece.fragile else one.piece.text
        for one in instances
    ]
    best = call(name, *values) if values else NO_VALUE
    if not function.startswith("which"):
        return Piece(best, gaps=(gap,))
    tests = [str(one.unless_skipped(compared(one.piece.text, "==", best), "FALSE")) for one in instances[:-1]]
    return Piece(str(choose(first(tests), [one.label for one in instances] or [NO_VALUE])), "text", (gap,))
