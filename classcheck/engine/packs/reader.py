"""From a pack's folder to its trees, and from those to a Pack. Faults name the file and line."""

import hashlib
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from classcheck.errors import Fault, InputError, nearest, quoted
from classcheck.inputs.files import read_text
from classcheck.inputs.yaml_reader import parse_yaml
from classcheck.schemas.pack import ChangeNote, Entry, Header, Pack, Section, clause_order
from classcheck.schemas.rule import RULE_KINDS, Written
from classcheck.schemas.tree import Map, map_at, place_of

HEADER, CHANGES = "pack.yaml", "changes.yaml"
_EXAMPLE_LINE = re.compile(r"^ +- \{given: .*\}$", re.MULTILINE)
Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True)
class PackTrees:
    """A pack as written, before any rule has a meaning. `sections` has the groups of all its files."""

    header: Map
    sections: tuple[Map, ...]
    sha256: str
    change_notes: tuple[ChangeNote, ...] = ()

    def rule(self, name: str) -> Map | None:
        return self._by_name.get(name)

    @cached_property
    def _by_name(self) -> dict[str, Map]:
        """Of two rules with one name, the first."""
        rules = [rule for section in self.sections for rule in rules_in(section)]
        return {rule_name(rule): rule for rule in reversed(rules)}


def rules_in(section: Map) -> list[Map]:
    rules = section.get("rules")
    return [rule for rule in rules if isinstance(rule, Map)] if isinstance(rules, list) else []


def rule_name(rule: Map) -> str:
    return str(next((rule[kind] for kind in RULE_KINDS if kind in rule), ""))


def file_of(tree: object) -> Path:
    """The file in which a piece of a pack is written."""
    return Path(place_of(tree).rpartition(":")[0])


def read_header_tree(folder: Path) -> Map:
    return _tree(folder / HEADER, _text(folder / HEADER, folder))


def read_trees(folder: Path, examples: bool = True) -> PackTrees:
    """Read a pack's folder. `examples=False` leaves out the examples that stand on one line, to save time."""
    found = [file for file in folder.iterdir() if _is_rule_file(file)]
    files = [folder / HEADER, *sorted(found, key=lambda file: (clause_order(file.stem), file.name))]
    texts = [_text(file, folder) for file in files]
    sha256 = hashlib.sha256("\0".join(texts).encode()).hexdigest()
    if not examples:
        texts = [_EXAMPLE_LINE.sub("", text) for text in texts]
    header, *rule_files = map(_tree, files, texts)
    groups = [group for tree in rule_files for group in _groups_in(tree)]
    return PackTrees(header, tuple(groups), sha256)


def _is_rule_file(file: Path) -> bool:
    return file.suffix in (".yaml", ".yml") and file.name != HEADER and not file.name.startswith(".")


def _groups_in(tree: Map) -> list[Map]:
    """Return the groups of one file. A file without `groups` is one group."""
    if "groups" not in tree or file_of(tree).name == CHANGES:
        return [tree]
    for key in tree:
        if key != "groups":
            message = f"a file with `groups` has no other key. Move {quoted(key)} into the group that it belongs to"
            raise InputError(Fault(message, place_of(key) or tree.place))
    groups = tree["groups"]
    if not isinstance(groups, list) or not groups or not all(isinstance(group, Map) for group in groups):
        message = "expected a list of groups, each with its `id`, `title` and `rules`"
        raise InputError(Fault(message, place_of(groups) or tree.place, "groups"))
    return groups


def _text(file: Path, folder: Path) -> str:
    if not file.resolve().is_relative_to(folder.resolve()):
        raise InputError(Fault("is a link that leads out of the pack's folder", str(file)))
    return read_text(file)


def _tree(file: Path, text: str) -> Map:
    tree = parse_yaml(text, str(file))
    if not isinstance(tree, Map):
        hint = ", with the list under `changes:`" if file.name == CHANGES else ""
        raise InputError(Fault(f"expected a map of `name: value`{hint}", str(file)))
    return tree


def build_pack(trees: PackTrees, expand: Callable[[Map], Map], sha256: Callable[[], str]) -> Pack:
    """`expand` fills in a rule that shares another's formula; `sha256` is asked once that is done."""
    faults: list[Fault] = []
    header = validated(Header, trees.header, faults)
    written = [_expand_rules(tree, expand, faults) for tree in trees.sections]
    pairs = [(section, tree) for tree in written if (section := validated(Section, tree, faults))]
    entries = _entries(pairs, faults)
    if faults or header is None:
        raise InputError(*faults)
    places = {section.id: tree.place for section, tree in pairs}
    return Pack(
        header=header,
        sections=tuple(section for section, _ in pairs),
        entries=entries,
        section_places=places,
        sha256=sha256(),
        change_notes=trees.change_notes,
    )


def _expand_rules(section: Map, expand: Callable[[Map], Map], faults: list[Fault]) -> Map:
    if not isinstance(section.get("rules"), list):
        return section
    rules = []
    for rule in section["rules"]:
        try:
            rules.append(expand(rule) if isinstance(rule, Map) and "like" in rule else rule)
        except InputError as error:
            faults.extend(error.faults)
    return map_at(section.place, {**section, "rules": rules})


def _entries(pairs: list[tuple[Section, Map]], faults: list[Fault]) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    seen: dict[tuple[str, str], str] = {}

    def claim(what: str, name: str, place: str) -> None:
        if (what, name) in seen:
            faults.append(Fault(f"the {what} {name} is already at {seen[what, name]}", place))
        seen[what, name] = place

    for section, tree in pairs:
        claim("section id", section.id, tree.place)
        for what, names in (("clause", section.clauses), ("load case", section.load_cases)):
            for name in names:
                claim(what, name, tree.place)
        for rule, written in zip(section.rules, tree.get("rules", ()), strict=True):
            claim("id", rule.name, written.place)
            entries[rule.name] = Entry(rule, section, written)
    return entries


def validated(model: type[Model], tree: Map, faults: list[Fault]) -> Model | None:
    """The tree as this model; or None, with what is wrong added to `faults`."""
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        faults.extend(_fault(problem, tree) for problem in error.errors())
        return None


def _fault(problem: Any, tree: Any) -> Fault:
    """Turn one of pydantic's errors into a fault that names the file, the line and the rule."""
    place = place_of(tree)
    names = []
    for step in problem["loc"]:
        try:
            tree = tree[step]
        except (KeyError, IndexError, TypeError):
            tree = None
        place = place_of(tree) or place
        name = rule_name(tree) if isinstance(tree, Map) and isinstance(step, int) else ""
        names.append(name or _position_text(step))
    if problem["type"] == "extra_forbidden":
        *path, key = names
        message = f"there is no key {quoted(key)} here. {nearest(key, _known_keys() - {key})}"
        if tree == "":
            message += " Quote text that has a comma"
        return Fault(message, place, ".".join(path))
    found = f" (found {quoted(tree)})" if isinstance(tree, str) else ""
    return Fault(problem["msg"].removeprefix("Value error, ") + found, place, ".".join(names))


def _known_keys() -> set[str]:
    keys = {"groups"}
    for model in Written.__subclasses__():
        keys.update(field.alias or name for name, field in model.model_fields.items())
    return keys


def _position_text(step: int | str) -> str:
    return str(step + 1) if isinstance(step, int) else step
