"""A table as the cases that it amounts to, so that nothing downstream needs to know of tables."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from classcheck.errors import ParseError
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.scalars import read_scalar
from classcheck.schemas.rule import Case, Table
from classcheck.units.numbers import read_number


def table_cases(table: Table, spec_of: Callable[[str], Spec]) -> list[Case]:
    if not table.keys:
        raise ParseError("a table needs keys")
    return list(_cases(table, table.rows, [(key, spec_of(key)) for key in table.keys], ()))


def _cases(table: Table, rows: Any, keys: Sequence[tuple[str, Spec]], tests: tuple[str, ...]) -> Iterator[Case]:
    """Yield a case for each cell under these rows. `tests` are the conditions of the headings above them."""
    if not keys and isinstance(rows, str):
        yield Case(when=" and ".join(tests), formula=rows, title=table.name)
    elif not keys or not isinstance(rows, dict) or not rows:
        raise ParseError(f"the table's rows must be nested once for each of its {len(table.keys)} keys")
    elif table.interpolate and len(keys) == 1:
        yield from _spans(table, rows, *keys[0], tests)
    else:
        for heading, inner in rows.items():
            yield from _cases(table, inner, keys[1:], (*tests, _test(*keys[0], heading)))


def _test(key: str, spec: Spec, heading: str) -> str:
    """Return the condition that a heading stands for. `a | b` is either of two."""
    if spec.kind == "flag":
        return key if read_scalar(spec, heading) else f"not {key}"
    options = [_constant(spec, option.strip()) for option in heading.split("|")]
    return f"{key} == {options[0]}" if len(options) == 1 else f"{key} in ({', '.join(options)})"


def _constant(spec: Spec, text: str) -> str:
    if spec.kind not in ("quantity", "whole", "taper"):
        return repr(str(text))
    _number(text)  # raises if it is not a plain number
    return f"{text} [{spec.unit}]" if spec.unit else text


def _number(text: object) -> float:
    if not isinstance(text, str) or (typed := read_number(text, "point")).rest:
        raise ParseError(f"expected a plain number in the table, in the unit of its symbol; found {text!r}")
    return typed.number


def _bracket_formula(cell: object) -> str:
    is_plain_number = str(cell).replace(".", "").isdigit()
    return str(cell) if is_plain_number else f"({cell})"


def _spans(table: Table, rows: dict[str, Any], key: str, spec: Spec, tests: tuple[str, ...]) -> Iterator[Case]:
    """Yield a case for the straight line between each two neighbouring rows."""
    points = sorted(rows.items(), key=lambda row: _number(row[0]))
    if len(points) < 2:
        raise ParseError("a table to interpolate in needs two rows or more")
    for (x0, y0), (x1, y1) in itertools.pairwise(points):
        when = " and ".join((*tests, f"{_constant(spec, x0)} <= {key} <= {_constant(spec, x1)}"))
        low, high = _bracket_formula(y0), _bracket_formula(y1)
        formula = f"{low} + ({high} - {low}) * ({key} - {x0}) / ({x1} - {x0})"
        yield Case(when=when, formula=formula, title=f"{table.name}, interpolated".strip(", "), empirical=True)
