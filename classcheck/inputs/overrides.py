"""Setting inputs by path, on top of what a file says."""

from collections.abc import Mapping
from typing import NamedTuple

from classcheck.errors import Fault, InputError, ParseError
from classcheck.inputs.keys import field_name
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.slots import Path, slots
from classcheck.schemas.design.structure import slot_at
from classcheck.schemas.tree import Map, Tree, map_at, place_of, text_at, tree_of

_PLACE = "--set"


class _NextKey(NamedTuple):
    """One step along a path: the key as the tree spells it, its proper name, and the rest of the path."""

    key: str
    name: str
    rest: Path


def with_overrides(tree: Tree, overrides: Mapping[str, object], faults: list[Fault]) -> Tree:
    """Returns a tree with these paths set. None takes an input away."""
    if not isinstance(tree, Map):
        raise InputError(Fault("expected a design: a map of `name: value`", place_of(tree)))
    for path, value in overrides.items():
        names = tuple(path.strip().split("."))
        entry = None if value is None else tree_of(value, _PLACE)
        try:
            tree = _copy_with(tree, above=(), path=names, value=entry)
        except ParseError as error:
            faults.append(Fault(str(error), _PLACE, path))
    return tree


def _copy_with(tree: object, above: Path, path: Path, value: Tree | None) -> Map:
    """Copies each map along the path, because a YAML anchor may share it with another part of the design."""
    copy = map_at(place_of(tree) or _PLACE, tree if isinstance(tree, dict) else {})
    copy.declared = getattr(tree, "declared", False)
    is_plain_evidence = above[-2:-1] == ("evidence",) and isinstance(tree, str)
    if is_plain_evidence:
        copy[text_at("document", _PLACE)] = tree

    key, name, rest = _find_next_key(copy, above, path)
    if value is None and (not rest or key not in copy):
        copy.pop(key, None)
    elif rest:
        copy[key] = _copy_with(copy.get(key), (*above, name), rest, value)
    else:
        copy[key] = value
    return copy


def _find_next_key(tree: Map, above: Path, path: Path) -> _NextKey:
    annotations = Component.model_fields  # substantiated, evidence and extra
    new_key = _NextKey(text_at(path[0], _PLACE), path[0], path[1:])
    if above and above[-1] in annotations:
        return _find_member(tree, path) or new_key

    is_in_annotation = any(name in annotations for name in above)
    if not is_in_annotation and slot_at(above).spec.kind == "parts":
        if member := _find_member(tree, path):
            return member
        if tree and len(path) > 1:
            raise ParseError(f"{'.'.join(above)} has no member {path[0]}; it has {', '.join(tree)}")
        return new_key

    name = field_name(path[0])
    if not is_in_annotation and name not in annotations:
        _require_field(above, name, goes_on=len(path) > 1)
    spellings = (key for key in tree if field_name(key) == name)
    return _NextKey(next(spellings, text_at(name, _PLACE)), name, path[1:])


def _require_field(above: Path, name: str, goes_on: bool) -> None:
    is_file_setting = not above and name in Design.model_fields and name not in slots(Design)
    if is_file_setting and not goes_on:
        return
    spec = slot_at((*above, name)).spec
    if goes_on and spec.kind not in ("part", "parts"):
        hint = f"set it under {spec.target}" if spec.target else "set it as a whole"
        raise ParseError(f"{name} is one value; {hint}")


def _find_member(tree: Map, path: Path) -> _NextKey | None:
    """Finds the longest name that the path starts with. A name may have dots in it, as the steel 1.4462 has."""
    for length in range(len(path), 0, -1):
        name = ".".join(path[:length])
        if name in tree:
            return _NextKey(name, name, path[length:])
    return None
