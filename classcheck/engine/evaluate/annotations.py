"""What a design says about rules: substantiated values, evidence and extra inputs. Each must name something real."""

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
from classcheck.schemas.facts import Facts, lies_under, note_path
from classcheck.schemas.pack import Entry, Pack
from classcheck.schemas.result import BY_CALCULATION
from classcheck.schemas.trace import Node


@dataclass(frozen=True)
class Targets:
    """The key of the substantiation that each node takes, and remarks on those that no node takes.

    `aliases` has, for each analysis, the ids under `evidence` that also name its document. `stated` are the nodes that
    may rest on a stated result.
    """

    substantiated: dict[int, Key]
    aliases: dict[str, list[str]]
    stated: tuple[int, ...]
    notes: tuple[str, ...]


def _fault(message: str, key: Key, table: str, origin: Origin) -> Fault:
    return Fault(message, origin.places.get(note_path(key, table), origin.file), note_path(key, table))


def targets_of(graph: Graph, facts: Facts, book: Rulebook, origin: Origin, uncounted: bool) -> Targets:
    """While load cases are `uncounted`, a note may be for one that is not linked yet."""
    nodes = graph.nodes
    substantiated = _substantiations(nodes, facts)
    not_taken = [("substantiated", key) for key in sorted(facts.substantiated.keys() - substantiated.values())]
    not_taken += [("evidence", key) for key in sorted(_evidence_to_check(nodes, facts, book))]
    faults, notes = [], []
    for table, key in not_taken:
        may_be_linked_later = uncounted and key[1].endswith("]")
        problem = "" if may_be_linked_later else _find_problem(key, table, nodes, book)
        if problem:
            faults.append(_fault(problem, key, table, origin))
        elif table == "substantiated":
            notes.append(f"{note_path(key, table)} is not used: none of the rules applied reads it")
    if faults:
        raise InputError(*faults)
    stated = reach_of_results(graph, facts.values, substantiated)
    return Targets(substantiated, aliases_of(facts, book), stated, tuple(notes))


def _substantiations(nodes: Iterable[Node], facts: Facts) -> dict[int, Key]:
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


def _evidence_to_check(nodes: Iterable[Node], facts: Facts, book: Rulebook) -> set[Key]:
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


def _find_problem(key: Key, table: str, nodes: Sequence[Node], book: Rulebook) -> str:
    """Return why a note that no node takes is a mistake; nothing if it is for a rule that is not applied this time."""
    component, name = key
    id, bracket, case = name.partition("[")
    if table == "evidence" and id.endswith(BY_CALCULATION) and _entry_on_file(id, book) is None:
        id = id.removesuffix(BY_CALCULATION)
    entry = _entry_on_file(id, book)
    if entry is None:
        return _describe_unknown_id(id, table, nodes, book)

    kinds = ("value",) if table == "substantiated" else ("check", "review")
    if entry.rule.kind not in kinds:
        return f"{id} is a {entry.rule.kind}, which takes no entry under {table}"

    patterns = list(scopes_of(entry).values())
    at_or_above = (".".join(pattern[:length]) for pattern in patterns for length in range(len(pattern) + 1))
    if not any(_matches(pattern, component) for pattern in at_or_above):
        places = (".".join(pattern) or "the design as a whole" for pattern in patterns)
        return f"{id} belongs under {' or '.join(places)}"

    linked = (node for node in nodes if node.rule and node.rule.id == id and not node.needs)
    names = [f"{id}[{node.case}]" if node.case else id for node in linked if lies_under(node.path, component)]
    covers_every_case = table == "evidence" and not bracket
    if names and id + bracket + case not in names and not covers_every_case:
        return f"name one load case of {id}, or none if it has none: {', '.join(names[:8])}"
    return ""


def _describe_unknown_id(id: str, table: str, nodes: Sequence[Node], book: Rulebook) -> str:
    pack = id.partition("/")[0]
    if pack in book.library.pack_ids:
        known = [f"{pack}/{name}" for name in book.library.pack(pack).entries]
        return f"there is no rule {id}. {nearest(id, known)}"
    known = [node.rule.id for node in nodes if node.rule]
    if table == "evidence":
        known += book.library.analysis_ids
    return f"{id} is not the id of a rule on file. {nearest(id, known)}"


def read_substantiated(
    targets: Targets, nodes: Sequence[Node], facts: Facts, origin: Origin
) -> dict[int, tuple[Fact, str]]:
    """Return the substantiated value and its source, for each node that takes one."""
    values, faults = {}, []
    for index, key in targets.substantiated.items():
        note = facts.substantiated[key]
        try:
            values[index] = (_read_value(nodes[index].spec, note.value, origin), note.source)
        except ParseError as error:
            faults.append(_fault(str(error), key, "substantiated", origin))
    if faults:
        raise InputError(*faults)
    return values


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


def _read_value(spec: Spec, typed: str, origin: Origin) -> Fact:
    value = read_fact(spec, typed, origin.mark)
    require_plausible(spec, value, typed)
    return value


def add_extra_inputs(facts: Facts, packs: Sequence[Pack], book: Rulebook, origin: Origin) -> None:
    """Read each extra input as the applied packs declare it; failing that, as any edition on file does."""
    on_file = [edition.header for id in book.library.pack_ids for edition in book.library.editions(id)]
    headers = [*on_file, *(pack.header for pack in packs)]
    declared = {pattern: extra for header in headers for pattern, extra in header.extra_inputs.items()}
    faults = []
    for key, typed in facts.extra.items():
        written = note_path(key, "extra")
        pattern = next((pattern for pattern in declared if _matches(pattern, written)), None)
        try:
            if pattern is None:
                raise ParseError(f"no pack on file declares this input. {nearest(written, declared)}")
            path = note_path((key[0], pattern.rpartition(".")[2]), "extra")  # in the pack's spelling
            spec = declared[pattern].spec
            facts.values[path] = _read_value(spec, typed, origin)
            facts.specs[path] = spec
        except ParseError as error:
            faults.append(_fault(str(error), key, "extra", origin))
    if faults:
        raise InputError(*faults)


def _matches(pattern: str, path: str) -> bool:
    """Return whether a path fits a pattern. A name for `*` may have dots, as 1.4462 has, but none before a letter."""
    return bool(re.fullmatch(re.escape(pattern).replace(r"\*", r"(?:[^.]|\.(?![a-z]))+"), path, re.IGNORECASE))
