"""What each change does to a compliant design."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

import classcheck
from classcheck.engine.job import prepare
from classcheck.reports.result import Result
from classcheck.schemas.design.model import Design
from classcheck.schemas.facts import lies_under
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Node
from tools.single_changes.changes import Change, at_both_ends, changed, changes_of

REASONS = Path(__file__).parent / "reasons"
LISTED_AS_UNUSED = "The report lists it as not used"
HAS_MARGIN = "A requirement's figures follow it, and the requirement holds at both ends"
LISTED_AS_UNDESCRIBED = "The report lists the part as not described"


@dataclass(frozen=True)
class Finding:
    """A change that leaves the design compliant, though it might not. With no `reason`, it is unexplained."""

    fixture: str
    change: Change
    lost: tuple[str, ...] = ()
    reason: str = ""

    def __str__(self) -> str:
        lost = f"; takes away {', '.join(self.lost)}" if self.lost else ""
        return f"{self.fixture}: {self.change.kind} {self.change.text}{lost}"


def listed_reasons() -> dict[tuple[str, str], str]:
    """By the kind of change and the pattern of its path."""
    reasons = {}
    for file in sorted(REASONS.glob("*.yaml")):
        for kind, entries in yaml.safe_load(file.read_text("utf-8")).items():
            for entry in entries:
                reasons.update({(kind, pattern): entry["reason"] for pattern in entry["paths"]})
    return reasons


class Trials:
    """One fixture, checked once. A changed copy is worked out again only from where it differs."""

    def __init__(self, file: Path) -> None:
        self.name, self.design = file.stem, classcheck.load(file)
        self.job = prepare(self.design, every_value=False)
        self.evaluation = self.job.evaluation().run()
        self.result = Result.from_job(self.job, self.evaluation)
        self.reasons = listed_reasons()

    def changes(self) -> Iterator[Change]:
        """None for a design that is not compliant to begin with."""
        if self.result.verdict != "compliant":
            return iter(())
        nodes = self.job.plan.graph.nodes
        links = (link for node in nodes for key, link in node.links.items() if node.asks_if_given(key))
        return changes_of(self.design, {nodes[index].path for link in links for index in link.nodes})

    def finding(self, change: Change) -> Finding | None:
        """None if the change is noticed, or takes no requirement away."""
        if change.kind == "number":
            return self._of_number(change)
        result = self._if_compliant(changed(self.design, change.path, change.value))
        if result is None or not (lost := _lost_requirements(self.result, result)):
            return None
        path = ".".join(change.path)
        is_listed = change.kind == "removal" and any(lies_under(path, part) for part in result.not_described)
        return Finding(self.name, change, lost, LISTED_AS_UNDESCRIBED if is_listed else self._reason(change))

    def _of_number(self, change: Change) -> Finding | None:
        ends = []
        for design in at_both_ends(self.design, change):
            if (result := self._if_compliant(design)) is None:
                return None
            ends.append(result)
        if ".".join(change.path) in {unused.path for unused in self.result.unused_inputs}:
            return Finding(self.name, change, reason=LISTED_AS_UNUSED)
        if lost := tuple(id for result in ends for id in _lost_requirements(self.result, result)):
            return Finding(self.name, change, lost, self._reason(change))
        return Finding(self.name, change, reason=HAS_MARGIN if _figures_differ(*ends) else self._reason(change))

    def _reason(self, change: Change) -> str:
        return self.reasons.get((change.kind, change.pattern), "")

    def _if_compliant(self, design: Design | None) -> Result | None:
        if design is None:
            return None
        try:
            result = self._check(design)
        except classcheck.InputError:
            return None
        return result if result and result.verdict == "compliant" else None

    def _check(self, design: Design) -> Result | None:
        """None if a requirement is unmet already before any method has run. A simulation takes seconds."""
        job = prepare(design, every_value=False)
        evaluation = job.evaluation()
        evaluation.procedures = self.evaluation.procedures.copy()
        graph = job.plan.graph
        stale = list(range(len(graph.nodes)))
        if job.plan is self.job.plan:
            evaluation.outcomes, evaluation.steps = list(self.evaluation.outcomes), list(self.evaluation.steps)
            before, after = self.job.facts.values, job.facts.values
            inputs = (node for node in graph.nodes if node.kind == "input")
            stale = graph.ahead(node.index for node in inputs if before.get(node.path) != after.get(node.path))

        slow = graph.ahead(index for index in stale if _calls_a_method(graph.nodes[index]))
        quick = sorted(set(stale) - set(slow))
        evaluation.run(quick)
        broken = [i for i in quick if job.plan.rows.get(i) == "requirement" and evaluation.outcomes[i] is False]
        if any(graph.nodes[i].rule.written.on_failure != "review" for i in broken):
            return None
        return Result.from_job(job, evaluation.run(slow))


def _calls_a_method(node: Node) -> bool:
    return node.rule is not None and any(branch.method for branch in node.rule.branches)


def _requirements(result: Result) -> dict[tuple[str, str, str | None], Row]:
    rows = (row for row in result.checks if row.level == "requirement" and not row.disputes)
    return {(row.id, row.subject, row.case): row for row in rows if row.status != "not-applicable"}


def _lost_requirements(before: Result, after: Result) -> tuple[str, ...]:
    """The ids of the rows that applied, and are gone or do not apply now."""
    kept = _requirements(after)
    return tuple(dict.fromkeys(key[0] for key in _requirements(before) if key not in kept))


def _figures_differ(first: Result, second: Result) -> bool:
    others = _requirements(second)
    for key, row in _requirements(first).items():
        other = others.get(key, row)
        for one, two in ((row.provided, other.provided), (row.required, other.required)):
            if one and two and not math.isclose(one.value, two.value, rel_tol=1e-6):
                return True
    return False
