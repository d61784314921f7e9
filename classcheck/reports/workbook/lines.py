"""The formulas of one rule's line on the sheet of calculations."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from classcheck.engine.link.stages import Stage, stages_of
from classcheck.reports.workbook.entries import note_path, notes_for
from classcheck.reports.workbook.reach import Outline, keys_of
from classcheck.reports.workbook.routes import Route, Routing, frozen
from classcheck.reports.workbook.syntax import (
    ERROR,
    INCOMPLETE,
    KNOWN,
    NO,
    NO_VALUE,
    RERUN,
    Cells,
    Code,
    TooLargeError,
    address,
    call,
    choose,
    first,
    fitting,
    when,
    worst,
)
from classcheck.reports.workbook.trace import Trace
from classcheck.reports.workbook.translation import sort_of

VALUE, STATE, ROUTE, TOUCHED = 6, 9, 10, 11


@dataclass(frozen=True)
class Replacement:
    """The further line of a substantiated value. `entry` is its input; `refused` is 1 if it cannot give a pass."""

    entry: Cells
    source: str
    state: Code
    value: Code
    refused: Code


class Line:
    """`own` are the cells of the rule's own outcome, in `row`; `cells` are those that other rules read.

    `route` is the cell that says which of the `routes` is taken, and `taken` the one that it was as checked.
    `word` is what it shows while its state is not 0. The status of a row is made in `rows`.
    """

    def __init__(self, outline: Outline, row: int, trace: Trace) -> None:
        self.outline = outline
        self.row = row
        self.trace = trace
        self.node = outline.step.node
        self._sources = [trace.cells[index] for index in outline.reads()]
        self.touched = trace.workings.any_change([trace.needs_rerun(self.node), *(s.touched for s in self._sources)])
        try:
            self._lay_out(*Routing(outline, trace).found())
            self.follows = True
        except TooLargeError:
            self._lay_out(*frozen(outline, trace, self._at(TOUCHED)))
            self.follows = False
        self.reaches_substantiation = Stage.SUBSTANTIATION in stages_of(self.node, replaceable=True)
        self.replacement = self._replacement()
        self.cells = self._substantiated(self.replacement) if self.replacement else self.own

    def _at(self, column: int, below: int = 0) -> str:
        return address("Calculations", self.row + below, column)

    def _lay_out(self, gate: Code, routes: list[Route]) -> None:
        tests = [route.test for route in routes[:-1] if route.test]
        self.routes = routes
        self.taken = next((position for position, test in enumerate(tests, 1) if test.holds), len(routes))
        self.choice = fitting(first([test.text for test in tests]))
        self.route = self.trace.workings.cell("", self._at(ROUTE) if tests else 1, self.taken)
        self.state = fitting(choose(self.route, [route.state for route in routes]))
        self.own = Cells(self._at(VALUE), self._at(STATE), gate, self._at(TOUCHED), self._blocked())
        self.word = self.trace.word(self.own.state, gate)
        self.outcome = self._outcome()
        self.value = fitting(self._value(), spare=self.node.kind != "value")

    def _outcome(self) -> Code:
        """The outcome while the state is 0; a truth value for a check or a flag."""
        valued = [n for n, route in enumerate(self.routes) if route.value]
        if not valued:
            return NO_VALUE
        texts = [route.value.text if route.value else NO_VALUE for route in self.routes[valued[0] : valued[-1] + 1]]
        return choose(f"{self.route}-{valued[0]}" if valued[0] else self.route, texts)

    def _value(self) -> Code:
        flag = sort_of(self.node.spec) == "flag"
        known = call("IF", self.outcome, '"yes"', '"no"') if flag else self.outcome
        return when(self.own.state, "=", KNOWN, known, self.word)

    def on_route(self, resting_on: Callable[[Iterable[str]], Code]) -> tuple[Code, int]:
        """The code of the terms that the route taken reads, and its stored value."""
        by_route = []
        for route in self.routes:
            branch_keys = route.branch.keys if route.branch else ()
            if_met = resting_on((*route.reads, *branch_keys))
            if_unmet = resting_on(route.reads)
            by_route.append((if_met, if_unmet, route.condition))
        exact = choose(self.route, [when(condition, "=", KNOWN, met, unmet) for met, unmet, condition in by_route])
        workings = self.trace.workings
        met, unmet, condition = by_route[self.taken - 1]
        return exact, workings.code(met if workings.code(condition) == KNOWN else unmet)

    def _resting_on(self, keys: Iterable[str]) -> Code:
        indices = (*self.node.guards, *(index for key in keys for index in self.node.links[key].nodes))
        return self.trace.workings.greatest("Any unallowed", (self.trace.cells[index].blocked for index in indices))

    def _blocked(self) -> Code:
        """Only what the route taken reads counts; where that is not known, all that any route reads."""
        possible = self.trace.workings.greatest("Any unallowed", (source.blocked for source in self._sources))
        if possible == 0:
            return 0
        exact, stored = self.on_route(self._resting_on)
        label = f"Whether {self.outline.rule.id} rests on an unallowed substantiation"
        return self.trace.workings.cell(label, when(self._at(STATE), ">", ERROR, possible, exact), stored)

    def _replacement(self) -> Replacement | None:
        table = self.trace.result.facts.substantiated
        own, rule = self.own, self.outline.rule
        keys = notes_for(self.node, table) if self.node.kind == "value" else []
        if not keys:
            return None
        entry, state = self.trace.inputs.cells(note_path(keys[0])), self._at(STATE, 1)
        cleared = own.state if len(keys) == 1 else RERUN  # the next nearest would take its place
        typed = when(entry.state, "=", INCOMPLETE, cleared, entry.state)
        value = when(entry.state, "=", KNOWN, entry.value, own.value)
        refused: Code = int(not (rule.written.substantiable or rule.own_input))
        if not refused and sort_of(self.node.spec) == "number":
            alike = when(own.state, "=", KNOWN, when(own.value, ">", 0, 1, 0), 1)
            refused = when(entry.value, ">", 0, 0, alike)
        return Replacement(
            entry=entry,
            source=table[keys[0]].source,
            state=when(own.gate, "=", KNOWN, typed, own.state) if self.reaches_substantiation else own.state,
            value=when(state, "=", KNOWN, value, self.trace.word(state, own.gate)),
            refused=when(entry.state, "=", KNOWN, refused, 1),
        )

    def _substantiated(self, replacement: Replacement) -> Cells:
        """A substantiated value rests on its conditions for applying, and on nothing else."""
        own, step, workings = self.own, self.outline.step, self.trace.workings
        gates = self._resting_on(keys_of(*self.outline.rule.applies))
        given = when(replacement.entry.state, "=", INCOMPLETE, own.blocked, worst(replacement.refused, gates))
        stored = workings.code(own.blocked)
        if step.replacement:
            stored = max(int(not step.replacement.allowed), workings.code(gates))
        undecided = when(own.gate, "=", NO, own.blocked, when(own.gate, ">", ERROR, 1, own.blocked))
        formula = when(own.gate, "=", KNOWN, given, undecided) if self.reaches_substantiation else own.blocked
        blocked = workings.cell(f"Whether the substantiated {step.id} is unallowed", formula, stored)
        return Cells(self._at(VALUE, 1), self._at(STATE, 1), own.gate, self._at(TOUCHED, 1), blocked)
