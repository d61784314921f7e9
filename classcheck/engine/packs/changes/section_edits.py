"""The entries that act on a section: a clause with all that is numbered under it. Each gives the names it touched."""

import re
from collections.abc import Sequence

from classcheck.engine.packs.changes.draft import (
    EditionDraft,
    also_of,
    case_clauses,
    cited_by,
    editable_copy,
    with_clauses_moved,
)
from classcheck.engine.packs.reader import file_of, rule_name, validated
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.schemas.amendment import Amendment
from classcheck.schemas.pack import Section, clause_order, clause_parts, lies_in
from classcheck.schemas.tree import Map, map_at


def withdraw(draft: EditionDraft, entry: Amendment, written: Map) -> list[str]:
    section = _existing(draft, entry.name)
    inside = [rule_name(rule) for rule in draft.rules() if lies_in(cited_by(rule)[0], section)]
    for rule in list(draft.rules()):
        _require_on_one_side(rule, section)
        if rule_name(rule) not in inside and any(lies_in(clause, section) for clause in also_of(rule)):
            draft.put(map_at(rule.place, rule | {"also": [c for c in also_of(rule) if not lies_in(c, section)]}))
    for name in inside:
        draft.withdraw(name, written.place)
    for group in draft.groups:
        group["clauses"] = map_at(group.place, {n: c for n, c in group["clauses"].items() if not lies_in(n, section)})
    return inside


def _require_on_one_side(rule: Map, section: str) -> None:
    """Refuse a rule that stands for clauses both inside and outside the section."""
    own, *others = cited_by(rule)
    is_inside = lies_in(own, section)
    if not is_inside:
        others = case_clauses(rule)  # a clause under `also` is simply dropped from a rule that stays
    for clause in others:
        if lies_in(clause, section) != is_inside:
            raise ParseError(
                f"{rule_name(rule)} stands for both {own} and {clause}, of which only one is in this section. "
                "Change, renumber or withdraw that rule in an entry above this one"
            )


def add(draft: EditionDraft, entry: Amendment, groups: Sequence[Map]) -> list[str]:
    if taken := [number for number in draft.clauses() if lies_in(number, entry.name)]:
        raise ParseError(f"there is a clause {taken[0]} already; use `replace`, or renumber that first")
    names = []
    for group in groups:
        _require_within(draft, group, entry.name)
        copy = editable_copy(group)
        # A group that the changes have emptied gives its id to the new one.
        draft.groups = [old for old in draft.groups if old.get("id") != group["id"] or old["rules"] or old["clauses"]]
        draft.groups.insert(_position(draft, entry.name), copy)
        names += [rule_name(rule) for rule in copy["rules"]]
    return names


def _position(draft: EditionDraft, section: str) -> int:
    """Return the position of the first group that lies wholly after the section."""

    def is_later(clause: str) -> bool:
        return clause_order(clause) > clause_order(section) and not lies_in(clause, section)

    for index, group in enumerate(draft.groups):
        if group["clauses"] and all(is_later(clause) for clause in group["clauses"]):
            return index
    return len(draft.groups)


def _require_within(draft: EditionDraft, group: Map, section: str) -> None:
    faults: list[Fault] = []
    if validated(Section, map_at(group.place, group | {"rules": []}) if "rules" in group else group, faults) is None:
        raise InputError(*faults)
    copy = editable_copy(group)
    if len(copy["rules"]) != len(group.get("rules") or ()):
        raise InputError(Fault("expected a list of rules, each a map of `name: value`", group.place, "rules"))
    numbers = [*copy["clauses"], *(rule["clause"] for rule in copy["rules"] if "clause" in rule)]
    if outside := [number for number in numbers if not lies_in(str(number), section)]:
        raise ParseError(f"{file_of(group).name} has the clause {outside[0]}, which is not in section {section}")
    if taken := [name for name in map(rule_name, copy["rules"]) if name in draft.names()]:
        raise ParseError(f"{file_of(group).name} has the rule {taken[0]}, and so has another section")


def renumber(draft: EditionDraft, entry: Amendment, _written: Map) -> list[str]:
    section, to = _existing(draft, entry.name), re.sub(r"(?i)^section\s+", "", entry.to.strip())
    if clause_parts(to) in ((), clause_parts(section)):
        raise ParseError(f"`to` needs another number than {section}")
    if taken := [n for n in draft.clauses() if lies_in(n, to) and not lies_in(n, section)]:
        raise ParseError(f"there is a clause {taken[0]} already; renumber or withdraw that first")

    def moved(clause: str) -> str:
        return _moved(clause, section, to) if lies_in(clause, section) else clause

    citing = [rule for rule in draft.rules() if any(lies_in(clause, section) for clause in cited_by(rule))]
    for rule in citing:
        draft.put(with_clauses_moved(rule, moved))
    for group in draft.groups:
        group["clauses"] = map_at(group.place, {moved(number): clause for number, clause in group["clauses"].items()})
    return [rule_name(rule) for rule in citing]


def _moved(clause: str, section: str, to: str) -> str:
    """Return a clause's new number in the document's own style: moving 3 to 4 makes `Sec.4 [5.1]` of `Sec.3 [5.1]`."""
    words = re.findall(r"[^\W_]+", clause)
    has_prefix = len(words) > len(clause_parts(clause))
    number_parts = words[1:] if has_prefix else words
    rest = number_parts[len(clause_parts(section)) :]
    if has_prefix and to[0].isdigit():
        prefix = clause[: clause.index(words[1], len(words[0]))]
        first, *more = clause_parts(to)
        to = prefix + first
        rest = [*more, *rest]
    if not rest:
        return to
    tail = ".".join(rest)
    if to.endswith("]"):
        return f"{to[:-1]}.{tail}]"
    if "[" in clause:
        return f"{to} [{tail}]"
    return f"{to}.{tail}"


def _existing(draft: EditionDraft, section: str) -> str:
    if not any(lies_in(number, section) for number in draft.clauses()):
        raise ParseError(f"there is no section {section}. {nearest(section, draft.clauses())}")
    return section
