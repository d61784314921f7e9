"""Comparing the stored results of two revisions of a design."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from classcheck.checking.stored_result import StoredAmount, StoredCheck, StoredResult, StoredRule, StoredValue
from classcheck.errors import Fault, InputError, quoted
from classcheck.schemas.changes import Applied, Change, Changes, Kind, Reading, RowChange, Standing

Key = TypeVar("Key")
Item = TypeVar("Item")
Rule = TypeVar("Rule", bound=StoredRule)
_ROUNDING = 1e-9  # 6 m and 6000 mm may differ in the last bit


def changes_between(old: StoredResult, new: StoredResult, file: str) -> Changes:
    old_rows, new_rows = _keyed(old.checks), _keyed(new.checks)
    if old_rows and new_rows and not old_rows.keys() & new_rows.keys():
        message = "has no row in common with this result, so it is the report of another design or of other rules"
        raise InputError(Fault(message, file))
    annotated = old.annotations is not None
    old_inputs, new_inputs = _inputs(old, annotated), _inputs(new, annotated)
    return Changes(
        *(file, _text(old_inputs, "project.revision"), old.verdict, old.design_sha256, old.tool_version),
        packs=tuple(Change(id, a, b) for id, a, b in _paired(_packs(old), _packs(new)) if a != b),
        inputs=tuple(Change(path, a, b) for path, a, b in _paired(old_inputs, new_inputs) if not _same(a, b)),
        checks=tuple(change for _, a, b in _paired(old_rows, new_rows) if (change := _row_change(a, b))),
        values=tuple(_value_changes(old.values, new.values)),
        notes=tuple(_notes(old, new, old_inputs, new_inputs)),
    )


def _keyed(rules: Sequence[Rule]) -> dict[tuple[str, str, str | None], Rule]:
    return {(rule.id, rule.subject, rule.case): rule for rule in rules}


def _paired(old: Mapping[Key, Item], new: Mapping[Key, Item]) -> Iterator[tuple[Key, Item | None, Item | None]]:
    """In today's order, and then what is gone."""
    return ((key, old.get(key), new.get(key)) for key in {**new, **old})


def _packs(result: StoredResult) -> dict[str, Applied]:
    scopes = ((pack, pack.sections if pack.selected else []) for pack in result.packs)
    return {p.id: Applied(p.edition, None if scope is None else tuple(sorted(scope)), p.sha256) for p, scope in scopes}


def _inputs(result: StoredResult, annotated: bool) -> dict[str, Reading]:
    given = (*result.inputs, *(result.annotations or () if annotated else ()))
    return {one.path: Reading(one.value, one.unit) for one in given if one.path != "decimal_mark"}


def _text(inputs: Mapping[str, Reading], path: str) -> str:
    return str(inputs[path].value) if path in inputs else ""


def _close(first: object, second: object) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=_ROUNDING)
    return type(first) is type(second) and first == second


def _same(first: Reading | None, second: Reading | None) -> bool:
    if first is None or second is None:
        return first is second
    return _close(first.value, second.value) and replace(first, value=None) == replace(second, value=None)


def _both(convert: Callable[[Item], Key], *sides: Item | None) -> list[Key | None]:
    return [None if side is None else convert(side) for side in sides]


def _reading(amount: StoredAmount) -> Reading:
    return Reading(amount.value, amount.unit)


def _standing(row: StoredCheck) -> Standing:
    provided, required = _both(_reading, row.provided, row.required)
    rest = (row.utilisation, row.reason, tuple(sorted(row.missing)))
    return Standing(row.status, row.level, provided, row.operator, required, *rest)


def _row_change(old: StoredCheck | None, new: StoredCheck | None) -> RowChange | None:
    (before, after), row = _both(_standing, old, new), new or old
    if row is None or (kind := _kind(before, after)) is None:
        return None
    return RowChange(row.id, before, after, row.title, row.subject, row.case, kind, row.clause)


def _kind(old: Standing | None, new: Standing | None) -> Kind | None:
    if old is None or new is None:
        return "removed" if old else "added"
    if (old.status, old.level) != (new.status, new.level):
        return "status"
    sides = _same(old.provided, new.provided) and _same(old.required, new.required)
    if not (sides and old.operator == new.operator and _close(old.utilisation, new.utilisation)):
        return "figures"
    return "remarks" if (old.reason, old.missing) != (new.reason, new.missing) else None


def _value_changes(old: Sequence[StoredValue], new: Sequence[StoredValue]) -> Iterator[Change[Reading]]:
    for _, first, second in _paired(_keyed(old), _keyed(new)):
        before, after = _both(lambda value: Reading(value.value, value.unit, value.origin), first, second)
        if (value := second or first) and not _same(before, after):
            yield Change(value.id, before, after, value.title, value.subject, value.case)


def _notes(
    old: StoredResult, new: StoredResult, old_inputs: Mapping[str, Reading], new_inputs: Mapping[str, Reading]
) -> Iterator[str]:
    for field in ("name", "number"):
        if (was := _text(old_inputs, f"project.{field}")) and was != _text(new_inputs, f"project.{field}"):
            yield f"The earlier report has another project {field}, {quoted(was)}. Make sure that it is of this design."
    if old.tool_version != new.tool_version:
        yield f"The earlier report was made by classcheck {old.tool_version}."
    if old.annotations is None:
        yield "The earlier report does not list its evidence and substantiations, so only their effects are compared."
