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
_UNIT = ("units",)
_NOTES = ("note", "comment", "comments", "remark", "remarks")


@dataclass(frozen=True, eq=False)
class Layout:
    """A table's columns, each with its other headings. A header needs the first two: the key and the value."""

    columns: Mapping[str, tuple[str, ...]]

    @property
    def needed(self) -> list[str]:
        return list(self.columns)[:2]

    def is_header(self, headings: set[str]) -> bool:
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
    """Normalises a heading. `ï»¿` is the byte-order mark of UTF-8, as a program that expects Windows-1252 saves it."""
    return field_name(text[:40].removeprefix("ï»¿").strip(" :*#"))


def layout_of(texts: Iterable[str]) -> Layout | None:
    headings = set(map(_heading, texts))
    if "stated" in headings and CLAIMS.is_header(headings):
        return CLAIMS
    return next((layout for layout in (DESIGN, CLAIMS) if layout.is_header(headings)), None)


def tables_in(sheet: Sheet) -> tuple[list[Table], list[Row]]:
    """Returns the tables, and the rows above the first. A table runs to the next header."""
    tables: list[Table] = []
    loose: list[Row] = []
    for _, row in sorted(sheet.rows.items()):
        texts = (cell.text for cell in row.values() if cell.kind == "text")
        if len(row) > 1 and (layout := layout_of(texts)):
            tables.append(Table(layout, sheet, header=row, above=[] if tables else loose))
        elif row and tables:
            tables[-1].rows.append(row)
        elif row:
            loose.append(row)
    return tables, loose


def records(table: Table, faults: list[Fault]) -> Iterator[tuple[dict[str, Cell], dict[str, Cell]]]:
    """Yields each row's cells by column name, and the cells of the user's own columns by heading."""
    columns = _find_columns(table, faults)
    own_headings = {number: cell.text for number, cell in table.header.items() if number not in columns.values()}
    key_column, value_column = (columns[name] for name in table.layout.needed)
    for row in table.rows:
        key = row.get(key_column)
        is_comment = key is not None and key.text.startswith("#") and not key.problem
        if is_comment:
            continue
        if table.sheet.separator and (problem := _find_shifted_cells(table, row, value_column)):
            faults.append(Fault(problem, row[min(row)].place))
            continue
        known = {name: row[number] for name, number in columns.items() if number in row}
        own = {own_headings[number]: cell for number, cell in row.items() if number in own_headings}
        yield known, own


def _find_columns(table: Table, faults: list[Fault]) -> dict[str, int]:
    """Returns the number of each of the layout's columns that the table has."""
    headings = {number: _heading(cell.text) for number, cell in table.header.items()}
    found = {}
    for name, other_names in table.layout.columns.items():
        fits = [number for number, heading in headings.items() if heading == name]
        if not fits:
            fits = [number for number, heading in headings.items() if heading in other_names]
        if len(fits) > 1 and name not in ("notes", "where"):
            message = f"two columns could be `{name}`; give that heading to one of them only"
            faults.append(Fault(message, table.header[fits[1]].place))
        if fits:
            found[name] = fits[0]

    # A misspelt heading of one of these columns would change the meaning of the values.
    missing = [name for name in ("unit", "case", "subject", "tolerance") if name in table.layout.columns.keys() - found]
    for number, heading in headings.items():
        if number in found.values():
            continue
        if meant := difflib.get_close_matches(heading, missing, n=1, cutoff=0.8):
            cell = table.header[number]
            faults.append(Fault(f"there is no column {quoted(cell.text)}. Did you mean {meant[0]}?", cell.place))
    return found


def _find_shifted_cells(table: Table, row: Row, column: int) -> str:
    """Returns a message if a separator that was meant as text has moved the rest of a CSV line one column on."""
    if max(row) > max(table.header):
        return f"the line has more cells than the header. Put text that has {table.sheet.separator!r} in quotes"
    if table.sheet.separator == "," and table.layout is DESIGN and column in row and column + 1 in row:
        both = f"{row[column].text},{row[column + 1].text}"
        if re.fullmatch(r"[-+]?[0-9.]+,[0-9.]+( ?[A-Za-z%°µ]\S*)?", both):
            return f"found {quoted(both)}, which the comma splits in two. Put a number with a comma in quotes"
    return ""


def doubtful_points(tables: Iterable[Table], numbers: list[Text], stated: object) -> list[Fault]:
    """Refuses a number such as 19.500 in a file with semicolons, unless something else shows the decimal mark.

    Semicolons are used in the countries that write 19.500 for 19500.
    """
    if not any(table.sheet.separator == ";" for table in tables) or not is_blank(stated):
        return []
    if mark_of(None, numbers) != "unstated" or any(map(shows_decimal_point, numbers)):
        return []
    advice = "is ambiguous in a file with semicolons: is the point a decimal mark? State decimal_mark as point or comma"
    return [Fault(f"{quoted(text)} {advice}", text.place) for text in numbers if is_either_way(text, ".")]
