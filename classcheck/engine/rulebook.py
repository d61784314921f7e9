"""One edition of each pack, chosen for a design, with its rules compiled as they are asked for."""

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from classcheck.engine.compiler import compile_rule, compile_section
from classcheck.engine.library import Edition, Library
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.errors import InputError, nearest
from classcheck.schemas.pack import Entry, Pack


@dataclass(frozen=True)
class Chosen:
    """`refusal` is set where no edition covers the contract date: the pack then gives no figure."""

    pack: Pack
    why: str
    refusal: str = ""


class Rulebook:
    """`named` holds the editions that were asked for by name. Any other goes by `date`, or is the newest."""

    def __init__(
        self, library: Library, named: Mapping[str, str] | None = None, date: datetime.date | None = None
    ) -> None:
        self.library, self.named, self.date = library, dict(named or {}), date
        self._chosen: dict[str, Chosen] = {}
        self._rules: dict[str, CompiledRule] = {}
        self._sections: dict[tuple[str, str], CompiledRule] = {}

    def chosen(self, pack: str) -> Chosen:
        if pack not in self._chosen:
            self._chosen[pack] = self._choose(pack)
        return self._chosen[pack]

    def pack(self, pack: str) -> Pack:
        return self.chosen(pack).pack

    def entry(self, id: str) -> tuple[Pack, Entry]:
        pack_id, stroke, name = id.partition("/")
        if not stroke:
            raise InputError(f"{id!r} is not an id; an id is pack/name, as `classcheck rules list PACK` shows")
        pack = self.pack(pack_id)
        if name not in pack.entries:
            raise InputError(f"there is no rule {id}. {nearest(id, (f'{pack.id}/{n}' for n in pack.entries))}")
        return pack, pack.entries[name]

    def rule(self, id: str) -> CompiledRule:
        if id not in self._rules:
            self._rules[id] = compile_rule(*self.entry(id), self.entry)
        return self._rules[id]

    def rules(self, pack: str) -> Iterable[CompiledRule]:
        return (self.rule(f"{pack}/{name}") for name in self.pack(pack).entries)

    def section(self, rule: CompiledRule) -> CompiledRule:
        """What stands for the rule's whole file where its component is absent."""
        if (key := (rule.pack.id, rule.entry.section.id)) not in self._sections:
            self._sections[key] = compile_section(rule.pack, rule.entry, self.entry)
        return self._sections[key]

    def replace(self, rule: CompiledRule) -> None:
        """Puts a changed rule in the place of its original."""
        self._rules[rule.id] = rule

    def _choose(self, pack: str) -> Chosen:
        if name := self.named.get(pack):
            outside = self.date and not _covers(self.library.edition(pack, name), self.date)
            why = f"named, though it does not cover the contract date {self.date}" if outside else "named"
            return Chosen(self.library.pack(pack, name), why)
        editions = self.library.editions(pack)
        if self.date is None:
            return Chosen(self.library.pack(pack), "the newest on file; the design gives no contract date")
        covering = [edition.header for edition in editions if _covers(edition, self.date)]
        if not covering:
            return Chosen(self.library.pack(pack), "", _refusal(editions, self.date))
        dated = covering[-1].in_force.first or covering[-1].in_force.until
        why = f"in force on the contract date {self.date}" if dated else "the newest on file; its text gives no dates"
        return Chosen(self.library.pack(pack, covering[-1].edition), why)


def _covers(edition: Edition, date: datetime.date) -> bool:
    span = edition.header.in_force
    return (span.first or date) <= date <= (span.until or date)


def _refusal(editions: list[Edition], date: datetime.date) -> str:
    def span(edition: Edition) -> str:
        first, until = edition.header.in_force.first, edition.header.in_force.until
        return edition.header.edition + (f" from {first}" if first else "") + (f" until {until}" if until else "")

    newest = editions[-1].header
    return (
        f"no edition of {newest.pack} on file covers the contract date {date} "
        f"(on file: {'; '.join(map(span, editions))}). "
        f"To apply one all the same, name it under rules as {newest.pack}@{newest.edition}; "
        "or enter the edition that applies with `classcheck rules new`"
    )
