"""What the changes between two editions do to one design, and which change causes each effect."""

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from classcheck.editions.causes import Causes, Key, key_of, same_outcome
from classcheck.editions.findings import Change, Effect, EffectKind, Impact, LoadChange
from classcheck.engine.job import prepare
from classcheck.reports.result import Result
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.pack import Pack, lies_in
from classcheck.schemas.result import Row
from classcheck.schemas.rule import Rule
from classcheck.schemas.trace import upstream

_ORDER: tuple[EffectKind, ...] = ("status", "added", "withdrawn", "utilisation", "inputs")


def impact_on(design: Design, packs: tuple[Pack, Pack], changes: Sequence[Change], folders: Sequence[Path]) -> Impact:
    """Check the design against both editions. Its other packs apply too, as they may use values of this one."""
    pack_ids = {pack.id for pack in packs}
    selection = next((selection for selection in design.rules if selection.pack in pack_ids), None)
    sections = selection.sections if selection else None
    old, new = (_check(design, pack, pack_ids, folders) for pack in packs)
    if sections is not None:
        old = _narrow(old, packs, sections)
        new = _narrow(new, packs, sections)
    old_rows = {key_of(row.step, pack_ids): row for row in old.checks}
    new_rows = {key_of(row.step, pack_ids): row for row in new.checks}
    causes = Causes(old, new, changes, pack_ids)
    effects = _find_effects(old_rows, new_rows, causes)
    project_name = design.project.name if design.project else ""
    return Impact(
        name=project_name or Path(design.origin.file).stem or "Unnamed design",
        file=design.origin.file,
        design_sha256=new.design_sha256,
        old_verdict=old.verdict,
        new_verdict=new.verdict,
        effects=effects,
        needed=_newly_needed_inputs(effects, old),
        unchanged=len(old_rows | new_rows) - len(effects),
        notes=_notes_on_scope(selection, packs[1]),
        loads=_find_load_changes(old, new, pack_ids, sections, causes),
    )


def _check(design: Design, pack: Pack, pack_ids: set[str], folders: Sequence[Path]) -> Result:
    others = [selection for selection in design.rules if selection.pack not in pack_ids]
    rules = (Selection(pack=pack.id, edition=pack.edition), *others)
    return Result.from_job(prepare(design.with_rules(rules=rules), (), folders))


def _narrow(result: Result, packs: tuple[Pack, Pack], sections: Sequence[str]) -> Result:
    """Keep the rows whose rule lies in the design's sections in either edition, so that renumbering loses none."""
    names = set()
    for pack in packs:
        for entry in pack.entries.values():
            if entry.rule.kind in ("check", "review") and _lies_in_any(entry.rule, sections):
                names.add(entry.rule.name)
                if entry.rule.for_each is None:
                    names.add(entry.section.id)
    pack_ids = {pack.id for pack in packs}
    rows = [row for row in result.checks if row.pack not in pack_ids or row.id.partition("/")[2] in names]
    return replace(result, checks=tuple(rows))


def _lies_in_any(rule: Rule, sections: Sequence[str]) -> bool:
    return any(lies_in(clause, section) for clause in rule.clauses for section in sections)


def _notes_on_scope(selection: Selection | None, pack: Pack) -> tuple[str, ...]:
    if selection is None:
        return (f"The design does not list {pack.id}. All of it was applied, beside the design's own packs.",)
    if selection.sections is not None:
        return (f"ONLY section {', '.join(selection.sections)} of {pack.id} was compared, as the design asks.",)
    return ()


def _find_effects(old_rows: dict[Key, Row], new_rows: dict[Key, Row], causes: Causes) -> tuple[Effect, ...]:
    effects = []
    for key in new_rows | old_rows:
        old, new = old_rows.get(key), new_rows.get(key)
        if kind := _effect_kind(old, new):
            numbers = causes.find(old.step if old else None, new.step if new else None)
            effects.append(Effect(kind, old, new, numbers))
    return tuple(sorted(effects, key=lambda effect: _ORDER.index(effect.kind)))


def _effect_kind(old: Row | None, new: Row | None) -> EffectKind | None:
    if old is None:
        return "added"
    if new is None:
        return "withdrawn"
    if old.status != new.status or (old.level != new.level and new.status != "not-applicable"):
        return "status"
    if (old.utilisation is None) != (new.utilisation is None):
        return "utilisation"
    if not math.isclose(old.utilisation or 0, new.utilisation or 0, rel_tol=1e-9):
        return "utilisation"
    if set(old.missing) != set(new.missing):
        return "inputs"
    return None


def _find_load_changes(
    old: Result, new: Result, pack_ids: set[str], sections: Sequence[str] | None, causes: Causes
) -> tuple[LoadChange, ...]:
    """Compare every value that either edition marks as a load."""
    old_values = {key_of(step, pack_ids): step for step in old.values}
    new_values = {key_of(step, pack_ids): step for step in new.values}
    found = []
    for key in dict.fromkeys([*_load_keys(new, pack_ids, sections), *_load_keys(old, pack_ids, sections)]):
        before, after = old_values.get(key), new_values.get(key)
        if before is None and after is None:
            continue
        if before is None or not same_outcome(before, after):
            found.append(LoadChange(before, after, causes.find(causes.steps[0].get(key), causes.steps[1].get(key))))
    return tuple(found)


def _load_keys(result: Result, pack_ids: set[str], sections: Sequence[str] | None) -> list[Key]:
    """Where the design names sections, return only the loads that lie in them or that a compared row rests on."""
    used = set(upstream([row.step for row in result.checks], result.steps)) if sections is not None else set()
    keys = []
    for index in result.value_order:
        step = result.steps[index]
        rule = step.node.rule
        if rule is None or not rule.written.load:
            continue
        if sections is None or step in used or _lies_in_any(rule.written, sections):
            keys.append(key_of(step, pack_ids))
    return keys


def _newly_needed_inputs(effects: Sequence[Effect], old: Result) -> dict[str, tuple[int, ...]]:
    """Return each input with its causes: the changes common to all rows that wait for it, or else all of theirs."""
    already_missing = old.missing_inputs()
    causes_by_path: dict[str, list[set[int]]] = {}
    for effect in effects:
        for path in effect.newly_needed:
            if path not in already_missing:
                causes_by_path.setdefault(path, []).append(set(effect.causes))
    needed = {}
    for path, causes in sorted(causes_by_path.items()):
        needed[path] = tuple(sorted(set.intersection(*causes) or set.union(*causes)))
    return needed
