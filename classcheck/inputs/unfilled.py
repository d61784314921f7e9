"""What a template asks for and nobody has answered. It is not given, and it does not make a component exist."""

import re

from classcheck.inputs.keys import field_name
from classcheck.inputs.unit_cells import is_unit
from classcheck.schemas.tree import Items, Map, Text, Tree, map_at, place_of, scalars

GAP = "___"
EXISTS = "exists"
_GAP = re.compile(r"_{2,}\s*(.*)")


class Unfilled(Text):
    """The empty cell of a table's row, or one that says that the row does not apply."""


def is_unfilled(entry: object) -> bool:
    if isinstance(entry, Unfilled):
        return True
    gap = _GAP.fullmatch(entry) if isinstance(entry, str) and entry.startswith("__") else None
    return gap is not None and (not gap[1] or is_unit(gap[1]))


def without_unfilled(tree: Tree) -> Tree:
    """A material that a part names stays, so that its properties can be asked for."""
    if not isinstance(tree, Map) or not _has_gaps(tree):
        return tree
    kept = _pruned(tree) or map_at(tree.place)
    named = {text.strip().casefold() for text in scalars(kept)}
    for key, materials in tree.items():
        if field_name(key) == "materials" and isinstance(materials, Map):
            used = (name for name in materials if name in kept.get(key, ()) or name.casefold() in named)
            if found := {name: kept.get(key, {}).get(name, map_at(place_of(name))) for name in used}:
                kept[key] = map_at(materials.place, found)
    return kept


def _has_gaps(tree: object) -> bool:
    if isinstance(tree, dict):
        return _says_it_exists(tree) or any(map(_has_gaps, tree.values()))
    return any(map(_has_gaps, tree)) if isinstance(tree, list) else is_unfilled(tree)


def _says_it_exists(tree: dict[str, Tree]) -> bool:
    return isinstance(said := tree.get(EXISTS), str) and said.lower() in ("yes", "y", "true")


def _pruned(tree: Map, is_component: bool = True) -> Map | None:
    """None if it holds nothing but gaps. A `-` or `n/a` stays wherever its component does."""
    exists = is_component and _says_it_exists(tree)
    entries = ((key, _entry(entry, key)) for key, entry in tree.items() if key != EXISTS or not exists)
    kept = {key: entry for key, entry in entries if entry is not None}
    if tree and not (tree.declared or exists) and all(isinstance(entry, Unfilled) for entry in kept.values()):
        return None
    return map_at(tree.place, kept)


def _entry(entry: Tree, key: str = "") -> Tree | None:
    if isinstance(entry, Map):
        return _pruned(entry, key not in ("extra", "evidence"))
    if isinstance(entry, Items):
        items = Items(item for item in map(_entry, entry) if item is not None)
        items.place = entry.place
        return items if items or not entry else None
    return None if is_unfilled(entry) and not (entry and isinstance(entry, Unfilled)) else entry
