"""From a workbook to its sheets of cells.

openpyxl's own loader gives a formula or its stored value but never both, and makes an object for every cell of a
merged range, however large. So the parts are walked here, and openpyxl is asked about dates and addresses.
"""

import datetime
import math
import re
import zipfile
import zlib
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import coordinate_to_tuple, get_column_letter, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel
from openpyxl.utils.escape import unescape

from classcheck.errors import Fault, InputError
from classcheck.inputs.files import SAVE_AS
from classcheck.inputs.tables.cells import Cell, Sheet, error_in, error_message, trimmed, without_apostrophe
from classcheck.inputs.tables.number_formats import number_format
from classcheck.inputs.tables.xlsx_package import Package

Rows = dict[int, dict[int, Cell]]
_ERRORS_OF_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    LookupError,
    ValueError,
    TypeError,
    ArithmeticError,
    EOFError,
    RuntimeError,
    OSError,
)
_FORMATS = dict.fromkeys((*range(27, 37), *range(50, 59)), "yyyy-mm-dd") | BUILTIN_FORMATS  # East Asian dates too
_LAST_COLUMN = 16_384
_LAST_ROW = 1_048_576
_REFERENCE = re.compile(r"\+?(?:'?(.+?)'?!)?\$?([A-Z]{1,3})\$?([0-9]{1,7})")
_NOT_WORKED_OUT = "the formula has no stored value. Open the workbook in Excel or LibreOffice, recalculate and save it"
_STRUCK = "the cell is struck through; delete it, or take the line away"


@dataclass(frozen=True)
class _Style:
    code: str = "General"
    dated: bool = False
    struck: bool = False


@dataclass(frozen=True)
class _Zero:
    """A formula whose stored result is 0. `row` holds its cell."""

    sheet: str
    row: dict[int, Cell]
    column: int
    formula: str


def read_workbook(path: Path) -> list[Sheet]:
    try:
        return _Workbook(Package(path)).sheets()
    except _ERRORS_OF_DAMAGE:
        raise InputError(Fault(f"is damaged, or is not an Excel workbook. {SAVE_AS}", str(path))) from None


def _is_on(element: Element | None, name: str, default: str = "0") -> bool:
    return element is not None and element.get(name, default) in ("1", "true")


def _string(element: Element) -> str:
    """Joins the parts of a text, which has one for each font."""
    parts = element.findall("{*}t") + element.findall("{*}r/{*}t")
    text = unescape("".join(part.text or "" for part in parts))
    with_surrogates_joined = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return trimmed(with_surrogates_joined)


def _styles(root: Element) -> list[_Style]:
    codes = dict(_FORMATS)
    for own_format in root.findall("{*}numFmts/*"):
        codes[int(own_format.attrib["numFmtId"])] = own_format.get("formatCode", "")
    fonts = enumerate(root.findall("{*}fonts/*"))
    struck_fonts = {str(number) for number, font in fonts if _is_on(font.find("{*}strike"), "val", default="1")}

    styles = []
    for style in root.findall("{*}cellXfs/*"):
        code = codes.get(int(style.get("numFmtId", 0)), "")[:255]
        styles.append(_Style(code, dated=is_date_format(code), struck=style.get("fontId") in struck_fonts))
    return styles


class _Workbook:
    def __init__(self, package: Package) -> None:
        self.package = package
        name = dict(package.relations("").values())["officeDocument"]
        self.root = package.part(name)
        self.links = package.relations(name)
        parts = dict(self.links.values())
        self.strings = list(map(_string, package.part(parts["sharedStrings"]))) if "sharedStrings" in parts else []
        self.styles = dict(enumerate(_styles(package.part(parts["styles"])))) if "styles" in parts else {}
        self.epoch = MAC_EPOCH if _is_on(self.root.find("{*}workbookPr"), "date1904") else WINDOWS_EPOCH
        calculation = self.root.find("{*}calcPr")
        self.never_calculated = _is_on(calculation, "fullCalcOnLoad")  # programs that only write store 0 for a formula
        self.stale = (
            calculation is not None
            and calculation.get("calcMode") == "manual"
            and not _is_on(calculation, "calcOnSave", "1")
        )
        self.zeros: list[_Zero] = []

    def sheets(self) -> list[Sheet]:
        found = {}
        for entry in self.root.findall("{*}sheets/*"):
            without_namespaces = {key.rpartition("}")[2]: value for key, value in entry.attrib.items()}
            kind, part = self.links[without_namespaces["id"]]
            if kind == "worksheet":
                name = entry.attrib["name"]
                visible = entry.get("state", "visible") == "visible"
                found[name] = self._sheet(name, self.package.part(part), visible)
        self._mark_links_to_empty_cells(found)
        return list(found.values())

    def _sheet(self, name: str, root: Element, visible: bool) -> Sheet:
        sheet = Sheet(f"{self.package.name}:{name}", rows={})
        hidden_columns = self._hidden_columns(root, sheet.place)
        filtered_rows = _filtered_rows(root)
        number = 0
        for row in root.iterfind("{*}sheetData/*"):
            number = int(float(row.get("r", number + 1)))
            is_hidden_row = _is_hidden(row, "ht") and number not in filtered_rows
            hidden = None
            if not visible:
                hidden = Fault("the sheet is hidden, but holds input; show it, or delete it", sheet.place)
            elif is_hidden_row:
                hidden = Fault("the row is hidden, but holds input; show it, or delete it", f"{sheet.place}!A{number}")

            cells = self._row(row, name, number)
            for column, cell in cells.items():
                if fault := hidden or hidden_columns.get(column):
                    cells[column] = replace(cell, hidden=fault)
            if cells:
                sheet.rows[number] = cells
        self._merge(sheet.rows, root)
        return sheet

    def _row(self, row: Element, sheet_name: str, number: int) -> dict[int, Cell]:
        cells: dict[int, Cell] = {}
        column = 0
        for element in row.iterfind("{*}c"):
            address = element.get("r")
            column = coordinate_to_tuple(address)[1] if address else column + 1
            if len(element) == 0:
                continue
            cell = self._cell(element, f"{self.package.name}:{sheet_name}!{get_column_letter(column)}{number}")
            if cell is None:
                continue
            cells[column] = cell
            if cell.calculated and element.findtext("{*}v") == "0":
                self.zeros.append(_Zero(sheet_name, cells, column, formula=element.findtext("{*}f", "")))
        return cells

    def _hidden_columns(self, root: Element, place: str) -> dict[int, Fault]:
        found = {}
        for span in root.iterfind("{*}cols/*"):
            if not _is_hidden(span, "width"):
                continue
            first = int(span.attrib["min"])
            last = min(int(span.attrib["max"]), _LAST_COLUMN)
            self.package.count_nodes(abs(last - first))
            fault = Fault("the column is hidden, but holds input; show it", f"{place}!{get_column_letter(first)}1")
            found.update(dict.fromkeys(range(first, last + 1), fault))
        return found

    def _cell(self, element: Element, place: str) -> Cell | None:
        kind = element.get("t", "n")
        stored = element.findtext("{*}v")
        style = self.styles.get(int(element.get("s", 0)), _Style())
        calculated = element.find("{*}f") is not None
        if calculated and self._lacks_result(kind, stored):
            return Cell("", place, problem=_NOT_WORKED_OUT)

        cell = None
        if kind == "inlineStr":
            cell = self._text_cell("".join(map(_string, element.findall("{*}is"))), place)
        elif stored:
            cell = self._stored_cell(kind, stored, style, place)
        if cell and (calculated or style.struck):
            return replace(cell, calculated=calculated, problem=_STRUCK if style.struck else cell.problem)
        return cell

    def _lacks_result(self, kind: str, stored: str | None) -> bool:
        """Whether a formula has no stored result that can be trusted."""
        if self.stale or (self.never_calculated and stored in ("0", "")):
            return True
        if kind == "inlineStr":
            return False
        return stored is None or (stored == "" and kind != "str")

    def _text_cell(self, text: str, place: str) -> Cell | None:
        return Cell(without_apostrophe(text), place, problem=error_in(text)) if text else None

    def _stored_cell(self, kind: str, stored: str, style: _Style, place: str) -> Cell | None:
        match kind:
            case "s":
                return self._text_cell(self.strings[int(stored)], place)
            case "str":
                return self._text_cell(trimmed(stored), place)
            case "b":
                return Cell("TRUE" if stored in ("1", "true") else "FALSE", place)
            case "e":
                return Cell(stored, place, problem=error_message(stored))
            case "d":
                return Cell(stored[:10], place, "date" if stored[4:5] == "-" else "time")
        if not math.isfinite(number := float(stored)):
            return Cell(stored, place, problem=error_message(stored))
        return self._date_cell(number, place) if style.dated else _number_cell(number, style.code, place)

    def _date_cell(self, number: float, place: str) -> Cell:
        moment = from_excel(number, self.epoch) if 0 <= number < 2_900_000 else None
        if isinstance(moment, datetime.datetime):
            return Cell(moment.date().isoformat(), place, "date")
        return Cell(f"{moment:%H:%M}" if moment else f"{number:g}", place, "time")

    def _merge(self, rows: Rows, root: Element) -> None:
        """Copies a merged cell to each of its rows, in its first column, and drops the cells that it covers."""
        numbers = sorted(rows)
        for span in root.iterfind("{*}mergeCells/*"):
            left, top, right, bottom = _bounds(span.attrib["ref"])
            corner = rows.get(top, {}).get(left)
            for number in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
                cells = rows[number]
                self.package.count_nodes(1 + len(cells) // 16)
                for column in [column for column in cells if left <= column <= right]:
                    del cells[column]
                if corner:
                    cells[left] = corner

    def _mark_links_to_empty_cells(self, sheets: dict[str, Sheet]) -> None:
        """A formula that only points at an empty cell stores 0, which nobody typed."""
        for zero in self.zeros:
            link = _REFERENCE.fullmatch(zero.formula) if len(zero.formula) < 80 else None
            if link is None or zero.column not in zero.row:
                continue
            sheet = sheets.get(link[1] or zero.sheet)
            row, column = coordinate_to_tuple(link[2] + link[3])
            if sheet and column not in sheet.rows.get(row, {}):
                problem = f"the cell shows 0 only because {zero.formula} is empty; fill that in, or clear this cell"
                zero.row[zero.column] = replace(zero.row[zero.column], problem=problem)


def _number_cell(number: float, code: str, place: str) -> Cell:
    form = number_format(code)
    whole, shown = form.texts(number)
    problem = f"the cell holds {whole}, but its format shows thousands; format it as General" if form.scaled else ""
    return Cell(whole, place, "number", shown, problem=problem)


def _is_hidden(line: Element, size: str) -> bool:
    """Whether a row or column is hidden. One in a collapsed group does not count: that is only a view of the sheet."""
    return (_is_on(line, "hidden") or float(line.get(size, 1)) == 0) and line.get("outlineLevel", "0") == "0"


def _filtered_rows(root: Element) -> range:
    """Returns the rows that an active filter covers. They do not count as hidden."""
    active = root.find("{*}autoFilter[{*}filterColumn]")
    if active is None:
        return range(0)
    _, top, _, bottom = _bounds(active.attrib["ref"])
    return range(top, bottom + 1)


def _bounds(reference: str) -> tuple[int, int, int, int]:
    left, top, right, bottom = range_boundaries(reference)
    return left or 1, top or 1, right or _LAST_COLUMN, bottom or _LAST_ROW
