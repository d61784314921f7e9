"""From tables of paths and values to the tree that the same design has in YAML."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from classcheck.errors import Fault, ParseError, quoted
from classcheck.inputs.keys import field_name
from classcheck.inputs.tables.cells import (
    Cell,
    hidden_faults,
    is_filled,
    require_no_number_as_unit,
    text_of,
    text_with_unit,
)
from classcheck.inputs.tables.design_paths import ANY_QUANTITY, LISTS, Address, address_of
from classcheck.inputs.tables.sheet_tables import Table, doubtful_points, records
from classcheck.inputs.unfilled import Unfilled, is_unfilled
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.scalars import is_blank, is_none, is_to_come, read_scalar
from classcheck.schemas.design.slots import Path
from classcheck.schemas.tree import Items, Map, Text, map_at, text_at

GUIDANCE = ("description", "expected", "need", "clauses")  # the columns that a template fills in
_BY_ID = ("substantiated", "evidence", "extra", "loads")
_MINUTES_A_DAY = 1440


def design_tree(tables: Sequence[Table], file: str, faults: list[Fault]) -> tuple[Map, dict[Path, str]]:
    """Returns the tree, and the note on each path that has one."""
    reader = _TableReader(faults)
    for table in tables:
        for row, others in records(table, faults):
            reader.take(row, others)
    reader.require_consistent_components()
    faults += doubtful_points(tables, reader.numbers, reader.entries.get(("decimal_mark",), ""))
    return reader.tree(file), reader.notes


class _Heading(NamedTuple):
    """What the heading row of a component says: whether the component exists."""

    exists: bool
    place: str


class _TableReader:
    """Collects the rows by path, and then builds the tree."""

    def __init__(self, faults: list[Fault]) -> None:
        self.faults = faults
        self.entries: dict[Path, Text] = {}
        self.headings: dict[Path, _Heading] = {}
        self.places: dict[Path, str] = {}
        self.notes: dict[Path, str] = {}
        self.numbers: list[Text] = []

    def take(self, row: Mapping[str, Cell], others: Mapping[str, Cell]) -> None:
        """Reads one row. `others` are the cells of the user's own columns, by heading."""
        path = row.get("path")
        value = row.get("value")
        try:
            if not is_filled(value):
                require_no_number_as_unit(row, "value")
            if path and (address := self._address(path, value)):
                self._enter(address, row, path.place)
                self._note(address.keys, row, others)
            elif not path and value and is_filled(value):
                raise ParseError(f"found {quoted(value.text)} with no path; say what it is, or move it to `notes`")
        except ParseError as error:
            cell = value or row.get("unit") or row["path"]
            self.faults.append(Fault(str(error), cell.place, path.text[:200] if path else ""))

    def _address(self, path: Cell, value: Cell | None) -> Address | None:
        """Returns None for a heading or remark between the rows."""
        try:
            return address_of(text_of(path))
        except ParseError as error:
            if value and _is_answered(value):
                self.faults.append(Fault(str(error), path.place, path.text[:200]))
            return None

    def _enter(self, address: Address, row: Mapping[str, Cell], place: str) -> None:
        keys = address.keys
        value = row.get("value")
        for prefix in _prefixes(keys):
            self.places.setdefault(prefix, place)
        if is_filled(value):
            self.faults += hidden_faults(value, row.get("unit"))

        says_none = value is not None and is_none(value.text)
        if address.spec.kind in ("part", "parts") and not says_none:
            self._read_heading(address, value)
        elif value and _is_answered(value):
            self._set(keys, self._read_value(address, value, row.get("unit")))
        elif keys[0] not in LISTS:
            self.entries.setdefault(keys, _unfilled(row, place))

        if _is_substantiated(address) and is_filled(row.get("source")):
            source_keys = (*keys[:-1], "source")
            self.places.setdefault(source_keys, place)
            self._set(source_keys, text_of(row["source"]))

    def _read_heading(self, address: Address, value: Cell | None) -> None:
        if value is None or not _is_answered(value):
            return
        typed = text_of(value)
        try:
            exists = is_blank(typed) or bool(read_scalar(Spec("flag", ""), typed))
        except ParseError as error:
            raise ParseError(f"{error}: this is a component, whose values go on rows of their own") from None
        first = self.headings.setdefault(address.keys, _Heading(exists, value.place))
        if first.exists != exists:
            raise ParseError(f"the path is repeated; it is already at {first.place}")

    def _read_value(self, address: Address, value: Cell, unit: Cell | None) -> Text:
        if address.spec.kind not in ("quantity", "whole", "taper"):
            if address.keys[-1] == "sections" and value.kind == "number" and "." in value.text:
                raise ParseError(
                    f"the cell holds the number {value.text}, as it would if {value.text}0 had been typed. "
                    "Format the cell as Text and type the section again"
                )
            return text_of(value, dated=address.spec.kind == "date")
        if address.spec is ANY_QUANTITY and value.kind == "date" and address.keys[-2] == "extra":
            return text_of(value, dated=True)  # only its pack knows whether a date is due
        if address.spec.kind == "taper" and _is_time_of_day(value):
            raise ParseError(
                f"found {value.text}, which is what a ratio becomes when taken for a time. Type it as Text"
            )
        number = text_with_unit(value, unit)
        self.numbers.append(number)
        return number

    def _set(self, keys: Path, text: Text) -> None:
        first = self.entries.get(keys)
        if first is not None and not isinstance(first, Unfilled) and first.place != text.place:
            raise ParseError(f"the path is repeated; it is already at {first.place}")
        self.entries[keys] = text

    def _note(self, keys: Path, row: Mapping[str, Cell], others: Mapping[str, Cell]) -> None:
        own = {heading: cell for heading, cell in others.items() if field_name(heading) not in GUIDANCE}
        if "source" in row and "substantiated" not in keys:
            own["Source"] = row["source"]
        lines = [row["notes"].text] if "notes" in row else []
        lines += [f"{heading}: {cell.text}" for heading, cell in own.items()]
        if lines:
            self.notes[keys] = "\n".join(lines)

    def require_consistent_components(self) -> None:
        """Refuses input under a heading that says `no`, and one name in two spellings."""
        filled = {keys: text.place for keys, text in self.entries.items() if not is_unfilled(text)}
        filled |= {keys: heading.place for keys, heading in self.headings.items() if heading.exists}
        in_use = {prefix: place for keys, place in filled.items() for prefix in _prefixes(keys)}
        for keys, heading in self.headings.items():
            if not heading.exists and keys in in_use:
                message = f"is marked `no`, but has input at {in_use[keys]}"
                self.faults.append(Fault(message, heading.place, ".".join(keys)))

        spellings: dict[Path, Path] = {}
        for keys in in_use:
            plain_name = " ".join(keys[-1].casefold().split())
            first = spellings.setdefault((*keys[:-1], plain_name), keys)
            if first != keys and keys not in self.headings and keys[-2] not in _BY_ID:
                message = f"{quoted(keys[-1])} is {quoted(first[-1])} at {in_use[first]}; spell a name one way"
                self.faults.append(Fault(message, self.places[keys], ".".join(keys[:-1])))

    def _gather_evidence(self) -> None:
        """Moves a document's name under `document`, where other rows give its status or its loads."""
        detailed = {keys[: keys.index("evidence") + 2] for keys in self.entries if "evidence" in keys[:-2]}
        for keys in detailed & self.entries.keys():
            document = self.entries.pop(keys)
            if not is_unfilled(document):
                self.places.setdefault((*keys, "document"), document.place)
                if self.entries.setdefault((*keys, "document"), document) is not document:
                    self.faults.append(Fault("names its document twice; name it once", document.place, ".".join(keys)))

    def _drop_gaps_under_none(self) -> None:
        """A template keeps its empty rows under a heading that says `none`."""
        absent = {keys for keys, text in self.entries.items() if is_none(text)}
        gaps = [keys for keys, text in self.entries.items() if is_unfilled(text)]
        for keys in gaps:
            if not absent.isdisjoint(_prefixes(keys[:-1])):
                del self.entries[keys]

    def tree(self, file: str) -> Map:
        self._gather_evidence()
        self._drop_gaps_under_none()
        top = map_at(file)
        for keys in self.places:
            with suppress(_PathHasValueError):
                if keys in self.entries:
                    parent = self._make_map(top, keys[:-1])
                    parent[text_at(keys[-1], self.places[keys])] = self.entries[keys]
                elif keys in self.headings and self.headings[keys].exists:
                    self._make_map(top, keys).declared = True
        for name in LISTS:
            if isinstance(top.get(name), Map):
                top[name] = _as_list(top[name])
        return top

    def _make_map(self, tree: Map, keys: Path) -> Map:
        """Returns the map at these keys, and adds those on the way that do not exist yet."""
        for length, key in enumerate(keys, 1):
            place = self.places[keys[:length]]
            tree = tree.setdefault(text_at(key, place), map_at(place))
            if not isinstance(tree, Map):
                self.faults.append(Fault("is given both as a whole and by its parts; give it one way", place, key))
                raise _PathHasValueError
        return tree


class _PathHasValueError(Exception):
    """A path goes on under one that has a value."""


def _as_list(numbered: Map) -> Items:
    items = Items(numbered[number] for number in sorted(numbered, key=int))
    items.place = numbered.place
    return items


def _prefixes(keys: Path) -> list[Path]:
    """Returns the path of each component on the way to these keys, and the keys themselves."""
    return [keys[:length] for length in range(1, len(keys) + 1)]


def _unfilled(row: Mapping[str, Cell], place: str) -> Text:
    """An empty cell with a note counts as `-`, so that the note is kept."""
    text = ""
    if "value" in row:
        text = row["value"].text
    elif "notes" in row:
        text = "-"
    entry = Unfilled(text)
    entry.place = place
    return entry


def _is_answered(value: Cell) -> bool:
    """`TBD` gives no value, but says that there will be one: so the component exists."""
    return is_filled(value) or is_to_come(value.text)


def _is_substantiated(address: Address) -> bool:
    return address.spec is ANY_QUANTITY and address.keys[-3:-2] == ("substantiated",)


def _is_time_of_day(cell: Cell) -> bool:
    """Excel stores 1:80 as an hour and 80 minutes, in days, and with no format that gives it away."""
    if cell.kind != "number" or cell.calculated or not cell.text.replace(".", "").isdigit() or len(cell.text) < 10:
        return False
    minutes = float(cell.text) * _MINUTES_A_DAY
    return minutes > 119 and abs(minutes - round(minutes)) < 1e-9
