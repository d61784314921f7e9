"""The formulas of one rule's line on the sheet of calculations."""

from collections.abc import Iterable
from dataclasses import dataclass

from classcheck.reports.excel.entries import note_path, notes_for
from classcheck.reports.excel.reach import Outline, keys_of
from classcheck.reports.excel.routes import Route, Routing, frozen
from classcheck.reports.excel.syntax import (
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
from classcheck.reports.excel.trace import Trace
from classcheck.reports.excel.translation import sort_of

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
    """

    def __init__(self, outline: Outline, row: int, trace: Trace) -> None:
        self.outline, self.row, self.trace, self.node = outline, row, trace, outline.step.node
        self._sources = [trace.cells[index] for index in outline.reads()]
        self.touched = trace.workings.any_change([trace.upheaval(self.node), *(s.touched for s in self._sources)])
        try:
            self._lay_out(*Routing(outline, trace).found())
            self.follows = True
        except TooLargeError:
            self._lay_out(*frozen(outline, trace, self._at(TOUCHED)))
            self.follows = False
        self.replacement = self._replacement()
        self.cells = self._substantiated(self.replacement) if self.replacement else self.own

    def _at(self, column: int, below: int = 0) -> str:
        return address("Calculations", self.row + below, column)

    def _lay_out(self, gate: Code, routes: list[Route]) -> None:
        tests = [route.test for route in routes[:-1] if route.test]
        self.routes, self.taken = routes, next((n for n, test in enumerate(tests, 1) if test.holds), len(routes))
        self.choice = fitting(first([f"{test.code}{test.relation}{test.bound}" for test in tests]))
        self.route = self.trace.workings.cell("", self._at(ROUTE) if tests else 1, self.taken)
        self.state = fitting(choose(self.route, [route.state for route in routes]))
        self.own = Cells(self._at(VALUE), self._at(STATE), gate, self._at(TOUCHED), self._blocked())
        self.figure = self._figure()
        self.value = fitting(self._value())

    def _figure(self) -> Code:
        """The outcome while the state is 0; a truth value for a check or a flag."""
        valued = [n for n, route in enumerate(self.routes) if route.value]
        if not valued:
            return NO_VALUE
        texts = [route.value.text if route.value else NO_VALUE for route in self.routes[valued[0] : valued[-1] + 1]]
        return choose(f"{self.route}-{valued[0]}" if valued[0] else self.route, texts)

    def _value(self) -> Code:
        own, word = self.own, self.trace.word(self.own.state, self.own.gate)
        if self.node.kind == "value":
            flag = sort_of(self.node.spec) == "flag"
            return when(own.state, "=", KNOWN, call("IF", self.figure, '"yes"', '"no"') if flag else self.figure, word)
        judged: Code = '"attested"' if notes_for(self.node, self.trace.result.facts.evidence) else '"review"'
        exempt = when(own.blocked, ">", 0, when(own.gate, "=", NO, judged, word), word)
        if self.node.kind == "check":
            judged = call("IF", self.figure, when(own.blocked, ">", 0, judged, '"pass"'), '"fail"')
        return when(own.state, "=", KNOWN, judged, exempt)

    def _resting_on(self, keys: Iterable[str]) -> Code:
        indices = (*self.node.guards, *(index for key in keys for index in self.node.links[key].nodes))
        return self._any_blocked(self.trace.cells[index].blocked for index in indices)

    def _any_blocked(self, codes: Iterable[Code]) -> Code:
        found, workings = [code for code in dict.fromkeys(codes) if code != 0], self.trace.workings
        while len(found) > 1:
            some, found = found[:100], found[100:]
            found.append(workings.cell("Any unallowed", worst(*some), max(map(workings.code, some))))
        return found[0] if found else 0

    def _blocked(self) -> Code:
        """Only what the route taken reads counts; where that is not known, all that any route reads."""
        possible = self._any_blocked(source.blocked for source in self._sources)
        if possible == 0:
            return 0
        by_route = [
            (self._resting_on((*r.reads, *(r.branch.keys if r.branch else ()))), self._resting_on(r.reads), r.condition)
            for r in self.routes
        ]
        exact = choose(self.route, [when(condition, "=", KNOWN, met, unmet) for met, unmet, condition in by_route])
        workings, (met, unmet, condition) = self.trace.workings, by_route[self.taken - 1]
        stored = workings.code(met if workings.code(condition) == KNOWN else unmet)
        label = f"Whether {self.outline.rule.id} rests on an unallowed substantiation"
        return workings.cell(label, when(self._at(STATE), ">", ERROR, possible, exact), stored)

    def _replacement(self) -> Replacement | None:
        table, own, rule = self.trace.result.facts.substantiated, self.own, self.outline.rule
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
            entry,
            table[keys[0]].source,
            when(own.gate, "=", KNOWN, typed, own.state) if self.node.fixed is None else own.state,
            when(state, "=", KNOWN, value, self.trace.word(state, own.gate)),
            when(entry.state, "=", KNOWN, refused, 1),
        )

    def _substantiated(self, replacement: Replacement) -> Cells:
        """A substantiated figure rests on its conditions for applying, and on nothing else."""
        own, step, workings = self.own, self.outline.step, self.trace.workings
        gates = self._resting_on(keys_of(*self.outline.rule.applies))
        given = when(replacement.entry.state, "=", INCOMPLETE, own.blocked, worst(replacement.refused, gates))
        stored = workings.code(own.blocked)
        if step.replacement:
            stored = max(int(not step.replacement.allowed), workings.code(gates))
        undecided = when(own.gate, "=", NO, own.blocked, when(own.gate, ">", ERROR, 1, own.blocked))
        formula = when(own.gate, "=", KNOWN, given, undecided) if self.node.fixed is None else own.blocked
        blocked = workings.cell(f"Whether the substantiated {step.id} is unallowed", formula, stored)
        return Cells(self._at(VALUE, 1), self._at(STATE, 1), own.gate, self._at(TOUCHED, 1), blocked)
