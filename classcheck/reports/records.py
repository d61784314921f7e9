"""A result as plain data: JSON (format 1), CSV and a pandas frame."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from pathlib import PurePath
from typing import TYPE_CHECKING, Any

from classcheck.expressions.unknown import Unknown
from classcheck.output.file_names import file_text
from classcheck.schemas.changes import Change, Changes, RowChange
from classcheck.schemas.design.scalars import NONE
from classcheck.schemas.facts import Facts, note_path
from classcheck.schemas.result import Amount, PackUse, Row
from classcheck.schemas.trace import Step
from classcheck.units.text import value_text

if TYPE_CHECKING:
    import pandas

    from classcheck.reports.result import Result

_NAMES = ("id", "pack", "clause", "title", "subject", "case", "level", "status")
COLUMNS = (
    *_NAMES,
    "provided",
    "operator",
    "required",
    "unit",
    "utilisation",
    "reason",
    "missing",
    "basis",
    "documents",
)
_PREVIOUS = ("status", "provided", "required", "unit", "utilisation")
CHANGE_COLUMNS = ("change", *(f"previous_{name}" for name in _PREVIOUS))


def result_record(result: Result) -> dict[str, Any]:
    facts = result.facts
    return {
        "format": 1,
        "verdict": result.verdict,
        "tool_version": result.tool_version,
        "design_sha256": result.design_sha256,
        "packs": [_pack(use) for use in result.packs],
        "notes": list(result.notes),
        "inputs": [{"path": p, **_figure(value, facts.specs[p].unit)} for p, value in facts.values.items()],
        "annotations": [{"path": path, "value": text, "unit": ""} for path, text in _annotations(facts)],
        "checks": [check_record(row) | _mark(result.changes, row) for row in result.checks],
        "values": [_value(step, result.steps) for step in result.values],
        "unused_inputs": [asdict(unused) for unused in result.unused_inputs],
        "not_described": list(result.not_described),
        "errata": [
            {"id": rule.id, "clause": rule.clause, **erratum.model_dump(exclude={"as_printed"})}
            for rule in result.rules_with_remarks
            for erratum in rule.written.errata
        ],
        "doubts": [
            {"id": rule.id, "clause": rule.clause, "text": doubt}
            for rule in result.rules_with_remarks
            for doubt in rule.written.doubts
        ],
        **({"changes": _changes(result.changes)} if result.changes else {}),
    }


def _annotations(facts: Facts) -> Iterator[tuple[str, str]]:
    """The evidence, the parts that are marked `none`, and the substantiated figures, as typed."""
    for key, entry in facts.evidence.items():
        path = note_path(key, "evidence")
        yield path, entry.document
        if entry.status is not None:
            yield f"{path}.status", entry.status
        yield from ((f"{path}.loads.{id}", load) for id, load in entry.loads.items())
    yield from ((path, NONE) for path in facts.none)
    for key, given in facts.substantiated.items():
        path = note_path(key, "substantiated")
        yield from ((f"{path}.value", given.value), (f"{path}.source", given.source))


def _mark(changes: Changes | None, row: Row) -> dict[str, str | None]:
    change = changes and changes.of_row(row.id, row.subject, row.case)
    return {"change": change.kind if change else None} if changes else {}


def _changes(changes: Changes) -> dict[str, Any]:
    earlier = {name: getattr(changes, name) for name in ("revision", "verdict", "design_sha256", "tool_version")}
    return {
        "against": {"file": file_text(PurePath(changes.file).name), **earlier},
        "notes": list(changes.notes),
        "packs": [{"id": c.id, **_sides(c)} for c in changes.packs],
        "inputs": [{"path": c.id, **_sides(c)} for c in changes.inputs],
        "checks": [{**_named(c), "clause": c.clause, "change": c.kind, **_sides(c)} for c in changes.checks],
        "values": [{**_named(c), **_sides(c)} for c in changes.values],
    }


def _named(change: Change[Any]) -> dict[str, Any]:
    return {name: getattr(change, name) for name in ("id", "title", "subject", "case")}


def _sides(change: Change[Any]) -> dict[str, Any]:
    def plain(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        return {k: list(v) if isinstance(v, tuple) else v for k, v in pairs if (k, v) != ("origin", "")}

    sides = {"before": change.before, "after": change.after}
    return {name: side and asdict(side, dict_factory=plain) for name, side in sides.items()}


def _pack(use: PackUse) -> dict[str, Any]:
    pack = use.pack
    named = {"id": pack.id, "edition": pack.edition, "sha256": pack.sha256, "title": pack.header.title}
    sections = None if use.sections is None else list(use.sections)
    return {
        **named,
        "why": use.why,
        "selected": use.selected,
        "sections": sections,
        "idle": use.idle,
        "notices": list(pack.header.notices),
    }


def check_record(row: Row) -> dict[str, Any]:
    return {
        **{name: getattr(row, name) for name in _NAMES},
        "reason": row.reason,
        "provided": _amount(row.provided),
        "operator": row.limit.operator if row.limit else None,
        "required": _amount(row.required),
        "utilisation": row.utilisation,
        "missing": list(row.missing),
        "basis": row.basis,
        "documents": list(dict.fromkeys(citation.document for citation in row.documents)),
        "needs_documents": list(row.needs_documents),
        "outdated": list(row.outdated),
    }


def _amount(amount: Amount | None) -> dict[str, Any] | None:
    return None if amount is None else {"value": amount.value, "unit": amount.unit}


def _figure(value: Any, unit: str) -> dict[str, Any]:
    if isinstance(value, Unknown):
        return {"value": None, "unit": unit}
    return {"value": value_text(value, unit), "unit": ""} if unit == "date" else {"value": value, "unit": unit}


def _value(step: Step, steps: Sequence[Step]) -> dict[str, Any]:
    branch = step.branch
    formula = branch and (branch.formula.text if branch.formula else branch.method and branch.method.call)
    record = {
        "id": step.id,
        "pack": step.id.partition("/")[0],
        "clause": step.clause,
        "title": step.title,
        "subject": step.subject,
        "case": step.case,
        **_figure(step.value, step.unit),
        "origin": step.origin,
        "formula": formula,
        "inputs": {key: _term(step, key, steps) for key in step.keys()},  # noqa: SIM118
    }
    if step.replacement:
        record["substantiation"] = {
            "source": step.replacement.source,
            "by_rule": _figure(step.replacement.by_rule, step.unit),
        }
    return record


def _term(step: Step, key: str, steps: Sequence[Step]) -> Any:
    """A term's figure as the rule saw it, with the input or value that it came from; a list where it has several."""
    assert step.node.rule is not None
    link, term = step.node.links[key], step.node.rule.terms[key]
    found = []
    for source, figure in zip(map(steps.__getitem__, link.nodes), step.term_values(key, steps), strict=True):
        shown = _figure(source.known, "") if term.takes == "given" else _figure(figure, term.spec.unit)
        found.append(
            {
                **shown,
                "from": source.id,
                **({"subject": source.subject, "case": source.case} if source.node.rule else {}),
            }
        )
    return found if link.labels is not None else found[0]


def as_json(record: Mapping[str, Any]) -> bytes:
    return (json.dumps(record, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode()


def json_bytes(result: Result) -> bytes:
    """A line for each row and value. The encoder that indents is several times slower, and a result is long."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode

    def laid_out(part: Any, indent: str) -> str:
        inner = indent + " "
        if isinstance(part, list) and part:
            return "[" + ",".join(inner + encode(item) for item in part) + indent + "]"
        if isinstance(part, dict) and part:
            return "{" + ",".join(f"{inner}{encode(k)}: {laid_out(v, inner)}" for k, v in part.items()) + indent + "}"
        return encode(part)

    return (laid_out(result_record(result), "\n") + "\n").encode()


def matrix_lines(result: Result) -> list[dict[str, Any]]:
    return [
        {
            **check_record(row),
            "provided": row.provided and row.provided.value,
            "required": row.required and row.required.value,
            "unit": row.limit.unit if row.limit else None,
            "missing": "; ".join(row.missing),
            "documents": "; ".join(dict.fromkeys(citation.document for citation in row.documents)),
        }
        for row in result.checks
    ]


def _table(result: Result) -> tuple[tuple[str, ...], list[dict[str, Any]]]:
    """Against an earlier revision it has more columns, and at its end the rows that are gone, with no status."""
    lines, changes = matrix_lines(result), result.changes
    if changes is None:
        return COLUMNS, lines
    gone = (change for change in changes.checks if change.kind == "removed")
    lines += [{**_named(change), "pack": change.id.partition("/")[0], "clause": change.clause} for change in gone]
    marked = [line | _previous(changes.of_row(line["id"], line["subject"], line["case"])) for line in lines]
    return COLUMNS + CHANGE_COLUMNS, marked


def _previous(change: RowChange | None) -> dict[str, Any]:
    if change is None or (was := change.before) is None:
        return {"change": change and change.kind}
    either = was.provided or was.required
    figures = (was.provided and was.provided.value, was.required and was.required.value, either and either.unit)
    return dict(zip(CHANGE_COLUMNS, (change.kind, was.status, *figures, was.utilisation), strict=True))


def as_csv(columns: Sequence[str], lines: Iterable[Mapping[str, Any]]) -> bytes:
    """With the mark by which Excel knows UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(inert, columns))
    writer.writerows([inert(line.get(column)) for column in columns] for line in lines)
    return text.getvalue().encode("utf-8-sig")


def inert(cell: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets the apostrophe that marks it as text."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip()[:1] in ("=", "+", "-", "@") else cell


def csv_bytes(result: Result) -> bytes:
    return as_csv(*_table(result))


def frame(result: Result) -> pandas.DataFrame:
    import pandas

    columns, lines = _table(result)
    return pandas.DataFrame(lines, columns=list(columns))
