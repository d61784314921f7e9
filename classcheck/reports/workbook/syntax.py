"""Pieces of spreadsheet formulas, and the codes in which they say what is not known.

A state is 0 for a known value, else the worst of the five gaps behind it. A truth is 0 if it holds, 6 if it does
not, and a gap otherwise. In that order MAX is both the engine's join of gaps and its three-valued `and`.
"""

import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from classcheck.expressions.unknown import Unknown

KNOWN, INCOMPLETE, OUT_OF_RANGE, ERROR, RERUN, INVALID, NO = range(7)
WORDS = ("known", "incomplete", "out-of-range", "error", "rerun", "invalid input", "not-applicable")
BLANK, NO_VALUE = '""', "NA()"
_LONGEST, _DEEPEST, _MOST_ARGUMENTS = 8000, 64, 255
_STATUS_LENGTH = 3000
_REFERENCE = re.compile(r"\w+![A-Z]\d+")

# A formula, or a whole number where the answer is settled when the workbook is written.
Code: TypeAlias = int | str


class TooLargeError(Exception):
    """A formula would be beyond Excel's limits."""


@dataclass(frozen=True, slots=True)
class Cells:
    """Where a node stands in the workbook.

    `value` means nothing unless `state` is 0. `gate` is the truth of its applying. `touched` is above 0 once an input
    behind it has changed, and `blocked` is 1 while it rests on a substantiation that its clause does not allow.
    """

    value: str
    state: Code
    gate: Code = KNOWN
    touched: Code = 0
    blocked: Code = 0
    positive: bool = False


def state_of(outcome: Any) -> int:
    return WORDS.index(outcome.status) if isinstance(outcome, Unknown) else KNOWN


def truth_of(outcome: Any) -> int:
    return NO if outcome is False else state_of(outcome)


def gate_of(outcome: Any) -> int:
    if not isinstance(outcome, Unknown) or outcome.applies:
        return KNOWN
    return NO if outcome.applies is False else state_of(outcome)


def shown(outcome: Any) -> str | float:
    """What the cell of a value holds. A word in the place of a number cannot be taken for zero."""
    if isinstance(outcome, Unknown):
        return WORDS[max(state_of(outcome), gate_of(outcome))]
    return ("yes" if outcome else "no") if isinstance(outcome, bool) else outcome


def address(sheet: str, row: int, column: int) -> str:
    return f"{sheet}!{chr(ord('A') + column)}{row + 1}"


def is_reference(code: Code) -> bool:
    return isinstance(code, str) and bool(_REFERENCE.fullmatch(code))


def number(value: float) -> str:
    text = repr(float(value)).removesuffix(".0").upper()
    return f"({text})" if text[0] == "-" else text


def listed(arguments: Sequence[Code]) -> str:
    """Return the arguments of a spreadsheet function, with commas between them."""
    if len(arguments) > _MOST_ARGUMENTS:
        raise TooLargeError
    return ",".join(map(str, arguments))


def call(function: str, *arguments: Code) -> str:
    text = f"{function}({listed(arguments)})"
    if len(text) > _LONGEST:
        raise TooLargeError
    return text


def fitting(formula: Code, spare: bool = False) -> str:
    """The formula, if Excel can take it, and with `spare` a status around it too. No text in it holds a bracket."""
    text = str(formula)
    levels = itertools.accumulate(1 if bracket == "(" else -1 for bracket in re.findall(r"[()]", text))
    if len(text) > _LONGEST - _STATUS_LENGTH * spare or (text.count("(") > _DEEPEST and max(levels) >= _DEEPEST):
        raise TooLargeError
    return text


def worst(*codes: Code) -> Code:
    settled = max((code for code in codes if isinstance(code, int)), default=0)
    live = list(dict.fromkeys(code for code in codes if isinstance(code, str)))
    if not live or settled == NO:
        return settled
    return live[0] if len(live) == 1 and not settled else call("MAX", *live, *[settled] * bool(settled))


def when(code: Code, relation: str, bound: int, then: Code, otherwise: Code) -> Code:
    """IF on a code: `relation` is `=`, `<` or `>`."""
    if isinstance(code, int):
        return then if related(code, relation, bound) else otherwise
    return then if then == otherwise else call("IF", f"{code}{relation}{bound}", then, otherwise)


def related(code: float, relation: str, bound: int) -> bool:
    return {"=": code == bound, "<": code < bound, ">": code > bound}[relation]


def choose(position: Code, options: Sequence[Code]) -> Code:
    """The option at a position counted from 1."""
    if isinstance(position, int):
        return options[position - 1]
    return options[0] if len(set(options)) == 1 else call("CHOOSE", position, *options)


def first(tests: Sequence[str]) -> Code:
    """The position of the first test that holds, or the one after the last."""
    if len(tests) > 20:
        return call("MIN", *(f"IF({test},{n},{len(tests) + 1})" for n, test in enumerate(tests, 1)))
    nested: Code = len(tests) + 1
    for position, test in reversed(list(enumerate(tests, 1))):
        nested = call("IF", test, position, nested)
    return nested


def decided(truth: Code, then: Code, otherwise: Code) -> Code:
    """One of two codes by a truth, or its gap."""
    return choose(truth + 1 if isinstance(truth, int) else f"1+{truth}", [then, *range(1, NO), otherwise])


def opposite(truth: Code) -> Code:
    return decided(truth, NO, KNOWN)


def gap_of(truth: Code) -> Code:
    return truth % NO if isinstance(truth, int) else call("MOD", truth, NO)


def compared(left: str, operator: str, right: str) -> str:
    """Two numbers, taken as equal within 1e-9 of each other."""
    if right == "0":
        return f"{left}{operator.replace('==', '=').replace('!=', '<>')}0"
    slack = f"1E-9*{right}" if re.fullmatch(r"[\d.]+", right) else f"1E-9*ABS({right})"
    if operator in ("==", "!="):
        return f"ABS({left}-({right})){'<=' if operator == '==' else '>'}{slack}"
    return f"{left}{operator}{right}{'-' if operator in ('>=', '<') else '+'}{slack}"
