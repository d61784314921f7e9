"""Cleaning up after the changes: dropping the clauses, inputs and groups that nothing needs any more."""

from collections.abc import Iterator, Mapping
from typing import Any

from classcheck.engine.packs.changes.draft import EditionDraft, cited_by
from classcheck.engine.packs.changes.formula_text import symbols_in
from classcheck.engine.packs.reader import file_of, rule_name
from classcheck.errors import Fault
from classcheck.schemas.pack import clause_parts
from classcheck.schemas.tree import Map, map_at, scalars


def unaccounted(draft: EditionDraft) -> set[str]:
    """The clauses that no rule cites, that have no status and that head no others."""
    clauses = draft.clauses()
    cited = {number for rule in draft.rules() for number in cited_by(rule)}
    headings = {parts[:length] for parts in map(clause_parts, clauses) for length in range(len(parts))}
    marked = {number for number, clause in clauses.items() if isinstance(clause, dict) and clause.get("status")}
    return {number for number in clauses.keys() - cited - marked if clause_parts(number) not in headings}


def drop_emptied_clauses(draft: EditionDraft, before: set[str]) -> None:
    """A clause goes with its last rule. One that was unaccounted for `before` stays, for lint to find."""
    while emptied := unaccounted(draft) - before:
        for group in draft.groups:
            group["clauses"] = map_at(group.place, {n: c for n, c in group["clauses"].items() if n not in emptied})


def drop_leftovers(draft: EditionDraft, touched: set[str]) -> None:
    """Drop empty groups, and the inputs that nothing reads in the groups whose ids are in `touched`."""
    with_rules = [group for group in draft.groups if group["rules"]]
    load_cases_in_use = {name for tree in (*with_rules, *draft.rules()) for name in scalars(tree.get("over"))}

    def is_needed(group: Map) -> bool:
        return bool(group["rules"] or group["clauses"] or load_cases_in_use & set(group.get("load_cases") or ()))

    draft.groups = [group for group in draft.groups if is_needed(group)]
    for group in draft.groups:
        if group.get("id") in touched:
            _drop_unread_inputs(draft, group)


def _drop_unread_inputs(draft: EditionDraft, group: Map) -> None:
    read_from_group = symbols_in(group)
    for index, rule in enumerate(group["rules"]):
        symbols = symbols_in(draft.expand_like(rule))
        read_from_group |= symbols - _inputs(rule).keys()
        group["rules"][index] = map_at(rule.place, rule | _needed_inputs(draft, rule, symbols))
    group.update(_needed_inputs(draft, group, read_from_group))


def _inputs(tree: Map) -> Mapping[str, Any]:
    return tree["inputs"] if isinstance(tree.get("inputs"), dict) else {}


def _needed_inputs(draft: EditionDraft, tree: Map, read: set[str]) -> dict[str, Any]:
    """An input that this edition itself declares stays, for lint to find if it is not used."""
    folder, inputs = file_of(draft.header).parent, _inputs(tree)
    kept = {name: each for name, each in inputs.items() if name in read or file_of(each).parent == folder}
    return {"inputs": map_at(tree.place, kept)} if len(kept) < len(inputs) else {}


def find_withdrawn_but_read(draft: EditionDraft) -> Iterator[Fault]:
    """Yield a fault for each withdrawn value that a remaining rule still reads."""
    gone = draft.withdrawn.keys() - set(draft.names())
    if not gone:
        return
    readers: dict[str, list[str]] = {}
    for group in draft.groups:
        for rule in group["rules"]:
            for name in sorted(_values_read(draft, group, rule) & gone):
                readers.setdefault(name, []).append(rule_name(rule))
    for name, rules in readers.items():
        message = f"is withdrawn, but still read by {', '.join(rules)}. Change or withdraw those too"
        yield Fault(message, draft.withdrawn[name], name)


def _values_read(draft: EditionDraft, group: Map, rule: Map) -> set[str]:
    inputs = {**_inputs(draft.header), **_inputs(group), **_inputs(rule)}
    symbols = symbols_in(draft.expand_like(rule)) | symbols_in(group)
    uses = (str(inputs[name].get("use", "")) for name in symbols & inputs.keys() if isinstance(inputs[name], dict))
    return (symbols - inputs.keys()) | {use.partition("[")[0].removeprefix(f"{draft.home[0]}/") for use in uses}
