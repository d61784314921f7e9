"""Setting inputs by path, on top of what a file says."""

from collections.abc import Mapping

from classcheck.errors import Fault, InputError, ParseError
from classcheck.inputs.keys import field_name
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.slots import Path, slots
from classcheck.schemas.design.structure import slot_at
from classcheck.schemas.tree import Map, Tree, map_at, place_of, text_at, tree_of

_PLACE = "--set"


def with_overrides(tree: Tree, overrides: Mapping[str, object], faults: list[Fault]) -> Tree:
    """A tree with these paths set; None takes an input away. What the tree shares by a YAML anchor is left alone."""
    if not isinstance(tree, Map):
        raise InputError(Fault("expected a design: a map of `name: value`", place_of(tree)))
    for path, value in overrides.items():
        try:
            tree = _set(tree, tuple(path.strip().split(".")), (), tree_of(value, _PLACE), value is None)
        except ParseError as error:
            faults.append(Fault(str(error), _PLACE, path))
    return tree


def _set(tree: object, rest: Path, above: Path, value: Tree, remove: bool) -> Map:
    copy = map_at(place_of(tree) or _PLACE, tree if isinstance(tree, dict) else {})
    if above[-2:-1] == ("evidence",) and isinstance(tree, str):
        copy[text_at("document", _PLACE)] = tree
    copy.declared = getattr(tree, "declared", False)
    key, name, rest = _next_key(copy, rest, above, creates=len(rest) == 1)
    if rest and not (remove and key not in copy):
        copy[key] = _set(copy.get(key), rest, (*above, name), value, remove)
    elif remove:
        copy.pop(key, None)
    else:
        copy[key] = value
    return copy


def _next_key(tree: Map, rest: Path, above: Path, creates: bool) -> tuple[str, str, Path]:
    """The key in the tree that the path goes on with, its proper name, and what is left of the path."""
    if above and above[-1] in Component.model_fields:
        return _named_key(tree, rest) or (text_at(rest[0], _PLACE), rest[0], rest[1:])
    if not set(above) & set(Component.model_fields) and slot_at(above).spec.kind == "parts":
        if found := _named_key(tree, rest):
            return found
        if tree and not creates:
            raise ParseError(f"{'.'.join(above)} has no member {rest[0]}; it has {', '.join(tree)}")
        return text_at(rest[0], _PLACE), rest[0], rest[1:]
    name = field_name(rest[0])
    if name not in Component.model_fields and not set(above) & set(Component.model_fields):
        _require_field(above, name, bool(rest[1:]))
    return next((key for key in tree if field_name(key) == name), text_at(name, _PLACE)), name, rest[1:]


def _require_field(above: Path, name: str, goes_on: bool) -> None:
    if not above and name in Design.model_fields and name not in slots(Design) and not goes_on:
        return
    spec = slot_at((*above, name)).spec
    if goes_on and spec.kind not in ("part", "parts"):
        hint = f"set it under {spec.target}" if spec.target else "set it as a whole"
        raise ParseError(f"{name} is one value; {hint}")


def _named_key(tree: Map, rest: Path) -> tuple[str, str, Path] | None:
    """A name may have dots in it, as the steel 1.4462 does."""
    for length in range(len(rest), 0, -1):
        if (name := ".".join(rest[:length])) in tree:
            return name, name, rest[length:]
    return None
