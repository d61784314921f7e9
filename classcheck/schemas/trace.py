"""The trace: a graph of rules applied to components, and what each node of it came to."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import Branch, CompiledRule, Formula
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.scalars import Fact
from classcheck.units.quantities import Quantity, make_quantity

NodeKind = Literal["input", "constant", "component", "value", "check", "review", "section", "figure"]
Origin = Literal["input", "calculated", "default", "substantiated"]


@dataclass(frozen=True, slots=True)
class Link:
    """The nodes that one of a rule's terms reads, each times its factor. `labels` name them where there are several."""

    nodes: tuple[int, ...]
    factors: tuple[float, ...]
    labels: tuple[str, ...] | None = None


@dataclass(frozen=True, eq=False, slots=True)
class Node:
    """One input, or one rule on one component in one load case. A node comes after all that it reads.

    - `input`: the field at `path`. If it is not given, `needs` is what the user must add.
    - `constant`: `fixed`, which is a load case's name, a label, or the fault of a link that could not be made.
    - `component`: the given fields under `path`, handed whole to a method; its one link is `fields`.
    - `section`: stands for a whole file whose component is absent.

    For a rule, `fixed` is the outcome once it applies, where that is settled beforehand. `guards` are the values that
    count its load cases. `selected` is false outside the sections that were asked for. `said_none` is true if the
    component is absent because the design says `none`.
    """

    index: int
    kind: NodeKind
    spec: Spec
    path: str = ""
    needs: str = ""
    rule: CompiledRule | None = None
    case: str | None = None
    links: Mapping[str, Link] = field(default_factory=dict)
    guards: tuple[int, ...] = ()
    fixed: Any = None
    selected: bool = True
    said_none: bool = False

    def asks_if_given(self, key: str) -> bool:
        """Return whether this link only asks if its source is given, as `given(x)` does."""
        return self.rule is not None and self.rule.terms[key].takes == "given"


@dataclass(frozen=True)
class Replacement:
    """A substantiated value's source, and what the rule gives. One that is not `allowed` cannot lead to a pass."""

    source: str
    by_rule: Any
    allowed: bool


@dataclass(slots=True, eq=False)
class Step:
    """What a node came to. `outcome` is a value or an Unknown.

    `gate` is the condition that excluded the rule, or was unknown or false; `outputs` are all that its method gave.
    """

    node: Node
    outcome: Any
    origin: Origin = "calculated"
    branch: Branch | None = None
    gate: Formula | None = None
    outputs: Mapping[str, Any] | None = None
    replacement: Replacement | None = None

    @property
    def known(self) -> bool:
        return not isinstance(self.outcome, Unknown)

    @property
    def value(self) -> Fact | None:
        return self.outcome if self.known else None

    @property
    def quantity(self) -> "Quantity | None":
        """The value as a pint quantity; None unless it is a number."""
        return make_quantity(self.value, self.unit)

    @property
    def status(self) -> str:
        """`known`, or why there is no value."""
        if self.known:
            return "known"
        return "not-applicable" if self.outcome.applies is False else str(self.outcome.status)

    @property
    def missing(self) -> tuple[str, ...]:
        return () if self.known else self.outcome.missing

    @property
    def reason(self) -> str:
        if self.status != "not-applicable":
            return "" if self.known else str(self.outcome.reason)
        if self.gate:
            return f"Applies only if {self.gate.text}"
        if self.node.said_none:
            return f"The design says `none` for {self.node.needs}"
        return f"The design does not describe {self.node.needs}"

    @property
    def id(self) -> str:
        """The rule's id, or an input's path."""
        return self.node.rule.id if self.node.rule else self.node.path

    @property
    def subject(self) -> str:
        return self.node.path if self.node.rule else ""

    @property
    def case(self) -> str | None:
        return self.node.case

    @property
    def unit(self) -> str:
        return self.node.spec.unit

    @property
    def title(self) -> str:
        return self.node.spec.description

    @property
    def clause(self) -> str:
        if self.branch:
            return self.branch.clause
        return self.node.rule.clause if self.node.rule else ""

    def keys(self, conditions: bool = True) -> tuple[str, ...]:
        """The terms that the outcome rests on: those of its formula, and of the conditions that led there."""
        rule = self.node.rule
        if rule is None:
            return tuple(self.node.links)
        keys: list[str] = []
        if rule.own_input and self.origin == "input":
            keys.append(rule.own_input)
        if self.branch:
            keys += self.branch.keys
        if conditions:
            for condition in self.conditions():
                keys += condition.keys
        return tuple(dict.fromkeys(keys))

    def conditions(self) -> Iterator[Formula]:
        """The conditions that were tested: for applying, for validity, and of each case up to the one taken."""
        rule = self.node.rule
        if rule is None or (self.status == "not-applicable" and self.gate):
            if self.gate:
                yield self.gate
            return
        yield from rule.applies
        if self.origin == "input" or self.gate in rule.applies or self.node.fixed is not None:
            return
        if rule.valid:
            yield rule.valid
        for branch in rule.branches:
            if branch.when:
                yield branch.when
            if branch is self.branch or (self.gate and branch.when is self.gate):
                return

    def reads(self) -> Iterator[int]:
        """The indices of the steps that it rests on. A substantiated value rests on its conditions for applying."""
        rule = self.node.rule
        if rule and self.replacement:
            keys = tuple(key for condition in rule.applies for key in condition.keys)
        else:
            keys = self.keys()
        yield from self.node.guards
        for key in keys:
            yield from self.node.links[key].nodes

    def term_values(self, key: str, steps: Sequence["Step"]) -> list[Any]:
        """The values behind one term, in the unit in which this rule sees them; Unknown where there is none."""
        link = self.node.links[key]
        found = (steps[index].outcome for index in link.nodes)
        pairs = zip(found, link.factors, strict=True)
        return [value * factor if isinstance(value, float) else value for value, factor in pairs]

    def term(self, key: str, steps: Sequence["Step"]) -> Any:
        """One term, as the rule's formulas take it."""
        values = self.term_values(key, steps)
        labels = self.node.links[key].labels
        if labels is not None:
            return list(zip(labels, values, strict=True))
        if self.node.asks_if_given(key):
            return not isinstance(values[0], Unknown)
        return values[0]


def upstream(roots: Sequence[Step], steps: Sequence[Step]) -> list[Step]:
    """The roots and every step that they rest on, in the order of evaluation."""
    seen = {step.node.index for step in roots}
    waiting = list(seen)
    while waiting:
        fresh = set(steps[waiting.pop()].reads()) - seen
        seen |= fresh
        waiting += fresh
    return [steps[index] for index in sorted(seen)]
