"""A design with some inputs left free: what stays the same is evaluated once, and the rest for each point."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from classcheck.engine.evaluate.procedures import Procedures
from classcheck.engine.evaluate.rows import is_silent
from classcheck.engine.evaluate.stated import results_behind
from classcheck.engine.job import Job
from classcheck.engine.link.plan import Plan
from classcheck.schemas.design.scalars import Fact
from classcheck.schemas.paperwork import Paper
from classcheck.schemas.result import BY_CALCULATION, PackUse, Row, Status
from classcheck.schemas.rule import Level
from classcheck.schemas.trace import Node, Step
from classcheck.sizing.grid import Key, key_of
from classcheck.sizing.reach import Reach
from classcheck.sizing.recalculation import Trial, trials_of
from classcheck.sizing.varied_inputs import Located, with_inputs


@dataclass(frozen=True)
class Wanted:
    """The ids of the checks, or None for every row; and the ids of the values."""

    checks: Collection[str] | None = None
    values: Collection[str] = ()
    guidance: bool = True

    def rows_in(self, plan: Plan) -> list[int]:
        counted = (index for index, level in plan.rows.items() if self.guidance or level == "requirement")
        ids = {name for id in self.checks or () for name in (id, id.removesuffix(BY_CALCULATION))}
        return [i for i in counted if self.checks is None or key_of(plan.graph.nodes[i])[0] in ids]

    def values_in(self, plan: Plan) -> list[int]:
        return [index for id in self.values for index in plan.values if key_of(plan.graph.nodes[index])[0] == id]


@dataclass(frozen=True)
class Point:
    rows: dict[Key, Row]
    values: dict[Key, Step]


class Variation:
    """`rows` are the nodes of the wanted rows that the inputs reach; `steady` are the other wanted rows.

    `disputed` are the checks whose row by calculation the inputs reach. `trials` find these rows, each with the nodes
    that it must evaluate. `watched` has the nodes of both kinds of row, in the order of the matrix.
    """

    def __init__(self, job: Job, inputs: Mapping[Located, Fact], wanted: Wanted) -> None:
        self.inputs = tuple(inputs)
        self.paths = [found.input.path for found in inputs]
        self.wanted = wanted
        self.job = with_inputs(job, inputs, every_value=bool(wanted.values))
        self.evaluation = self.job.evaluation()
        self.paper_of_row = cache(self.job.paperwork.of_row)
        self.paper_of_result = cache(self.job.paperwork.of_result)
        self.keeps_outputs = False
        self._recounted: Variation = self
        plan, graph = self.job.plan, self.job.plan.graph

        # What the inputs reach. All else that is needed is evaluated here, once.
        rows = wanted.rows_in(plan)
        self.values = wanted.values_in(plan)
        loads = [index for recorded in self.job.loads.values() for load in recorded for index in load.nodes]
        needed = graph.behind([*rows, *self.values, *loads])
        self.reach = Reach(self.evaluation, self.paths, needed, self.job.targets.stated)
        self.results = results_behind(self.evaluation.steps, self.job.targets.stated)
        if loads:
            for index in rows:
                if self._may_go_stale(graph.nodes[index]):
                    self.reach.mark(graph.nodes[index])
        reached = self.reach.reached
        self.rows = [index for index in rows if index in reached]
        steady = self.job.rows(self.evaluation, (index for index in rows if index not in reached))
        self.steady = tuple(row for row in steady if not is_silent(row))

        # The rows by calculation.
        trials = list(trials_of(self.reach, set(graph.behind(rows)))) if self.reach.stated else []
        self.disputed: dict[int, Node] = {}
        self._steady_disputes: list[Node] = []
        for index in rows:
            self._enter_dispute(graph.nodes[index], trials)

        # What must be evaluated at each point.
        self.watched = [index for index in rows if index in reached or index in self.disputed]
        self.changing = [index for index in graph.behind([*self.watched, *self.values, *loads]) if index in reached]
        self.trials = list(self._needed_trials(trials))
        in_trials = (index for _, changing in self.trials for index in changing)
        self.moving = [graph.nodes[index] for index in dict.fromkeys((*self.changing, *in_trials))]
        self.recounts = not reached.keys().isdisjoint(plan.counters.values())

    def _limits_change(self, paper: Paper) -> bool:
        return any(index in self.reach.reached for limit in paper.limits for index in limit.nodes)

    def _may_go_stale(self, node: Node) -> bool:
        """Whether a row that stays as it is rests on a document whose loads change."""
        if node.index in self.reach.reached:
            return False
        nodes, step = self.reach.nodes, self.evaluation.steps[node.index]
        papers = [self.paper_of_result(nodes[index]) for index in self.results.get(node.index, ())]
        own = [self.paper_of_row(node)] if papers or step.known or node.index in self.reach.blocked else []
        return any(map(self._limits_change, (*papers, *own)))

    def _enter_dispute(self, node: Node, trials: Sequence[Trial]) -> None:
        if not trials or node.kind != "check" or node.rule is None or node.rule.pack.header.always_runs:
            return
        varies = node.index in self.reach.reached
        step = self.evaluation.steps[node.index]
        if not (varies or step.outcome is True or step.status == "not-applicable"):
            return
        reaches = [trial.reach for trial in trials if node.index in trial.ahead]
        if any(node.index in reach.reached for reach in reaches):
            self.disputed[node.index] = node
        elif any(reach.evaluation.outcomes[node.index] is False for reach in reaches):
            if varies or self._limits_change(self.paper_of_row(node, BY_CALCULATION)):
                self.disputed[node.index] = node
            else:
                self._steady_disputes.append(node)

    def _needed_trials(self, trials: Sequence[Trial]) -> Iterator[tuple[Trial, list[int]]]:
        behind = set(self.evaluation.graph.behind(self.disputed)) if self.disputed else set()
        for trial in trials:
            needed = self.disputed.keys() | (behind & trial.reach.reached.keys())
            changing = [index for index in trial.ahead if index in needed]
            if changing:
                yield trial, changing

    def steady_statuses(self) -> Iterator[tuple[str, Level, Status]]:
        """The pack, level and status of each row that stays as it is, with the rows by calculation."""
        yield from ((row.pack, row.level, row.status) for row in self.steady)
        documents = self.job.documents(self.evaluation)
        for node in self._steady_disputes:
            status: Status = "attested" if documents.of_row(node, BY_CALCULATION).holds else "review"
            yield key_of(node)[0].partition("/")[0], self.job.plan.rows[node.index], status

    @cached_property
    def may_be_idle(self) -> list[str]:
        """The named packs of which none of the steady rows applies."""
        applying = {pack for pack, _, status in self.steady_statuses() if status != "not-applicable"}
        named = (id for id, sections in self.job.sections.items() if sections != () and id not in applying)
        return [id for id in named if not self.job.book.pack(id).header.always_runs]

    @property
    def pointwise(self) -> bool:
        """Whether arrays will not do: the graph itself changes, or a pass depends on the trace behind it."""
        return self.recounts or not self.reach.blocked.isdisjoint(self.rows)

    @property
    def runs_models(self) -> bool:
        """Whether a method that is handed a whole component may have to run at each point."""
        nodes = self.evaluation.graph.nodes
        calls = ((node, branch) for node in self.moving if node.rule for branch in node.rule.branches if branch.method)
        passed = (index for node, branch in calls for key in branch.keys for index in node.links[key].nodes)
        return any(nodes[index].kind == "component" and nodes[index].fixed is not None for index in passed)

    def at(self, inputs: Sequence[Fact]) -> Point:
        """The changing rows and the values at one point, by the evaluator that `check` uses."""
        if self.recounts:
            given = dict(zip(self.inputs, inputs, strict=True))
            if with_inputs(self.job, given, bool(self.wanted.values)).plan is not self._recounted.job.plan:
                self._recounted = Variation(self.job, given, self.wanted)
        return self._recounted._evaluate_point(inputs)

    def _evaluate_point(self, inputs: Sequence[Fact]) -> Point:
        evaluation, job = self.evaluation, self.job
        evaluation.inputs = {**job.facts.values, **dict(zip(self.paths, inputs, strict=True))}
        self.forget()
        steps = evaluation.run(self.changing).steps
        rows = job.rows(evaluation, self.watched)
        if self.disputed:
            rows = job.with_disputes(evaluation, rows)
        return Point(
            rows={(row.id, row.subject, row.case): row for row in rows if self._is_changing(row)},
            values={key_of(steps[index].node): steps[index] for index in self.values},
        )

    def _is_changing(self, row: Row) -> bool:
        return row.step.node.index in (self.disputed if row.disputes else self.reach.reached)

    def forget(self) -> None:
        """Drops the methods' whole outputs, which may be long series, unless the same points will come again."""
        if not self.keeps_outputs:
            self.evaluation.procedures = Procedures()

    def packs(self, idle: Collection[str]) -> tuple[PackUse, ...]:
        uses = []
        for id, sections in self.job.sections.items():
            chosen = self.job.book.chosen(id)
            uses.append(PackUse(chosen.pack, chosen.why, sections=sections, idle=id in idle))
        return tuple(uses)

    def notes(self) -> tuple[str, ...]:
        held = dict.fromkeys(key_of(node)[0] for node in self.reach.held)
        return tuple(
            f"{id} is substantiated, so it was held at that value; it may not hold for a changed design" for id in held
        )
