"""One edition of each pack, chosen for a design, with its rules compiled as they are asked for."""

import datetime
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, TypeVar

from classcheck.engine.compile.compiler import Gates, compile_rule, compile_section
from classcheck.engine.packs.choice import Chosen, choose
from classcheck.engine.packs.library import Library, library_of
from classcheck.errors import InputError, nearest
from classcheck.inputs.selection import selection_of
from classcheck.output.files import Folders, paths_of
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.pack import Entry, Pack

PLANS_KEPT = 8
Linked = TypeVar("Linked")


class Rulebook:
    """`named` holds the editions that were asked for by name. Any other goes by `date`, or is the newest.

    A pack may only supply values to those that are `applied`. With no date, it is in the edition that they name.
    """

    def __init__(
        self,
        library: Library,
        named: Mapping[str, str] | None = None,
        date: datetime.date | None = None,
        applied: Iterable[str] = (),
    ) -> None:
        self.library = library
        self.named = dict(named or {})
        self.date = date
        self.applied = tuple(dict.fromkeys(applied))
        self._chosen: dict[str, Chosen] = {}
        self._gates: Gates = {}
        self._rules: dict[str, CompiledRule] = {}
        self._sections: dict[tuple[str, str], CompiledRule] = {}
        self._plans: dict[Hashable, Any] = {}

    def chosen(self, pack: str) -> Chosen:
        if pack not in self._chosen:
            wanted = self._editions_wanted(pack)
            self._chosen[pack] = choose(self.library, pack, self.named.get(pack), self.date, wanted)
        return self._chosen[pack]

    def pack(self, pack: str) -> Pack:
        return self.chosen(pack).pack

    def entry(self, id: str) -> tuple[Pack, Entry]:
        pack_id, slash, name = id.partition("/")
        if not slash:
            raise InputError(f"{id!r} is not an id; an id is pack/name, as `classcheck rules list PACK` shows")
        pack = self.pack(pack_id)
        if name not in pack.entries:
            known = (f"{pack.id}/{other}" for other in pack.entries)
            raise InputError(f"there is no rule {id}. {nearest(id, known)}")
        return pack, pack.entries[name]

    def rule(self, id: str) -> CompiledRule:
        if id not in self._rules:
            self._rules[id] = compile_rule(*self.entry(id), self.entry, self._gates)
        return self._rules[id]

    def rules(self, pack: str) -> Iterable[CompiledRule]:
        return (self.rule(f"{pack}/{name}") for name in self.pack(pack).entries)

    def section(self, rule: CompiledRule) -> CompiledRule:
        """Return the rule that stands for this rule's whole file where its component is absent."""
        key = (rule.pack.id, rule.entry.section.id)
        if key not in self._sections:
            self._sections[key] = compile_section(rule.pack, rule.entry, self.entry)
        return self._sections[key]

    def replace(self, rule: CompiledRule) -> None:
        """Put a changed rule in the place of its original."""
        self._rules[rule.id] = rule
        self._plans.clear()

    def plan_for(self, shape: Hashable, build: Callable[[], Linked]) -> Linked:
        """Return the plan for designs of this shape. `build` makes it, unless it is among the latest few."""
        plan: Linked | None = self._plans.get(shape)
        if plan is None:
            plan = self._plans[shape] = build()
            for oldest in list(self._plans)[:-PLANS_KEPT]:
                self._plans.pop(oldest, None)
        return plan

    def _editions_wanted(self, source_pack: str) -> dict[str, str]:
        """Return the editions of a pack that the applied packs name under `uses`, each with a pack that names it."""
        if source_pack in self.applied or source_pack in self.named:
            return {}
        wanted: dict[str, str] = {}
        headers = [self.pack(pack).header for pack in self.applied if pack in self.library.pack_ids]
        for header in headers:  # the list grows, as the packs that are used may use others
            for pack, edition in header.uses.items():
                if pack == source_pack:
                    wanted.setdefault(edition, header.name)
                elif pack not in (known.pack for known in headers):
                    headers.append(self.library.edition(pack, self.named.get(pack, edition)).header)
        return wanted


def book_of(pack: str, rules_path: Folders = ()) -> tuple[Rulebook, str]:
    """Return the rulebook for `pack` or `pack@edition`, and the pack's id."""
    selection = selection_of(pack)
    named = {selection.pack: selection.edition} if selection.edition else {}
    return Rulebook(library_of(paths_of(rules_path)), named, applied=[selection.pack]), selection.pack
