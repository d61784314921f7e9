"""A design's graph, with the order in which its rows and values are reported."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.compile.terms import scopes_of
from classcheck.engine.link.design_linker import DesignLinker, Sections, is_selected
from classcheck.engine.link.graph import Graph
from classcheck.engine.link.linker import Counts
from classcheck.errors import Fault, InputError, nearest
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.facts import Facts
from classcheck.schemas.pack import clause_order, lies_in
from classcheck.schemas.rule import Level


@dataclass(frozen=True, eq=False)
class Plan:
    """`rows` has the level of each row's node, and `figures` are the plots.

    `counters` are the values that count load cases, and `counting` is all that lies behind them.
    `source_packs` has the nodes of each pack that is read but not selected.
    """

    graph: Graph
    rows: dict[int, Level]
    values: tuple[int, ...]
    figures: tuple[int, ...]
    counters: dict[tuple[str, str], int]
    counting: tuple[int, ...]
    source_packs: dict[str, list[int]]


def build_plan(
    book: Rulebook, facts: Facts, sections: Sections, counts: Counts, every_value: bool, loads: Sequence[str] = ()
) -> Plan:
    """With `every_value` off, only the selected sections are linked, what they read, and the values in `loads`."""
    linker = DesignLinker(book, facts, sections, counts)
    always_run = [pack for pack in book.library.always_running if pack not in sections]
    for pack in sections:
        _require_sections(book, pack, sections[pack])

    rows: dict[int, Level] = {}
    figures: list[int] = []
    for id in [*_selected_ids(book, sections, every_value), *loads, *_always_run_ids(book, always_run, linker)]:
        rule = book.rule(id)
        roots = _link(linker, rule)
        if rule.kind == "figure":
            figures += roots
        elif rule.kind != "value":
            for index in roots:
                if rows.get(index) != "requirement":  # the row of an absent component stands for several rules
                    rows[index] = rule.level

    graph = Graph(linker.nodes)
    applied = [*always_run, *sections]
    return Plan(
        graph=graph,
        rows=_in_clause_order(rows, graph, applied),
        values=_value_order(graph, sections, always_run),
        figures=tuple(figures),
        counters=linker.counters,
        counting=tuple(graph.behind(linker.counters.values())) if linker.counters else (),
        source_packs=_nodes_of_other_packs(graph, applied),
    )


def _nodes_of_other_packs(graph: Graph, applied: Sequence[str]) -> dict[str, list[int]]:
    nodes: dict[str, list[int]] = {}
    for node in graph.nodes:
        if node.rule and node.rule.pack.id not in applied:
            nodes.setdefault(node.rule.pack.id, []).append(node.index)
    return nodes


def _selected_ids(book: Rulebook, sections: Sections, every_value: bool) -> Iterator[str]:
    for pack in sections:
        for name, entry in book.pack(pack).entries.items():
            if is_selected(entry.rule, sections[pack]) or (every_value and entry.rule.value):
                yield f"{pack}/{name}"


def _always_run_ids(book: Rulebook, packs: Sequence[str], linker: DesignLinker) -> Iterator[str]:
    """Only the checks for which the design has a component, so that the others need not be compiled."""
    for pack in packs:
        for name, entry in book.pack(pack).entries.items():
            if entry.rule.kind in ("check", "review") and linker.has_component(scopes_of(entry).values()):
                yield f"{pack}/{name}"


def _link(linker: DesignLinker, rule: CompiledRule) -> list[int]:
    try:
        return list(linker.roots(rule))
    except RecursionError:
        raise InputError(Fault("rests on too long a chain of values", path=rule.id)) from None


def _require_sections(book: Rulebook, pack: str, sections: tuple[str, ...] | None) -> None:
    clauses = set(book.pack(pack).clauses)
    for entry in book.pack(pack).entries.values():
        clauses.update(entry.rule.clauses)
    for section in sections or ():
        if not any(lies_in(clause, section) for clause in clauses):
            raise InputError(Fault(f"{pack} has no section {section}. {nearest(section, clauses)}", path="rules"))


def _in_clause_order(rows: dict[int, Level], graph: Graph, packs: list[str]) -> dict[int, Level]:
    rules = {index: rule for index in rows if (rule := graph.nodes[index].rule)}
    order = {rule: (packs.index(rule.pack.id), clause_order(rule.clause)) for rule in set(rules.values())}
    return {index: rows[index] for index in sorted(rows, key=lambda index: order[rules[index]])}


def _value_order(graph: Graph, sections: Sections, left_out: Sequence[str]) -> tuple[int, ...]:
    """Return the nodes of the values: first the selected packs, then the others, each in the order of its files."""
    rules = {}
    for node in graph.nodes:
        if node.kind == "value" and node.rule and node.rule.pack.id not in left_out:
            rules[node.index] = node.rule
    packs = {rule.pack.id: rule.pack for rule in rules.values()}
    pack_order = [id for id in dict.fromkeys((*sections, *packs)) if id in packs]
    rule_ids = (f"{id}/{name}" for id in pack_order for name in packs[id].entries)
    position = {id: number for number, id in enumerate(rule_ids)}
    return tuple(sorted(rules, key=lambda index: position[rules[index].id]))
