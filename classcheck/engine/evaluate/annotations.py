"""What a design says about rules: substantiated figures, evidence and extra inputs. Each must name something real."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.compile.terms import scopes_of
from classcheck.engine.evaluate.evidence import Key, RecordedLoad, outwards
from classcheck.engine.evaluate.stated import reach_of_results
from classcheck.engine.link.graph import Graph
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.schemas.design.documents import is_awaited
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Origin
from classcheck.schemas.design.scalars import Fact, read_fact, require_plausible
from classcheck.schemas.facts import Facts, note_path
from classcheck.schemas.pack import Entry, Pack
from classcheck.schemas.result import BY_CALCULATION
from classcheck.schemas.trace import Node


@dataclass(frozen=True)
class Targets:
    """The key of the substantiation that each node takes, and remarks on those that no node takes.

    `aliases` has, for each analysis, the ids under `evidence` that also name its document. `stated` are the nodes that
    may rest on a stated result.
    """

    substantiated: dict[int, tuple[str, str]]
    aliases: dict[str, list[str]]
    stated: tuple[int, ...]
    notes: tuple[str, ...]


def _fault(message: str, key: tuple[str, str], table: str, origin: Origin) -> Fault:
    return Fault(message, origin.places.get(note_path(key, table), origin.file), note_path(key, table))


def targets_of(graph: Graph, facts: Facts, book: Rulebook, origin: Origin, uncounted: bool) -> Targets:
    """While load cases are `uncounted`, a note may be for one that is not linked yet."""
    nodes = graph.nodes
    substantiated = _substantiations(nodes, facts)
    faults, notes = [], []
    for table, keys in (
        ("substantiated", facts.substantiated.keys() - substantiated.values()),
        ("evidence", _evidence_to_check(nodes, facts, book)),
    ):
        for key in sorted(keys):
            if not (uncounted and key[1].endswith("]")) and (problem := _problem(key, table, nodes, book)):
                faults.append(_fault(problem, key, table, origin))
            elif table == "substantiated":
                notes.append(f"{note_path(key, table)} is not used: none of the rules applied reads it")
    if faults:
        raise InputError(*faults)
    stated = reach_of_results(graph, facts.values, substantiated)
    return Targets(substantiated, aliases_of(facts, book), stated, tuple(notes))


def _substantiations(nodes: Iterable[Node], facts: Facts) -> dict[int, tuple[str, str]]:
    """One on a component holds for its parts too; the nearest wins. A pack that always runs takes none."""
    taken = {}
    ids = {name.partition("[")[0] for _, name in facts.substantiated}
    for node in nodes:
        if node.kind == "value" and node.rule and node.rule.id in ids and not node.rule.pack.header.always_runs:
            name = f"{node.rule.id}[{node.case}]" if node.case else node.rule.id
            keys = ((above, name) for above in outwards(node.path))
            if key := next((key for key in keys if key in facts.substantiated), None):
                taken[node.index] = key
    return taken


def _evidence_to_check(nodes: Iterable[Node], facts: Facts, book: Rulebook) -> set[tuple[str, str]]:
    """The keys that name no analysis and no linked row. A remark such as `pending` is reported, but never refused."""
    keys = {key for key, entry in facts.evidence.items() if not is_awaited(entry.document)}
    keys -= {key for key in keys if "/" not in key[1] and key[1] in book.library.analysis_ids}
    ids = {name.partition("[")[0] for _, name in keys}
    for node in nodes:
        if node.kind in ("check", "review") and node.rule and node.rule.id in ids:
            names = (node.rule.id, f"{node.rule.id}[{node.case}]")
            keys -= {(above, name) for above in outwards(node.path) for name in names}
    return keys


def aliases_of(facts: Facts, book: Rulebook) -> dict[str, list[str]]:
    aliases: dict[str, list[str]] = {}
    for name in dict.fromkeys(name for _, name in facts.evidence):
        entry = _entry_on_file(name.partition("[")[0], book)
        for analysis in entry.rule.documents if entry else ():
            aliases.setdefault(analysis, []).append(name)
    return aliases


def _entry_on_file(id: str, book: Rulebook) -> Entry | None:
    """The rule of this id, in the newest edition that has it."""
    pack, _, name = id.partition("/")
    if pack not in book.library.pack_ids:
        return None
    if pack in book.applied and name in book.pack(pack).entries:
        return book.pack(pack).entries[name]
    editions = (book.library.pack(pack, edition.header.edition) for edition in reversed(book.library.editions(pack)))
    return next((edition.entries[name] for edition in editions if name in edition.entries), None)


def _problem(key: tuple[str, str], table: str, nodes: Sequence[Node], book: Rulebook) -> str:
    """Why a note that no node takes is a mistake; nothing if it is only for rules that are not applied this time."""
    id, bracket, case = key[1].partition("[")
    if table == "evidence" and id.endswith(BY_CALCULATION) and _entry_on_file(id, book) is None:
        id = id.removesuffix(BY_CALCULATION)
    name, pack = id + bracket + case, id.partition("/")[0]
    if pack not in book.library.pack_ids:
        known = [
            *(node.rule.id for node in nodes if node.rule),
            *(book.library.analysis_ids if table == "evidence" else ()),
        ]
        return f"{id} is not the id of a rule on file. {nearest(id, known)}"
    entry = _entry_on_file(id, book)
    if entry is None:
        return f"there is no rule {id}. {nearest(id, (f'{pack}/{n}' for n in book.library.pack(pack).entries))}"
    if entry.rule.kind not in (("value",) if table == "substantiated" else ("check", "review")):
        return f"{id} is a {entry.rule.kind}, which takes no entry under {table}"
    patterns = list(scopes_of(entry).values())
    if not any(_matches(".".join(p[:length]), key[0]) for p in patterns for length in range(len(p) + 1)):
        return f"{id} belongs under {' or '.join('.'.join(p) or 'the design as a whole' for p in patterns)}"
    linked = (node for node in nodes if node.rule and node.rule.id == id and not node.needs)
    here = [node for node in linked if f"{node.path}.".startswith(key[0] and f"{key[0]}.")]
    cases = [f"{id}[{node.case}]" if node.case else id for node in here]
    if here and name not in cases and (table == "substantiated" or name != id):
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
        except ParseError as error:
            faults.append(_fault(str(error), key, "substantiated", origin))
    if faults:
        raise InputError(*faults)
    return figures


def load_ids(facts: Facts, book: Rulebook, origin: Origin) -> tuple[str, ...]:
    """The ids of the values that the evidence records as its loads."""
    ids, faults = [], []
    for key, entry in facts.evidence.items():
        for name in entry.loads:
            id = name.partition("[")[0]
            try:
                rule = book.rule(id)
                if rule.kind != "value" or rule.spec.kind != "quantity":
                    raise InputError(f"{id} is not a number that the rules work out, so it cannot be a load")
            except InputError as error:
                faults.append(_load_fault(str(error), key, name, origin))
            ids.append(id)
    if faults:
        raise InputError(*faults)
    return tuple(dict.fromkeys(ids))


def recorded_loads(
    nodes: Sequence[Node], facts: Facts, book: Rulebook, origin: Origin
) -> dict[Key, list[RecordedLoad]]:
    loads: dict[Key, list[RecordedLoad]] = {}
    faults = []
    for key, entry in facts.evidence.items():
        for name, typed in entry.loads.items():
            rule = book.rule(name.partition("[")[0])
            instances = [node for node in nodes if node.rule is rule and name in (rule.id, f"{rule.id}[{node.case}]")]
            try:
                value = float(read_fact(rule.spec, typed, origin.mark))
            except ParseError as error:
                faults.append(_load_fault(str(error), key, name, origin))
            else:
                loads.setdefault(key, []).append(RecordedLoad(name, value, tuple(node.index for node in instances)))
    if faults:
        raise InputError(*faults)
    return loads


def _load_fault(message: str, key: Key, name: str, origin: Origin) -> Fault:
    return _fault(message, (key[0], f"{key[1]}.loads.{name}"), "evidence", origin)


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
        pattern = next((p for p in declared if _matches(p, note_path(key, "extra"))), None)
        try:
            if pattern is None:
                raise ParseError(f"no pack on file declares this input. {nearest(note_path(key, 'extra'), declared)}")
            path, spec = note_path((key[0], pattern.rpartition(".")[2]), "extra"), declared[pattern].spec
            facts.values[path], facts.specs[path] = _figure(spec, typed, origin), spec
        except ParseError as error:
            faults.append(_fault(str(error), key, "extra", origin))
    if faults:
        raise InputError(*faults)


def _matches(pattern: str, path: str) -> bool:
    """A name may have dots in it, as 1.4462 has, but none before a letter."""
    return bool(re.fullmatch(re.escape(pattern).replace(r"\*", r"(?:[^.]|\.(?![a-z]))+"), path, re.IGNORECASE))
