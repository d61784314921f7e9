"""What the cells of a table's row say."""

import re
from collections.abc import Mapping

from classcheck.errors import Fault, ParseError, quoted
from classcheck.inputs.tables.cells import Cell
from classcheck.inputs.unit_cells import with_unit
from classcheck.schemas.design.scalars import is_blank
from classcheck.schemas.tree import Text, text_at


def is_filled(cell: Cell | None) -> bool:
    return cell is not None and bool(cell.problem or not is_blank(cell.text))


def text_of(cell: Cell, dated: bool = False) -> Text:
    """What a cell says. Unless a date is expected, a date is something that the spreadsheet made of the input."""
    if cell.problem:
        raise ParseError(cell.problem)
    if cell.kind == "time" or (cell.kind == "date" and not dated):
        raise ParseError(
            f"the cell holds the {cell.kind} {cell.text}: the spreadsheet has probably changed what was typed. "
            "Format the cell as Text and type it again"
        )
    return text_at(cell.text, cell.place, cell.kind == "number")


def figure_of(cell: Cell, unit: Cell | None, as_shown: bool = False) -> Text:
    """A figure with its unit. `as_shown` takes only the digits that the cell's format shows."""
    typed = text_of(cell)
    if unit and unit.problem:
        raise ParseError(f"its unit, at {unit.place}: {unit.problem}")
    figure = cell.shown if as_shown and cell.shown else typed
    return text_at(with_unit(figure, unit.text if unit else ""), cell.place, typed.exact)


def unseen(*cells: Cell | None) -> list[Fault]:
    """Input that is hidden may be meant or may be left over, and whoever signs does not see it."""
    return [cell.hidden for cell in cells if cell and cell.hidden][:1]


def require_no_stray_figure(row: Mapping[str, Cell], column: str) -> None:
    if (unit := row.get("unit")) and re.match(r"[-+]?[0-9](?!/)", unit.text) and unit.text != "1":
        raise ParseError(f"found {quoted(unit.text)} in the unit column; the figure belongs under `{column}`")
