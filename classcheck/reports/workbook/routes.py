"""The ways through one rule, in the order in which the evaluator tries them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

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
    def holds(self) -> bool:
        return related(self.stored, self.relation, self.bound)

    @property
    def text(self) -> str:
        return f"{self.code}{self.relation}{self.bound}"


@dataclass(frozen=True)
class Route:
    """The first route whose `test` holds is taken.

    `text` says it in words, with the figures of `shows` beside it. It rests on `reads`, and on the keys of its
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
        self.outline, self.trace, self.workings = outline, trace, trace.workings
        self.node, self.rule = outline.step.node, outline.rule
        self.translation = Translation(self.node, trace.cells, trace.workings)
        self._conditions = keys_of(self.rule.valid, *(branch.when for branch in self.rule.branches))

    def found(self) -> tuple[Code, list[Route]]:
        """The truth of the rule's applying, and the routes that can be taken."""
        gate, routes = self._gate(), []
        for route in self._every_route(gate):
            settled = route.test is None or isinstance(route.test.code, int)
            if not settled or route.test is None or route.test.holds:
                routes.append(route)
                if settled:
                    break
        return gate, routes

    def condition(self, formula: Formula | None) -> Code:
        if formula is None or (settled := self.outline.settled(formula)) is not None:
            return KNOWN if formula is None or settled else NO
        key = (formula.scaled, *(self.node.links[key] for key in formula.keys))
        if key not in self.trace.conditions:
            truth, stored = self.translation.truth(formula.scaled), truth_of(formula.run(*self.outline.figures))
            self.trace.conditions[key] = self.workings.cell(formula.text, truth, stored)
        return self.trace.conditions[key]

    def _test(self, code: Code, relation: str, bound: int) -> Test:
        return Test(code, relation, bound, self.workings.code(code))

    def _gate(self) -> Code:
        """A changed structure comes before all: the rules that it would bring in are not in the workbook."""
        fixed, guards = self.node.fixed, [self._guard(index) for index in self.node.guards]
        gate: Code = NO
        if fixed is None or fixed.applies is not False:
            gates = [self.condition(formula) for formula in self.rule.applies]
            gate = _first_gap(gates if fixed is not None else [*gates, *guards])
            if fixed is not None:
                absent = worst(gate, state_of(fixed))
                gate = absent if fixed.applies is None else when(gate, "=", KNOWN, KNOWN, absent)
            gate = when(worst(*gates), ">", ERROR, worst(*gates), gate) if len(gates + guards) > 1 else gate
        upheaval = worst(self.trace.upheaval(self.node), *guards)
        gate = when(upheaval, ">", ERROR, upheaval, gate)
        return self.workings.cell(f"Whether {self.rule.id} applies", gate, gate_of(self.outline.step.outcome))

    def _guard(self, index: int) -> Code:
        """0 while a count of load cases is the one that the workbook was laid out for."""
        cells, count = self.trace.cells[index], self.trace.result.steps[index].outcome
        sound = isinstance(count, float) and abs(count - round(count)) < 1e-9 and 1 <= round(count) <= COUNT_LIMIT
        now = cells.value
        other = f"IF(AND(ABS({now}-ROUND({now},0))<1E-9,{now}>0.5,{now}<{COUNT_LIMIT}.5),{RERUN},{ERROR})"
        same = f"IF(ABS({now}-{round(count) if sound else 1})<1E-9,{KNOWN},{other})"
        code = when(cells.state, ">", KNOWN, cells.state, same)
        return self.workings.cell("The number of load cases", code, state_of(count) or (KNOWN if sound else ERROR))

    def _every_route(self, gate: Code) -> Iterator[Route]:
        rule, fixed, tested = self.rule, self.node.fixed, keys_of(*self.rule.applies)
        undecided = Test(gap_of(gate), ">", KNOWN, self.workings.code(gate) % NO)
        counted = self._conditions if self.node.guards and not self.outline.stopped else ()
        yield Route(undecided, gate, self._open_question(), tested, (*tested, *counted))
        if fixed is not None and fixed.applies is False:
            yield Route(None, ERROR, self._open_question(), reads=tested)
        for formula in rule.applies:
            test = self._test(self.condition(formula), "=", NO)
            yield Route(test, ERROR, f"Applies only if {formula.text}", formula.keys, formula.keys)
        if fixed is not None:
            yield Route(None, state_of(fixed), fixed.reason or self._open_question(), reads=tested)
        yield from (replace(route, reads=(*tested, *route.reads)) for route in self._once_it_applies())

    def _open_question(self) -> str:
        if self.node.said_none:
            return f"The design says `none` for {self.node.needs}"
        if self.node.needs:
            return f"The design does not describe {self.node.needs}"
        return "; ".join(["Whether this applies is not known", *(gate.text for gate in self.rule.applies)])

    def _once_it_applies(self) -> Iterator[Route]:
        rule = self.rule
        if rule.own_input:
            own, stored = self.translation.term(rule.own_input), state_of(self.outline.figures[0])
            state = worst(*own.gaps)
            test = Test(when(state, ">", ERROR, KNOWN, state), "=", KNOWN, stored) if rule.branches else None
            yield Route(test, state, "As given in the design", reads=(rule.own_input,), value=own)
        if not rule.branches:
            yield Route(None, KNOWN, rule.written.text, value=Piece("TRUE", "flag"))
        valid = self.condition(rule.valid)
        if rule.valid:
            text = f"Valid only for {rule.valid.text}"
            yield Route(self._test(valid, "=", NO), OUT_OF_RANGE, text, rule.valid.keys, self._conditions)
        yield from (self._by_branch(branch, valid) for branch in self.outline.branches)
        cases = keys_of(*(branch.when for branch in rule.branches))
        yield Route(None, worst(valid, OUT_OF_RANGE), "No case or table row fits", cases, self._conditions)

    def _by_branch(self, branch: Branch, valid: Code) -> Route:
        rule, condition = self.rule, self.condition(branch.when)
        value = self._by_method(branch, branch.method) if branch.method else self._piece(branch.formula)
        state = worst(valid, when(condition, ">", KNOWN, condition, value.state))
        reads = keys_of(rule.valid, *(b.when for b in rule.branches[: rule.branches.index(branch) + 1]))
        shows = tuple(dict.fromkeys((*branch.keys, *keys_of(branch.when))))
        text = _branch_text(branch, default=rule.own_input is not None)
        return Route(self._test(condition, "<", NO), state, text, shows, reads, value, branch, condition)

    def _piece(self, formula: Formula | None) -> Piece:
        assert formula is not None
        return self.translation.piece(formula.scaled)

    def _by_method(self, branch: Branch, method: Procedure) -> Piece:
        """The result as checked, for as long as the method would be handed the same figures."""
        outline, outcome = self.outline, self.outline.by_rule
        states = worst(*(self._piece(formula).state for formula in method.arguments.values()))
        handed = max((state_of(formula.run(*outline.figures)) for formula in method.arguments.values()), default=KNOWN)
        arguments = self.workings.cell(f"State of the arguments of {method.call}", states, handed)
        state: Code = RERUN
        if outline.step.branch is branch and handed == KNOWN:
            keys = (*branch.keys, *keys_of(self.rule.valid if isinstance(outcome, Unknown) else None))
            moved = self.workings.any_change(self.trace.moved(i) for key in keys for i in self.node.links[key].nodes)
            state = when(moved, ">", 0, RERUN, state_of(outcome))
        return replace(self.trace.fixed_piece(outcome), gaps=(when(arguments, ">", KNOWN, arguments, state),))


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
    method = branch.method and f"{branch.method.output}, by the method {branch.method.call}"
    text = branch.formula.text if branch.formula else method or ""
    remarks = [f"if {branch.when.text}" if branch.when else "", branch.title, "the clause's default" * default]
    remarks.append("empirical" if branch.formula and branch.formula.empirical and branch.keys else "")
    return f"{text}\n({'; '.join(filter(None, remarks))})" if any(remarks) else text
