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
    """A step that is read twice is worked out once."""
    if found.row:
        yield from row_lines(found.row)
    yield from _Tree(found, depth).lines(found.step, found.step.id.rpartition("/")[2], "", "", 0)


def result_text(step: Step) -> str:
    if isinstance(step.outcome, dict):
        return "(a component)"
    if step.known and step.node.kind == "check":
        return "holds" if step.outcome else "does not hold"
    return value_text(step.outcome, step.unit, _DIGITS) if step.known else step.status


class _Tree:
    def __init__(self, found: Calculation, depth: int | None) -> None:
        self.steps, self.depth = found.steps, depth
        self.shown: set[int] = set()

    def lines(self, step: Step, symbol: str, stem: str, indent: str, level: int) -> Iterator[Text]:
        again = step.node.index in self.shown and step.node.rule is not None
        self.shown.add(step.node.index)
        sign = ":" if step.node.kind in ("check", "review", "section") else " ="
        shown = "to be judged" if step.known and step.node.kind == "review" else result_text(step)
        head = (f"{symbol}{sign} {shown}", "bold" if step.known else COLOURS[step.status])
        yield line(stem, head, (f"  {'see above' if again else _origin(step)}", "dim"))
        if again or (self.depth is not None and level >= self.depth):
            return
        children = list(self._children(step))
        yield from (line(indent + ("│ " if children else "  "), remark) for remark in _remarks(step))
        for number, (name, child) in enumerate(children, 1):
            last = number == len(children)
            yield from self.lines(
                child, name, indent + ("└─ " if last else "├─ "), indent + ("   " if last else "│  "), level + 1
            )

    def _children(self, step: Step) -> Iterator[tuple[str, Step]]:
        """The conditions for applying are shown only where they decided the outcome."""
        rule = step.node.rule
        tested = (f for f in step.conditions() if rule and (f not in rule.applies or f is step.gate))
        for key in dict.fromkeys((*step.keys(conditions=False), *(key for formula in tested for key in formula.keys))):
            link, name = step.node.links[key], rule.terms[key].name if rule else ""
            for label, index in zip(link.labels or [""] * len(link.nodes), link.nodes, strict=True):
                plain = name or label.removeprefix(f"{step.id}.")
                yield f"{name}[{label}]" if name and label else key if key.endswith("]") else plain, self.steps[index]


def _origin(step: Step) -> str:
    if step.node.rule is None:
        return "" if step.node.kind == "constant" else f"{'input' if step.known else 'not given:'} {step.id}"
    marked = f" [{step.origin}]" if step.known and step.origin in ("default", "substantiated") else ""
    return f"{step.title}{marked} ({', '.join(filter(None, (step.id, step.clause, place_text(step))))})"


def _remarks(step: Step) -> Iterator[str]:
    branch, rule = step.branch, step.node.rule
    if step.replacement:
        by_rule = value_text(step.replacement.by_rule, step.unit, _DIGITS)
        yield f"from {step.replacement.source}; the rule gives {by_rule}"
    if branch and branch.formula:
        yield branch.formula.text + (
            " (empirical: plain numbers in the rule's units)" if branch.formula.empirical else ""
        )
    if branch and branch.method:
        yield f"{branch.method.output} by the method {branch.method.call}"
    if branch and branch.when:
        yield f"as {branch.when.text}" + (f" ({branch.title})" if branch.title else "")
    if rule and step.reason:
        yield step.reason
    for erratum in rule.written.errata if rule and branch else ():
        yield f"erratum: printed {erratum.printed}; applied {erratum.applied}"
