"""Builds the graph: each rule on each component in each load case, linked to what it reads.

The graph depends on which components and fields a design has, never on its figures, so it serves many evaluations.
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

Cases = tuple[tuple[str, str], ...]
Found = list[tuple[str, int]]
Counts = Mapping[tuple[str, str], int]  # the number of load cases, by the id and subject of the value that counts them
Linked = TypeVar("Linked")
_COUNTING_ROUNDS = 4
_NOT_READ, _ANY = Unknown("incomplete"), Spec("quantity", "Not read")


class Linker(ABC):
    """What linking to a design and linking to a few given figures have in common.

    `counts` has the number of load cases that each counting value, by id and subject, was found to give. One that is
    not there yet gives a single case, and is listed in `counters`.
    """

    def __init__(self, book: Rulebook, counts: Mapping[tuple[str, str], int]) -> None:
        self.book, self.counts = book, counts
        self.nodes: list[Node] = []
        self.counters: dict[tuple[str, str], int] = {}
        self._made: dict[object, int] = {}
        self._open: dict[object, str] = {}

    @abstractmethod
    def fields(self, term: Term, subject: Path) -> Found:
        """The nodes of a term that reads the design, each with its label."""

    @abstractmethod
    def subjects(self, target: CompiledRule, term: Term, subject: Path) -> list[tuple[str, Path]]:
        """The components on which a term reads its value, each with its label."""

    @abstractmethod
    def part(self, rule: CompiledRule, term: Term, subject: Path) -> int:
        """The node of the symbol `part`."""

    def particulars(self, rule: CompiledRule, subject: Path) -> dict[str, Any]:
        """Further fields of a rule's node."""
        return {}

    def add(self, key: object, kind: NodeKind, spec: Spec, **fields: Any) -> int:
        if key not in self._made:
            self._made[key] = len(self.nodes)
            self.nodes.append(Node(len(self.nodes), kind, spec, **fields))
        return self._made[key]

    def constant(self, value: Any, spec: Spec, name: str = "") -> int:
        return self.add(("constant", name, repr(value), spec.unit), "constant", spec, path=name, fixed=value)

    def instance(self, rule: CompiledRule, subject: Path, cases: Cases = ()) -> int:
        key = (rule, subject, cases)
        if key in self._made:
            return self._made[key]
        if key in self._open:
            names = [*itertools.dropwhile(lambda id: id != rule.id, self._open.values()), rule.id]
            raise InputError(Fault(f"depends on itself: {' -> '.join(names)}", rule.entry.written.place, rule.id))
        self._open[key] = rule.id
        guards = self.guards(rule, subject, cases)
        particulars = self.particulars(rule, subject)
        unread = _unread_terms(rule) if "fixed" in particulars else ()
        links = {
            key: self._no_link(term) if key in unread else self.link(rule, term, subject, cases)
            for key, term in rule.terms.items()
        }
        del self._open[key]
        fields = {"path": ".".join(subject), "rule": rule, "case": case_name(cases), "links": links, "guards": guards}
        return self.add(key, rule.kind, rule.spec, **fields, **particulars)  # type: ignore[arg-type]

    def _no_link(self, term: Term) -> Link:
        return Link((self.constant(_NOT_READ, _ANY),), (1.0,), ("",) if term.takes == "each" else None)

    def guards(self, rule: CompiledRule, subject: Path, cases: Cases) -> tuple[int, ...]:
        return tuple(index for name, _ in cases if (index := self._counter(rule, name, subject)) is not None)

    def link(self, rule: CompiledRule, term: Term, subject: Path, cases: Cases) -> Link:
        try:
            found = self.found(rule, term, subject, cases)
            if term.takes != "each" and (len(found) != 1 or found[0][0]):
                raise ParseError("stands for several figures here; pick one, or use max_of and the like")
        except ParseError as error:
            fault = Unknown("error", reason=f"{rule.id}: {term.name} {error}", source=rule.id)
            found = [("", self.constant(fault, term.spec))]
        nodes = tuple(index for _, index in found)
        units = (self.nodes[index].spec.unit for index in nodes)
        factors = tuple(1.0 if term.takes == "given" else factor(unit, term.spec.unit) for unit in units)
        return Link(nodes, factors, tuple(label for label, _ in found) if term.takes == "each" else None)

    def found(self, rule: CompiledRule, term: Term, subject: Path, cases: Cases) -> Found:
        if term.role == "field":
            return self.fields(term, subject)
        if term.role == "part":
            return [("", self.part(rule, term, subject))]
        if term.role == "case" and term.name not in dict(cases):
            return [("", self.constant(Unknown("incomplete"), term.spec, term.name))]
        if term.role == "case":
            member = dict(cases)[term.name]
            return [("", self.constant(float(member) if term.spec.kind == "whole" else member, term.spec, term.name))]
        target = self.book.rule(term.target)
        return [
            (", ".join(filter(None, (label, case_label))), self.instance(target, place, chosen))
            for label, place in self.subjects(target, term, subject)
            for case_label, chosen in self.cases(target, place, dict(cases), term.case)
        ]

    def cases(
        self, rule: CompiledRule, subject: Path, bound: Mapping[str, str], picked: str | None = None
    ) -> Iterable[tuple[str, Cases]]:
        """The rule's load cases that agree with those that are bound, each labelled by what was still free."""
        if picked is not None and picked not in rule.scopes:
            holder = next((name for name in rule.over if picked in self.members(rule, name, subject, None)), None)
            if holder is None:
                raise ParseError(f"has no load case {picked}")
            bound = {**bound, holder: picked}
        members = {name: self.members(rule, name, subject, bound.get(name)) for name in rule.over}
        for combination in itertools.product(*members.values()):
            cases = tuple(zip(members, combination, strict=True))
            yield ", ".join(member for name, member in cases if name not in bound), cases

    def members(self, rule: CompiledRule, name: str, subject: Path, bound: str | None) -> Sequence[str]:
        """The members of one of the rule's load cases; only the bound one, if there is one."""
        members = self._members(rule, name, subject)
        if bound is not None and bound not in members:
            raise ParseError(f"has no load case {bound}")
        return members if bound is None else [bound]

    def _members(self, rule: CompiledRule, name: str, subject: Path) -> Sequence[str]:
        if (index := self._counter(rule, name, subject)) is None:
            return rule.pack.load_cases[name].members
        node = self.nodes[index]
        key = (f"{rule.pack.id}/{rule.pack.load_cases[name].count}", node.path)
        self.counters[key] = index
        return [str(number + 1) for number in range(self.counts.get(key, 1))]

    def _counter(self, rule: CompiledRule, name: str, subject: Path) -> int | None:
        if (count := rule.pack.load_cases[name].count) is None:
            return None
        id = f"{rule.pack.id}/{count}"
        return self.link(rule, Term(count, count, "value", self.book.rule(id).spec, target=id), subject, ()).nodes[0]


def _unread_terms(rule: CompiledRule) -> set[str]:
    """Of a value whose outcome is settled beforehand, only the conditions for applying are worked out."""
    if rule.kind != "value":
        return set()
    return rule.terms.keys() - {key for condition in rule.applies for key in condition.keys}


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
