"""A form as the rows of tables, for a workbook or a CSV file."""

from collections.abc import Iterator
from dataclasses import dataclass

from classcheck.inputs.forms.form import Form, Line


@dataclass(frozen=True)
class Row:
    """`line` is the one whose value the row holds; `cells` has the texts by column."""

    line: Line
    cells: dict[str, str]


def design_rows(form: Form) -> Iterator[Row]:
    """Yields a row for each line. A substantiated value and its source share a row."""
    sources = {line.keys[:-1]: line for line in form.design if _is_substantiated(line, "source")}
    for line in form.design:
        if _is_substantiated(line, "source"):
            continue
        value, unit = line.value_and_unit
        cells = {"path": line.path, "value": value, "unit": unit, "notes": line.note, **_guidance(line)}
        if _is_substantiated(line, "value"):
            source = sources[line.keys[:-1]]
            cells |= {"path": ".".join(line.keys[:-1]), "source": source.text, "notes": _joined(line, source)}
        yield Row(line, cells)


def claim_rows(form: Form) -> Iterator[Row]:
    claims: dict[str, dict[str, Line]] = {}
    for line in form.claims:
        if line.keys[0] == "claims":
            _, number, name = line.keys
            claims.setdefault(number, {})[name] = line
    for lines in claims.values():
        stated = lines.get("stated", Line(()))
        value, unit = stated.value_and_unit
        cells = {name: line.text for name, line in lines.items()} | {"stated": value, "unit": unit}
        yield Row(stated, cells | _guidance(stated) | {"notes": _joined(*lines.values())})


def claim_settings(form: Form) -> list[Row]:
    """Returns the rows above the table of claims. `format` gets a row only if it has a note."""
    lines = (line for line in form.claims if line.keys[0] != "claims" and (line.path != "format" or line.note))
    return [Row(line, {"name": line.path, "value": line.text, "notes": line.note}) for line in lines]


def _guidance(line: Line) -> dict[str, str]:
    return {"description": line.spec.description, "expected": line.expected, "need": line.need, "clauses": line.clauses}


def _is_substantiated(line: Line, last: str) -> bool:
    return line.keys[-3:-2] == ("substantiated",) and line.keys[-1] == last


def _joined(*lines: Line) -> str:
    return "\n".join(line.note for line in lines if line.note)
