"""The derivation of one value or check as a tree, down to the inputs."""

from collections.abc import Iterator

from rich.text import Text

from classcheck.reports.phrases import place_text
from classcheck.reports.terminal import COLOURS, line, row_lines
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.trace import Step
from classcheck.units.text import value_text

_DIGITS = 6


def derivation(found: Calculation, depth: int | None = None) -> Iterator[Text]:
    """Yields the lines of the tree. A step that is read twice is shown in full once."""
    if found.row:
        yield from row_lines(found.row)
    symbol = found.step.id.rpartition("/")[2]
    yield from _Tree(found, depth).lines(found.step, symbol, stem="", indent="", level=0)


def result_text(step: Step) -> str:
    if isinstance(step.outcome, dict):
        return "(a component)"
    if not step.known:
        return step.status
    if step.node.kind == "check":
        return "holds" if step.outcome else "does not hold"
    return value_text(step.outcome, step.unit, _DIGITS)


class _Tree:
    def __init__(self, found: Calculation, depth: int | None) -> None:
        self.steps = found.steps
        self.depth = depth
        self.shown: set[int] = set()

    def lines(self, step: Step, symbol: str, stem: str, indent: str, level: int) -> Iterator[Text]:
        """`stem` starts the step's own line, and `indent` starts each line under it."""
        is_repeated = step.node.index in self.shown and step.node.rule is not None
        self.shown.add(step.node.index)
        style = "bold" if step.known else COLOURS[step.status]
        origin = "see above" if is_repeated else _origin_text(step)
        yield line(stem, (_headline(step, symbol), style), (f"  {origin}", "dim"))
        if is_repeated or (self.depth is not None and level >= self.depth):
            return

        children = list(self._children(step))
        for remark in _remarks(step):
            yield line(indent + ("│ " if children else "  "), remark)
        for number, (name, child) in enumerate(children, 1):
            corner, below = ("└─ ", "   ") if number == len(children) else ("├─ ", "│  ")
            yield from self.lines(child, name, stem=indent + corner, indent=indent + below, level=level + 1)

    def _children(self, step: Step) -> Iterator[tuple[str, Step]]:
        """Yields each step that this one reads, with its name. A condition for applying counts only if it decided."""
        rule = step.node.rule
        keys = list(step.keys(conditions=False))
        for condition in step.conditions():
            if rule and (condition not in rule.applies or condition is step.gate):
                keys += condition.keys

        for key in dict.fromkeys(keys):
            link = step.node.links[key]
            symbol = rule.terms[key].name if rule else ""
            labels = link.labels or [""] * len(link.nodes)
            for label, index in zip(labels, link.nodes, strict=True):
                yield _child_name(step, key, symbol, label), self.steps[index]


def _child_name(parent: Step, key: str, symbol: str, label: str) -> str:
    if symbol and label:
        return f"{symbol}[{label}]"
    if key.endswith("]"):  # the formula picks a load case
        return key
    return symbol or label.removeprefix(f"{parent.id}.")


def _headline(step: Step, symbol: str) -> str:
    if step.known and step.node.kind == "review":
        return f"{symbol}: to be judged"
    if step.node.kind in ("check", "review", "section"):
        return f"{symbol}: {result_text(step)}"
    return f"{symbol} = {result_text(step)}"


def _origin_text(step: Step) -> str:
    if step.node.rule is None:
        if step.node.kind == "constant":
            return ""
        return f"input {step.id}" if step.known else f"not given: {step.id}"
    mark = f" [{step.origin}]" if step.known and step.origin in ("default", "substantiated") else ""
    source = ", ".join(filter(None, (step.id, step.clause, place_text(step))))
    return f"{step.title}{mark} ({source})"


def _remarks(step: Step) -> Iterator[str]:
    branch = step.branch
    rule = step.node.rule
    if step.replacement:
        by_rule = value_text(step.replacement.by_rule, step.unit, _DIGITS)
        yield f"from {step.replacement.source}; the rule gives {by_rule}"
    if branch and branch.formula:
        caution = " (empirical: plain numbers in the rule's units)" if branch.formula.empirical else ""
        yield branch.formula.text + caution
    if branch and branch.method:
        yield f"{branch.method.output} by the method {branch.method.call}"
    if branch and branch.when:
        yield f"as {branch.when.text}" + (f" ({branch.title})" if branch.title else "")
    if rule and step.reason:
        yield step.reason
    if rule and branch:
        for erratum in rule.written.errata:
            yield f"erratum: printed {erratum.printed}; applied {erratum.applied}"
