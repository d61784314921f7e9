"""Builds the graph: each rule on each component in each load case, linked to what it reads.

The graph depends on which components and fields a design has, never on its numbers, so it serves many evaluations.
"""

import itertools
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeVar

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.errors import Fault, InputError, ParseError
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule, Term
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.slots import Path
from classcheck.schemas.rule import COUNT_LIMIT
from classcheck.schemas.trace import Link, Node, NodeKind
from classcheck.units.conversion import factor

Cases = tuple[tuple[str, str], ...]  # the name of each set of load cases, with the member in hand
Found = list[tuple[str, int]]  # the index of each node, after its label
Counts = Mapping[tuple[str, str], int]  # the number of load cases, by the id and subject of the value that counts them
Linked = TypeVar("Linked")
_COUNTING_ROUNDS = 4
_NOT_READ = Unknown("incomplete")
_NOT_READ_SPEC = Spec("quantity", "Not read")


class Linker(ABC):
    """What linking to a design and linking to a few given values have in common.

    `counts` has the number of load cases that each counting value, by id and subject, was found to give. One that is
    not there yet gives a single case, and is listed in `counters`.
    """

    def __init__(self, book: Rulebook, counts: Counts) -> None:
        self.book = book
        self.counts = counts
        self.nodes: list[Node] = []
        self.counters: dict[tuple[str, str], int] = {}
        self._made: dict[object, int] = {}
        self._being_linked: dict[object, str] = {}

    @abstractmethod
    def fields(self, term: Term, subject: Path) -> Found:
        """The nodes of a term that reads the design, each with its label."""

    @abstractmethod
    def subjects(self, target: CompiledRule, term: Term, subject: Path) -> list[tuple[str, Path]]:
        """The components on which a term reads its value, each with its label."""

    @abstractmethod
    def part(self, rule: CompiledRule, term: Term, subject: Path) -> int:
        """The node of the symbol `part`."""

    def node_fields(self, rule: CompiledRule, subject: Path) -> dict[str, Any]:
        """Return further fields for the `Node` of a rule on this component."""
        return {}

    def add(self, key: object, kind: NodeKind, spec: Spec, **fields: Any) -> int:
        """Return the index of the node with this key, and add the node if it is new."""
        if key not in self._made:
            self._made[key] = len(self.nodes)
            self.nodes.append(Node(len(self.nodes), kind, spec, **fields))
        return self._made[key]

    def constant(self, value: Any, spec: Spec, name: str = "") -> int:
        return self.add(("constant", name, repr(value), spec.unit), "constant", spec, path=name, fixed=value)

    def instance(self, rule: CompiledRule, subject: Path, cases: Cases = ()) -> int:
        """Return the node of a rule on one component in one load case, after linking all that it reads."""
        key = (rule, subject, cases)
        if key in self._made:
            return self._made[key]
        if key in self._being_linked:
            raise self._circle_error(rule)

        self._being_linked[key] = rule.id
        guards = self.guards(rule, subject, cases)
        fields = self.node_fields(rule, subject)
        unread = _unread_terms(rule) if "fixed" in fields else ()
        links = {}
        for name, term in rule.terms.items():
            links[name] = self._unread_link(term) if name in unread else self.link(rule, term, subject, cases)
        del self._being_linked[key]

        fields.update(path=".".join(subject), rule=rule, case=case_name(cases), links=links, guards=guards)
        return self.add(key, rule.kind, rule.spec, **fields)  # type: ignore[arg-type]

    def _circle_error(self, rule: CompiledRule) -> InputError:
        ids = list(self._being_linked.values())
        circle = " -> ".join([*ids[ids.index(rule.id) :], rule.id])
        return InputError(Fault(f"depends on itself: {circle}", rule.entry.written.place, rule.id))

    def _unread_link(self, term: Term) -> Link:
        labels = ("",) if term.takes == "each" else None
        return Link((self.constant(_NOT_READ, _NOT_READ_SPEC),), (1.0,), labels)

    def guards(self, rule: CompiledRule, subject: Path, cases: Cases) -> tuple[int, ...]:
        """Return the nodes of the values that count these load cases."""
        counters = (self._counter(rule, name, subject) for name, _ in cases)
        return tuple(index for index in counters if index is not None)

    def link(self, rule: CompiledRule, term: Term, subject: Path, cases: Cases) -> Link:
        """Link one term. A term that cannot be linked reads a constant that holds the error."""
        try:
            found = self.find_sources(rule, term, subject, cases)
            is_single = len(found) == 1 and not found[0][0]
            if term.takes != "each" and not is_single:
                raise ParseError("stands for several values here; pick one, or use max_of and the like")
        except ParseError as error:
            fault = Unknown("error", reason=f"{rule.id}: {term.name} {error}", source=rule.id)
            found = [("", self.constant(fault, term.spec))]

        nodes = tuple(index for _, index in found)
        labels = tuple(label for label, _ in found) if term.takes == "each" else None
        if term.takes == "given":
            return Link(nodes, (1.0,) * len(nodes), labels)
        factors = tuple(factor(self.nodes[index].spec.unit, term.spec.unit) for index in nodes)
        return Link(nodes, factors, labels)

    def find_sources(self, rule: CompiledRule, term: Term, subject: Path, cases: Cases) -> Found:
        """Return the nodes that a term reads, each with its label."""
        if term.role == "field":
            return self.fields(term, subject)
        if term.role == "part":
            return [("", self.part(rule, term, subject))]
        if term.role == "case":
            return [("", self._case_constant(term, cases))]

        target = self.book.rule(term.target)
        found = []
        for component_label, component in self.subjects(target, term, subject):
            for case_label, target_cases in self.cases(target, component, dict(cases), term.case):
                label = join_labels(component_label, case_label)
                found.append((label, self.instance(target, component, target_cases)))
        return found

    def _case_constant(self, term: Term, cases: Cases) -> int:
        """Return the node that holds the name or number of the load case in hand."""
        member = dict(cases).get(term.name)
        if member is None:
            return self.constant(Unknown("incomplete"), term.spec, term.name)
        return self.constant(float(member) if term.spec.kind == "whole" else member, term.spec, term.name)

    def cases(
        self, rule: CompiledRule, subject: Path, bound: Mapping[str, str], picked: str | None = None
    ) -> Iterable[tuple[str, Cases]]:
        """Yield the rule's load cases that agree with those that are `bound`, each labelled by the members still free.

        `picked` is the name in the brackets of `C_R['ahead']`: a load case, or the label of a component.
        """
        if picked is not None and picked not in rule.scopes:
            bound = {**bound, self._set_with_member(rule, subject, picked): picked}
        members = {name: self.members(rule, name, subject, bound.get(name)) for name in rule.over}
        for combination in itertools.product(*members.values()):
            cases = tuple(zip(members, combination, strict=True))
            yield ", ".join(member for name, member in cases if name not in bound), cases

    def _set_with_member(self, rule: CompiledRule, subject: Path, member: str) -> str:
        for name in rule.over:
            if member in self.members(rule, name, subject, None):
                return name
        raise ParseError(f"has no load case {member}")

    def members(self, rule: CompiledRule, name: str, subject: Path, bound: str | None) -> Sequence[str]:
        """Return the members of one of the rule's sets of load cases; only the bound one, if there is one."""
        members = self._all_members(rule, name, subject)
        if bound is None:
            return members
        if bound not in members:
            raise ParseError(f"has no load case {bound}")
        return [bound]

    def _all_members(self, rule: CompiledRule, name: str, subject: Path) -> Sequence[str]:
        load_cases = rule.pack.load_cases[name]
        counter = self._counter(rule, name, subject)
        if counter is None:
            return load_cases.members
        key = (f"{rule.pack.id}/{load_cases.count}", self.nodes[counter].path)
        self.counters[key] = counter
        return [str(number + 1) for number in range(self.counts.get(key, 1))]

    def _counter(self, rule: CompiledRule, name: str, subject: Path) -> int | None:
        """Return the node of the value that counts a set of load cases, or None if its members are listed."""
        count = rule.pack.load_cases[name].count
        if count is None:
            return None
        id = f"{rule.pack.id}/{count}"
        term = Term(key=count, name=count, role="value", spec=self.book.rule(id).spec, target=id)
        return self.link(rule, term, subject, ()).nodes[0]


def _unread_terms(rule: CompiledRule) -> set[str]:
    """Return the terms that a rule with a fixed outcome does not read: for a value, all but those of `applies`."""
    if rule.kind != "value":
        return set()
    return rule.terms.keys() - {key for condition in rule.applies for key in condition.keys}


def join_labels(*labels: str) -> str:
    return ", ".join(filter(None, labels))


def case_name(cases: Cases) -> str | None:
    return ", ".join(member for _, member in cases if member) or None


def count_of(value: object) -> int | None:
    """Return the number of load cases that a value stands for, or None if it is not such a number."""
    if isinstance(value, float) and abs(value - round(value)) < 1e-9 and 1 <= round(value) <= COUNT_LIMIT:
        return round(value)
    return None


def read_counts(counters: Counts, outcomes: Sequence[Any]) -> Counts:
    """Return the number of load cases that each counting value gives. `counters` has the node of each."""
    counts = {key: count_of(outcomes[index]) for key, index in counters.items()}
    return {key: count for key, count in counts.items() if count is not None}


def link_until_counted(link: Callable[[Counts], Linked], count: Callable[[Linked], Counts]) -> Linked:
    """Link, count the load cases, and link again with those counts until they stay the same.

    It can take several rounds, because a count may itself depend on counted load cases.
    """
    counts: Counts = {}
    for _ in range(_COUNTING_ROUNDS):
        linked = link(counts)
        found = count(linked)
        if found == counts:
            return linked
        counts = found
    raise InputError("the numbers of load cases depend on each other in a circle")
