"""Following a row that came out differently back through both traces, to the changes that it rests on."""

import math
from collections.abc import Collection, Iterator, Sequence

from classcheck.editions.findings import Change, conversion
from classcheck.reports.result import Result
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

    def find(self, old: Step | None, new: Step | None) -> tuple[int, ...]:
        """Return the numbers of the changes behind a row or value: those on its own path, if there are any."""
        roots = [(step, side) for side, step in enumerate((old, new)) if step]
        if len(roots) == 1:
            own = self._changes_at(roots[0][0])
            if of_whole_rule := [c for c in own if c.kind in ("added", "withdrawn", "scope", "load-cases")]:
                return _numbers(of_whole_rule)

        moved = [step for root, side in roots for step in self._moved(root, side)]
        on_path = [c for step in moved for c in self._changes_at(step) if c.in_meaning and _is_taken(c, step)]
        if on_path:
            return _numbers(on_path)

        behind = [step for root, side in roots for step in upstream([root], self.traces[side])]
        possible = [change for step in behind for change in self._changes_at(step)]
        in_meaning = [change for change in possible if change.in_meaning]
        return _numbers(in_meaning or possible or [change for change in self.changes if change.aspect == "pack"])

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
                if read.node.rule and not same_outcome(read, self.steps[1 - side].get(key_of(read, self.compared))):
                    waiting.append(read)


def _numbers(changes: Sequence[Change]) -> tuple[int, ...]:
    return tuple(sorted({change.number for change in changes}))


def same_outcome(step: Step, other: Step | None) -> bool:
    """Whether both editions give the same value, or lack it for the same reason."""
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
