"""All the changes between two editions, numbered, each with its notes and the checks downstream of it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from classcheck.editions.bodies import body_text
from classcheck.editions.findings import Change
from classcheck.editions.pack_changes import Rules, clause_changes, file_changes, header_changes
from classcheck.editions.pairing import Pair
from classcheck.editions.rule_changes import rule_changes
from classcheck.editions.signs import Signs
from classcheck.engine.compile.rulebook import Rulebook
from classcheck.errors import Fault, InputError
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.pack import ChangeNote, clause_order, lies_in

PROOF_SECONDS = 10.0


class Side:
    """One of the two editions, compiled. Raises InputError with the fault of every rule that has one."""

    def __init__(self, book: Rulebook, pack: str) -> None:
        self.book, self.pack, self.signs = book, book.pack(pack), Signs(book)
        faults: list[Fault] = []
        self.rules: Rules = {rule.name: rule for rule in _compile_rules(book, pack, faults)}
        if faults:
            raise InputError(*faults)
        self.user_faults: list[Fault] = []
        self._readers: dict[str, list[CompiledRule]] | None = None

    def downstream(self, names: Iterable[str]) -> list[str]:
        """Return the checks and review items that may rest on these rules, in this pack and in those that use it."""
        reached = list(dict.fromkeys(self.rules[name] for name in names if name in self.rules))
        seen = set(reached)
        for rule in reached:
            for reader in self.readers().get(rule.id, ()):
                if reader not in seen:
                    seen.add(reader)
                    reached.append(reader)
        rows = [rule for rule in reached if rule.kind in ("check", "review")]
        rows.sort(key=lambda rule: (rule.pack is not self.pack, rule.pack.id, clause_order(rule.clause)))
        return [rule.id for rule in rows]

    def readers(self) -> dict[str, list[CompiledRule]]:
        if self._readers is None:
            self._readers = {}
            for rule in (*self.rules.values(), *self._rules_of_users()):
                counts = (f"{rule.pack.id}/{rule.pack.load_cases[name].count}" for name in rule.over)
                for id in {*counts, *(term.target for term in rule.terms.values())}:
                    self._readers.setdefault(id, []).append(rule)
        return self._readers

    def _rules_of_users(self) -> Iterator[CompiledRule]:
        library = self.book.library
        for pack in library.pack_ids:
            if pack != self.pack.id and self.pack.id in library.edition(pack).header.uses:
                yield from _compile_rules(self.book, pack, self.user_faults)


def _compile_rules(book: Rulebook, pack: str, faults: list[Fault]) -> Iterator[CompiledRule]:
    for name in book.pack(pack).entries:
        try:
            yield book.rule(f"{pack}/{name}")
        except InputError as error:
            faults += error.faults


def changes_between(old: Side, new: Side, seconds: float = PROOF_SECONDS) -> tuple[Change, ...]:
    """In the order of the clauses, after those of the pack as a whole."""
    of_pack = (*header_changes(old.pack.header, new.pack.header, new.rules), *clause_changes(old.pack, new.pack))
    found = [replace(change, id=new.pack.id, title=change.title or "The whole pack") for change in of_pack]
    found += [*file_changes(old.pack, new.pack), *_merge_shared(_changes_in_rules(old, new, seconds))]
    found = [replace(change, clause=change.clause or _first_clause(change, new)) for change in found]
    found.sort(key=lambda change: clause_order(change.clause))
    notes = notes_between(old, new)
    return tuple(
        replace(change, number=number, notes=_notes(change, notes), downstream=_downstream(change, old, new))
        for number, change in enumerate(found, 1)
    )


def _changes_in_rules(old: Side, new: Side, seconds: float) -> Iterator[Change]:
    for name in {**old.rules, **new.rules}:
        before, after = old.rules.get(name), new.rules.get(name)
        if before and after and before.kind == after.kind:
            pair = Pair(before, after, (old.signs, new.signs), seconds)
            yield from (_attribute_to_rule(after, change) for change in rule_changes(pair))
            continue
        if before:
            yield _attribute_to_rule(before, Change("withdrawn", before.kind, old=body_text(before), whole_rule=before))
        if after:
            yield _attribute_to_rule(after, Change("added", after.kind, new=body_text(after), whole_rule=after))


def _attribute_to_rule(rule: CompiledRule, change: Change) -> Change:
    if change.id:
        return replace(change, rules=(rule.name,))
    return replace(change, id=rule.id, title=rule.title, clause=rule.clause, rules=(rule.name,))


def _merge_shared(changes: Iterable[Change]) -> Iterable[Change]:
    """What a file or the pack changes for several rules is one change."""
    merged: dict[object, Change] = {}
    for change in changes:
        key = (change.id, change.kind, change.aspect, change.old, change.new)
        first = merged.get(key)
        merged[key] = replace(first, rules=tuple(dict.fromkeys(first.rules + change.rules))) if first else change
    return merged.values()


def _first_clause(change: Change, new: Side) -> str:
    return new.rules[change.rules[0]].clause if change.id != new.pack.id else ""


def notes_between(old: Side, new: Side) -> list[ChangeNote]:
    """Return the entries of changes.yaml that only one of the two editions has."""
    old_notes, new_notes = old.pack.change_notes, new.pack.change_notes
    return [note for note in (*old_notes, *new_notes) if (note in old_notes) != (note in new_notes)]


def _notes(change: Change, notes: Sequence[ChangeNote]) -> tuple[str, ...]:
    """Return the notes that explain a change. A new number takes the note of the renumbering, and others do not."""
    name = change.id.partition("/")[2]
    if name:
        fitting = [note for note in notes if name in note.names]
    else:
        fitting = [note for note in notes if note.section and lies_in(change.clause, note.section)]
    of_same_kind = [note for note in fitting if note.renumbers == (change.kind == "renumbered")]
    return tuple(dict.fromkeys(note.text for note in of_same_kind or fitting))


def _downstream(change: Change, old: Side, new: Side) -> tuple[str, ...]:
    if not change.in_meaning and change.basis != "numeric":
        return ()
    return tuple((old if change.kind == "withdrawn" else new).downstream(change.rules))
