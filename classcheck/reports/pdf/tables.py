"""Rules that repeat over many blocks, load cases or components, as tables with a row for each."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup

from classcheck.expressions.tree import Symbol
from classcheck.reports.pdf.sheets import Entry, Sheet, case_label
from classcheck.reports.phrases import utilisation_text
from classcheck.reports.typesetting import notation
from classcheck.reports.typesetting.conditions import deciding_keys, term_symbol
from classcheck.reports.typesetting.substitution import term_figure
from classcheck.reports.typesetting.typeset import Setter
from classcheck.reports.typesetting.working import provided_and_required, status_mark
from classcheck.schemas.compiled import Limit
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step
from classcheck.units.text import typeset_unit

Place = tuple[str, str]
_MOST_COLUMNS, _MOST_IN_A_CELL = 8, 2


@dataclass(frozen=True)
class Column:
    """`cells` are by component and load case."""

    symbol: Markup
    unit: str
    cells: dict[Place, Markup]
    is_result: bool = False


@dataclass(frozen=True)
class Band:
    """The rows of one component, under the figures that they share."""

    heading: Markup
    rows: list[tuple[str, list[Markup]]]


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    bands: Sequence[Band]

    @property
    def widths(self) -> tuple[float, float]:
        """Of the labels and of the whole, in mm. A table of few columns is no wider than it needs."""
        labels = min(max(len(label) for band in self.bands for label, _ in band.rows) * 1.35 + 6, 56)
        headed = any(band.heading for band in self.bands)
        return round(labels), 172 if headed else round(min(labels + 27 * len(self.columns), 172))


def tables_of(sheet: Sheet, steps: Sequence[Step], rows: Mapping[int, Row]) -> dict[str, list[Table]]:
    """By the id of the rule that they follow. Values that repeat over the same things share a table."""
    groups: dict[object, list[Entry]] = {}
    for entry in (entry for entry in sheet.entries if entry.tabled):
        rule = entry.rule
        groups.setdefault((rule.over, *rule.scopes.values()) if rule.kind == "value" else rule.id, []).append(entry)
    return {group[-1].rule.id: _tables(sheet, group, steps, rows) for group in groups.values()}


def _tables(sheet: Sheet, entries: Sequence[Entry], steps: Sequence[Step], rows: Mapping[int, Row]) -> list[Table]:
    places = list(dict.fromkeys(_place(sheet, step) for entry in entries for step in entry.steps))
    subjects = {subject: at for at, subject in enumerate(dict.fromkeys(subject for subject, _ in places))}
    places.sort(key=lambda place: subjects[place[0]])
    columns: list[Column] = []
    for entry in entries:
        for column in (*_terms(sheet, entry, steps), *_results(sheet, entry, rows)):
            _add(column, columns)
    banded = 1 < len(subjects) <= len(places) / 3
    shared = [column for column in columns if banded and not column.is_result and _by_subject(column)]
    columns = [column for column in columns if column not in shared]
    count = -(-len(columns) // _MOST_COLUMNS)
    parts = [columns[n * len(columns) // count : (n + 1) * len(columns) // count] for n in range(count)]
    return [Table(part, _bands(places, part, [] if n else shared, banded)) for n, part in enumerate(parts)]


def _place(sheet: Sheet, step: Step) -> Place:
    return sheet.subject(step), case_label(step).strip("[]")


def _terms(sheet: Sheet, entry: Entry, steps: Sequence[Step]) -> Iterator[Column]:
    """Those that vary. The others can be read in the worked line, and a long list in its own table."""
    cells: dict[str, dict[Place, Markup]] = {}
    for step in (step for step in entry.steps if step.origin != "input"):
        for key in (key for key in deciding_keys(step, ("pack", "file", "rule")) if key not in _compared(step)):
            cells.setdefault(key, {})[_place(sheet, step)] = term_figure(step, key, steps, unit=False).strip("‘’")
    for key, column in cells.items():
        term = entry.rule.terms[key]
        listed = any(len(step.node.links[key].nodes) > _MOST_IN_A_CELL for step in entry.steps)
        if term.role not in ("case", "part") and not listed and len(set(column.values())) > 1:
            unit = "" if term.takes == "given" else term.spec.unit
            yield Column(term_symbol(entry.steps[0], key, Setter()), _unit(unit), column)


def _compared(step: Step) -> set[str]:
    """The symbols that are themselves what is provided or required, and have those columns."""
    limit = step.branch.limits if step.branch else None
    sides = (limit.provided.written, limit.required.written) if isinstance(limit, Limit) else ()
    return {side.key for side in sides if isinstance(side, Symbol)}


def _results(sheet: Sheet, entry: Entry, rows: Mapping[int, Row]) -> Iterator[Column]:
    letters = {step: f" ({v.letter})" if v.letter else "" for v in entry.variants for step in v.steps}
    if entry.rule.kind == "value":
        cells = {_place(sheet, step): _figure(step) + letters[step] for step in entry.steps}
        yield Column(notation.symbol(entry.rule.name), _unit(entry.rule.unit), cells, True)
        return
    found = {_place(sheet, step): _finding(rows[step.node.index], letters[step]) for step in entry.steps}
    for at, heading in enumerate(("Provided", "Required", "Utilisation", "Status")):
        if any(finding[at] for finding in found.values()):
            yield Column(Markup(heading), "", {place: finding[at] for place, finding in found.items()}, True)


def _unit(unit: str) -> str:
    return "" if unit == "date" else typeset_unit(unit)


def _figure(step: Step) -> Markup:
    if not step.known:
        return status_mark(step.status)
    mark = Markup(" <mark>{}</mark>").format(step.origin) if step.origin in ("default", "substantiated") else ""
    return notation.figure(step.outcome, "date" if step.unit == "date" else "") + mark


def _finding(row: Row, letter: str) -> tuple[Markup, ...]:
    return (*provided_and_required(row), Markup(utilisation_text(row)), status_mark(row.status) + letter)


def _add(new: Column, columns: list[Column]) -> None:
    """A figure that two rules read, or that one gives and the next reads, has one column."""
    for old in columns:
        # A result's cell may go on with the letter of its formula, or a mark.
        pairs = ((old.cells.get(place, cell), cell) for place, cell in new.cells.items())
        agree = all(ours == cell or ours.startswith((f"{cell} (", f"{cell} <mark")) for ours, cell in pairs)
        if (old.symbol, old.unit) == (new.symbol, new.unit) and agree and not new.is_result:
            old.cells.update(new.cells | old.cells)
            return
    columns.append(new)


def _by_subject(column: Column) -> dict[str, Markup]:
    """Empty unless each component has one figure."""
    found = {subject: cell for (subject, _), cell in column.cells.items()}
    return found if all(found[subject] == cell for (subject, _), cell in column.cells.items()) else {}


def _bands(places: Sequence[Place], columns: Sequence[Column], shared: Sequence[Column], banded: bool) -> list[Band]:
    def cells(place: Place) -> list[Markup]:
        return [column.cells.get(place, Markup("–")) for column in columns]

    if not banded:
        return [Band(Markup(), [(", ".join(filter(None, place)), cells(place)) for place in places])]
    figures = [(column, _by_subject(column)) for column in shared]
    bands = []
    for subject, own in groupby(places, key=lambda place: place[0]):
        said = [c.symbol + " = " + f[subject] + (c.unit and f"\xa0{c.unit}") for c, f in figures if subject in f]
        heading = Markup("<b>{}</b> {}").format(notation.text(subject), Markup(", ").join(said))
        bands.append(Band(heading, [(place[1], cells(place)) for place in own]))
    return bands
