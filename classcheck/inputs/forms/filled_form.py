"""From a file that has been read to the form that says the same in any format."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from classcheck.inputs.forms.form import TEXT, Line, rule_lines
from classcheck.inputs.keys import field_name
from classcheck.inputs.tables.design_paths import FIGURE
from classcheck.inputs.unit_cells import with_unit
from classcheck.schemas.claims import CLAIM_FIELDS, FILE_FIELDS
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.scalars import NONE, is_blank, is_none
from classcheck.schemas.design.slots import Fields, Path, Slot, slots
from classcheck.schemas.tree import Tree, place_of
from classcheck.units.numbers import Mark, plain_text

Placed = Iterator[tuple[Line, str]]
_FIRST = {name: rank for rank, name in enumerate(("decimal_mark", "project", "vessel", "materials"))}
FORMAT = Line(("format",), Spec("whole", "Version of the file format"), "1")


def design_lines(tree: Tree, design: Design, folders: Sequence[str]) -> list[tuple[Line, str]]:
    """Each line with its place. `tree` has been read as `design`, so it is sound; `folders` replace its rules_path."""
    top = _by_field(tree)
    first = place_of(top["format"][0]) if "format" in top else ""
    key, listed = top.get("rules", ("", ""))
    places = [place_of(item) for item in listed if not is_blank(item)] if isinstance(listed, list) else []
    found = [(FORMAT, first)]
    for line in rule_lines(design.rules, folders):
        own = line.keys[0] == "rules" and places[int(line.keys[1]) - 1 : int(line.keys[1])]
        found.append((line, own[0] if own else place_of(top.get(line.keys[0], (key,))[0])))
    rest = _component(Design, tree, (), design.origin.mark)
    return [*found, *sorted(rest, key=lambda placed: _FIRST.get(placed[0].keys[0], len(_FIRST)))]


def _by_field(tree: object) -> dict[str, tuple[str, Any]]:
    return {field_name(key): (key, entry) for key, entry in tree.items()} if isinstance(tree, dict) else {}


def _component(model: type[Fields], tree: object, above: Path, mark: Mark) -> Placed:
    proper = {name.lower(): name for name in model.model_fields}
    for typed, (key, entry) in _by_field(tree).items():
        name = proper[typed]
        if name in slots(model):
            yield from _field(slots(model)[name], entry, (*above, name), place_of(key), mark)
        elif name in ("substantiated", "evidence", "extra") and isinstance(entry, dict):
            yield from _annotations(entry, (*above, name), mark)


def _field(slot: Slot, entry: Any, keys: Path, place: str, mark: Mark) -> Placed:
    if slot.model is None:
        if entry.strip():
            line = Line(keys, slot.spec, entry.strip())
            yield replace(line, text=plain_text(entry, mark)) if line.is_figure else line, place
    elif is_none(entry):
        yield Line(keys, Spec("text", slot.spec.description), NONE), place
    elif isinstance(entry, dict):
        members = {keys: (place, entry)}
        if slot.spec.kind == "parts":
            members = {(*keys, name.strip()): (place_of(name), member) for name, member in entry.items()}
        for path, (where, member) in members.items():
            if is_none(member):
                yield Line(path, Spec("text", slot.spec.description), NONE), where
                continue
            yield Line(path, Spec("part", slot.spec.description), "yes"), where
            yield from _component(slot.model, member, path, mark)


def _annotations(entries: Mapping[str, Any], above: Path, mark: Mark) -> Placed:
    for name, entry in entries.items():
        keys = (*above, name.strip())
        if isinstance(entry, dict) and above[-1] == "evidence":
            yield from _evidence(entry, keys, mark)
        elif isinstance(entry, dict):
            given = _by_field(entry)
            yield Line((*keys, "value"), FIGURE, plain_text(given["value"][1], mark)), place_of(name)
            yield Line((*keys, "source"), TEXT, plain_text(given["source"][1], mark)), place_of(given["source"][0])
        elif entry.strip() and above[-1] != "substantiated":
            yield Line(keys, FIGURE if above[-1] == "extra" else TEXT, plain_text(entry, mark)), place_of(name)


def _evidence(entry: Mapping[str, Any], keys: Path, mark: Mark) -> Placed:
    for name, (key, given) in _by_field(entry).items():
        if isinstance(given, dict):
            for id, load in given.items():
                yield Line((*keys, name, id.strip()), TEXT, plain_text(load, mark)), place_of(id)
        elif given.strip():
            yield Line((*keys, name), TEXT, plain_text(given, mark)), place_of(key)


def claim_lines(tree: Tree, mark: Mark) -> list[tuple[Line, str]]:
    """A claim's unit goes with its figure."""
    top = _by_field(tree)
    found = [(FORMAT, place_of(top["format"][0]) if "format" in top else "")]
    for name, (key, entry) in top.items():
        if name not in ("format", "claims") and entry.strip():
            found.append((Line((name,), Spec("text", FILE_FIELDS[name]), entry.strip()), place_of(key)))
    listed = top.get("claims", ("", []))[1]
    for number, claim in enumerate((item for item in listed if isinstance(item, dict) and item), 1):
        given = {name: entry for name, (_, entry) in _by_field(claim).items() if entry.strip()}
        for name in (name for name in CLAIM_FIELDS if name in given and name != "unit"):
            text = plain_text(given[name], mark) if name in ("stated", "tolerance") else given[name].strip()
            line = Line(("claims", str(number), name), text=text)
            if name == "stated":
                line = replace(line, spec=FIGURE, text=with_unit(text, given.get("unit", "").strip()))
            found.append((line, place_of(given[name])))
    return found
