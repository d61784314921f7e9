"""Finding the tables of a spreadsheet by their headers."""

import difflib
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from classcheck.errors import Fault, quoted
from classcheck.inputs.keys import field_name
from classcheck.inputs.tables.cells import Cell, Sheet
from classcheck.schemas.design.scalars import is_blank
from classcheck.schemas.tree import Text
from classcheck.units.numbers import is_either_way, mark_of, shows_decimal_point

Row = dict[int, Cell]
_UNIT, _NOTES = ("units",), ("note", "comment", "comments", "remark", "remarks")


@dataclass(frozen=True, eq=False)
class Layout:
    """Each column with its other headings. The first two make a row the header: the key, and the figure."""

    columns: Mapping[str, tuple[str, ...]]

    @property
    def needed(self) -> list[str]:
        return list(self.columns)[:2]

    def heads(self, headings: set[str]) -> bool:
        return all(headings & {name, *self.columns[name]} for name in self.needed)


DESIGN = Layout({"path": ("field",), "value": ("values",), "unit": _UNIT, "source": (), "notes": _NOTES})
CLAIMS = Layout(
    {
        "id": ("rule", "rule_id"),
        "stated": ("stated_value", "claimed", "claimed_value", "value", "result"),
        "unit": _UNIT,
        "subject": ("component",),
        "case": ("load_case",),
        "tolerance": (),
        "where": ("reference", "page"),
        "notes": _NOTES,
    }
)


@dataclass(frozen=True)
class Table:
    """`above` has the rows between the top of the sheet and its first header."""

    layout: Layout
    sheet: Sheet
    header: Row
    above: list[Row]
    rows: list[Row] = field(default_factory=list)


def _heading(text: str) -> str:
    """A program that takes a CSV file for Windows-1252 keeps the mark of UTF-8 as letters."""
    return field_name(text[:40].removeprefix("ï»¿").strip(" :*#"))


def layout_of(texts: Iterable[str]) -> Layout | None:
    headings = set(map(_heading, texts))
    if "stated" in headings and CLAIMS.heads(headings):
        return CLAIMS
    return next((layout for layout in (DESIGN, CLAIMS) if layout.heads(headings)), None)


def tables_in(sheet: Sheet) -> tuple[list[Table], list[Row]]:
    """A table runs to the next header. Also gives the rows that belong to none."""
    tables: list[Table] = []
    loose: list[Row] = []
    for _, row in sorted(sheet.rows.items()):
        if len(row) > 1 and (layout := layout_of(cell.text for cell in row.values() if cell.kind == "text")):
            tables.append(Table(layout, sheet, row, [] if tables else loose))
        elif row:
            (tables[-1].rows if tables else loose).append(row)
    return tables, loose


def records(table: Table, faults: list[Fault]) -> Iterator[tuple[dict[str, Cell], dict[str, Cell]]]:
    """For each row, its cells by column name, and those of the user's own columns by heading."""
    columns = _columns(table, faults)
    others = {n: cell.text for n, cell in table.header.items() if n not in columns.values()}
    key, figure = (columns[name] for name in table.layout.needed)
    for row in table.rows:
        if key in row and row[key].text.startswith("#") and not row[key].problem:
            continue
        if table.sheet.separator and (problem := _overflow(table, row, figure)):
            faults.append(Fault(problem, row[min(row)].place))
        else:
            yield {k: row[n] for k, n in columns.items() if n in row}, {others[n]: row[n] for n in row if n in others}


def _columns(table: Table, faults: list[Fault]) -> dict[str, int]:
    headings, found = {n: _heading(cell.text) for n, cell in table.header.items()}, {}
    for name, others in table.layout.columns.items():
        fits = [n for n, h in headings.items() if h == name] or [n for n, h in headings.items() if h in others]
        if len(fits) > 1 and name not in ("notes", "where"):
            message = f"two columns could be `{name}`; give that heading to one of them only"
            faults.append(Fault(message, table.header[fits[1]].place))
        if fits:
            found[name] = fits[0]
    missing = [name for name in ("unit", "case", "subject", "tolerance") if name in table.layout.columns.keys() - found]
    for number, heading in headings.items():
        if number not in found.values() and (meant := difflib.get_close_matches(heading, missing, 1, 0.8)):
            cell = table.header[number]
            faults.append(Fault(f"there is no column {quoted(cell.text)}. Did you mean {meant[0]}?", cell.place))
    return found


def _overflow(table: Table, row: Row, figure: int) -> str:
    """In a CSV file, a separator that was meant as text moves the rest of the line one column on."""
    if max(row) > max(table.header):
        return f"the line has more cells than the header. Put text that has {table.sheet.separator!r} in quotes"
    if table.sheet.separator == "," and table.layout is DESIGN and figure in row and figure + 1 in row:
        both = f"{row[figure].text},{row[figure + 1].text}"
        if re.fullmatch(r"[-+]?[0-9.]+,[0-9.]+( ?[A-Za-z%°µ]\S*)?", both):
            return f"found {quoted(both)}, which the comma splits in two. Put a number with a comma in quotes"
    return ""


def doubtful_points(tables: Iterable[Table], figures: list[Text], stated: object) -> list[Fault]:
    """Semicolons come from the countries that write 19.500 for 19500, so such a figure needs another to settle it."""
    if not any(table.sheet.separator == ";" for table in tables) or not is_blank(stated):
        return []
    if mark_of(None, figures) != "unstated" or any(map(shows_decimal_point, figures)):
        return []
    advice = "is ambiguous in a file with semicolons: is the point a decimal mark? State decimal_mark as point or comma"
    return [Fault(f"{quoted(text)} {advice}", text.place) for text in figures if is_either_way(text, ".")]
