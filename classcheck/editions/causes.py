"""Following a row that came out differently back through both traces, to the changes that it rests on."""

import math
from collections.abc import Collection, Iterator, Sequence

from classcheck.editions.findings import Change
from classcheck.editions.pairing import conversion
from classcheck.reports.result import Result
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step, upstream

Key = tuple[str, str, str | None]


def key_of(step: Step, compared: Collection[str]) -> Key:
    """A rule of the packs that are compared goes by its name alone, as their ids may differ."""
    pack, _, name = step.id.partition("/")
    return name if pack in compared else step.id, step.subject, step.case


class Causes:
    def __init__(self, old: Result, new: Result, changes: Sequence[Change], compared: Collection[str]) -> None:
        self.traces, self.changes, self.compared = (old.steps, new.steps), changes, compared
        self.steps = [{key_of(s, compared): s for s in trace if s.node.rule} for trace in self.traces]
        self.by_rule: dict[str, list[Change]] = {}
        for change in changes:
            for name in change.rules:
                self.by_rule.setdefault(name, []).append(change)

    def of(self, old: Row | None, new: Row | None) -> tuple[int, ...]:
        """The narrowest account that names any change."""
        rows = [(row.step, side) for side, row in enumerate((old, new)) if row]
        own = [change for step, _ in rows for change in self._changes_at(step)]
        if len(rows) == 1 and (whole := [c for c in own if c.kind in ("added", "withdrawn", "scope", "load-cases")]):
            return tuple(sorted({change.number for change in whole}))
        moved = [step for root, side in rows for step in self._moved(root, side)]
        taken = [c for step in moved for c in self._changes_at(step) if c.in_meaning and _is_taken(c, step)]
        behind = (s for root, side in rows for s in upstream([root], self.traces[side]))
        possible = taken or [change for step in behind for change in self._changes_at(step)]
        found = [c for c in possible if c.in_meaning] or possible or [c for c in self.changes if c.aspect == "pack"]
        return tuple(sorted({change.number for change in found}))

    def _changes_at(self, step: Step) -> list[Change]:
        rule = step.node.rule
        if rule is None or rule.pack.id not in self.compared:
            return []
        if step.node.kind != "section":
            return self.by_rule.get(rule.name, [])
        names = (written.name for written in rule.entry.section.rules if written.kind in ("check", "review"))
        return [
            c for name in names for c in self.by_rule.get(name, []) if c.whole_rule or c.id != f"{rule.pack.id}/{name}"
        ]

    def _moved(self, root: Step, side: int) -> Iterator[Step]:
        """The row, and what it rests on by way of steps that all came out differently."""
        waiting, seen = [root], {root.node.index}
        for step in waiting:
            yield step
            for index in sorted(set(step.reads()) - seen):
                seen.add(index)
                read = self.traces[side][index]
                if read.node.rule and not _agree(read, self.steps[1 - side].get(key_of(read, self.compared))):
                    waiting.append(read)


def _agree(step: Step, other: Step | None) -> bool:
    if other is None or not (step.known and other.known):
        return other is not None and (step.status, set(step.missing)) == (other.status, set(other.missing))
    if isinstance(step.outcome, float) and isinstance(other.outcome, float):
        return math.isclose(step.outcome * conversion(step.unit, other.unit), other.outcome, rel_tol=1e-9)
    return bool(step.outcome == other.outcome)


def _is_taken(change: Change, step: Step) -> bool:
    """A change to a case or table row that this design does not reach causes nothing."""
    changed = [formula for formula in (change.old_formula, change.new_formula) if formula]
    if not changed:
        return True
    branch = step.branch
    of_method = branch.method.arguments.values() if branch and branch.method else ()
    used = {f.text for f in (*step.conditions(), *of_method, branch and branch.formula) if f}
    return any(formula.text in used for formula in changed)
