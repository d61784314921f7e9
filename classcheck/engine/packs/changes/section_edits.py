"""The entries that act on a section: a clause with all that is numbered under it. Each gives the names it touched."""

import re
from collections.abc import Sequence

from classcheck.engine.packs.changes.draft import EditionDraft, also_of, case_clauses, cited_by, own_copy, recited
from classcheck.engine.packs.reader import file_of, rule_name, validated
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.schemas.amendment import Amendment
from classcheck.schemas.pack import Section, clause_order, clause_parts, lies_in
from classcheck.schemas.tree import Map, map_at


def withdraw(work: EditionDraft, entry: Amendment, written: Map) -> list[str]:
    section = _existing(work, entry.name)
    inside = [rule_name(rule) for rule in work.rules() if lies_in(cited_by(rule)[0], section)]
    for rule in list(work.rules()):
        _require_on_one_side(rule, section)
        if rule_name(rule) not in inside and any(lies_in(clause, section) for clause in also_of(rule)):
            work.put(map_at(rule.place, rule | {"also": [c for c in also_of(rule) if not lies_in(c, section)]}))
    for name in inside:
        work.withdraw(name, written.place)
    for file in work.files:
        file["clauses"] = map_at(file.place, {n: c for n, c in file["clauses"].items() if not lies_in(n, section)})
    return inside


def _require_on_one_side(rule: Map, section: str) -> None:
    own, *others = cited_by(rule)
    inside = lies_in(own, section)
    if across := [c for c in (others if inside else case_clauses(rule)) if lies_in(c, section) != inside]:
        raise ParseError(
            f"{rule_name(rule)} stands for both {own} and {across[0]}, of which only one is in this section. "
            "Change, renumber or withdraw that rule in an entry above this one"
        )


def add(work: EditionDraft, entry: Amendment, files: Sequence[Map]) -> list[str]:
    if taken := [number for number in work.clauses() if lies_in(number, entry.name)]:
        raise ParseError(f"there is a clause {taken[0]} already; use `replace`, or renumber that first")
    for file in files:
        _require_within(work, file, entry.name)
        ids = [other.get("id") for other in work.files if not (other["rules"] or other["clauses"])]
        work.files = [other for other in work.files if not (other.get("id") == file["id"] and file["id"] in ids)]
        work.files.insert(_position(work, entry.name), own_copy(file))
    return [rule_name(rule) for file in files for rule in own_copy(file)["rules"]]


def _position(work: EditionDraft, section: str) -> int:
    """Before the first file that lies wholly after the section."""

    def is_later(file: Map) -> bool:
        numbers = list(file["clauses"])
        return bool(numbers) and all(
            clause_order(n) > clause_order(section) and not lies_in(n, section) for n in numbers
        )

    return next((index for index, file in enumerate(work.files) if is_later(file)), len(work.files))


def _require_within(work: EditionDraft, file: Map, section: str) -> None:
    faults: list[Fault] = []
    if validated(Section, map_at(file.place, file | {"rules": []}) if "rules" in file else file, faults) is None:
        raise InputError(*faults)
    copy = own_copy(file)
    if len(copy["rules"]) != len(file.get("rules") or ()):
        raise InputError(Fault("expected a list of rules, each a map of `name: value`", file.place, "rules"))
    numbers = [*copy["clauses"], *(rule["clause"] for rule in copy["rules"] if "clause" in rule)]
    if outside := [number for number in numbers if not lies_in(str(number), section)]:
        raise ParseError(f"{file_of(file).name} has the clause {outside[0]}, which is not in section {section}")
    if taken := [name for name in map(rule_name, copy["rules"]) if name in work.names()]:
        raise ParseError(f"{file_of(file).name} has the rule {taken[0]}, and so has another section")


def renumber(work: EditionDraft, entry: Amendment, _written: Map) -> list[str]:
    section, to = _existing(work, entry.name), re.sub(r"(?i)^section\s+", "", entry.to.strip())
    if clause_parts(to) in ((), clause_parts(section)):
        raise ParseError(f"`to` needs another number than {section}")
    if taken := [n for n in work.clauses() if lies_in(n, to) and not lies_in(n, section)]:
        raise ParseError(f"there is a clause {taken[0]} already; renumber or withdraw that first")

    def moved(clause: str) -> str:
        return _moved(clause, section, to) if lies_in(clause, section) else clause

    citing = [rule for rule in work.rules() if any(lies_in(clause, section) for clause in cited_by(rule))]
    for rule in citing:
        work.put(recited(rule, moved))
    for file in work.files:
        file["clauses"] = map_at(file.place, {moved(number): clause for number, clause in file["clauses"].items()})
    return [rule_name(rule) for rule in citing]


def _moved(clause: str, section: str, to: str) -> str:
    """Keeps the document's way of writing a number: moving 3 to 4 makes `Sec.4 [5.1]` of `Sec.3 [5.1]`."""
    words = re.findall(r"[^\W_]+", clause)
    prefixed = len(words) > len(clause_parts(clause))
    rest = words[prefixed + len(clause_parts(section)) :]
    if prefixed and to[0].isdigit():
        first, *more = clause_parts(to)
        to, rest = clause[: clause.index(words[1], len(words[0]))] + first, [*more, *rest]
    if not rest:
        return to
    tail = ".".join(rest)
    return f"{to[:-1]}.{tail}]" if to.endswith("]") else f"{to} [{tail}]" if "[" in clause else f"{to}.{tail}"


def _existing(work: EditionDraft, section: str) -> str:
    if not any(lies_in(number, section) for number in work.clauses()):
        raise ParseError(f"there is no section {section}. {nearest(section, work.clauses())}")
    return section
