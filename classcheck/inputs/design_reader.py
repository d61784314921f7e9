"""From a file's tree to a Design, with every fault listed at once."""

from collections.abc import Iterable
from dataclasses import replace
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
    design: Design = _built(Design, content)
    design._origin = Origin(file, reader.places, reader.mark)
    return design


def _built(model: type[Fields], content: dict[str, Any]) -> Any:
    """The reader has checked it all, and pydantic would take longer to build its validators than a check takes."""
    absent = parts_said_none(model, content)
    fields = {name: entry for name, entry in content.items() if name not in absent}
    for name, entry in fields.items():
        slot = slots(model).get(name)
        inner = Substantiation if name == "substantiated" else slot and slot.model
        if inner and slot and slot.spec.kind == "part":
            fields[name] = _built(inner, entry)
        elif inner:
            fields[name] = {key: _built(inner, member) for key, member in entry.items()}
    made = model.model_construct(**fields)
    if absent and isinstance(made, Component):
        made._said_none = absent
    return made


def component_in_si(path: Path, tree: Tree) -> dict[str, Any]:
    """The content of one component or collection, as a method takes it."""
    reader, slot = _DesignReader(map_at(""), []), slot_at(path)
    content = reader.entry(slot, tree, path[-1])
    if reader.faults:
        raise InputError(*reader.faults)
    return dict(_in_si(slot, content))


def _in_si(slot: Slot, content: Any) -> Any:
    if slot.model is None:
        return content if isinstance(content, str | bool | date) else content * unit_of(slot.spec.unit).scale
    if content == NONE:
        return {}
    if slot.spec.kind == "parts":
        return {name: _in_si(Slot(replace(slot.spec, kind="part"), slot.model), one) for name, one in content.items()}
    return {name: _in_si(field, content[name]) for name, field in slots(slot.model).items() if name in content}


class _DesignReader(KeyReader):
    def __init__(self, tree: Tree, faults: list[Fault]) -> None:
        super().__init__(faults)
        self.places: dict[str, str] = {}
        self.references: list[tuple[dict[str, Any], str, str, str]] = []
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
        content: dict[str, Any] = {}
        for name, entry in self.fields(tree, model.model_fields, path).items():
            here = f"{path}.{name}" if path else name
            self.places[here] = place_of(entry)
            if not is_blank(entry) and (value := self._field(model, name, entry, here)) is not None:
                content[name] = value
                if name in slots(model) and (target := slots(model)[name].spec.target):
                    self.references.append((content, name, target, here))
        for field, message in disorders(model, content):
            here = f"{path}.{field}" if path else field
            self.faults.append(Fault(message, self.places.get(here, place_of(tree)), here))
        return content

    def _field(self, model: type[Fields], name: str, entry: object, path: str) -> Any:
        if (slot := slots(model).get(name)) is None:
            return self._undeclared(name, entry, path)
        return self.entry(slot, entry, path)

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
                self.faults.append(
                    Fault(f"{quoted(name)} reads as a path; put a space after the dot", place_of(entry), path)
                )
        return members

    def _scalar(self, slot: Slot, entry: object, path: str) -> Any:
        if is_blank(entry) or (typed := self.text(entry, path)) is None:
            return None
        try:
            value = read_scalar(slot.spec, typed, self.mark)
            require_plausible(slot.spec, value, typed)
        except ParseError as error:
            self.faults.append(Fault(str(error), place_of(entry), path))
            return None
        return value

    def _undeclared(self, name: str, entry: object, path: str) -> Any:
        """The fields that are about the file or the rules, not about the hardware."""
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
        return {key: self._kept(note, f"{path}.{key}") for key, note in notes.items()}

    def _evidence(self, entry: object, path: str) -> str | Evidence:
        if not isinstance(entry, dict):
            return self._document(entry, path)
        given = self.fields(entry, Evidence.model_fields, path)
        content: dict[str, Any] = {"document": self._document(given.get("document", ""), f"{path}.document")}
        if status := self._kept(given.get("status", ""), f"{path}.status").strip():
            content["status"] = status
        if loads := self.named(given.get("loads", ""), f"{path}.loads"):
            self.places.update({f"{path}.loads.{id}": place_of(load) for id, load in loads.items()})
            content["loads"] = {id: self._kept(load, f"{path}.loads.{id}") for id, load in loads.items()}
        return Evidence.model_construct(**content)

    def _document(self, entry: object, path: str) -> str:
        text = self._kept(entry, path)
        try:
            require_document(text)
        except ParseError as error:
            self.faults.append(Fault(str(error), place_of(entry), path))
        return text

    def _kept(self, entry: object, path: str) -> str:
        """Text that is read later, once the rules say what it is."""
        return plain_text(self.text(entry, path) or "", self.mark)

    def _substantiation(self, entry: object, path: str) -> dict[str, str]:
        given = self.fields(entry, ("value", "source"), path)
        for name in ("value", "source"):
            text = given.get(name, "")
            if is_blank(text) or (name == "source" and not is_source(str(text))):
                hint = ": a document, by its title or number" if name == "source" else ""
                self.faults.append(Fault(f"a substantiated figure needs a {name}{hint}", place_of(entry), path))
        return {name: self._kept(text, f"{path}.{name}") for name, text in given.items()}

    def resolve_references(self, design: dict[str, Any]) -> None:
        for content, name, target, path in self.references:
            typed, defined = content[name], design.get(target)
            known = defined if isinstance(defined, dict) else {}
            alike = [typed] if typed in known else [k for k in known if k.casefold() == typed.casefold()]
            if len(alike) == 1:
                content[name] = alike[0]
            else:
                message = f"{quoted(typed)} is not defined under {target}. {nearest(typed, known)}"
                self.faults.append(Fault(message, self.places[path], path))
