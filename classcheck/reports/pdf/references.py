"""The PDF's cross-references: numbered inputs, sheets, rows, errata and doubts, and where each symbol comes from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING

from markupsafe import Markup

from classcheck.reports.pdf.sheets import Sheet
from classcheck.reports.typesetting import notation
from classcheck.reports.typesetting.conditions import deciding_keys
from classcheck.schemas.compiled import Term
from classcheck.schemas.facts import Facts
from classcheck.schemas.trace import Step

if TYPE_CHECKING:
    from classcheck.reports.result import Result


@dataclass(frozen=True)
class Meaning:
    symbol: Markup
    description: str
    source: Markup


def inputs_by_component(facts: Facts) -> dict[str, list[str]]:
    """The paths of the given fields, but for the title block's. A thread's sizes stay beside the thread."""
    groups: dict[str, list[str]] = {component: [] for component in facts.components}
    for path in facts.values:
        component = path
        while component not in groups or component == path:
            component = component.rpartition(".")[0]
        groups[component].append(path)
    groups[""] = [path for path in groups[""] if path != "decimal_mark"]
    return {component: paths for component, paths in groups.items() if paths and component != "project"}


class References:
    def __init__(self, result: Result, sheets: Sequence[Sheet]) -> None:
        self.steps = result.steps
        self.components = inputs_by_component(result.facts)
        self.inputs = {path: n for n, path in enumerate((p for paths in self.components.values() for p in paths), 1)}
        self.rows = {row: number for number, row in enumerate(result.checks, 1)}
        self.sheets = {step: sheet for sheet in sheets for step in sheet.steps}
        self.remarked = {rule.id: number for number, rule in enumerate(result.rules_with_remarks, 1)}

    def sheet_link(self, step: Step, words: str = "") -> Markup:
        """To the rule's own place on its sheet. Empty for a step that is on none."""
        sheet = self.sheets.get(step)
        return _link(anchor(sheet, step), f"{words}{sheet.number}") if sheet else Markup()

    def meanings(self, sheet: Sheet) -> Iterator[Meaning]:
        """The symbols that the sheet reads, except those that it works out itself under the same name."""
        read: dict[tuple[str, str], tuple[Term, dict[Step, None]]] = {}
        for step in (step for entry in sheet.entries for step in entry.steps):
            assert step.node.rule is not None
            for key in deciding_keys(step, ("pack",)):
                term = step.node.rule.terms[key]
                sources = read.setdefault((term.name, term.target or term.spec.description), (term, {}))[1]
                sources.update(dict.fromkeys(self.steps[index] for index in step.node.links[key].nodes))
        for term, sources in read.values():
            if not all(self.sheets.get(source) is sheet and source.id.endswith(f"/{term.name}") for source in sources):
                yield Meaning(notation.symbol(term.name), term.spec.description, self._source(term, list(sources)))

    def _source(self, term: Term, sources: Sequence[Step]) -> Markup:
        if term.role in ("case", "part"):
            return Markup("the load case" if term.role == "case" else "the kind of component")
        if term.role == "value":
            first = {self.sheets[source]: source for source in sources if source in self.sheets}
            links = [self.sheet_link(source, "sheet\xa0") for source in first.values()]
            return Markup(", ").join(links) or Markup("does not apply")
        numbers = sorted({number for source in sources for number in self._numbers(source)})
        absent = dict.fromkeys(source.node.needs for source in sources if not source.known and source.node.needs)
        said = ["input\xa0" + Markup(", ").join(_runs(numbers))] if numbers else []
        if absent:
            said.append(Markup("elsewhere not given") if numbers else notation.text(f"not given: {', '.join(absent)}"))
        return Markup("; ").join(said) or Markup("by the component")

    def _numbers(self, source: Step) -> Iterable[int]:
        paths = [self.steps[index].id for link in source.node.links.values() for index in link.nodes] or [source.id]
        return (self.inputs[path] for path in paths if path in self.inputs)


def anchor(sheet: Sheet, step: Step) -> str:
    return f"s{sheet.number}-{step.id.partition('/')[2]}"


def _link(target: str, words: str) -> Markup:
    return Markup('<a href="#{}">{}</a>').format(target, words)


def _runs(numbers: Sequence[int]) -> Iterator[Markup]:
    for _, pairs in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        run = [number for _, number in pairs]
        yield _link(f"i{run[0]}", f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]))
