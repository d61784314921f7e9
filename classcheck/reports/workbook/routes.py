"""The routes through one rule: each way in which one of its stages can decide the outcome, in order."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from classcheck.engine.link.linker import count_of
from classcheck.engine.link.stages import Stage, stages_of
from classcheck.expressions.unknown import Unknown
from classcheck.reports.workbook.pieces import Piece
from classcheck.reports.workbook.reach import Outline, keys_of
from classcheck.reports.workbook.syntax import (
    ERROR,
    KNOWN,
    NO,
    OUT_OF_RANGE,
    RERUN,
    Code,
    gap_of,
    gate_of,
    related,
    state_of,
    truth_of,
    when,
    worst,
)
from classcheck.reports.workbook.trace import Trace
from classcheck.reports.workbook.translation import Translation
from classcheck.schemas.compiled import Branch, Formula, Procedure
from classcheck.schemas.rule import COUNT_LIMIT


@dataclass(frozen=True)
class Test:
    """Whether a code stands in this relation to a bound; `stored` is the code as checked."""

    code: Code
    relation: str
    bound: int
    stored: int

    @property
    def is_constant(self) -> bool:
        return isinstance(self.code, int)

    @property
    def holds(self) -> bool:
        return related(self.stored, self.relation, self.bound)

    @property
    def text(self) -> str:
        return f"{self.code}{self.relation}{self.bound}"


@dataclass(frozen=True)
class Route:
    """The first route whose `test` holds is taken.

    `text` says it in words, with the values of `shows` beside it. It rests on `reads`, and on the keys of its
    `branch` if the `condition` of that is known to hold.
    """

    test: Test | None
    state: Code
    text: str
    shows: tuple[str, ...] = ()
    reads: tuple[str, ...] = ()
    value: Piece | None = None
    branch: Branch | None = None
    condition: Code = KNOWN


class Routing:
    """Lays out the routes of one node, whose sources must be in the trace already."""

    def __init__(self, outline: Outline, trace: Trace) -> None:
        self.outline = outline
        self.trace = trace
        self.workings = trace.workings
        self.node = outline.step.node
        self.rule = outline.rule
        self.stages = stages_of(self.node, replaceable=True)
        self.translation = Translation(self.node, trace.cells, trace.workings)
        self._applies_keys = keys_of(*self.rule.applies)
        self._condition_keys = keys_of(self.rule.valid, *(branch.when for branch in self.rule.branches))

    def found(self) -> tuple[Code, list[Route]]:
        """Return the truth of whether the rule applies, and the routes that some inputs can take."""
        gate = self._gate()
        routes = []
        for route in self._every_route(gate):
            if route.test is not None and not route.test.is_constant:
                routes.append(route)
            elif route.test is None or route.test.holds:
                routes.append(route)
                break
        return gate, routes

    def condition(self, formula: Formula | None) -> Code:
        """Return the truth of a condition. Rules that test the same condition on the same cells share its cell."""
        if formula is None:
            return KNOWN
        constant = self.outline.constant_truth(formula)
        if constant is not None:
            return KNOWN if constant else NO
        key = (formula.scaled, *(self.node.links[key] for key in formula.keys))
        if key not in self.trace.conditions:
            truth = self.translation.truth(formula.scaled)
            stored = truth_of(formula.run(*self.outline.values))
            self.trace.conditions[key] = self.workings.cell(formula.text, truth, stored)
        return self.trace.conditions[key]

    def _test(self, code: Code, relation: str, bound: int) -> Test:
        return Test(code, relation, bound, self.workings.code(code))

    def _gate(self) -> Code:
        """Return the truth of whether the rule applies.

        A change of structure comes first, because the rules that it would bring in are not in the workbook.
        """
        counts = [self._count_state(index) for index in self.node.guards]
        gate = NO if Stage.EXEMPT_COMPONENT in self.stages else self._truth_of_applying(counts)
        rerun = worst(self.trace.needs_rerun(self.node), *counts)
        gate = when(rerun, ">", ERROR, rerun, gate)
        return self.workings.cell(f"Whether {self.rule.id} applies", gate, gate_of(self.outline.step.outcome))

    def _truth_of_applying(self, counts: list[Code]) -> Code:
        conditions = [self.condition(formula) for formula in self.rule.applies]
        gate = _first_gap([*conditions, *counts] if Stage.COUNTS in self.stages else conditions)
        if Stage.ABSENT_COMPONENT in self.stages:
            absent = worst(gate, state_of(self.node.fixed))
            gate = absent if self.node.fixed.applies is None else when(gate, "=", KNOWN, KNOWN, absent)
        if len(conditions) + len(counts) > 1:  # a condition that is false decides, even if an earlier one is unknown
            gate = when(worst(*conditions), ">", ERROR, worst(*conditions), gate)
        return gate

    def _count_state(self, index: int) -> Code:
        """Return a code that is 0 while a count of load cases is the one that the workbook was laid out for."""
        cells = self.trace.cells[index]
        outcome = self.trace.result.steps[index].outcome
        count = count_of(outcome)
        now = cells.value
        if_changed = f"IF(AND(ABS({now}-ROUND({now},0))<1E-9,{now}>0.5,{now}<{COUNT_LIMIT}.5),{RERUN},{ERROR})"
        if_known = f"IF(ABS({now}-{count or 1})<1E-9,{KNOWN},{if_changed})"
        code = when(cells.state, ">", KNOWN, cells.state, if_known)
        stored = KNOWN if count else state_of(outcome) or ERROR
        return self.workings.cell("The number of load cases", code, stored)

    def _every_route(self, gate: Code) -> Iterator[Route]:
        yield self._undecided_route(gate)
        for stage in self.stages:
            yield from HANDLERS[stage](self)

    def _undecided_route(self, gate: Code) -> Route:
        """Return the route that is taken while it is not known whether the rule applies."""
        reads = self._applies_keys
        if Stage.COUNTS in self.stages and not self.outline.stopped:
            reads += self._condition_keys
        test = Test(gap_of(gate), ">", KNOWN, self.workings.code(gate) % NO)
        return Route(test, gate, self._open_question(), shows=self._applies_keys, reads=reads)

    def _open_question(self) -> str:
        if self.node.said_none:
            return f"The design says `none` for {self.node.needs}"
        if self.node.needs:
            return f"The design does not describe {self.node.needs}"
        return "; ".join(["Whether this applies is not known", *(gate.text for gate in self.rule.applies)])

    def _exempt_component(self) -> Iterator[Route]:
        yield Route(None, ERROR, self._open_question(), reads=self._applies_keys)

    def _applicability(self) -> Iterator[Route]:
        for formula in self.rule.applies:
            test = self._test(self.condition(formula), "=", NO)
            yield Route(test, ERROR, f"Applies only if {formula.text}", shows=formula.keys, reads=formula.keys)

    def _absent_component(self) -> Iterator[Route]:
        fixed = self.node.fixed
        yield Route(None, state_of(fixed), fixed.reason or self._open_question(), reads=self._applies_keys)

    def _no_route(self) -> Iterator[Route]:
        return iter(())

    def _own_input(self) -> Iterator[Route]:
        key = self.rule.own_input
        assert key is not None
        given = self.translation.term(key)
        state = worst(*given.gaps)
        test = None
        if Stage.CASES in self.stages:
            stored = state_of(self.outline.values[0])
            test = Test(when(state, ">", ERROR, KNOWN, state), "=", KNOWN, stored)
        yield Route(test, state, "As given in the design", reads=(*self._applies_keys, key), value=given)

    def _validity(self) -> Iterator[Route]:
        valid = self.rule.valid
        assert valid is not None
        test = self._test(self.condition(valid), "=", NO)
        reads = self._applies_keys + self._condition_keys
        yield Route(test, OUT_OF_RANGE, f"Valid only for {valid.text}", shows=valid.keys, reads=reads)

    def _cases(self) -> Iterator[Route]:
        valid = self.condition(self.rule.valid)
        for branch in self.outline.branches:
            yield self._by_branch(branch, valid)
        shows = keys_of(*(branch.when for branch in self.rule.branches))
        reads = self._applies_keys + self._condition_keys
        yield Route(None, worst(valid, OUT_OF_RANGE), "No case or table row fits", shows=shows, reads=reads)

    def _no_formula(self) -> Iterator[Route]:
        yield Route(None, KNOWN, self.rule.written.text, reads=self._applies_keys, value=Piece("TRUE", "flag"))

    def _by_branch(self, branch: Branch, valid: Code) -> Route:
        rule = self.rule
        condition = self.condition(branch.when)
        value = self._by_method(branch, branch.method) if branch.method else self._piece(branch.formula)
        tried = rule.branches[: rule.branches.index(branch) + 1]
        return Route(
            test=self._test(condition, "<", NO),
            state=worst(valid, when(condition, ">", KNOWN, condition, value.state)),
            text=_branch_text(branch, default=rule.own_input is not None),
            shows=tuple(dict.fromkeys((*branch.keys, *keys_of(branch.when)))),
            reads=self._applies_keys + keys_of(rule.valid, *(case.when for case in tried)),
            value=value,
            branch=branch,
            condition=condition,
        )

    def _piece(self, formula: Formula | None) -> Piece:
        assert formula is not None
        return self.translation.piece(formula.scaled)

    def _by_method(self, branch: Branch, method: Procedure) -> Piece:
        """The result as checked, for as long as the method would be handed the same values."""
        outline, outcome = self.outline, self.outline.by_rule
        states = worst(*(self._piece(formula).state for formula in method.arguments.values()))
        handed = max((state_of(formula.run(*outline.values)) for formula in method.arguments.values()), default=KNOWN)
        arguments = self.workings.cell(f"State of the arguments of {method.call}", states, handed)
        state: Code = RERUN
        if outline.step.branch is branch and handed == KNOWN:
            keys = (*branch.keys, *keys_of(self.rule.valid if isinstance(outcome, Unknown) else None))
            moved = self.workings.any_change(self.trace.moved(i) for key in keys for i in self.node.links[key].nodes)
            state = when(moved, ">", 0, RERUN, state_of(outcome))
        return replace(self.trace.fixed_piece(outcome), gaps=(when(arguments, ">", KNOWN, arguments, state),))


HANDLERS: dict[Stage, Callable[[Routing], Iterator[Route]]] = {
    Stage.EXEMPT_COMPONENT: Routing._exempt_component,
    Stage.APPLICABILITY: Routing._applicability,
    Stage.ABSENT_COMPONENT: Routing._absent_component,
    Stage.COUNTS: Routing._no_route,  # a bad count makes the gate unknown, which is the first route of every rule
    Stage.SUBSTANTIATION: Routing._no_route,  # it has a line of its own, below that of the rule: see `lines`
    Stage.OWN_INPUT: Routing._own_input,
    Stage.VALIDITY: Routing._validity,
    Stage.CASES: Routing._cases,
    Stage.NO_FORMULA: Routing._no_formula,
}


def frozen(outline: Outline, trace: Trace, touched: Code) -> tuple[Code, list[Route]]:
    """For a rule whose formula no cell can hold: the outcome as checked, until anything behind it changes."""
    outcome, step = outline.by_rule, outline.step
    gate = trace.workings.cell("Unchanged", when(touched, ">", 0, RERUN, gate_of(outcome)), gate_of(outcome))
    text = _branch_text(step.branch, step.origin == "default") if step.branch else step.reason
    return gate, [
        Route(Test(touched, ">", 0, 0), RERUN, "Too long a formula for a spreadsheet to follow"),
        Route(None, state_of(outcome), text, reads=step.keys(), value=trace.fixed_piece(outcome)),
    ]


def _first_gap(truths: Sequence[Code]) -> Code:
    found: Code = truths[-1] if truths else KNOWN
    for truth in reversed(truths[:-1]):
        found = when(truth, ">", KNOWN, truth, found)
    return found


def _branch_text(branch: Branch, default: bool) -> str:
    text = ""
    if branch.formula:
        text = branch.formula.text
    elif branch.method:
        text = f"{branch.method.output}, by the method {branch.method.call}"

    remarks = []
    if branch.when:
        remarks.append(f"if {branch.when.text}")
    if branch.title:
        remarks.append(branch.title)
    if default:
        remarks.append("the clause's default")
    if branch.formula and branch.formula.empirical and branch.keys:
        remarks.append("empirical")
    return f"{text}\n({'; '.join(remarks)})" if remarks else text
