"""The changes that belong to no one rule: pack.yaml, the files' titles, and clauses that no rule cites."""

from collections.abc import Iterator, Mapping

from classcheck.editions.findings import Change, ChangeKind
from classcheck.schemas.compiled import CompiledRule, Term
from classcheck.schemas.pack import Clause, ExtraInput, Header, Pack, clause_parts, lies_in

Rules = Mapping[str, CompiledRule]


def header_changes(old: Header, new: Header, rules: Rules) -> Iterator[Change]:
    """`rules` are the new edition's."""
    facts: list[tuple[ChangeKind, str, str, str]] = [
        ("editorial", "pack", old.pack, new.pack),
        ("editorial", "title", old.title, new.title),
        ("editorial", "publisher", old.publisher, new.publisher),
        ("editorial", "notices", _only_in(old, new), _only_in(new, old)),
        ("scope", "in force", old.in_force.text, new.in_force.text),
    ]
    yield from (Change(*fact) for fact in facts if fact[2] != fact[3])
    for path in old.extra_inputs | new.extra_inputs:
        before, after = (_declared(header.extra_inputs.get(path)) for header in (old, new))
        if before != after:
            readers = [name for name, rule in rules.items() if any(_reads(t, path) for t in rule.terms.values())]
            yield Change("input", f"extra input {path}", before, after, rules=tuple(readers))
    for pack in (pack for pack in new.uses if old.uses.get(pack, new.uses[pack]) != new.uses[pack]):
        readers = [n for n, rule in rules.items() if any(t.target.startswith(f"{pack}/") for t in rule.terms.values())]
        yield Change("input", f"edition of {pack} used", old.uses[pack], new.uses[pack], rules=tuple(readers))


def _only_in(header: Header, other: Header) -> str:
    return " ".join(notice for notice in header.notices if notice not in other.notices)


def _reads(term: Term, path: str) -> bool:
    return any(".".join(source.path) == path for source in term.sources)


def _declared(extra: ExtraInput | None) -> str:
    if extra is None:
        return ""
    kind: str = "" if extra.kind == "quantity" else extra.kind
    if extra.choices:
        kind = " | ".join(extra.choices)
    range_words = []
    if extra.low is not None:
        range_words.append(f"from {extra.low:.15g}")
    if extra.high is not None:
        range_words.append(f"to {extra.high:.15g}")
    range_text = " ".join((*range_words, extra.unit)).strip()
    return ", ".join(filter(None, (extra.description, kind, range_text)))


def file_changes(old: Pack, new: Pack) -> Iterator[Change]:
    """A file's id and title name the row that stands for an absent component."""
    moves: dict[tuple[str, str], list[str]] = {}
    for name in (name for name in new.entries if name in old.entries):
        before, after = (f"{s.id}: {s.title}" for s in (old.entries[name].section, new.entries[name].section))
        moves.setdefault((before, after), []).append(name)
    for (before, after), names in moves.items():
        if before != after:
            section = new.entries[names[0]].section
            id = f"{new.id}/{section.id}"
            yield Change("editorial", "file", before, after, id=id, title=section.title, rules=tuple(names))


def clause_changes(old: Pack, new: Pack) -> Iterator[Change]:
    """A clause that rules cite is reported with them, but for its wording and for a whole section that is new."""
    gone = {number: clause for number, clause in old.clauses.items() if new.clauses.get(number) != clause}
    fresh = {number: clause for number, clause in new.clauses.items() if old.clauses.get(number) != clause}
    cited = {number for pack in (old, new) for entry in pack.entries.values() for number in entry.rule.clauses}
    for number, clause in list(gone.items()):
        if moved := next((other for other, same in fresh.items() if same == clause), None):
            del gone[number], fresh[moved]
            if not {number, moved} & cited:
                yield Change("renumbered", "clause", number, moved, title=clause.title, clause=moved)
    for number in [number for number in fresh if number in gone]:
        yield _reworded(number, gone.pop(number), fresh.pop(number))
    yield from _only_here("withdrawn", gone, new, cited)
    yield from _only_here("added", fresh, old, cited)


def _reworded(number: str, old: Clause, new: Clause) -> Change:
    kind: ChangeKind = "editorial" if (old.status, old.needs) == (new.status, new.needs) else "text"
    return Change(kind, "clause", _listed(old), _listed(new), title=new.title, clause=number)


def _only_here(kind: ChangeKind, clauses: Mapping[str, Clause], other: Pack, cited: set[str]) -> Iterator[Change]:
    """Yield a change for each clause that the other edition lacks; just one if it lacks the whole section."""
    whole_sections: set[str] = set()
    for number, clause in clauses.items():
        section = _top_of(number)
        if section in whole_sections:
            continue
        old, new = ("", _listed(clause)) if kind == "added" else (_listed(clause), "")
        if not any(lies_in(known, section) for known in other.clauses):
            whole_sections.add(section)
            yield Change(kind, "whole section", old, new, title=clause.title, clause=section)
        elif number not in cited:
            yield Change(kind, "clause", old, new, title=clause.title, clause=number)


def _top_of(clause: str) -> str:
    """`Sec.8` of `Sec.8 [1.2]`, `6` of `6.5.1`, and all of `Annex II`."""
    head = clause.partition("[")[0].strip()
    return head.partition(".")[0] if head[:1].isdigit() and len(clause_parts(head)) > 1 else head or clause


def _listed(clause: Clause) -> str:
    return "; ".join(filter(None, (clause.title, clause.status, clause.needs and f"needs {clause.needs}")))
