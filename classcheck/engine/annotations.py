"""What a design says about rules: substantiated figures, evidence and extra inputs. Each must name something real."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from classcheck.engine.rulebook import Rulebook
from classcheck.engine.terms import scopes_of
from classcheck.schemas.errors import Fault, InputError, MisreadError, nearest
from classcheck.schemas.facts import Facts
from classcheck.schemas.model.design import Origin
from classcheck.schemas.model.fields import Spec
from classcheck.schemas.pack import Pack
from classcheck.schemas.scalars import Fact, read_fact, require_plausible
from classcheck.schemas.trace import Node

Note = TypeVar("Note")


@dataclass(frozen=True)
class Targets:
    """The key of the substantiation or evidence that each node takes, and remarks on those that no node takes."""

    substantiated: dict[int, tuple[str, str]]
    evidence: dict[int, tuple[str, str]]
    notes: tuple[str, ...]


def _path(key: tuple[str, str], table: str) -> str:
    return ".".join(filter(None, (key[0], table, key[1])))


def _fault(message: str, key: tuple[str, str], table: str, origin: Origin) -> Fault:
    return Fault(message, origin.places.get(_path(key, table), origin.file), _path(key, table))


def targets_of(nodes: Sequence[Node], facts: Facts, book: Rulebook, origin: Origin, uncounted: bool) -> Targets:
    """While load cases are `uncounted`, a note may be for one that is not linked yet."""
    substantiated = _taken((n for n in nodes if n.kind == "value"), facts.substantiated, every_case=False)
    evidence = _taken((n for n in nodes if n.kind in ("check", "review")), facts.evidence, every_case=True)
    faults, notes = [], []
    for table, keys, taken in (
        ("substantiated", facts.substantiated, substantiated),
        ("evidence", facts.evidence, evidence),
    ):
        for key in sorted(keys.keys() - taken.values()):
            if not (uncounted and key[1].endswith("]")) and (problem := _problem(key, table, nodes, book)):
                faults.append(_fault(problem, key, table, origin))
            elif table == "substantiated":
                notes.append(f"{_path(key, table)} is not used: none of the rules applied reads it")
    if faults:
        raise InputError(*faults)
    return Targets(substantiated, evidence, tuple(notes))


def _taken(nodes: Iterable[Node], table: dict[tuple[str, str], Note], every_case: bool) -> dict[int, tuple[str, str]]:
    """A note on a component holds for its parts too; the nearest wins."""
    taken = {}
    ids = {name.partition("[")[0] for _, name in table}
    for node in nodes:
        if node.rule and node.rule.id in ids:
            names = [f"{node.rule.id}[{node.case}]"] * bool(node.case) + [node.rule.id] * (every_case or not node.case)
            steps = node.path.split(".")
            keys = ((".".join(steps[:length]), name) for length in range(len(steps), -1, -1) for name in names)
            if key := next((key for key in keys if key in table), None):
                taken[node.index] = key
    return taken


def _problem(key: tuple[str, str], table: str, nodes: Sequence[Node], book: Rulebook) -> str:
    """Why a note that no node takes is a mistake; nothing if it is only for rules that are not applied this time."""
    id = key[1].partition("[")[0]
    pack, _, name = id.partition("/")
    if pack not in book.library.pack_ids:
        return f"{id} is not the id of a rule on file. {nearest(id, (n.rule.id for n in nodes if n.rule))}"
    packs = [book.library.pack(pack, edition.header.edition) for edition in reversed(book.library.editions(pack))]
    entry = next((p.entries[name] for p in packs if name in p.entries), None)
    if entry is None:
        return f"there is no rule {id}. {nearest(id, (f'{pack}/{n}' for n in packs[0].entries))}"
    if entry.rule.kind not in (("value",) if table == "substantiated" else ("check", "review")):
        return f"{id} is a {entry.rule.kind}, which takes no entry under {table}"
    patterns = list(scopes_of(entry).values())
    if not any(_matches(".".join(p[:length]), key[0]) for p in patterns for length in range(len(p) + 1)):
        return f"{id} belongs under {' or '.join('.'.join(p) or 'the design as a whole' for p in patterns)}"
    linked = (node for node in nodes if node.rule and node.rule.id == id and not node.needs)
    here = [node for node in linked if f"{node.path}.".startswith(key[0] and f"{key[0]}.")]
    cases = [f"{id}[{node.case}]" if node.case else id for node in here]
    if here and key[1] not in cases and (table == "substantiated" or key[1] != id):
        return f"name one load case of {id}, or none if it has none: {', '.join(cases[:8])}"
    return ""


def substantiated_figures(
    targets: Targets, nodes: Sequence[Node], facts: Facts, origin: Origin
) -> dict[int, tuple[Fact, str]]:
    figures, faults = {}, []
    for index, key in targets.substantiated.items():
        note = facts.substantiated[key]
        try:
            figures[index] = (_figure(nodes[index].spec, note.value, origin), note.source)
        except MisreadError as error:
            faults.append(_fault(str(error), key, "substantiated", origin))
    if faults:
        raise InputError(*faults)
    return figures


def _figure(spec: Spec, typed: str, origin: Origin) -> Fact:
    figure = read_fact(spec, typed, origin.mark)
    require_plausible(spec, figure, typed)
    return figure


def add_extra_inputs(facts: Facts, packs: Sequence[Pack], book: Rulebook, origin: Origin) -> None:
    """Reads each extra input as the packs declare it; failing that, as any edition on file does."""
    on_file = [e.header for id in book.library.pack_ids for e in book.library.editions(id)]
    declared = {
        p: extra for header in (*on_file, *(pack.header for pack in packs)) for p, extra in header.extra_inputs.items()
    }
    faults = []
    for key, typed in facts.extra.items():
        pattern = next((p for p in declared if _matches(p, _path(key, "extra"))), None)
        try:
            if pattern is None:
                raise MisreadError(f"no pack on file declares this input. {nearest(_path(key, 'extra'), declared)}")
            path, spec = _path((key[0], pattern.rpartition(".")[2]), "extra"), declared[pattern].spec
            facts.values[path], facts.specs[path] = _figure(spec, typed, origin), spec
        except MisreadError as error:
            faults.append(_fault(str(error), key, "extra", origin))
    if faults:
        raise InputError(*faults)


def _matches(pattern: str, path: str) -> bool:
    """A name may have dots in it, as 1.4462 has, but none before a letter."""
    return bool(re.fullmatch(re.escape(pattern).replace(r"\*", r"(?:[^.]|\.(?![a-z]))+"), path, re.IGNORECASE))
