"""The house style of every workbook: formats, status colours, table sheets, print set-up and repeatable bytes.

book = Book("Audit of a calculation")
book.table("Claims", [Column("Claim", 30), Column("Stated", 12, "figure"), Column("Status", 14, "status")], rows)
content = book.finished()
"""

import datetime
import io
import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from classcheck.version import __version__

NAVY = "#1F3552"
GREY = "#667085"
RULE = "#D0D5DD"  # the colour of the line under a table's row
_TONES = {
    ("#14532D", "#D1F0DB"): ("pass", "attested", "compliant", "agrees"),
    ("#8A1111", "#FBD5D5"): ("fail", "error", "non-compliant", "differs", "invalid input"),
    ("#6B4300", "#FDECC0"): ("incomplete", "review", "out-of-range", "open", "inherited", "unverifiable"),
    ("#4A1D96", "#E6DCFA"): ("rerun",),
    (GREY, "#F2F4F7"): ("not-applicable",),
}
COLOURS = {word: {"font_color": ink, "bg_color": fill} for (ink, fill), words in _TONES.items() for word in words}
STYLES: dict[str, dict[str, Any]] = {
    "text": {},
    "ruled": {"bottom": 1, "bottom_color": RULE},
    "title": {"bold": True, "font_size": 15, "font_color": NAVY, "valign": "vcenter"},
    "heading": {"bold": True, "font_size": 11, "font_color": NAVY, "bottom": 2, "bottom_color": NAVY},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": NAVY, "valign": "vcenter"},
    "band": {"bold": True, "font_color": NAVY, "bg_color": "#E4EAF2", "text_wrap": False},
    "bold": {"bold": True},
    "quiet": {"font_color": GREY},
    "line": {"text_wrap": False},
    "centre": {"align": "center"},
    "middle": {"valign": "vcenter", "indent": 1},
    "right": {"align": "right", "indent": 1},
    "status": {"align": "center"},
    "figure": {"align": "right", "indent": 1, "num_format": "0.0###"},
    "ratio": {"align": "right", "indent": 1, "num_format": "0.000"},
    "percent": {"align": "right", "indent": 1, "num_format": "0.0%"},
    "date": {"num_format": "yyyy-mm-dd"},
    "entry": {"font_color": "#0B3FBF", "bg_color": "#FFFDF2"},
    "link": {"font_color": "#0B3FBF", "underline": 1},
}
_BASE = {"font_name": "Arial", "font_size": 9, "valign": "top", "align": "left", "text_wrap": True}
_MAGNITUDES = (
    ("AND({0}<>0,OR(ABS({0})>=1E7,ABS({0})<1E-3))", "0.0000E+00"),
    ("OR({0}=INT({0}),ABS({0})>=1E4)", "0"),
    ("ABS({0})>=1000", "0.0"),
    ("ABS({0})>=100", "0.0#"),
    ("ABS({0})>=10", "0.0##"),
    ("ABS({0})<0.1", "0.0#####"),
)
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32767
_HIGHEST_ROW = 409  # points
_A4 = 9
Plain: TypeAlias = str | float | bool | datetime.date | None


@dataclass(frozen=True, slots=True)
class Live:
    """A formula, and the value that is stored for readers that do not calculate. No user's text belongs in it."""

    formula: str
    value: str | float


@dataclass(frozen=True, slots=True)
class Jump:
    """A link to a row of another sheet, counted from 0."""

    text: str
    sheet: str
    row: int


Cell: TypeAlias = Plain | Live | Jump


@dataclass(frozen=True)
class Column:
    """`style` is names from STYLES, with spaces between. A `status` is coloured, and a `figure` shows five digits."""

    title: str
    width: float
    style: str = "text"


def printable(text: str) -> str:
    """Control codes are spelt out, as a workbook cannot hold them."""
    return _CONTROLS.sub(lambda match: repr(match[0])[1:-1], text)[:_LONGEST_TEXT]


class Book:
    """A workbook in memory. `title` heads each printed page."""

    def __init__(self, title: str, footer: str = "") -> None:
        self.title = title
        self.footer = footer or f"classcheck {__version__}"
        self._content = io.BytesIO()
        self._formats: dict[str, Any] = {}
        self.raw = xlsxwriter.Workbook(self._content, {"in_memory": True})
        # The library would stamp the time of writing, and the same input must give the same bytes.
        stamp = datetime.datetime(2000, 1, 1)
        self.raw.set_properties({"title": printable(title)[:255], "author": "classcheck", "created": stamp})

    def style(self, names: str) -> Any:
        if names not in self._formats:
            chosen = {key: value for name in names.split() for key, value in STYLES[name].items()}
            self._formats[names] = self.raw.add_format(_BASE | chosen)
        return self._formats[names]

    def sheet(self, name: str, widths: Sequence[float] = (), landscape: bool = True) -> "Sheet":
        """An empty sheet that prints on A4, one page wide."""
        return Sheet(self, name, widths, landscape)

    def table(self, name: str, columns: Sequence[Column], rows: Iterable[Sequence[Cell]], note: str = "") -> "Sheet":
        """A sheet that is one table, with filters and a header that is frozen, and repeated in print."""
        sheet = self.sheet(name)
        sheet.head(columns, note)
        for row in rows:
            sheet.add(row)
        sheet.finish(filters=True)
        return sheet

    def finished(self) -> bytes:
        self.raw.close()
        return self._content.getvalue()


class Sheet:
    """`row` is the next free row, counted from 0; `raw` is XlsxWriter's worksheet."""

    def __init__(self, book: Book, name: str, widths: Sequence[float], landscape: bool) -> None:
        self.book = book
        self.raw = book.raw.add_worksheet(name)
        self.row = 0
        self.columns: Sequence[Column] = ()
        self._first_row = 0
        self._set_widths(widths)
        self.raw.hide_gridlines(2)
        self.raw.set_paper(_A4)
        self.raw.fit_to_pages(1, 0)
        self.raw.set_margins(left=0.5, right=0.5, top=0.75, bottom=0.7)
        self.raw.set_header(f"&L&8 {_margin_text(book.title)}&R&8&A")
        self.raw.set_footer(f"&L&8 {_margin_text(book.footer)}&R&8Page &P of &N")
        if landscape:
            self.raw.set_landscape()

    def _set_widths(self, widths: Sequence[float]) -> None:
        self.widths = widths
        for column, width in enumerate(widths):
            self.raw.set_column(column, column, width)

    def put(self, row: int, column: int, cell: Cell, style: str = "text") -> None:
        """Text is always written as text, whatever it starts with."""
        look = self.book.style(style)
        if isinstance(cell, Live):
            self.raw.write_formula(row, column, cell.formula, look, _stored_value(cell.value))
        elif isinstance(cell, Jump):
            self.raw.write_url(row, column, f"internal:'{cell.sheet}'!A{cell.row + 1}")
            self.put(row, column, cell.text, f"{style} link")
        elif isinstance(cell, datetime.date):
            self.raw.write_datetime(row, column, cell, self.book.style(f"{style} date"))
        elif isinstance(cell, bool):
            self.raw.write_string(row, column, "yes" if cell else "no", look)
        elif isinstance(cell, str) and cell:
            self._put_text(row, column, printable(cell), look)
        elif isinstance(cell, int | float) and math.isfinite(cell):
            self.raw.write_number(row, column, cell, look)
        else:
            self.raw.write_blank(row, column, None, look)

    def _put_text(self, row: int, column: int, text: str, look: Any) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):  # the library takes this for its own markup
            self.raw.write_rich_string(row, column, text[:1], look, text[1:], look)
        else:
            self.raw.write_string(row, column, text, look)

    def spread(self, *parts: tuple[Cell, int, str], height: float = 0) -> None:
        """Writes the next row. Each part is a cell, the number of columns that it spans, and its style."""
        column = 0
        for cell, span, style in parts:
            if span > 1:
                self.raw.merge_range(self.row, column, self.row, column + span - 1, "", self.book.style(style))
            self.put(self.row, column, cell, style)
            height = max(height, _row_height(cell, sum(self.widths[column : column + span]), style))
            column += span
        self.raw.set_row(self.row, height)
        self.row += 1

    def paragraph(self, cell: Cell, style: str = "text") -> None:
        """Writes the next row across the page. A `title` or `heading` gets extra room."""
        if style == "heading" and self.row > 0:
            self.row += 1
        least_height = {"title": 30, "heading": 18}.get(style, 0)
        self.spread((cell, len(self.widths), style), height=least_height)

    def head(self, columns: Sequence[Column], note: Cell = "", printed: int | None = None) -> None:
        """Starts the sheet's table, under a note if there is one. Only the first `printed` columns are printed."""
        self._set_widths([column.width for column in columns])
        self.columns = columns
        self.widths = self.widths[:printed]
        if note:
            self.paragraph(note, "quiet")
        for number, column in enumerate(columns):
            self.put(self.row, number, column.title, "header centre" if _is_aligned(column) else "header")
        self.raw.set_row(self.row, 26)
        self.raw.repeat_rows(self.row)
        self.row += 1
        self._first_row = self.row
        self.raw.freeze_panes(self.row, 0)

    def add(self, cells: Sequence[Cell], style: str = "", height: float = 0) -> None:
        """Writes the table's next row, and sets its height: not every program fits a row to its text."""
        for number, (cell, column) in enumerate(zip(cells, self.columns, strict=True)):
            self.put(self.row, number, cell, f"ruled {column.style} {style}")
            height = max(height, _row_height(cell, column.width, column.style))
        self.raw.set_row(self.row, height)
        self.row += 1

    def band(self, text: str) -> None:
        """Writes a heading between the table's rows."""
        for number in range(len(self.columns)):
            self.put(self.row, number, None if number else text, "band")
        self.row += 1

    def finish(self, filters: bool = False) -> None:
        """Ends the table."""
        last = max(self.row - 1, self._first_row)
        self.raw.print_area(0, 0, last, len(self.widths) - 1)
        if filters:
            self.raw.autofilter(self._first_row - 1, 0, last, len(self.columns) - 1)
        for number, column in enumerate(self.columns):
            if "status" in column.style.split():
                self.colour_statuses(self._first_row, number, last, number)
            if "figure" in column.style.split():
                self.round_figures(self._first_row, number, last, number)

    def highlight(self, area: Sequence[int], condition: str, **look: Any) -> None:
        """Formats the cells for which a formula holds. In the formula, `{0}` stands for the cell."""
        criteria = "=" + condition.format(xl_rowcol_to_cell(area[0], area[1]))
        rule = {"type": "formula", "criteria": criteria, "format": self.book.raw.add_format(look)}
        self.raw.conditional_format(*area, rule)

    def colour_statuses(self, *area: int) -> None:
        """Colours each cell by the word in it. `area` is the first row and column, then the last row and column."""
        for words in _TONES.values():
            tests = ",".join(f'{{0}}="{word}"' for word in words)
            self.highlight(area, f"OR({tests})", **COLOURS[words[0]])

    def round_figures(self, *area: int) -> None:
        """Shows about five digits at any magnitude. The cell keeps them all."""
        for condition, digits in _MAGNITUDES:
            self.highlight(area, f"IF(ISNUMBER({{0}}),{condition},FALSE)", num_format=digits)


def _is_aligned(column: Column) -> bool:
    return any("align" in STYLES[name] for name in column.style.split())


def _row_height(cell: Cell, width: float, style: str) -> float:
    """Estimates the height in points that a cell needs."""
    is_title = "title" in style
    line_height = 20 if is_title else 12
    # A column's width counts the digits of Excel's default font, whose size is not ours.
    line_length = max(1, int(width * (0.65 if is_title else 1.2)))
    text = _shown_text(cell)
    may_wrap = "line" not in style.split()

    lines = 1
    if may_wrap and (len(text) > line_length or "\n" in text):
        lines = sum(len(textwrap.wrap(part, line_length)) or 1 for part in text[:4000].split("\n"))
    return min(_HIGHEST_ROW, lines * line_height + 3)


def _shown_text(cell: Cell) -> str:
    """Returns the text that a cell shows; empty for a number or date."""
    if isinstance(cell, Jump):
        return cell.text
    value = cell.value if isinstance(cell, Live) else cell
    return value if isinstance(value, str) else ""


def _stored_value(value: str | float) -> str | float:
    if not isinstance(value, str):
        return value
    if value.startswith("#"):  # the library would store a text such as #N/A as that error
        return printable(value) + " "
    return printable(value)


def _margin_text(text: str) -> str:
    """Fits text for a page's header or footer, which holds 255 characters and takes `&` as the start of a code."""
    text = " ".join(printable(text).split())
    if len(text) > 110:
        text = text[:109] + "…"
    return text.replace("&", "&&").replace("&[", "& [")
