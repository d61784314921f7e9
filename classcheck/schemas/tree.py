"""A file's content before it has a meaning: maps, lists and text, each with its place in the file."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from classcheck.errors import ParseError
from classcheck.units.quantities import carries_unit, quantity_text


class Text(str):
    """A scalar as typed. `exact` marks a number that the file format itself stores, so its point is a decimal point."""

    place = ""
    exact = False


class Unreadable(Text):
    """Stands for a quantity that we cannot use. The reader that meets it knows the path, and reports the `reason`."""

    reason = ""


class Map(dict[str, Any]):
    """A mapping of trees. Its keys are Text. `declared` marks a component that exists even with nothing filled in."""

    place = ""
    declared = False


class Items(list[Any]):
    """A list of trees."""

    place = ""


Tree: TypeAlias = Text | Map | Items


def text_at(value: str, place: str, exact: bool = False) -> Text:
    text = Text(value)
    text.place = place
    if exact:
        text.exact = True
    return text


def map_at(place: str, content: Mapping[str, Any] | None = None) -> Map:
    made = Map(content or {})
    made.place = place
    return made


def place_of(tree: object) -> str:
    return str(getattr(tree, "place", ""))


def tree_of(data: object, place: str = "") -> Tree:
    """Builds the tree of Python data. None becomes empty text, which means not given."""
    if isinstance(data, Text):
        return data
    if carries_unit(data):
        return _quantity_at(data, place)

    place = place_of(data) or place
    if isinstance(data, Mapping):
        entries = map_at(place)
        for key, entry in data.items():
            name = key if isinstance(key, Text) else text_at(str(key), place)
            entries[name] = tree_of(entry, place)
        return entries
    if isinstance(data, Sequence) and not isinstance(data, str):
        items = Items(tree_of(item, place) for item in data)
        items.place = place
        return items
    text = "" if data is None else str(data)
    return text_at(text, place, exact=isinstance(data, int | float))


def _quantity_at(quantity: object, place: str) -> Text:
    try:
        return text_at(quantity_text(quantity), place, exact=True)
    except ParseError as error:
        unreadable = Unreadable("an unreadable quantity")
        unreadable.place = place
        unreadable.reason = str(error)
        return unreadable


def scalars(tree: object) -> Iterator[str]:
    """Yields every piece of text in a tree, except the keys."""
    if isinstance(tree, str):
        yield tree
    elif isinstance(tree, dict | list):
        children = tree.values() if isinstance(tree, dict) else tree
        for child in children:
            yield from scalars(child)


def without_editor_keys(tree: Tree) -> Tree:
    """Drops the keys under which a JSON file, which has no comments, names its schema and keeps its notes."""
    if not isinstance(tree, Map):
        return tree
    return map_at(tree.place, {key: entry for key, entry in tree.items() if key not in ("$schema", "$notes")})
