"""From a file that has been read to the form that says the same in any format."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from classcheck.inputs.forms.form import TEXT, Line, rule_lines
from classcheck.inputs.keys import field_name
from classcheck.inputs.tables.design_paths import ANY_QUANTITY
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
    """Returns each line with its place. `tree` has been read as `design` already; `folders` replace its rules_path."""
    top = _by_field(tree)
    found = [_format_line(top)]
    found += [(line, _place_of_rule_line(line, top)) for line in rule_lines(design.rules, folders)]
    fields = _component_lines(Design, tree, (), design.origin.mark)
    return found + sorted(fields, key=lambda placed: _FIRST.get(placed[0].keys[0], len(_FIRST)))


def _format_line(top: Mapping[str, tuple[str, Any]]) -> tuple[Line, str]:
    key, _ = top.get("format", ("", ""))
    return FORMAT, place_of(key)


def _place_of_rule_line(line: Line, top: Mapping[str, tuple[str, Any]]) -> str:
    """Returns the place of the pack in the list of rules, or else that of the key `rules` or `rules_path`."""
    key, entry = top.get(line.keys[0], top.get("rules", ("", "")))
    if line.keys[0] == "rules" and isinstance(entry, list):
        items = [item for item in entry if not is_blank(item)]
        number = int(line.keys[1])
        if number <= len(items):
            return place_of(items[number - 1])
    return place_of(key)


def _by_field(tree: object) -> dict[str, tuple[str, Any]]:
    """Returns the key as typed and the entry, for each field name."""
    if not isinstance(tree, dict):
        return {}
    return {field_name(key): (key, entry) for key, entry in tree.items()}


def _component_lines(model: type[Fields], tree: object, above: Path, mark: Mark) -> Placed:
    proper = {name.lower(): name for name in model.model_fields}
    for typed, (key, entry) in _by_field(tree).items():
        name = proper[typed]
        if name in slots(model):
            yield from _field_lines(slots(model)[name], entry, (*above, name), place_of(key), mark)
        elif name in ("substantiated", "evidence", "extra") and isinstance(entry, dict):
            yield from _annotation_lines(entry, (*above, name), mark)


def _field_lines(slot: Slot, entry: Any, keys: Path, place: str, mark: Mark) -> Placed:
    if slot.model is None:
        if entry.strip():
            line = Line(keys, slot.spec, entry.strip())
            if line.is_numeric:
                line = replace(line, text=plain_text(entry, mark))
            yield line, place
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
            yield from _component_lines(slot.model, member, path, mark)


def _annotation_lines(entries: Mapping[str, Any], above: Path, mark: Mark) -> Placed:
    for name, entry in entries.items():
        keys = (*above, name.strip())
        if isinstance(entry, dict) and above[-1] == "evidence":
            yield from _evidence_lines(entry, keys, mark)
        elif isinstance(entry, dict):
            given = _by_field(entry)
            _, value = given["value"]
            source_key, source = given["source"]
            yield Line((*keys, "value"), ANY_QUANTITY, plain_text(value, mark)), place_of(name)
            yield Line((*keys, "source"), TEXT, plain_text(source, mark)), place_of(source_key)
        elif entry.strip() and above[-1] != "substantiated":
            spec = ANY_QUANTITY if above[-1] == "extra" else TEXT
            yield Line(keys, spec, plain_text(entry, mark)), place_of(name)


def _evidence_lines(entry: Mapping[str, Any], keys: Path, mark: Mark) -> Placed:
    for name, (key, given) in _by_field(entry).items():
        if isinstance(given, dict):
            for id, load in given.items():
                yield Line((*keys, name, id.strip()), TEXT, plain_text(load, mark)), place_of(id)
        elif given.strip():
            yield Line((*keys, name), TEXT, plain_text(given, mark)), place_of(key)


def claim_lines(tree: Tree, mark: Mark) -> list[tuple[Line, str]]:
    """Returns each line of a claims file with its place."""
    top = _by_field(tree)
    found = [_format_line(top)]
    for name, (key, entry) in top.items():
        if name not in ("format", "claims") and entry.strip():
            found.append((Line((name,), Spec("text", FILE_FIELDS[name]), entry.strip()), place_of(key)))

    _, items = top.get("claims", ("", []))
    claims = [item for item in items if isinstance(item, dict) and item]
    for number, claim in enumerate(claims, 1):
        found += _lines_of_claim(claim, ("claims", str(number)), mark)
    return found


def _lines_of_claim(claim: object, above: Path, mark: Mark) -> Placed:
    """The unit gets no line of its own: it is joined to the stated value."""
    given = {name: entry for name, (_, entry) in _by_field(claim).items() if entry.strip()}
    for name in CLAIM_FIELDS:
        if name not in given or name == "unit":
            continue
        keys = (*above, name)
        entry = given[name]
        if name == "stated":
            line = Line(keys, ANY_QUANTITY, with_unit(plain_text(entry, mark), given.get("unit", "").strip()))
        elif name == "tolerance":
            line = Line(keys, text=plain_text(entry, mark))
        else:
            line = Line(keys, text=entry.strip())
        yield line, place_of(entry)
