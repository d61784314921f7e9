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
from classcheck.inputs.tables.cells import Cell, Sheet, error_in, shows_error, trimmed, without_apostrophe
from classcheck.inputs.tables.number_formats import number_format
from classcheck.inputs.tables.xlsx_package import Package

Rows = dict[int, dict[int, Cell]]
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, ParseError, LookupError, ValueError, TypeError, ArithmeticError, EOFError,
    RuntimeError, OSError,
)  # fmt: skip
_FORMATS = dict.fromkeys((*range(27, 37), *range(50, 59)), "yyyy-mm-dd") | BUILTIN_FORMATS  # East Asian dates too
_REFERENCE = re.compile(r"\+?(?:'?(.+?)'?!)?\$?([A-Z]{1,3})\$?([0-9]{1,7})")
_NOT_WORKED_OUT = "the formula has no stored value. Open the workbook in Excel or LibreOffice, recalculate and save it"
_STRUCK = "the cell is struck through; delete it, or take the line away"


@dataclass(frozen=True)
class _Style:
    code: str = "General"
    dated: bool = False
    struck: bool = False


def read_workbook(path: Path) -> list[Sheet]:
    try:
        return _Workbook(Package(path)).sheets()
    except _DAMAGE:
        raise InputError(Fault(f"is damaged, or is not an Excel workbook. {SAVE_AS}", str(path))) from None


def _on(element: Element | None, name: str, default: str = "0") -> bool:
    return element is not None and element.get(name, default) in ("1", "true")


def _string(element: Element) -> str:
    """A text may come in runs of different fonts."""
    text = unescape("".join(t.text or "" for t in element.findall("{*}t") + element.findall("{*}r/{*}t")))
    return trimmed(text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))


def _styles(root: Element) -> list[_Style]:
    codes = _FORMATS | {int(f.attrib["numFmtId"]): f.get("formatCode", "") for f in root.findall("{*}numFmts/*")}
    struck = {str(n) for n, font in enumerate(root.findall("{*}fonts/*")) if _on(font.find("{*}strike"), "val", "1")}
    used = ((codes.get(int(xf.get("numFmtId", 0)), "")[:255], xf.get("fontId")) for xf in root.findall("{*}cellXfs/*"))
    return [_Style(code, is_date_format(code), font in struck) for code, font in used]


class _Workbook:
    def __init__(self, package: Package) -> None:
        self.package = package
        name = dict(package.relations("").values())["officeDocument"]
        self.root, self.links = package.part(name), package.relations(name)
        parts = dict(self.links.values())
        self.strings = list(map(_string, package.part(parts["sharedStrings"]))) if "sharedStrings" in parts else []
        self.styles = dict(enumerate(_styles(package.part(parts["styles"])))) if "styles" in parts else {}
        self.epoch = MAC_EPOCH if _on(self.root.find("{*}workbookPr"), "date1904") else WINDOWS_EPOCH
        calculation = self.root.find("{*}calcPr")
        self.never_calculated = _on(calculation, "fullCalcOnLoad")  # programs that only write store 0 for a formula
        self.stale = (
            calculation is not None
            and calculation.get("calcMode") == "manual"
            and not _on(calculation, "calcOnSave", "1")
        )
        self.zeros: list[tuple[dict[int, Cell], int, str, str]] = []

    def sheets(self) -> list[Sheet]:
        found = {}
        for entry in self.root.findall("{*}sheets/*"):
            kind, part = self.links[{k.rpartition("}")[2]: v for k, v in entry.attrib.items()}["id"]]
            if kind == "worksheet":
                name, visible = entry.attrib["name"], entry.get("state", "visible") == "visible"
                found[name] = self._sheet(name, self.package.part(part), visible)
        self._mark_links_to_nothing(found)
        return list(found.values())

    def _sheet(self, name: str, root: Element, visible: bool) -> Sheet:
        sheet = Sheet(f"{self.package.name}:{name}", {})
        whole = None if visible else Fault("the sheet is hidden, but holds input; show it, or delete it", sheet.place)
        columns, filtered, number = self._hidden_columns(root, sheet.place), _filtered_rows(root), 0
        for row in root.iterfind("{*}sheetData/*"):
            number = int(float(row.get("r", number + 1)))
            unseen = whole
            if _is_hidden(row, "ht") and number not in filtered and not whole:
                unseen = Fault("the row is hidden, but holds input; show it, or delete it", f"{sheet.place}!A{number}")
            cells: dict[int, Cell] = {}
            column = 0
            for element in row.iterfind("{*}c"):
                column = coordinate_to_tuple(address)[1] if (address := element.get("r")) else column + 1
                if len(element) and (cell := self._cell(element, f"{sheet.place}!{get_column_letter(column)}{number}")):
                    cells[column] = replace(cell, hidden=why) if (why := unseen or columns.get(column)) else cell
                    if cell.calculated and element.findtext("{*}v") == "0":
                        self.zeros.append((cells, column, name, element.findtext("{*}f", "")))
            if cells:
                sheet.rows[number] = cells
        self._merge(sheet.rows, root)
        return sheet

    def _hidden_columns(self, root: Element, place: str) -> dict[int, Fault]:
        found = {}
        for span in (span for span in root.iterfind("{*}cols/*") if _is_hidden(span, "width")):
            first, last = int(span.attrib["min"]), min(int(span.attrib["max"]), 16384)
            self.package.spend(abs(last - first))
            fault = Fault("the column is hidden, but holds input; show it", f"{place}!{get_column_letter(first)}1")
            found.update(dict.fromkeys(range(first, last + 1), fault))
        return found

    def _cell(self, element: Element, place: str) -> Cell | None:
        kind, stored = element.get("t", "n"), element.findtext("{*}v")
        style, calculated = self.styles.get(int(element.get("s", 0)), _Style()), element.find("{*}f") is not None
        if calculated and self._is_unworked(kind, stored):
            return Cell("", place, problem=_NOT_WORKED_OUT)
        if kind == "inlineStr":
            cell = self._typed("".join(map(_string, element.findall("{*}is"))), place)
        else:
            cell = self._stored(kind, stored, style, place) if stored else None
        if cell and (calculated or style.struck):
            return replace(cell, calculated=calculated, problem=_STRUCK if style.struck else cell.problem)
        return cell

    def _is_unworked(self, kind: str, stored: str | None) -> bool:
        missing = stored is None or (not stored and kind != "str")
        return (missing and kind != "inlineStr") or self.stale or (self.never_calculated and stored in ("0", ""))

    def _typed(self, text: str, place: str) -> Cell | None:
        return Cell(without_apostrophe(text), place, problem=error_in(text)) if text else None

    def _stored(self, kind: str, stored: str, style: _Style, place: str) -> Cell | None:
        match kind:
            case "s":
                return self._typed(self.strings[int(stored)], place)
            case "str":
                return self._typed(trimmed(stored), place)
            case "b":
                return Cell("TRUE" if stored in ("1", "true") else "FALSE", place)
            case "e":
                return Cell(stored, place, problem=shows_error(stored))
            case "d":
                return Cell(stored[:10], place, "date" if stored[4:5] == "-" else "time")
        if not math.isfinite(number := float(stored)):
            return Cell(stored, place, problem=shows_error(stored))
        return self._date(number, place) if style.dated else _number(number, style.code, place)

    def _date(self, number: float, place: str) -> Cell:
        moment = from_excel(number, self.epoch) if 0 <= number < 2_900_000 else None
        if isinstance(moment, datetime.datetime):
            return Cell(moment.date().isoformat(), place, "date")
        return Cell(f"{moment:%H:%M}" if moment else f"{number:g}", place, "time")

    def _merge(self, rows: Rows, root: Element) -> None:
        """A merged cell speaks for each of its rows, in its first column. What lies under it is not seen."""
        numbers = sorted(rows)
        for span in root.iterfind("{*}mergeCells/*"):
            left, top, right, bottom = _bounds(span.attrib["ref"])
            corner = rows.get(top, {}).get(left)
            for number in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
                cells = rows[number]
                self.package.spend(1 + len(cells) // 16)
                for column in [column for column in cells if left <= column <= right]:
                    del cells[column]
                if corner:
                    cells[left] = corner

    def _mark_links_to_nothing(self, sheets: dict[str, Sheet]) -> None:
        """A formula that only points at an empty cell stores 0, which nobody typed."""
        for cells, column, name, formula in self.zeros:
            if column in cells and len(formula) < 80 and (link := _REFERENCE.fullmatch(formula)):
                sheet, (row, across) = sheets.get(link[1] or name), coordinate_to_tuple(link[2] + link[3])
                if sheet and across not in sheet.rows.get(row, {}):
                    problem = f"the cell shows 0 only because {formula} is empty; fill that in, or clear this cell"
                    cells[column] = replace(cells[column], problem=problem)


def _number(number: float, code: str, place: str) -> Cell:
    form = number_format(code)
    whole, shown = form.texts(number)
    problem = f"the cell holds {whole}, but its format shows thousands; format it as General" if form.scaled else ""
    return Cell(whole, place, "number", shown, problem=problem)


def _is_hidden(line: Element, size: str) -> bool:
    """A group that is folded up is only a way of looking at the sheet."""
    return (_on(line, "hidden") or float(line.get(size, 1)) == 0) and line.get("outlineLevel", "0") == "0"


def _filtered_rows(root: Element) -> range:
    """So is a filter."""
    active = root.find("{*}autoFilter[{*}filterColumn]")
    if active is None:
        return range(0)
    _, top, _, bottom = _bounds(active.attrib["ref"])
    return range(top, bottom + 1)


def _bounds(reference: str) -> tuple[int, int, int, int]:
    left, top, right, bottom = range_boundaries(reference)
    return left or 1, top or 1, right or 16384, bottom or 1048576
