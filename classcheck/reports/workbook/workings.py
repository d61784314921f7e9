"""The sheet of conditions, texts and values on the way, each made once however many formulas read it."""

import re
from collections.abc import Iterable, Sequence

from classcheck.output.workbooks import Column, Live, Sheet
from classcheck.reports.workbook.syntax import BLANK, Code, address, choose, fitting, is_reference, worst

_NOTE = (
    "Steps that the other sheets share. Do not edit or sort. A condition is 0 if it holds and 6 if it does not. "
    "Otherwise it is, like a state, 1 incomplete, 2 out-of-range, 3 error, 4 rerun or 5 invalid input."
)
_HARMLESS = re.compile(r"[A-Za-z0-9_ ,;:=%/\[\]-]{0,80}")
_AT_ONCE = 100


def live(formula: Code, stored: str | float, sheet: str) -> Live | str | float:
    """What to write on a sheet: the formula without that sheet's own name, or the value if it reads no cell."""
    text = fitting(formula)
    return Live(text.replace(f"{sheet}!", ""), stored) if "!" in text else stored


class Workings:
    """Keeps the stored value of all that it hands out."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._made: dict[object, str] = {}
        self._stored: dict[Code, str | float] = {BLANK: ""}
        sheet.head([Column("What", 90, "line quiet"), Column("Value", 50, "line")], _NOTE)
        sheet.raw.print_area(0, 0, 0, 1)

    def cell(self, label: str, formula: Code, stored: str | float) -> Code:
        """A cell for a formula; one that is a whole number or a cell already stands for itself."""
        if isinstance(formula, int) or formula in self._stored or is_reference(formula):
            self._stored[formula] = stored
            return formula
        if formula not in self._made:
            self._made[formula] = self._add(label, live(formula, stored, "Workings"), stored)
        return self._made[formula]

    def stored(self, code: Code) -> str | float:
        return code if isinstance(code, int) else self._stored[code]

    def code(self, code: Code) -> int:
        return int(self.stored(code))

    def text(self, text: str) -> str:
        """A text as a formula may hold it. All but the plainest stands in a cell, where it can do no harm."""
        if _HARMLESS.fullmatch(text):
            self._stored[f'"{text}"'] = text
            return f'"{text}"'
        return self.texts([text])

    def texts(self, texts: Sequence[str]) -> str:
        """A range that holds these texts."""
        if (key := tuple(texts)) not in self._made:
            cells = [self._add("Text", text, text) for text in texts]
            self._made[key] = cells[0] if len(cells) == 1 else f"{cells[0]}:{cells[-1].partition('!')[2]}"
        return self._made[key]

    def chosen(self, position: Code, options: Sequence[Code]) -> tuple[Code, str | float]:
        """The formula that picks one of these, and its stored value."""
        return choose(position, options), self.stored(options[self.code(position) - 1])

    def any_change(self, codes: Iterable[Code]) -> Code:
        """The greatest of any number of codes that are 0 as long as no input is changed."""
        rest = list(dict.fromkeys(codes))
        while len(rest) > _AT_ONCE:
            rest = [*rest[_AT_ONCE:], self.cell("Any of many changed", worst(*rest[:_AT_ONCE]), 0)]
        return worst(*rest)

    def greatest(self, label: str, codes: Iterable[Code]) -> Code:
        """A cell with the greatest of any number of codes that are cells or whole numbers."""
        found = [code for code in dict.fromkeys(codes) if code != 0]
        while len(found) > 1:
            some, found = found[:_AT_ONCE], found[_AT_ONCE:]
            found.append(self.cell(label, worst(*some), max(map(self.code, some))))
        return found[0] if found else 0

    def _add(self, label: str, content: Live | str | float, stored: str | float) -> str:
        reference = address("Workings", self.sheet.row, 1)
        self.sheet.add([label, content])
        self._stored[reference] = stored
        return reference
