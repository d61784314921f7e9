"""A file's content before it has a meaning: maps, lists and text, each knowing where it stands."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias


class Text(str):
    """A scalar as typed. `exact` marks a number that the file format itself stores, so its point is a decimal point."""

    place = ""
    exact = False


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
    """The tree of plain Python data. None becomes empty text: not given."""
    if isinstance(data, Text):
        return data
    place = place_of(data) or place
    if isinstance(data, Mapping):
        return map_at(
            place,
            {k if isinstance(k, Text) else text_at(str(k), place): tree_of(v, place) for k, v in data.items()},
        )
    if isinstance(data, Sequence) and not isinstance(data, str):
        items = Items(tree_of(item, place) for item in data)
        items.place = place
        return items
    return text_at("" if data is None else str(data), place, isinstance(data, int | float))


def scalars(tree: object) -> Iterator[str]:
    """Every piece of text in a tree, keys apart."""
    if isinstance(tree, str):
        yield tree
    elif isinstance(tree, dict | list):
        for child in tree.values() if isinstance(tree, dict) else tree:
            yield from scalars(child)


def without_editor_keys(tree: Tree) -> Tree:
    """JSON has no comments, so it names its schema and keeps its notes under keys of their own."""
    if not isinstance(tree, Map):
        return tree
    return map_at(tree.place, {key: entry for key, entry in tree.items() if key not in ("$schema", "$notes")})
