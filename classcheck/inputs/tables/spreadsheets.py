"""Opening a spreadsheet, and taking the design or the claims from it."""

import re
from dataclasses import dataclass
from pathlib import Path

from classcheck.errors import Fault, InputError, ParseError, quoted
from classcheck.inputs.files import WORKBOOKS
from classcheck.inputs.tables.cells import Sheet
from classcheck.inputs.tables.claims_table import claims_tree
from classcheck.inputs.tables.csv_reader import read_csv
from classcheck.inputs.tables.design_paths import address_of
from classcheck.inputs.tables.design_table import design_tree
from classcheck.inputs.tables.sheet_tables import CLAIMS, DESIGN, Layout, Row, Table, layout_of, tables_in
from classcheck.schemas.tree import Map, text_at

Notes = dict[tuple[str, ...], str]
_ID = re.compile(r"[a-z][a-z0-9]+(?:-[a-z0-9]+)*/[A-Za-z][A-Za-z0-9]*[_-][\w.-]+")


@dataclass(frozen=True)
class Spreadsheet:
    """`loose` has the rows that stand under no header."""

    name: str
    tables: list[Table]
    loose: list[Row]

    def has(self, layout: Layout) -> list[Table]:
        return [table for table in self.tables if table.layout is layout]

    def design(self, faults: list[Fault]) -> tuple[Map, Notes]:
        return design_tree(self._require_tables(DESIGN, faults), self.name, faults)

    def claims(self, faults: list[Fault]) -> tuple[Map, Notes]:
        """In a workbook that is also the design, the design's decimal mark holds for the claims too."""
        tree, notes = claims_tree(self._require_tables(CLAIMS, faults), self.name, faults)
        if "decimal_mark" not in tree and self.has(DESIGN):
            design, _ = self.design(faults=[])
            if mark := design.get("decimal_mark"):
                tree[text_at("decimal_mark", mark.place)] = mark
        return tree, notes

    def _require_tables(self, layout: Layout, faults: list[Fault]) -> list[Table]:
        """Returns the tables of this layout. Input outside a table is a fault, because it would never be checked."""
        header = "a header row with the columns `{}` and `{}`".format(*layout.needed)
        tables = self.has(layout)
        if not tables:
            kind = "design" if layout is DESIGN else "claims"
            raise InputError(Fault(f"holds no {kind}: expected {header}, as `classcheck template` writes", self.name))

        looks_like_key = _is_path if layout is DESIGN else _ID.fullmatch
        loose_cells = (cell for row in self.loose if len(row) > 1 for cell in row.values())
        for cell in loose_cells:
            if looks_like_key(cell.text[:300]):
                faults.append(Fault(f"{quoted(cell.text)} is not in a table; expected {header} above it", cell.place))
                break
        return tables


def _is_path(text: str) -> bool:
    try:
        return "." in text and len(address_of(text).keys) > 1
    except ParseError:
        return False


def read_spreadsheet(path: Path) -> Spreadsheet:
    tables: list[Table] = []
    loose: list[Row] = []
    for sheet in _read_sheets(path):
        sheet_tables, sheet_loose = tables_in(sheet)
        tables += sheet_tables
        loose += sheet_loose
    return Spreadsheet(str(path), tables, loose)


def _read_sheets(path: Path) -> list[Sheet]:
    if path.suffix.lower() in WORKBOOKS:
        from classcheck.inputs.tables.xlsx_reader import read_workbook

        return read_workbook(path)
    return [read_csv(path, lambda texts: layout_of(texts) is not None)]
