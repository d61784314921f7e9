"""Which inputs the workbook offers, and what ties them together."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from classcheck.errors import ParseError
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.scalars import Fact, read_fact
from classcheck.schemas.design.slots import Ordering, Path, orderings
from classcheck.schemas.design.structure import slot_at
from classcheck.schemas.facts import lies_under
from classcheck.schemas.trace import Node, Step

if TYPE_CHECKING:
    from classcheck.reports.result import Result

NAMES = ("reference", "thread")
Note = TypeVar("Note")


@dataclass(frozen=True)
class Entry:
    """One input. A `structural` one decides what the rules read, so no formula can follow a change of it.

    An `undescribed` one lies in a component that the design lacks. To fill it in adds that component, and its rules.
    """

    path: str
    spec: Spec
    given: Fact | None
    structural: bool = False
    group: str = ""
    undescribed: bool = False


def notes_for(node: Node, table: Mapping[tuple[str, str], Note]) -> list[tuple[str, str]]:
    """The keys of the substantiations that a value could take; it takes the first, which is the nearest."""
    id = node.rule.id if node.rule else ""
    name = f"{id}[{node.case}]" if node.case else id
    return sorted((key for key in table if key[1] == name and lies_under(node.path, key[0])), key=lambda k: -len(k[0]))


def note_path(key: tuple[str, str]) -> str:
    return ".".join(filter(None, (key[0], "substantiated", key[1])))


def entries_of(result: Result, steps: Sequence[Step]) -> list[Entry]:
    """In the design's order, with all that lies under one component together; then the substantiated values."""
    facts, specs = result.facts, dict(fields_read(steps))
    named = (path for path in facts.references if any(lies_under(p, material_of(result, path)) for p in specs))
    partners = (path for _, *pair in disorders_among(specs) for path in pair)
    for path in [*named, *partners, Design.CONTRACT_DATE]:
        specs.update({path: facts.specs[path]} if path in facts.values else {})
    threads = {above: spec for path in specs if (spec := _spec_at(above := parent(path))) and spec.kind == "thread"}
    entries = []
    for path, spec in (specs | threads).items():
        sized = parent(path) in threads
        structural = sized or spec.kind in NAMES or path == Design.CONTRACT_DATE
        group = parent(parent(path)) if sized else parent(path).removesuffix(".extra")
        undescribed = group not in (*facts.components, "extra")
        entries.append(Entry(path, spec, facts.values.get(path), structural, group or "The design", undescribed))
    return [*_in_order(entries, facts.components), *_substantiated(result, steps)]


def parent(path: str) -> str:
    return path.rpartition(".")[0]


def material_of(result: Result, reference: str) -> str:
    return f"{result.facts.specs[reference].target}.{result.facts.references[reference]}"


def fields_read(steps: Sequence[Step]) -> Iterator[tuple[str, Spec]]:
    """A field behind a name that is not given cannot be typed in, but the name can. A method may ask for more."""
    for step in steps:
        if step.node.kind == "input" and step.node.needs == step.node.path:
            yield step.node.path, step.node.spec
        for path in step.missing if step.node.rule is None or (step.branch and step.branch.method) else ():
            if (spec := _spec_at(path)) and spec.kind not in ("part", "parts"):
                yield path, spec


def _steps_of(path: str) -> Path:
    """A name may have dots in it, as the steel 1.4462 has, but none before a letter."""
    steps: Path = ()
    for run in re.split(r"\.(?=[A-Za-z*])", path) if path else ():
        steps += (run,) if slot_at(steps).spec.kind == "parts" else tuple(run.split(".", 1))
    return steps


def _spec_at(path: str) -> Spec | None:
    with suppress(ParseError):
        return slot_at(_steps_of(path)).spec
    return None


def disorders_among(paths: Iterable[str]) -> Iterator[tuple[Ordering, str, str]]:
    """Each ordering of the model that one of these fields is part of, with the paths of its two sides."""
    known = dict.fromkeys(paths)
    for component in dict.fromkeys(path[:end] for path in known for end, sign in enumerate(path) if sign == "."):
        spec = _spec_at(component)
        model = slot_at(_steps_of(component)).model if spec and spec.kind == "part" else None
        for ordering in orderings(model) if model else ():
            small, large = (".".join((component, *side)) for side in (ordering.small, ordering.large))
            if small in known or large in known:
                yield ordering, small, large


def _in_order(entries: Sequence[Entry], components: Sequence[str]) -> list[Entry]:
    places = {path: place for place, path in enumerate(components)}

    def position(entry: Entry) -> list[tuple[int, str]]:
        group = entry.group if lies_under(entry.path, entry.group) else ""
        above = (group[:end] for end, sign in enumerate(group + ".") if sign == "." and end)
        return [*((places.get(path, len(places)), path) for path in above), (-1, entry.path)]

    return sorted(entries, key=lambda entry: (not lies_under(entry.path, "vessel"), position(entry)))


def _substantiated(result: Result, steps: Sequence[Step]) -> Iterable[Entry]:
    table, entries = result.facts.substantiated, {}
    for step in steps:
        for key in notes_for(step.node, table)[:1] if step.node.kind == "value" else ():
            spec = step.node.spec
            value = read_fact(spec, table[key].value, result.design.origin.mark)
            entries[key] = Entry(note_path(key), spec, value, spec.kind in NAMES, "Substantiated values")
    return entries.values()
