"""From a file's tree to a Design, with every fault listed at once."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from classcheck.errors import Fault, InputError, ParseError, in_file_order, nearest, quoted
from classcheck.inputs.keys import KeyReader, field_name, reads_as_a_path
from classcheck.inputs.selection import read_selections
from classcheck.inputs.unfilled import without_unfilled
from classcheck.schemas.design.component import (
    Component,
    Evidence,
    Substantiation,
    is_source,
    parts_said_none,
    require_document,
)
from classcheck.schemas.design.model import Design, Origin
from classcheck.schemas.design.plausibility import disorders
from classcheck.schemas.design.scalars import NONE, is_blank, is_none, is_to_come, read_scalar, require_plausible
from classcheck.schemas.design.slots import Fields, Path, Slot, slots
from classcheck.schemas.design.structure import slot_at
from classcheck.schemas.tree import Tree, map_at, place_of, scalars, without_editor_keys
from classcheck.units.conversion import unit_of
from classcheck.units.numbers import Mark, mark_of, plain_text


def design_from_tree(tree: Tree, file: str = "", faults: Iterable[Fault] = ()) -> Design:
    """`faults` are those already found in the file, to be reported with the rest."""
    tree = without_unfilled(without_editor_keys(tree))
    reader = _DesignReader(tree, list(faults))
    content = reader.component(Design, tree, "")
    reader.resolve_references(content)
    if reader.faults:
        raise InputError(*sorted(reader.faults, key=in_file_order))
    design: Design = _build_model(Design, content)
    design._origin = Origin(file, reader.places, reader.mark)
    return design


def _build_model(model: type[Fields], content: dict[str, Any]) -> Any:
    """Builds without validation. The reader has checked it all, and pydantic's validators are slow to set up."""
    absent = parts_said_none(model, content)
    fields = {name: _build_field(model, name, entry) for name, entry in content.items() if name not in absent}
    made = model.model_construct(**fields)
    if absent and isinstance(made, Component):
        made._said_none = absent
    return made


def _build_field(model: type[Fields], name: str, entry: Any) -> Any:
    if name == "substantiated":
        return {key: _build_model(Substantiation, member) for key, member in entry.items()}
    slot = slots(model).get(name)
    if slot is None or slot.model is None:
        return entry
    if slot.spec.kind == "part":
        return _build_model(slot.model, entry)
    return {key: _build_model(slot.model, member) for key, member in entry.items()}


def component_in_si(path: Path, tree: Tree) -> dict[str, Any]:
    """Reads one component or collection into nested dicts in SI units, as a method takes it."""
    reader = _DesignReader(map_at(""), faults=[])
    slot = slot_at(path)
    content = reader.entry(slot, tree, path[-1])
    if reader.faults:
        raise InputError(*reader.faults)
    return dict(_in_si(slot, content))


def _in_si(slot: Slot, content: Any) -> Any:
    if slot.model is None:
        if isinstance(content, str | bool | date):
            return content
        return content * unit_of(slot.spec.unit).scale
    if content == NONE:
        return {}
    if slot.spec.kind == "parts":
        member_slot = Slot(replace(slot.spec, kind="part"), slot.model)
        return {name: _in_si(member_slot, member) for name, member in content.items()}
    return {name: _in_si(field, content[name]) for name, field in slots(slot.model).items() if name in content}


@dataclass(frozen=True)
class _Reference:
    """The field `name` of `content` names a member of the design's collection `target`, such as a material."""

    content: dict[str, Any]
    name: str
    target: str
    path: str


class _DesignReader(KeyReader):
    def __init__(self, tree: Tree, faults: list[Fault]) -> None:
        super().__init__(faults)
        self.places: dict[str, str] = {}
        self.references: list[_Reference] = []
        self.mark: Mark = "unstated"
        top = {field_name(key): entry for key, entry in tree.items()} if isinstance(tree, dict) else {}
        self._require_format(top.get("format", ""))
        stated = self._scalar(slots(Design)["decimal_mark"], top.get("decimal_mark", ""), "decimal_mark")
        self.mark = mark_of(stated, scalars(tree))

    def _require_format(self, entry: object) -> None:
        if not is_blank(entry) and str(entry).strip() not in ("1", "1.0"):
            message = f"found {quoted(entry)}; this version of classcheck reads format 1"
            raise InputError(Fault(message, place_of(entry), "format"))

    def component(self, model: type[Fields], tree: object, path: str) -> dict[str, Any]:
        """Reads the fields of one component, and checks them against each other."""
        content: dict[str, Any] = {}
        for name, entry in self.fields(tree, model.model_fields, path).items():
            here = f"{path}.{name}" if path else name
            self.places[here] = place_of(entry)
            if is_blank(entry):
                continue
            slot = slots(model).get(name)
            value = self.entry(slot, entry, here) if slot else self._general_field(name, entry, here)
            if value is None:
                continue
            content[name] = value
            if slot and slot.spec.target:
                self.references.append(_Reference(content, name, slot.spec.target, here))

        for field, message in disorders(model, content):
            here = f"{path}.{field}" if path else field
            self.faults.append(Fault(message, self.places.get(here, place_of(tree)), here))
        return content

    def entry(self, slot: Slot, entry: object, path: str) -> Any:
        if slot.model is None:
            return self._scalar(slot, entry, path)
        if is_none(entry):
            return NONE
        if slot.spec.kind == "part":
            return self.component(slot.model, entry, path)
        members = self._members(entry, path)
        described = {name: member for name, member in members.items() if not is_none(member)}
        if members and not described:
            return NONE
        return {name: self.component(slot.model, member, f"{path}.{name}") for name, member in described.items()}

    def _members(self, entry: object, path: str) -> dict[str, Any]:
        members = self.named(entry, path)
        for name in members:
            if reads_as_a_path(name):
                self.add_fault(f"{quoted(name)} reads as a path; put a space after the dot", entry, path)
        return members

    def _scalar(self, slot: Slot, entry: object, path: str) -> Any:
        if is_blank(entry):
            return None
        typed = self.text(entry, path)
        if typed is None:
            return None
        try:
            value = read_scalar(slot.spec, typed, self.mark)
            require_plausible(slot.spec, value, typed)
        except ParseError as error:
            self.add_fault(str(error), entry, path)
            return None
        return value

    def _general_field(self, name: str, entry: object, path: str) -> Any:
        """Reads a field that is about the file or the rules, not about the hardware."""
        if name == "format":
            return 1
        if name == "rules":
            return read_selections(entry, self)
        if name == "rules_path":
            return self.texts(entry, path)
        notes = {
            key: note
            for key, note in self.named(entry, path).items()
            if not is_blank(note) or (name == "evidence" and is_to_come(note))
        }
        self.places.update({f"{path}.{key}": place_of(note) for key, note in notes.items()})
        if name == "substantiated":
            return {key: self._substantiation(note, f"{path}.{key}") for key, note in notes.items()}
        if name == "evidence":
            return {key: self._evidence(note, f"{path}.{key}") for key, note in notes.items()}
        return {key: self._keep_text(note, f"{path}.{key}") for key, note in notes.items()}

    def _evidence(self, entry: object, path: str) -> str | Evidence:
        if not isinstance(entry, dict):
            return self._document(entry, path)
        given = self.fields(entry, Evidence.model_fields, path)
        content: dict[str, Any] = {"document": self._document(given.get("document", ""), f"{path}.document")}
        if status := self._keep_text(given.get("status", ""), f"{path}.status").strip():
            content["status"] = status
        if loads := self.named(given.get("loads", ""), f"{path}.loads"):
            self.places.update({f"{path}.loads.{id}": place_of(load) for id, load in loads.items()})
            content["loads"] = {id: self._keep_text(load, f"{path}.loads.{id}") for id, load in loads.items()}
        return Evidence.model_construct(**content)

    def _document(self, entry: object, path: str) -> str:
        text = self._keep_text(entry, path)
        try:
            require_document(text)
        except ParseError as error:
            self.add_fault(str(error), entry, path)
        return text

    def _keep_text(self, entry: object, path: str) -> str:
        """Keeps an entry as text. It is read later, once the rules say what it is."""
        return plain_text(self.text(entry, path) or "", self.mark)

    def _substantiation(self, entry: object, path: str) -> dict[str, str]:
        given = self.fields(entry, ("value", "source"), path)
        if is_blank(given.get("value", "")):
            self.add_fault("a substantiated figure needs a value", entry, path)
        if not is_source(str(given.get("source", ""))):
            self.add_fault("a substantiated figure needs a source: a document, by its title or number", entry, path)
        return {name: self._keep_text(text, f"{path}.{name}") for name, text in given.items()}

    def resolve_references(self, design: dict[str, Any]) -> None:
        """Gives each name of a material the spelling with which it is defined. A name in another case is accepted."""
        for reference in self.references:
            typed = reference.content[reference.name]
            collection = design.get(reference.target)
            defined = collection if isinstance(collection, dict) else {}
            if typed in defined:
                continue
            alike = [name for name in defined if name.casefold() == typed.casefold()]
            if len(alike) == 1:
                reference.content[reference.name] = alike[0]
            else:
                message = f"{quoted(typed)} is not defined under {reference.target}. {nearest(typed, defined)}"
                self.faults.append(Fault(message, self.places[reference.path], reference.path))
