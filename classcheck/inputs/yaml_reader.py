"""YAML and JSON to a tree. Every scalar stays text, so `3.10`, `1:20` and `no` arrive as they were typed."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from classcheck.errors import Fault, InputError, quoted
from classcheck.inputs.files import read_text
from classcheck.schemas.tree import Items, Map, Text, Tree, map_at, text_at

NESTING_LIMIT = 32
NODE_LIMIT = 1_000_000
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SURROGATE_PAIR = re.compile(r"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_JSON_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_NOT_FOR_YAML = re.compile("[\x7f-\x9f\u2028\u2029\ufffe\uffff]")


def read_tree(path: Path, faults: list[Fault] | None = None) -> Tree:
    """The tree of a YAML or JSON file. Repeated keys go into `faults` if it is given, so that reading can go on."""
    text = read_text(path)
    if path.suffix.lower() == ".json":
        return parse_yaml(_json_as_yaml(text, str(path)), str(path), faults, exact=True)
    return parse_yaml(text, str(path), faults)


def parse_yaml(text: str, name: str, faults: list[Fault] | None = None, exact: bool = False) -> Tree:
    builder = _Builder(name, exact)
    try:
        for event in yaml.parse(text, LOADER):
            builder.take(event)
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(_syntax_fault(error, name, text)) from None
    if faults is not None:
        faults.extend(builder.faults)
    elif builder.faults:
        raise InputError(*builder.faults)
    documents: list[Tree] = [d for d in builder.open[0].children if d != ""]
    if len(documents) != 1:
        raise InputError(Fault("holds several documents; expected one" if documents else "is empty", name))
    return documents[0]


def _json_as_yaml(text: str, name: str) -> str:
    """JSON is read as YAML for its line numbers, once the few things in which they differ are ironed out."""
    if not text.strip():
        raise InputError(Fault("is empty", name))
    if text.count(",") > NODE_LIMIT and _JSON_STRING.sub("", text).count(",") > NODE_LIMIT:
        raise InputError(Fault("is over the limit of a million nodes", name))
    try:
        json.loads(text, parse_int=str, object_pairs_hook=len)
    except json.JSONDecodeError as error:
        raise InputError(Fault(f"not valid JSON: {error.msg}", f"{name}:{error.lineno}")) from None
    except RecursionError:
        raise InputError(Fault(f"is over the limit of {NESTING_LIMIT} levels of nesting", name)) from None
    joined = _SURROGATE_PAIR.sub(lambda m: m[0] if len(m[0]) == 2 else json.loads(f'"{m[0]}"'), text)
    return _NOT_FOR_YAML.sub(lambda m: f"\\u{ord(m[0]):04x}", joined).replace("\t", " ")


def _syntax_fault(error: Exception, name: str, text: str) -> Fault:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return Fault(f"not valid YAML: {getattr(error, 'reason', error)}", name)
    if "nesting" in str(getattr(error, "problem", "")):  # the parser's own limit, met while it looks ahead
        return Fault(f"is over the limit of {NESTING_LIMIT} levels of nesting", f"{name}:{mark.line + 1}")
    line = "".join(text.split("\n")[mark.line : mark.line + 1])
    hint = "Indent with spaces, not tabs" if "\t" in line else "Check the indentation; quote text that has ': ' in it"
    if "\xa0" in "".join(text.split("\n")[max(mark.line - 1, 0) : mark.line + 1]):
        hint = "There is a no-break space on this line or the one above; type an ordinary one"
    return Fault(
        f"not valid YAML: {getattr(error, 'problem', '')}, at {quoted(line.strip())}. {hint}", f"{name}:{mark.line + 1}"
    )


@dataclass(slots=True)
class _Open:
    """A map or list whose end has not been read yet."""

    place: str = ""
    anchor: str | None = None
    nodes_before: int = 0
    height: int = 0
    children: list[Any] = field(default_factory=list)


class _Builder:
    """Builds from events, so that the limits hold before anything large or deep exists."""

    def __init__(self, name: str, exact: bool) -> None:
        self.name, self.exact = name, exact
        self.open = [_Open()]
        self.anchors: dict[str, tuple[Tree, int, int]] = {}
        self.nodes = 0
        self.faults: list[Fault] = []

    def take(self, event: Any) -> None:
        kind = type(event)
        place = f"{self.name}:{event.start_mark.line + 1}"
        if kind is yaml.ScalarEvent:
            self._scalar(event, place)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            self._within_limits(place, 1, 1)
            self.open.append(_Open(place, event.anchor, self.nodes - 1))
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            self._close(kind is yaml.MappingEndEvent)
        elif kind is yaml.AliasEvent:
            self._alias(event.anchor, place)

    def _scalar(self, event: Any, place: str) -> None:
        plain = not event.style
        text = text_at("" if plain and event.value in ("null", "~") else event.value, place, plain and self.exact)
        self._within_limits(place, 1, 0)
        self.open[-1].children.append(text)
        if event.anchor:
            self.anchors[event.anchor] = (text, 1, 0)

    def _alias(self, anchor: str, place: str) -> None:
        if anchor not in self.anchors:
            raise InputError(Fault(f"*{anchor} has no finished anchor &{anchor} above it", place))
        tree, nodes, height = self.anchors[anchor]
        self._within_limits(place, nodes, height)
        self._add(tree, height)

    def _close(self, is_map: bool) -> None:
        closed = self.open.pop()
        tree = self._map(closed) if is_map else Items(closed.children)
        tree.place = closed.place
        if closed.anchor:
            self.anchors[closed.anchor] = (tree, self.nodes - closed.nodes_before, closed.height + 1)
        self._add(tree, closed.height + 1)

    def _add(self, tree: Tree, height: int) -> None:
        parent = self.open[-1]
        parent.children.append(tree)
        parent.height = max(parent.height, height)

    def _map(self, closed: _Open) -> Map:
        own, merged = map_at(closed.place), map_at(closed.place)
        for key, value in zip(closed.children[::2], closed.children[1::2], strict=True):
            if not isinstance(key, Text):
                self.faults.append(Fault("a key must be a name, not a list or a map", key.place))
            elif key == "<<":
                self._merge(merged, value)
            elif key in own:
                self.faults.append(Fault(f"the key {quoted(key)} is repeated; give it once", key.place))
            else:
                own[key] = value
        return map_at(closed.place, {k: v for k, v in merged.items() if k not in own} | own) if merged else own

    def _merge(self, merged: Map, value: Tree) -> None:
        for source in value if isinstance(value, Items) else [value]:
            if isinstance(source, Map):
                merged.update({k: v for k, v in source.items() if k not in merged})
            else:
                self.faults.append(Fault("<< takes a map, or a list of maps", value.place))

    def _within_limits(self, place: str, nodes: int, height: int) -> None:
        self.nodes += nodes
        if self.nodes > NODE_LIMIT:
            raise InputError(Fault("is over the limit of a million nodes, with aliases expanded", place))
        if len(self.open) - 1 + height > NESTING_LIMIT:
            raise InputError(Fault(f"is over the limit of {NESTING_LIMIT} levels of nesting", place))
