"""A design with some inputs left free: what stays the same is evaluated once, and the rest for each point."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from classcheck.engine.job import Job
from classcheck.engine.plan import Plan
from classcheck.engine.procedures import Procedures
from classcheck.engine.varying.reach import Reach
from classcheck.engine.varying.varied_inputs import Located, with_figures
from classcheck.schemas.result import PackUse, Row
from classcheck.schemas.scalars import Fact
from classcheck.schemas.sweep import Key, key_of
from classcheck.schemas.trace import Step


@dataclass(frozen=True)
class Wanted:
    """The ids of the checks, or None for every row; and the ids of the values."""

    checks: Collection[str] | None = None
    values: Collection[str] = ()
    guidance: bool = True

    def rows_in(self, plan: Plan) -> list[int]:
        counted = (index for index, level in plan.rows.items() if self.guidance or level == "requirement")
        return [i for i in counted if self.checks is None or key_of(plan.graph.nodes[i])[0] in self.checks]

    def values_in(self, plan: Plan) -> list[int]:
        return [index for id in self.values for index in plan.values if key_of(plan.graph.nodes[index])[0] == id]


@dataclass(frozen=True)
class Point:
    rows: dict[Key, Row]
    values: dict[Key, Step]


class Variation:
    """`rows` are the nodes of the wanted rows that the inputs reach; `steady` are the other wanted rows."""

    def __init__(self, job: Job, figures: Mapping[Located, Fact], wanted: Wanted) -> None:
        self.inputs, self.wanted = tuple(figures), wanted
        self.job = with_figures(job, figures, bool(wanted.values))
        self.evaluation, plan = self.job.evaluation(), self.job.plan
        rows, self.values = wanted.rows_in(plan), wanted.values_in(plan)
        loads = [index for recorded in self.job.loads.values() for load in recorded for index in load.nodes]
        self.paths = [found.input.path for found in figures]
        self.reach = Reach(self.evaluation, self.paths, plan.graph.behind([*rows, *self.values, *loads]))
        self.rows = [index for index in rows if index in self.reach.reached]
        self.steady = self.job.rows(self.evaluation, (index for index in rows if index not in self.reach.reached))
        self._behind = plan.graph.behind([*self.rows, *self.values])
        self.changing = [index for index in self._behind if index in self.reach.reached]
        self.recounts = not self.reach.reached.keys().isdisjoint(plan.counters.values())
        self._recounted: Variation = self
        self.keeps_outputs = False

    @property
    def pointwise(self) -> bool:
        """Whether arrays will not do: the graph itself changes, or a pass depends on the trace behind it."""
        return self.recounts or not self.reach.blocked.isdisjoint(self.rows)

    @property
    def runs_models(self) -> bool:
        """Whether a method that is handed a whole component may have to run at each point."""
        nodes, reached = self.evaluation.graph.nodes, map(self.reach.reached.__getitem__, self.changing)
        calls = ((node, branch) for node in reached if node.rule for branch in node.rule.branches if branch.method)
        passed = (index for node, branch in calls for key in branch.keys for index in node.links[key].nodes)
        return any(nodes[index].kind == "component" and nodes[index].fixed is not None for index in passed)

    def at(self, figures: Sequence[Fact]) -> Point:
        """The changing rows and the values at one point, by the evaluator that `check` uses."""
        if self.recounts:
            given = dict(zip(self.inputs, figures, strict=True))
            if with_figures(self.job, given, bool(self.wanted.values)).plan is not self._recounted.job.plan:
                self._recounted = Variation(self.job, given, self.wanted)
        return self._recounted._evaluated(figures)

    def _evaluated(self, figures: Sequence[Fact]) -> Point:
        evaluation, job = self.evaluation, self.job
        evaluation.inputs = {**job.facts.values, **dict(zip(self.paths, figures, strict=True))}
        self.forget()
        steps = evaluation.run(self.changing).steps
        rows = job.rows(evaluation, self.rows)
        return Point(
            {key_of(row.step.node): row for row in rows}, {key_of(steps[i].node): steps[i] for i in self.values}
        )

    def forget(self) -> None:
        """Drops the methods' whole outputs, which may be long series, unless the same points will come again."""
        if not self.keeps_outputs:
            self.evaluation.procedures = Procedures()

    def evidence(self, index: int) -> str:
        backing = self.job.documents(self.evaluation).of_row(self.job.plan.graph.nodes[index])
        return backing.citations[0].document if backing.holds else ""

    def packs(self) -> tuple[PackUse, ...]:
        book = self.job.book
        return tuple(PackUse(book.pack(id), book.chosen(id).why, True, s) for id, s in self.job.sections.items())

    def notes(self) -> tuple[str, ...]:
        held = dict.fromkeys(key_of(node)[0] for node in self.reach.held)
        return tuple(
            f"{id} is substantiated, so it was held at that figure; it may not hold for a changed design" for id in held
        )
