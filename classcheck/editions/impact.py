"""What the changes between two editions do to one design, and which change causes each effect."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from classcheck.editions.causes import Causes, Key, key_of
from classcheck.editions.findings import Change, Effect, EffectKind, Impact
from classcheck.engine.job import prepare
from classcheck.reports.result import Result
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.pack import Pack, lies_in
from classcheck.schemas.result import Row

_ORDER: tuple[EffectKind, ...] = ("status", "added", "withdrawn", "utilisation", "inputs")


def impact_on(design: Design, packs: tuple[Pack, Pack], changes: Sequence[Change], folders: Sequence[Path]) -> Impact:
    """The design's other packs are applied too, as they may use values of this one."""
    ids = {pack.id for pack in packs}
    own = next((selection for selection in design.rules if selection.pack in ids), None)
    sections = own.sections if own else None
    old, new = (_narrowed(_assessed(design, pack, ids, folders), packs, sections) for pack in packs)
    before, after = ({key_of(row.step, ids): row for row in result.checks} for result in (old, new))
    effects = _effects(before, after, Causes(old, new, changes, ids))
    name = (design.project and design.project.name) or Path(design.origin.file).stem or "Unnamed design"
    return Impact(
        name, design.origin.file, new.design_sha256, old.verdict, new.verdict, effects, _needed(effects, old),
        len(before | after) - len(effects), tuple(_notes(own, packs[1])),
    )  # fmt: skip


def _assessed(design: Design, pack: Pack, ids: set[str], folders: Sequence[Path]) -> Result:
    others = [selection for selection in design.rules if selection.pack not in ids]
    rules = (Selection(pack=pack.id, edition=pack.edition), *others)
    return Result.from_job(prepare(design.with_rules(rules=rules), (), folders))


def _narrowed(result: Result, packs: tuple[Pack, Pack], sections: tuple[str, ...] | None) -> Result:
    """To the rules that lie in the design's sections in either edition, so that renumbering loses none."""
    if sections is None:
        return result
    entries = [entry for pack in packs for entry in pack.entries.values() if entry.rule.kind in ("check", "review")]
    chosen = [e for e in entries if any(lies_in(clause, section) for clause in e.rule.clauses for section in sections)]
    names = {e.rule.name for e in chosen} | {e.section.id for e in chosen if e.rule.for_each is None}
    ids = {pack.id for pack in packs}
    rows = (row for row in result.checks if row.pack not in ids or row.id.partition("/")[2] in names)
    return replace(result, checks=tuple(rows))


def _notes(own: Selection | None, pack: Pack) -> Iterable[str]:
    if own is None:
        yield f"The design does not list {pack.id}. All of it was applied, beside the design's own packs."
    elif own.sections is not None:
        yield f"ONLY section {', '.join(own.sections)} of {pack.id} was compared, as the design asks."


def _effects(before: dict[Key, Row], after: dict[Key, Row], causes: Causes) -> tuple[Effect, ...]:
    pairs = ((before.get(key), after.get(key)) for key in after | before)
    effects = [Effect(kind, old, new, causes.of(old, new)) for old, new in pairs if (kind := _kind(old, new))]
    return tuple(sorted(effects, key=lambda effect: _ORDER.index(effect.kind)))


def _kind(old: Row | None, new: Row | None) -> EffectKind | None:
    if old is None or new is None:
        return "added" if old is None else "withdrawn"
    if old.status != new.status or (old.level != new.level and new.status != "not-applicable"):
        return "status"
    if (old.utilisation is None) != (new.utilisation is None):
        return "utilisation"
    if not math.isclose(old.utilisation or 0, new.utilisation or 0, rel_tol=1e-9):
        return "utilisation"
    return "inputs" if set(old.missing) != set(new.missing) else None


def _needed(effects: Sequence[Effect], old: Result) -> dict[str, tuple[int, ...]]:
    """An input is put down to the changes that all the rows which wait for it have in common, if there are any."""
    waiting: dict[str, list[set[int]]] = {}
    known = old.missing_inputs()
    for effect in effects:
        for path in (path for path in effect.newly_needed if path not in known):
            waiting.setdefault(path, []).append(set(effect.causes))
    return {p: tuple(sorted(set.intersection(*sets) or set.union(*sets))) for p, sets in sorted(waiting.items())}
