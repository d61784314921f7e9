"""Reading the keys of a user's file. A field's name may be in any case; the user's own names stay as typed."""

import re
from collections.abc import Collection
from typing import Any

from classcheck.errors import Fault, nearest, quoted
from classcheck.schemas.design.scalars import is_blank
from classcheck.schemas.tree import Unreadable, place_of


def field_name(key: str) -> str:
    """`Outer Diameter` and `outer-diameter` are `outer_diameter`."""
    return re.sub(r"[\s-]+", "_", key.strip()).lower()


def reads_as_a_path(name: str) -> bool:
    """Whether a member with this name could not be told from the fields after it."""
    return name == "*" or bool(re.search(r"\.[A-Za-z*]", name))


class KeyReader:
    """Collects faults instead of raising, so that one refusal can list them all."""

    def __init__(self, faults: list[Fault]) -> None:
        self.faults = faults

    def add_fault(self, message: str, entry: object, path: str) -> None:
        """Records a fault at the place of this entry."""
        self.faults.append(Fault(message, place_of(entry), path))

    def fields(self, tree: object, names: Collection[str], path: str) -> dict[str, Any]:
        """Returns the entries of a map whose keys are fields, under their proper names."""
        proper_names = {name.lower(): name for name in names}
        found = {}
        for key, entry in self._map(tree, path).items():
            name = proper_names.get(field_name(key))
            place = place_of(key) or place_of(entry)
            if name is None:
                self.faults.append(Fault(_unknown_key_message(key, entry, names), place, path))
            elif name in found:
                self.faults.append(Fault(f"the key {quoted(key)} is repeated; give it once", place, path))
            else:
                found[name] = entry
        return found

    def named(self, tree: object, path: str) -> dict[str, Any]:
        """Returns the entries of a map whose keys are the user's own names."""
        found = {}
        for key, entry in self._map(tree, path).items():
            name = str(key).strip()
            if not name or name in found:
                self.add_fault(f"the name {quoted(key)} is empty or repeated", key, path)
            else:
                found[name] = entry
        return found

    def text(self, entry: object, path: str) -> str | None:
        """Returns the entry if it is one value. Otherwise records a fault, and returns None."""
        if isinstance(entry, Unreadable):
            self.add_fault(entry.reason, entry, path)
            return None
        if not isinstance(entry, str):
            self.add_fault(f"found {_describe(entry)}; expected one value (quote it if it is text)", entry, path)
            return None
        return entry

    def texts(self, entry: object, path: str) -> tuple[str, ...]:
        """Reads one text, or a list of them."""
        items = entry if isinstance(entry, list) else [entry]
        texts = [self.text(item, path) for item in items]
        return tuple(str(text).strip() for text in texts if text is not None and not is_blank(text))

    def _map(self, tree: object, path: str) -> dict[str, Any]:
        if isinstance(tree, dict):
            return tree
        if not is_blank(tree):
            self.add_fault(f"found {_describe(tree)}; expected a map of `name: value`", tree, path)
        return {}


def _describe(entry: object) -> str:
    if isinstance(entry, list):
        return "a list"
    if isinstance(entry, dict):
        return "a map"
    return quoted(entry)


def _unknown_key_message(key: str, entry: object, names: Collection[str]) -> str:
    if key[:1].isdigit() and entry == "":
        return f"found a stray {quoted(key)}. Inside {{ }} a comma ends the entry: put a number with a comma in quotes"
    return f"there is no field {quoted(key)}. {nearest(field_name(key), names)}"
