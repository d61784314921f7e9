"""The changes in how one rule is worked out: its formula, criterion, cases, table or method, and its conditions."""

import difflib
import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from classcheck.editions.equivalence import EQUAL, shape_of
from classcheck.editions.findings import Change, ChangeKind, Sameness
from classcheck.editions.pairing import Pair
from classcheck.expressions import tree as x
from classcheck.expressions.parser import read_expression
from classcheck.schemas.compiled import Branch, CompiledRule, Formula

Cells = dict[tuple[str, ...], tuple[str, Formula | None]]


def formula_changes(
    pair: Pair, kind: ChangeKind, aspect: str, old: Formula | None, new: Formula | None, is_outcome: bool = False
) -> Iterator[Change]:
    """A condition that is not there always holds."""
    found = pair.compare(old.scaled if old else x.Word(True), new.scaled if new else x.Word(True), is_outcome)
    texts = [formula.text if formula else "" for formula in (old, new)]
    if found in EQUAL and texts[0] == texts[1]:
        return
    if old and new and found not in EQUAL and old.written == new.written:
        kind, aspect = "unit", f"{aspect}, read in other units"
        texts = [_with_units(old, pair.old), _with_units(new, pair.new)]
    elif old and new and kind == "formula" and shape_of(old.written) == shape_of(new.written):
        kind = "constant"
    yield Change("editorial" if found in EQUAL else kind, aspect, texts[0], texts[1], _basis(found), old, new)


def _basis(found: Sameness) -> Any:
    return {"identical": "symbolic", "different": ""}.get(found, found)


def _with_units(formula: Formula, rule: CompiledRule) -> str:
    remarks = ["empirical"] if formula.empirical else []
    remarks += [f"{key} in {unit}" for key in formula.keys if (unit := rule.terms[key].spec.unit)]
    if rule.unit:
        remarks.append(f"result in {rule.unit}")
    return f"{formula.text} ({', '.join(remarks)})"


def body_changes(pair: Pair) -> Iterator[Change]:
    old, new = pair.old, pair.new
    if _tables_match(pair):
        yield from _cell_changes(pair)
    elif len(old.branches) != len(new.branches) and (found := _as_wholes(pair)) in EQUAL:
        yield Change("editorial", "cases", body_text(old), body_text(new), _basis(found))
    else:
        for number, before, after in _aligned(old.branches, new.branches):
            yield from _branch_changes(pair, number, before, after)


def _as_wholes(pair: Pair) -> Sameness:
    """Cases may have become one formula with `if`, or the other way round."""
    old, new = _folded(pair.old.branches), _folded(pair.new.branches)
    return "unproved" if old is None or new is None else pair.compare(old, new, True)


def _folded(branches: Sequence[Branch]) -> x.Expression | None:
    if not 0 < len(branches) < 8 or (formula := branches[0].formula) is None:
        return None
    if (when := branches[0].when) is None:
        return formula.scaled
    rest = _folded(branches[1:])
    return None if rest is None else x.Choice(when.scaled, formula.scaled, rest)


def _aligned(old: Sequence[Branch], new: Sequence[Branch]) -> Iterator[tuple[int, Branch | None, Branch | None]]:
    """Pair the cases by their conditions, and number them. The order counts: the first that holds is taken."""
    old_conditions = [branch.when.text if branch.when else "" for branch in old]
    new_conditions = [branch.when.text if branch.when else "" for branch in new]
    matcher = difflib.SequenceMatcher(None, old_conditions, new_conditions, autojunk=False)
    for _, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        pairs = itertools.zip_longest(old[old_start:old_end], new[new_start:new_end])
        for offset, (before, after) in enumerate(pairs, 1):
            start = new_start if after else old_start
            yield start + offset, before, after


def _branch_changes(pair: Pair, number: int, old: Branch | None, new: Branch | None) -> Iterator[Change]:
    tabled = pair.old.written.table or pair.new.written.table
    kind: ChangeKind = "table" if tabled else "formula"
    aspect = "formula"
    if pair.new.kind == "check":
        kind, aspect = "limit", "criterion"
    if max(len(pair.old.branches), len(pair.new.branches)) > 1:
        aspect = f"case {number}"
    if old is None or new is None or bool(old.method) != bool(new.method):
        yield Change(kind, aspect, _branch_text(old), _branch_text(new))
        return
    yield from formula_changes(
        pair, "table" if tabled else "condition", f"condition of case {number}", old.when, new.when
    )
    if old.method and new.method:
        before, after = old.method.arguments, new.method.arguments
        if (old.method.call, old.method.output, before.keys()) != (new.method.call, new.method.output, after.keys()):
            yield Change(kind, "method", _branch_text(old), _branch_text(new))
        for name in (name for name in after if name in before):
            yield from formula_changes(pair, kind, f"argument {name} of {aspect}", before[name], after[name])
    else:
        yield from formula_changes(pair, kind, aspect, old.formula, new.formula, is_outcome=True)


def _branch_text(branch: Branch | None) -> str:
    if branch is None:
        return ""
    body = branch.formula.text if branch.formula else ""
    if method := branch.method:
        body = f"{method.output} of {method.call}({', '.join(f'{n}={f.text}' for n, f in method.arguments.items())})"
    return f"{body}, when {branch.when.text}" if branch.when else body


def body_text(rule: CompiledRule) -> str:
    """All of a rule's working, on one line."""
    if rule.written.table:
        return "; ".join(f"{', '.join(row)}: {text}" for row, (text, _) in cells_of(rule).items())
    given = f"given by {rule.written.path}" if rule.written.path else ""
    return "; ".join(filter(None, (given, *map(_branch_text, rule.branches), rule.written.text)))


def _tables_match(pair: Pair) -> bool:
    """Whether both rules are tables whose cells can be compared one by one."""
    old, new = pair.old.written.table, pair.new.written.table
    if old is None or new is None:
        return False
    same_layout = old.keys == new.keys and old.interpolate == new.interpolate
    return same_layout and pair.old.unit == pair.new.unit and pair.same_units


def cells_of(rule: CompiledRule) -> Cells:
    """By their headings, of which the first that fits counts. A table to interpolate in has no formula for a cell."""
    table = rule.written.table
    cells: Cells = {}
    assert table is not None
    formulas = (None if table.interpolate else branch.formula for branch in itertools.cycle(rule.branches))
    for (headings, text), formula in zip(_leaves(table.rows, ()), formulas, strict=False):
        for row in itertools.product(*([option.strip() for option in heading.split("|")] for heading in headings)):
            cells.setdefault(row, (str(text), formula))
    return cells


def _leaves(rows: Any, headings: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if not isinstance(rows, dict):
        yield headings, rows
    for heading, inner in rows.items() if isinstance(rows, dict) else ():
        yield from _leaves(inner, (*headings, heading))


def _cell_changes(pair: Pair) -> Iterator[Change]:
    old, new = cells_of(pair.old), cells_of(pair.new)
    for row in old | new:
        (old_text, old_formula), (new_text, new_formula) = old.get(row, ("", None)), new.get(row, ("", None))
        aspect = f"row {', '.join(row)}"
        if old_formula and new_formula:
            yield from formula_changes(pair, "table", aspect, old_formula, new_formula, is_outcome=True)
        elif old_text != new_text:
            found: Sameness = "different"
            if old_text and new_text:
                found = pair.compare(read_expression(old_text), read_expression(new_text))
            yield Change("editorial" if found in EQUAL else "table", aspect, old_text, new_text, _basis(found))
