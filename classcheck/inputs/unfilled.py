"""The gaps of a template that nobody has filled in. A gap is not given, and it does not make a component exist."""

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
    """Whether the entry is an empty cell, or a gap such as `___ mm`."""
    if isinstance(entry, Unfilled):
        return True
    if not isinstance(entry, str) or not entry.startswith("__"):
        return False
    gap = _GAP.fullmatch(entry)
    return gap is not None and (not gap[1] or is_unit(gap[1]))


def without_unfilled(tree: Tree) -> Tree:
    """Removes the gaps. A material that a part names stays even if it is empty, so its properties can be asked for."""
    if not isinstance(tree, Map) or not _has_gaps(tree):
        return tree
    kept = _prune_map(tree) or map_at(tree.place)
    texts = {text.strip().casefold() for text in scalars(kept)}
    for key, materials in tree.items():
        if field_name(key) != "materials" or not isinstance(materials, Map):
            continue
        filled = kept.get(key, {})
        used = [name for name in materials if name in filled or name.casefold() in texts]
        if used:
            kept[key] = map_at(materials.place, {name: filled.get(name, map_at(place_of(name))) for name in used})
    return kept


def _has_gaps(tree: object) -> bool:
    if isinstance(tree, dict):
        return _says_it_exists(tree) or any(map(_has_gaps, tree.values()))
    if isinstance(tree, list):
        return any(map(_has_gaps, tree))
    return is_unfilled(tree)


def _says_it_exists(tree: dict[str, Tree]) -> bool:
    answer = tree.get(EXISTS)
    return isinstance(answer, str) and answer.lower() in ("yes", "y", "true")


def _prune_map(tree: Map, is_component: bool = True) -> Map | None:
    """Returns None if the map holds nothing but gaps. A `-` or `n/a` stays wherever its component does."""
    exists = is_component and _says_it_exists(tree)
    kept = map_at(tree.place)
    for key, entry in tree.items():
        if exists and key == EXISTS:
            continue
        pruned = _prune(entry, key)
        if pruned is not None:
            kept[key] = pruned

    has_input = any(not isinstance(entry, Unfilled) for entry in kept.values())
    if has_input or exists or tree.declared or not tree:
        return kept
    return None


def _prune(entry: Tree, key: str = "") -> Tree | None:
    if isinstance(entry, Map):
        return _prune_map(entry, is_component=key not in ("extra", "evidence"))
    if isinstance(entry, Items):
        items = Items(item for item in map(_prune, entry) if item is not None)
        items.place = entry.place
        return items if items or not entry else None
    says_not_applicable = isinstance(entry, Unfilled) and entry != ""
    if is_unfilled(entry) and not says_not_applicable:
        return None
    return entry
