"""A comparison as plain data: JSON (format 1), CSV and pandas frames."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from classcheck.editions.findings import Change, Effect, Impact, LoadChange, OldConstant
from classcheck.editions.writers import phrases as words
from classcheck.reports.records import as_csv, as_json, check_record
from classcheck.schemas.pack import Pack
from classcheck.version import __version__

if TYPE_CHECKING:
    import pandas

    from classcheck.editions.result import Difference

CHANGE_COLUMNS = ("number", "kind", "id", "clause", "title", "aspect", "old", "new", "basis", "notes", "downstream")
_OF_ROW = ("id", "clause", "title", "subject", "case")
_OF_SIDE = ("status", "level", "utilisation")
EFFECT_COLUMNS = (
    "design", "file", "kind", *_OF_ROW, *(f"{side}_{name}" for name in _OF_SIDE for side in ("old", "new")),
    "newly_needed", "causes",
)  # fmt: skip
LOAD_COLUMNS = ("design", "file", *_OF_ROW, "old", "new", "unit", "relative_change", "causes")


def comparison_record(found: Difference) -> dict[str, Any]:
    return {
        "format": 1,
        "tool_version": __version__,
        "old": edition_record(found.old),
        "new": edition_record(found.new),
        "differs": found.differs,
        "notes": list(found.notes),
        "changes": [_change(change) for change in found.changes],
        "old_constants": [_old_constant(constant) for constant in found.old_constants],
        "impact": [_impact(impact) for impact in found.impacts],
    }


def edition_record(pack: Pack) -> dict[str, Any]:
    header = pack.header
    named = {"id": pack.id, "edition": pack.edition, "sha256": pack.sha256, "title": header.title}
    return {**named, "based_on": header.based_on, "draft": header.draft, "notices": list(header.notices)}


def _change(change: Change) -> dict[str, Any]:
    record = {name: getattr(change, name) for name in CHANGE_COLUMNS}
    return record | {"basis": change.basis or None, "notes": list(change.notes), "downstream": list(change.downstream)}


def _impact(impact: Impact) -> dict[str, Any]:
    names = ("name", "file", "design_sha256", "old_verdict", "new_verdict", "unchanged")
    return {
        **{name: getattr(impact, name) for name in names},
        "notes": list(impact.notes),
        "effects": [_effect(effect) for effect in impact.effects],
        "loads": [_load(load) for load in impact.loads],
        "newly_needed": [{"path": path, "causes": list(causes)} for path, causes in impact.needed.items()],
    }


def _effect(effect: Effect) -> dict[str, Any]:
    return {
        "kind": effect.kind,
        **{name: getattr(effect.row, name) for name in _OF_ROW},
        "old": effect.old and check_record(effect.old),
        "new": effect.new and check_record(effect.new),
        "newly_needed": list(effect.newly_needed),
        "causes": list(effect.causes),
    }


def _old_constant(constant: OldConstant) -> dict[str, Any]:
    return {
        "id": constant.id,
        "clause": constant.clause,
        "title": constant.title,
        "value": constant.value,
        "remains_in": list(constant.parts),
        "change": constant.change.number,
        "meant_to_stay": constant.meant_to_stay,
    }


def _load(load: LoadChange) -> dict[str, Any]:
    return {
        **{name: getattr(load.step, name) for name in _OF_ROW},
        "old": load.old_value,
        "new": load.new_value,
        "unit": load.step.unit,
        "relative_change": load.relative_change,
        "causes": list(load.causes),
    }


def _load_lines(found: Difference) -> list[dict[str, Any]]:
    return [
        _flat({"design": impact.name, "file": impact.file, **_load(load)})
        for impact in found.impacts
        for load in impact.loads
    ]


def _flat(record: dict[str, Any]) -> dict[str, Any]:
    return {key: "; ".join(map(str, value)) if isinstance(value, list) else value for key, value in record.items()}


def _effect_line(impact: Impact, effect: Effect) -> dict[str, Any]:
    rows = {"old": effect.old, "new": effect.new}
    sides = {f"{side}_{name}": row and getattr(row, name) for side, row in rows.items() for name in _OF_SIDE}
    return _flat({"design": impact.name, "file": impact.file, **_effect(effect), **sides})


def json_bytes(found: Difference) -> bytes:
    return as_json(comparison_record(found))


def csv_bytes(found: Difference) -> bytes:
    """One table: the changes, then the old constants that remain, then the loads that change."""
    lines = [_flat(_change(change)) for change in found.changes]
    for constant in found.old_constants:
        own = {"kind": "old-constant", "old": constant.value, "notes": words.old_constant_text(constant)}
        lines.append(_old_constant(constant) | own | {"aspect": "; ".join(constant.parts)})
    lines += [line | {"kind": "load"} for line in _load_lines(found)]
    columns = list(CHANGE_COLUMNS)
    if found.impacts:
        columns += [name for name in LOAD_COLUMNS if name not in CHANGE_COLUMNS]
    return as_csv(columns, lines)


def change_frame(found: Difference) -> pandas.DataFrame:
    import pandas

    return pandas.DataFrame([_flat(_change(change)) for change in found.changes], columns=list(CHANGE_COLUMNS))


def effect_frame(found: Difference) -> pandas.DataFrame:
    import pandas

    lines = [_effect_line(impact, effect) for impact in found.impacts for effect in impact.effects]
    return pandas.DataFrame(lines, columns=list(EFFECT_COLUMNS))


def load_frame(found: Difference) -> pandas.DataFrame:
    import pandas

    return pandas.DataFrame(_load_lines(found), columns=list(LOAD_COLUMNS))
