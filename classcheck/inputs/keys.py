"""Taking the keys of a user's file: field names in any case, names as typed, and a fault for what fits neither."""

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
    """Collects faults in place of raising, so that one refusal can list them all."""

    def __init__(self, faults: list[Fault]) -> None:
        self.faults = faults

    def fields(self, tree: object, names: Collection[str], path: str) -> dict[str, Any]:
        """The entries of a map whose keys are fields, by their proper names."""
        proper, found = {name.lower(): name for name in names}, {}
        for key, entry in self._map(tree, path).items():
            name, place = proper.get(field_name(key)), place_of(key) or place_of(entry)
            if name is None:
                self.faults.append(Fault(_unknown_key(key, entry, names), place, path))
            elif name in found:
                self.faults.append(Fault(f"the key {quoted(key)} is repeated; give it once", place, path))
            else:
                found[name] = entry
        return found

    def named(self, tree: object, path: str) -> dict[str, Any]:
        """The entries of a map whose keys are the user's own names."""
        found = {}
        for key, entry in self._map(tree, path).items():
            if not (name := str(key).strip()) or name in found:
                self.faults.append(Fault(f"the name {quoted(key)} is empty or repeated", place_of(key), path))
            else:
                found[name] = entry
        return found

    def text(self, entry: object, path: str) -> str | None:
        if isinstance(entry, Unreadable):
            self.faults.append(Fault(entry.reason, entry.place, path))
            return None
        if isinstance(entry, str):
            return entry
        self.faults.append(
            Fault(f"found {_kind(entry)}; expected one value (quote it if it is text)", place_of(entry), path)
        )
        return None

    def texts(self, entry: object, path: str) -> tuple[str, ...]:
        """One text, or a list of them."""
        items = (self.text(item, path) for item in (entry if isinstance(entry, list) else [entry]))
        return tuple(str(item).strip() for item in items if item is not None and not is_blank(item))

    def _map(self, tree: object, path: str) -> dict[str, Any]:
        if isinstance(tree, dict):
            return tree
        if not is_blank(tree):
            self.faults.append(Fault(f"found {_kind(tree)}; expected a map of `name: value`", place_of(tree), path))
        return {}


def _kind(entry: object) -> str:
    return "a list" if isinstance(entry, list) else "a map" if isinstance(entry, dict) else quoted(entry)


def _unknown_key(key: str, entry: object, names: Collection[str]) -> str:
    if key[:1].isdigit() and entry == "":
        return f"found a stray {quoted(key)}. Inside {{ }} a comma ends the entry: put a number with a comma in quotes"
    return f"there is no field {quoted(key)}. {nearest(field_name(key), names)}"
