"""Which stated results each line rests on, and how their documents stand, as formulas.

These read the finished lines, and no value reads them. So a document may record a load that comes later in the trace.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property

from classcheck.reports.workbook.lines import Line
from classcheck.reports.workbook.reach import keys_of
from classcheck.reports.workbook.syntax import (
    ERROR,
    INCOMPLETE,
    KNOWN,
    NO,
    RERUN,
    Code,
    TooLargeError,
    call,
    choose,
    first,
    fitting,
    gap_of,
    number,
    when,
    worst,
)
from classcheck.reports.workbook.trace import Trace
from classcheck.schemas.compiled import Term
from classcheck.schemas.paperwork import HOLDS, NO_DOCUMENT, REFUSED, LoadLimit, Paper
from classcheck.schemas.trace import Node, Step

TermFilter = Callable[[Term], bool]


def _helps(term: Term) -> bool:
    return term.takes != "given" and not term.only_stricter


class Reliance:
    """All by node. `support` is how the documents of its stated results stand, or `rerun`.

    `results` are the stated results that it may come to rest on. Once any input is changed, `overrules` is 1 if it
    rests on a stated result in the place of a formula that has an answer.
    """

    def __init__(self, trace: Trace, steps: Sequence[Step], lines: Mapping[int, Line]) -> None:
        assert trace.result.paperwork is not None
        self.trace = trace
        self.workings = trace.workings
        self.paperwork = trace.result.paperwork
        self.lines = lines
        self.support: dict[int, Code] = {}
        self.overrules: dict[int, Code] = {}
        self.results: dict[int, frozenset[Node]] = {}
        for step in steps:
            if line := lines.get(step.node.index):
                self._add_line(line)
            else:
                self._add_source(step)

    def standing(self, paper: Paper) -> Code:
        return self.workings.greatest("How a document stands", [paper.standing, *map(self._exceeded, paper.limits)])

    @cached_property
    def loads_risen(self) -> Code:
        """`rerun` once any design load may be above the one that was checked."""
        codes = []
        for line in (line for line in self.lines.values() if line.outline.rule.written.load):
            cells, step = line.cells, line.outline.step
            most = number(abs(step.outcome) * (1 + 1e-11) if step.known else -1)
            risen = call("IF", f"ABS({cells.value})>{most}", RERUN, KNOWN)
            code = when(cells.state, "=", KNOWN, risen, when(cells.state, ">", ERROR, RERUN, KNOWN))
            codes.append(self.workings.cell(f"Whether {step.id} has risen", code, KNOWN))
        return self.workings.greatest("Whether any load has risen", codes)

    def _exceeded(self, limit: LoadLimit) -> Code:
        """A load that cannot be worked out counts as risen."""
        codes, applying = [], []
        for index in limit.nodes:
            cells, step = self.trace.cells[index], self.trace.result.steps[index]
            over = call("IF", f"ABS({cells.value})>{number(limit.most)}", REFUSED, NO_DOCUMENT)
            code = when(cells.state, "=", KNOWN, over, when(cells.state, ">", ERROR, RERUN, REFUSED))
            applies = step.status != "not-applicable"
            stored = REFUSED if applies and (not step.known or abs(step.outcome) > limit.most) else NO_DOCUMENT
            label = f"Whether {step.id} is above the load that a document records"
            codes.append(self.workings.cell(label, when(cells.gate, "=", NO, NO_DOCUMENT, code), stored))
            applying.append(self.workings.cell(f"{step.id} applies", when(cells.gate, "=", NO, 0, 1), int(applies)))
        some = self.workings.greatest("A recorded load applies", applying)
        stored = NO_DOCUMENT if self.workings.code(some) else REFUSED
        none = self.workings.cell("A recorded load applies nowhere", when(some, "=", 0, REFUSED, NO_DOCUMENT), stored)
        return self.workings.greatest("A recorded load has risen", [*codes, none])

    def _add_source(self, step: Step) -> None:
        node, index = step.node, step.node.index
        if node.kind == "input" and node.spec.analysis:
            standing = self.standing(self.paperwork.of_result(node))
            code = when(self.trace.cells[index].state, "=", INCOMPLETE, NO_DOCUMENT, standing)
            stored = self.workings.code(standing) if step.known else NO_DOCUMENT
            self.support[index] = self.workings.cell(f"The document of {node.path}", code, stored)
            self.results[index] = frozenset([node])
        elif fields := [field for link in node.links.values() for field in link.nodes if field in self.results]:
            self.support[index] = self._greatest(self.support, fields)
            self.results[index] = frozenset().union(*map(self.results.__getitem__, fields))

    def _add_line(self, line: Line) -> None:
        index, terms = line.node.index, line.outline.rule.terms
        helping = set(self._sources(line, terms, _helps)).intersection(line.outline.reads())
        results = frozenset([line.node] if line.replacement else []).union(*(self.results.get(i, ()) for i in helping))
        if results:
            self.results[index] = results
            self.support[index] = self._support(line, self._greatest(self.support, helping))
        self.overrules[index] = self._overrules(line)

    def _sources(self, line: Line, keys: Iterable[str], include: TermFilter) -> list[int]:
        links = (line.node.links[key] for key in keys if include(line.outline.rule.terms[key]))
        return [*line.node.guards, *(index for link in links for index in link.nodes)]

    def _greatest(self, codes: Mapping[int, Code], indices: Iterable[int]) -> Code:
        return self.workings.greatest("Any stated result", (codes.get(index, 0) for index in sorted(indices)))

    def _on_route(self, line: Line, codes: Mapping[int, Code], include: TermFilter, unsure: Code) -> Code:
        """The greatest code that the route taken reads; `unsure` where the route may be another."""
        if unsure == 0:
            return 0
        formula, stored = line.on_route(lambda keys: self._greatest(codes, self._sources(line, keys, include)))
        label = f"Stated results behind {line.outline.rule.id}"
        return self.workings.cell(label, when(line.own.state, ">", ERROR, unsure, formula), stored)

    def _support(self, line: Line, possible: Code) -> Code:
        own = self._on_route(line, self.support, _helps, when(possible, ">", HOLDS, RERUN, possible))
        if not line.replacement:
            return own
        gates = self._greatest(self.support, self._sources(line, keys_of(*line.outline.rule.applies), _helps))
        source = self.standing(self.paperwork.of_result(line.node))
        given = self.workings.greatest("The source of a substantiated value", [source, gates])
        code = when(gap_of(line.own.gate), ">", ERROR, RERUN, _if_substantiated(line, given, own))
        stored = self.workings.code(given if line.outline.step.replacement else own)
        return self.workings.cell(f"Stated results behind the substantiated {line.outline.rule.id}", code, stored)

    def _overrules(self, line: Line) -> Code:
        possible = self._greatest(self.overrules, line.outline.reads())
        code = self._on_route(line, self.overrules, lambda _: True, possible)
        rule, label = line.outline.rule, f"Whether a stated {line.outline.rule.id} stands for its formula"
        if rule.own_input and rule.terms[rule.own_input].spec.analysis and line.outline.branches:
            given = self.trace.cells[line.node.links[rule.own_input].nodes[0]].state
            stated = when(given, "=", INCOMPLETE, code, worst(code, possible, self._answers(_formula_state(line))))
            code = self.workings.cell(label, when(line.own.gate, "=", NO, code, stated), 0)
        if line.replacement:
            substantiated = worst(code, possible, self._answers(line.own.state))
            code = self.workings.cell(label, _if_substantiated(line, substantiated, code), 0)
        return code

    def _answers(self, state: Code) -> Code:
        """1 if an input is changed, and a formula in this state has an answer or may have one."""
        return when(self.trace.inputs.any_changed, "=", 0, 0, choose(f"1+{state}", [1, 0, 0, 0, 1, 1]))


def _if_substantiated(line: Line, then: Code, otherwise: Code) -> Code:
    assert line.replacement is not None
    given = when(line.replacement.entry.state, "=", INCOMPLETE, otherwise, then)
    return when(line.own.gate, "=", KNOWN, given, otherwise) if line.reaches_substantiation else otherwise


def _formula_state(line: Line) -> Code:
    """The state that a value would have without its own input; known, where no formula can tell."""
    own = line.outline.rule.own_input
    place = next((n for n, route in enumerate(line.routes) if own in route.reads), len(line.routes))
    if line.follows and (routes := line.routes[place + 1 :]):
        with suppress(TooLargeError):
            tests = [route.test.text for route in routes[:-1] if route.test]
            return fitting(choose(first(tests), [route.state for route in routes]), spare=True)
    return KNOWN
