"""The entries that act on one rule, or on what a group says for all its rules. Each gives the names that it touched."""

import re
from collections.abc import Mapping
from typing import Any

from classcheck.engine.packs.changes.draft import EditionDraft, cited_by, with_clauses_moved
from classcheck.engine.packs.changes.formula_text import with_cell_changed, with_piece_changed
from classcheck.engine.packs.reader import rule_name, validated
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.schemas.amendment import Amendment
from classcheck.schemas.pack import Section
from classcheck.schemas.rule import RULE_KINDS, Rule
from classcheck.schemas.tree import Map, map_at, place_of

_BODIES = ("formula", "require", "cases", "table", "method")
_MERGED = ("inputs", "clauses", "load_cases")


def add(draft: EditionDraft, entry: Amendment, written: Map) -> list[str]:
    if entry.name in draft.names():
        raise ParseError(f"there is a rule {entry.name} already; use `replace`, or another id")
    group, index = draft.find(entry.after)
    group["rules"].insert(index + 1, _whole_rule(draft, entry, written))
    _list_clauses(draft, entry.name)
    return [entry.name]


def replace(draft: EditionDraft, entry: Amendment, written: Map) -> list[str]:
    return _put(draft, entry, _whole_rule(draft, entry, written))


def withdraw(draft: EditionDraft, entry: Amendment, written: Map) -> list[str]:
    draft.withdraw(entry.name, written.place)
    return [entry.name]


def renumber(draft: EditionDraft, entry: Amendment, written: Map) -> list[str]:
    rule = draft.rule(entry.name)
    if (old := rule["clause"]) == entry.to:
        raise ParseError(f"the rule's clause is {old} already")
    draft.put(with_clauses_moved(rule, lambda clause: entry.to if clause == old else clause))
    if entry.to not in draft.clauses():
        draft.find(entry.name)[0]["clauses"][entry.to] = draft.clauses().get(old, rule["title"])
    return [entry.name]


def change(draft: EditionDraft, entry: Amendment, written: Map) -> list[str]:
    rule = draft.expand_like(draft.rule(entry.name))
    if fixed := [key for key in (*entry.settings, *entry.remove) if key in RULE_KINDS]:
        raise ParseError(f"`{fixed[0]}` is the rule's id, which never changes; withdraw the rule and add another")
    if entry.old:
        edit = with_cell_changed if entry.row else with_piece_changed
        rule = edit(rule, entry, place_of(written["new"]))
    if entry.settings.keys() & {*_BODIES, "like"}:
        rule = map_at(rule.place, {key: value for key, value in rule.items() if key not in _BODIES})
    rule = _with_settings(rule, entry, written)
    if _title_quotes_old_constant(rule, entry):
        rule["title"] = f"{rule['title']} (in this edition, {entry.old} is changed to {entry.new})"
    if entry.examples:
        rule["examples"] = [*(rule.get("examples") or ()), *written["examples"]]
    return _put(draft, entry, _require_valid_rule(draft, rule))


def _title_quotes_old_constant(rule: Map, entry: Amendment) -> bool:
    """Whether a report would print the old number beside a result that was worked out with the new one."""
    if "title" in entry.settings or entry.name in entry.stays_in:
        return False
    return entry.old in re.findall(r"\b\d+(?:\.\d+)?\b", str(rule.get("title", "")))


def change_group(draft: EditionDraft, entry: Amendment, written: Map) -> list[str]:
    ids = [str(group.get("id")) for group in draft.groups]
    if entry.name not in ids:
        raise ParseError(f"no file or group has the id {entry.name}. {nearest(entry.name, ids)}")
    if {"id", "rules"} & {*entry.settings, *entry.remove} or "clauses" in entry.remove:
        raise ParseError("a group keeps its id, and its rules and clauses are withdrawn by entries of their own")
    position = ids.index(entry.name)
    changed = _with_settings(draft.groups[position], entry, written)
    if changed == draft.groups[position]:
        raise ParseError("this changes nothing")
    _require_valid(Section, map_at(changed.place, changed | {"rules": []}))
    draft.groups[position] = changed
    return [entry.name]


def _with_settings(tree: Map, entry: Amendment, written: Map) -> Map:
    if absent := [key for key in entry.remove if key not in tree]:
        raise ParseError(f"there is no `{absent[0]}` to remove. {nearest(absent[0], tree)}")
    kept = {key: value for key, value in tree.items() if key not in entry.remove}
    settings: Mapping[str, Any] = written.get("set", {})
    both = [key for key in _MERGED if isinstance(kept.get(key), dict) and isinstance(settings.get(key), dict)]
    merged = {key: map_at(written.place, kept[key] | settings[key]) for key in both}
    return map_at(written.place, {**kept, **settings, **merged})


def _whole_rule(draft: EditionDraft, entry: Amendment, written: Map) -> Map:
    rule = _require_valid_rule(draft, written["rule"])
    if rule_name(rule) != entry.name:
        raise ParseError(f"the rule under `rule` has the id {rule_name(rule)}; expected {entry.name}")
    return rule


def _require_valid_rule(draft: EditionDraft, rule: Map) -> Map:
    _require_valid(Rule, draft.expand_like(rule))
    return rule


def _require_valid(model: type[Rule | Section], tree: Map) -> None:
    faults: list[Fault] = []
    if validated(model, tree, faults) is None:
        raise InputError(*faults)


def _put(draft: EditionDraft, entry: Amendment, rule: Map) -> list[str]:
    """A change that would reach the rules that share the formula must say whether it is meant to."""
    if draft.expand_like(rule) == draft.expand_like(draft.rule(entry.name)):
        raise ParseError("this changes nothing")
    before = {name: draft.expand_like(draft.rule(name)) for name in draft.sharers(entry.name)}
    draft.put(rule)
    reached = [name for name, old in before.items() if draft.expand_like(draft.rule(name)) != old]
    if reached and entry.sharers is None:
        raise ParseError(
            f"its formula is shared by {', '.join(reached)}. "
            "Say `sharers: follow` if the change holds there too, or `sharers: keep` if not"
        )
    if entry.sharers == "keep":
        for name in reached:
            draft.put(before[name])
    _list_clauses(draft, entry.name)
    return [entry.name, *(reached if entry.sharers == "follow" else ())]


def _list_clauses(draft: EditionDraft, name: str) -> None:
    """A clause that is new to the ledger takes the title of the rule that cites it."""
    rule, listed = draft.rule(name), draft.clauses()
    draft.find(name)[0]["clauses"].update({clause: rule["title"] for clause in cited_by(rule) if clause not in listed})
