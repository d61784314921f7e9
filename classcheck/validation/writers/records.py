"""A validation as plain data: JSON (format 1), CSV and a pandas frame."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from classcheck.editions.writers.records import edition_record
from classcheck.reports.records import as_csv, as_json
from classcheck.validation.trials import ORIGINS, PackValidation, Trial
from classcheck.version import __version__

if TYPE_CHECKING:
    import pandas

    from classcheck.validation.result import Validation

COLUMNS = ("edition", "id", "clause", "given", "expected", "tolerance", "computed", "agrees", "origin", "source")


def validation_record(found: Validation) -> dict[str, Any]:
    return {"format": 1, "tool_version": __version__, "passed": found.passed, "packs": list(map(_pack, found.packs))}


def _pack(found: PackValidation) -> dict[str, Any]:
    rules = found.rules
    return {
        **edition_record(found.pack),
        "counts": {origin: found.count(origin) for origin in ORIGINS},
        "ledger": [asdict(line) for line in found.ledger],
        "examples": [_trial(trial) for trial in found.trials],
        "set_aside": [
            {"id": a.rule.id, "expected": a.example.expect, "written_for": a.edition, "changed": list(a.changed)}
            for a in found.set_aside
        ],
        "without_example": [rule.id for rule in found.untried],
        "errata": [
            {"id": rule.id, "clause": rule.clause, **erratum.model_dump(exclude={"as_printed"})}
            for rule in rules
            for erratum in rule.written.errata
        ],
        "doubts": [{"id": r.id, "clause": r.clause, "text": doubt} for r in rules for doubt in r.written.doubts],
    }


def _trial(trial: Trial) -> dict[str, Any]:
    example = trial.example
    return {
        "id": trial.rule.id,
        "clause": trial.rule.clause,
        "given": example.given,
        "expected": trial.expected,
        "tolerance": example.tolerance,
        "computed": trial.computed,
        "agrees": trial.passed,
        "origin": trial.origin,
        "source": example.source,
    }


def given_text(given: object) -> str:
    """As in `D = 6 m, x = [1 m, 2 m]`."""

    def shown(figure: object) -> str:
        if isinstance(figure, list):
            return f"[{', '.join(map(shown, figure))}]"
        return f"({given_text(figure)})" if isinstance(figure, dict) else str(figure)

    return ", ".join(f"{name} = {shown(figure)}" for name, figure in given.items()) if isinstance(given, dict) else ""


def _lines(found: Validation) -> Iterator[dict[str, Any]]:
    for pack in found.packs:
        for trial in pack.trials:
            yield {"edition": pack.pack.header.name, **_trial(trial), "given": given_text(trial.example.given)}


def json_bytes(found: Validation) -> bytes:
    return as_json(validation_record(found))


def csv_bytes(found: Validation) -> bytes:
    return as_csv(COLUMNS, _lines(found))


def frame(found: Validation) -> pandas.DataFrame:
    import pandas

    return pandas.DataFrame(list(_lines(found)), columns=list(COLUMNS))
