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
_TOO_DEEP = f"is over the limit of {NESTING_LIMIT} levels of nesting"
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
    documents: list[Tree] = [document for document in builder.open[0].children if document != ""]
    if len(documents) != 1:
        raise InputError(Fault("holds several documents; expected one" if documents else "is empty", name))
    return documents[0]


def _json_as_yaml(text: str, name: str) -> str:
    """Checks JSON, and rewrites the few things that YAML reads otherwise. The YAML parser gives line numbers."""
    if not text.strip():
        raise InputError(Fault("is empty", name))
    if text.count(",") > NODE_LIMIT and _JSON_STRING.sub("", text).count(",") > NODE_LIMIT:
        raise InputError(Fault("is over the limit of a million nodes", name))
    try:
        json.loads(text, parse_int=str, object_pairs_hook=len)  # only to check it, so nothing is built
    except json.JSONDecodeError as error:
        raise InputError(Fault(f"not valid JSON: {error.msg}", f"{name}:{error.lineno}")) from None
    except RecursionError:
        raise InputError(Fault(_TOO_DEEP, name)) from None

    text = _SURROGATE_PAIR.sub(_join_surrogates, text)
    text = _NOT_FOR_YAML.sub(lambda match: f"\\u{ord(match[0]):04x}", text)
    return text.replace("\t", " ")


def _join_surrogates(match: re.Match[str]) -> str:
    is_escaped_backslash = len(match[0]) == 2
    return match[0] if is_escaped_backslash else str(json.loads(f'"{match[0]}"'))


def _syntax_fault(error: Exception, name: str, text: str) -> Fault:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return Fault(f"not valid YAML: {getattr(error, 'reason', error)}", name)
    place = f"{name}:{mark.line + 1}"
    problem = str(getattr(error, "problem", ""))
    if "nesting" in problem:  # the parser's own limit, which it reports in words only
        return Fault(_TOO_DEEP, place)

    lines = text.split("\n")
    line = "".join(lines[mark.line : mark.line + 1])
    line_above = "".join(lines[max(mark.line - 1, 0) : mark.line])
    if "\xa0" in line_above + line:
        hint = "There is a no-break space on this line or the one above; type an ordinary one"
    elif "\t" in line:
        hint = "Indent with spaces, not tabs"
    else:
        hint = "Check the indentation; quote text that has ': ' in it"
    return Fault(f"not valid YAML: {problem}, at {quoted(line.strip())}. {hint}", place)


@dataclass(slots=True)
class _OpenNode:
    """A map or list whose end has not been read yet."""

    place: str = ""
    anchor: str | None = None
    nodes_before: int = 0
    height: int = 0
    children: list[Any] = field(default_factory=list)


class _Builder:
    """Builds from events, so that the limits hold before anything large or deep exists."""

    def __init__(self, name: str, exact: bool) -> None:
        self.name = name
        self.exact = exact
        self.open = [_OpenNode()]
        self.anchors: dict[str, tuple[Tree, int, int]] = {}  # each with its count of nodes and its height
        self.nodes = 0
        self.faults: list[Fault] = []

    def take(self, event: Any) -> None:
        kind = type(event)
        place = f"{self.name}:{event.start_mark.line + 1}"
        if kind is yaml.ScalarEvent:
            self._scalar(event, place)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            self._count_nodes(place, nodes=1, height=1)
            self.open.append(_OpenNode(place, event.anchor, nodes_before=self.nodes - 1))
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            self._close(is_map=kind is yaml.MappingEndEvent)
        elif kind is yaml.AliasEvent:
            self._alias(event.anchor, place)

    def _scalar(self, event: Any, place: str) -> None:
        is_unquoted = not event.style
        is_null = is_unquoted and event.value in ("null", "~")
        text = text_at("" if is_null else event.value, place, exact=is_unquoted and self.exact)
        self._count_nodes(place, nodes=1, height=0)
        self.open[-1].children.append(text)
        if event.anchor:
            self.anchors[event.anchor] = (text, 1, 0)

    def _alias(self, anchor: str, place: str) -> None:
        if anchor not in self.anchors:
            raise InputError(Fault(f"*{anchor} has no finished anchor &{anchor} above it", place))
        tree, nodes, height = self.anchors[anchor]
        self._count_nodes(place, nodes, height)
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

    def _map(self, closed: _OpenNode) -> Map:
        own = map_at(closed.place)
        merged = map_at(closed.place)
        for key, value in zip(closed.children[::2], closed.children[1::2], strict=True):
            if not isinstance(key, Text):
                self.faults.append(Fault("a key must be a name, not a list or a map", key.place))
            elif key == "<<":
                self._merge(merged, value)
            elif key in own:
                self.faults.append(Fault(f"the key {quoted(key)} is repeated; give it once", key.place))
            else:
                own[key] = value
        if not merged:
            return own
        inherited = {key: value for key, value in merged.items() if key not in own}
        return map_at(closed.place, inherited | own)

    def _merge(self, merged: Map, value: Tree) -> None:
        sources = value if isinstance(value, Items) else [value]
        for source in sources:
            if isinstance(source, Map):
                merged.update({key: entry for key, entry in source.items() if key not in merged})
            else:
                self.faults.append(Fault("<< takes a map, or a list of maps", value.place))

    def _count_nodes(self, place: str, nodes: int, height: int) -> None:
        self.nodes += nodes
        if self.nodes > NODE_LIMIT:
            raise InputError(Fault("is over the limit of a million nodes, with aliases expanded", place))
        if len(self.open) - 1 + height > NESTING_LIMIT:
            raise InputError(Fault(_TOO_DEEP, place))
