"""From tables of ids and stated figures to the tree that the same claims have in YAML."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from classcheck.errors import Fault, ParseError
from classcheck.inputs.keys import field_name
from classcheck.inputs.tables.cell_reading import figure_of, is_filled, require_no_stray_figure, text_of, unseen
from classcheck.inputs.tables.cells import Cell
from classcheck.inputs.tables.sheet_tables import Row, Table, doubtful_points, records
from classcheck.schemas.claims import CLAIM_FIELDS, FILE_FIELDS
from classcheck.schemas.design.slots import Path
from classcheck.schemas.tree import Items, Map, Text, map_at, text_at

SETTINGS = tuple(name for name in FILE_FIELDS if name not in ("claims", "format"))


def claims_tree(tables: Sequence[Table], file: str, faults: list[Fault]) -> tuple[Map, dict[Path, str]]:
    """The tree, and the note on each claim that has one."""
    top, claims, notes, seen = map_at(file), Items(), dict[Path, str](), set()
    for table in tables:
        for above in table.above:
            _setting(above, top, faults)
            notes |= _setting_note(above)
        for row, _ in records(table, faults):
            cells = tuple(row.get(name) for name in ("id", "stated", "subject", "case"))
            if cells not in seen and (claim := _claim(row, faults)):  # merged cells make one claim of several rows
                seen.add(cells)
                claims.append(claim)
                if "notes" in row:
                    notes["claims", str(len(claims)), "id"] = row["notes"].text
    stated = [claim["stated"] for claim in claims]
    faults += doubtful_points(tables, stated, top.get("decimal_mark", ""))
    claims.place = file
    top[text_at("claims", file)] = claims
    return top, notes


def _setting(row: Row, top: Map, faults: list[Fault]) -> None:
    """Above the header, a row that starts with `supplier` or the like gives it in the next cell or after a colon."""
    if not row:
        return
    label, *rest = (row[column] for column in sorted(row))
    typed, _, after = label.text.partition(":")
    value = replace(label, text=after.strip()) if after.strip() else rest[0] if rest else None
    if (name := field_name(typed)) not in SETTINGS or value is None or not is_filled(value):
        return
    if value.text == FILE_FIELDS[name]:  # the template's description, beside a cell that was left empty
        return
    try:
        text = text_of(value)
        if top.setdefault(text_at(name, label.place), text) != text:
            raise ParseError(f"is repeated; it is already at {top[name].place}")
        faults += unseen(value)
    except ParseError as error:
        faults.append(Fault(str(error), value.place, name))


def _setting_note(row: Row) -> dict[Path, str]:
    texts = [row[column].text for column in sorted(row)]
    name = field_name(texts[0]) if len(texts) == 3 else ""
    return {(name,): texts[2]} if name in FILE_FIELDS and texts[2] != FILE_FIELDS[name] else {}


def _claim(row: Mapping[str, Cell], faults: list[Fault]) -> Map | None:
    claim, before = map_at(next(iter(row.values())).place if row else ""), len(faults)
    stating = "stated" in row
    for name in (name for name in CLAIM_FIELDS if name in row and (name != "unit") == stating):
        try:
            if stating:
                claim[text_at(name, row[name].place)] = _field(name, row)
            else:
                require_no_stray_figure(row, "stated")
        except ParseError as error:
            faults.append(Fault(str(error), row[name].place, row["id"].text[:200] if "id" in row else ""))
    if is_filled(row.get("stated")):
        faults += unseen(row["stated"], row.get("unit"), row.get("tolerance"))
    return claim if stating and len(faults) == before else None


def _field(name: str, row: Mapping[str, Cell]) -> Text:
    """A supplier states the digits that the cell shows, not all that it has worked out."""
    if name == "stated":
        return figure_of(row[name], row.get("unit"), as_shown=True)
    text = text_of(row[name])
    whole = name == "case" and re.fullmatch(r"([0-9]+)[.,]0+", text)  # a column with gaps is often exported as 2.0
    return text_at(whole[1], text.place) if whole else text
