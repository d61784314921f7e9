"""From tables of ids and stated values to the tree that the same claims have in YAML."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from classcheck.errors import Fault, ParseError
from classcheck.inputs.keys import field_name
from classcheck.inputs.tables.cells import (
    Cell,
    hidden_faults,
    is_filled,
    require_no_number_as_unit,
    text_of,
    text_with_unit,
)
from classcheck.inputs.tables.sheet_tables import Row, Table, doubtful_points, records
from classcheck.schemas.claims import CLAIM_FIELDS, FILE_FIELDS
from classcheck.schemas.design.slots import Path
from classcheck.schemas.tree import Items, Map, Text, map_at, text_at

SETTINGS = tuple(name for name in FILE_FIELDS if name not in ("claims", "format"))


def claims_tree(tables: Sequence[Table], file: str, faults: list[Fault]) -> tuple[Map, dict[Path, str]]:
    """Returns the tree, and the note on each claim that has one."""
    top = map_at(file)
    claims = Items()
    claims.place = file
    notes: dict[Path, str] = {}
    seen = set()
    for table in tables:
        for above in table.above:
            _read_setting(above, top, faults)
            notes |= _setting_note(above)
        for row, _ in records(table, faults):
            cells = tuple(row.get(name) for name in ("id", "stated", "subject", "case"))
            if cells in seen:  # merged cells make one claim of several rows
                continue
            if claim := _read_claim(row, faults):
                seen.add(cells)
                claims.append(claim)
                if "notes" in row:
                    notes["claims", str(len(claims)), "id"] = row["notes"].text

    stated = [claim["stated"] for claim in claims]
    faults += doubtful_points(tables, stated, top.get("decimal_mark", ""))
    top[text_at("claims", file)] = claims
    return top, notes


def _read_setting(row: Row, top: Map, faults: list[Fault]) -> None:
    """Reads a row above the header, such as `Supplier`. Its value is in the next cell, or after a colon."""
    if not row:
        return
    label, *rest = (row[column] for column in sorted(row))
    typed_name, _, after_colon = label.text.partition(":")
    name = field_name(typed_name)
    if after_colon.strip():
        value = replace(label, text=after_colon.strip())
    elif rest:
        value = rest[0]
    else:
        return
    if name not in SETTINGS or not is_filled(value):
        return
    if value.text == FILE_FIELDS[name]:  # the template's description, beside a cell that was left empty
        return

    try:
        text = text_of(value)
        if top.setdefault(text_at(name, label.place), text) != text:
            raise ParseError(f"is repeated; it is already at {top[name].place}")
        faults += hidden_faults(value)
    except ParseError as error:
        faults.append(Fault(str(error), value.place, name))


def _setting_note(row: Row) -> dict[Path, str]:
    if len(row) != 3:
        return {}
    label, _, note = (row[column].text for column in sorted(row))
    name = field_name(label)
    if name in FILE_FIELDS and note != FILE_FIELDS[name]:
        return {(name,): note}
    return {}


def _read_claim(row: Mapping[str, Cell], faults: list[Fault]) -> Map | None:
    """Returns None for a row that states nothing, or that has a fault."""
    claim_id = row["id"].text[:200] if "id" in row else ""
    if "stated" not in row:
        try:
            require_no_number_as_unit(row, "stated")
        except ParseError as error:
            faults.append(Fault(str(error), row["unit"].place, claim_id))
        return None

    first_cell = next(iter(row.values()))
    claim = map_at(first_cell.place)
    found = []
    for name in CLAIM_FIELDS:
        if name not in row or name == "unit":
            continue
        try:
            claim[text_at(name, row[name].place)] = _read_field(name, row)
        except ParseError as error:
            found.append(Fault(str(error), row[name].place, claim_id))
    if is_filled(row["stated"]):
        found += hidden_faults(row["stated"], row.get("unit"), row.get("tolerance"))
    faults += found
    return None if found else claim


def _read_field(name: str, row: Mapping[str, Cell]) -> Text:
    if name == "stated":  # a supplier states the digits that the cell shows, not all that it holds
        return text_with_unit(row[name], row.get("unit"), as_shown=True)
    text = text_of(row[name])
    if name == "case" and (whole := re.fullmatch(r"([0-9]+)[.,]0+", text)):  # a column with gaps is exported as 2.0
        return text_at(whole[1], text.place)
    return text
