"""One rule on a few given values, with no design: `calc`, and every rule's examples."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.evaluate.rows import remarks_of, row_of
from classcheck.engine.link.graph import Graph
from classcheck.engine.link.linker import Cases, Counts, Found, Linker, link_until_counted, read_counts
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.expressions.unknown import Unknown
from classcheck.inputs.design_reader import component_in_si
from classcheck.schemas.compiled import CompiledRule, Term
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.scalars import is_blank, read_fact
from classcheck.schemas.design.slots import Path
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.tree import tree_of
from classcheck.units.numbers import Mark


def calculate(book: Rulebook, id: str, given: Mapping[str, object], mark: Mark = "unstated") -> Calculation:
    """A value that is not given is worked out from those that are."""
    rule = book.rule(id)
    if rule.kind == "figure":
        raise InputError(f"{id} is a figure, and has nothing to calculate")
    entries = {name: entry for name, entry in given.items() if not is_blank(entry)}

    def link_and_run(counts: Counts) -> _Attempt:
        linker = _GivenLinker(book, entries, mark, counts)
        root = linker.root(rule)
        evaluation = Evaluation(Graph(linker.nodes), linker.inputs, lenient=True)
        return _Attempt(linker, root, evaluation.run())

    linker, root, evaluation = link_until_counted(link_and_run, _Attempt.count_load_cases)
    linker.require_all_used(rule)
    remarks = remarks_of(evaluation.steps).get(root, ())
    row = row_of(evaluation, root, rule.level, remarks) if rule.kind != "value" else None
    return Calculation(evaluation.steps[root], evaluation.steps, row)


class _Attempt(NamedTuple):
    """The rule, linked with some numbers of load cases, and evaluated."""

    linker: "_GivenLinker"
    root: int
    evaluation: Evaluation

    def count_load_cases(self) -> Counts:
        return read_counts(self.linker.counters, self.evaluation.outcomes)


class _GivenLinker(Linker):
    """Links a rule to values that are given by the name of their symbol. `inputs` has them by the path of the node."""

    def __init__(self, book: Rulebook, given: Mapping[str, object], mark: Mark, counts: Counts) -> None:
        super().__init__(book, counts)
        self.given = given
        self.mark = mark
        self.inputs: dict[str, Any] = {}
        self.faults: list[Fault] = []
        self.read_as: dict[str, tuple[str, str]] = {}
        self.seen: set[str] = set()

    def root(self, rule: CompiledRule) -> int:
        """A load case that is not given stays open, and is asked for only if the formula reads it."""
        self.seen.update(rule.over)
        return self.instance(rule, (), tuple((name, self._member(rule, name)) for name in rule.over))

    def _member(self, rule: CompiledRule, name: str) -> str:
        typed = str(self.given.get(name, "")).strip()
        cases = rule.pack.load_cases[name]
        is_member = typed in cases.members or (cases.count and typed.isdecimal())
        if typed and not is_member:
            raise InputError(Fault(f"there is no load case {typed!r}. {nearest(typed, cases.members)}", path=name))
        return typed

    def guards(self, rule: CompiledRule, subject: Path, cases: Cases) -> tuple[int, ...]:
        counted = tuple((name, member) for name, member in cases if member and name not in self.given)
        return super().guards(rule, subject, counted)

    def members(self, rule: CompiledRule, name: str, subject: Path, bound: str | None) -> list[str]:
        return list(super().members(rule, name, subject, bound)) if bound is None else [bound]

    def find_sources(self, rule: CompiledRule, term: Term, subject: Path, cases: Cases) -> Found:
        names = _names(term)
        self.seen.update(names)
        name = next((name for name in names if name in self.given), None)
        if term.role == "case" and dict(cases)[term.name]:
            return super().find_sources(rule, term, subject, cases)
        if name is not None or term.role != "value":
            return self._given(name or names[0], term)
        free = [axis for axis in self.book.rule(term.target).over if axis not in dict(cases)]
        if term.takes == "one" and term.case is None:
            cases += tuple((axis, str(self.given.get(axis, ""))) for axis in free)
        return super().find_sources(rule, term, subject, cases)

    def _given(self, name: str, term: Term) -> Found:
        entry = self.given.get(name)
        if term.takes == "given":
            flag = Spec("flag", term.spec.description)
            return [("", self._input(f"given({name})", name, flag, None if entry is None else "yes"))]

        if term.takes == "each" and isinstance(entry, list | tuple):
            instances = dict(enumerate(entry, 1))
        elif term.takes == "each" and isinstance(entry, Mapping) and term.spec.kind not in ("part", "parts"):
            instances = dict(entry)
        else:
            return [("", self._input(name, name, term.spec, entry, term))]
        return [(str(key), self._input(f"{name}[{key}]", name, term.spec, item)) for key, item in instances.items()]

    def _input(self, path: str, name: str, spec: Spec, entry: object, term: Term | None = None) -> int:
        """The same name may be read in other units, or even with another meaning, by a rule further back."""
        index = self.add((path, spec.kind, spec.unit), "input", spec, path=self._unique(path, spec), needs=name)
        try:
            if entry is not None:
                self.inputs[self.nodes[index].path] = self._read_value(spec, entry, term)
        except ParseError as error:
            self.faults.append(Fault(str(error), path=name))
        return index

    def _unique(self, path: str, spec: Spec) -> str:
        first = self.read_as.setdefault(path, (spec.kind, spec.unit))
        return path if first == (spec.kind, spec.unit) else f"{path} ({spec.unit or spec.kind})"

    def _read_value(self, spec: Spec, entry: object, term: Term | None) -> Any:
        tree = tree_of(entry)
        if tree == "not-applicable":
            return Unknown("error", reason="uses a value that does not apply", applies=False)
        if tree == "given" and spec.kind != "flag":
            return Unknown("incomplete", (term.name,) if term else ())
        if spec.kind in ("part", "parts") and term:
            return component_in_si(term.sources[0].path, tree)
        if not isinstance(tree, str):
            raise ParseError("expected one value")
        return read_fact(spec, tree, self.mark)

    def fields(self, term: Term, subject: Path) -> Found:
        return self._given(term.name, term)

    def subjects(self, target: CompiledRule, term: Term, subject: Path) -> list[tuple[str, Path]]:
        return [("", ())]

    def part(self, rule: CompiledRule, term: Term, subject: Path) -> int:
        return self._given(term.name, term)[0][1]

    def require_all_used(self, rule: CompiledRule) -> None:
        """Raise InputError for every value that cannot be read, and every symbol that no rule behind this one has."""
        unused = [name for name in self.given if name not in self.seen]
        known = _names_behind(self.book, rule) if unused else set()
        for name in unused:
            if name not in known:
                self.faults.append(Fault(f"{rule.id} does not read this symbol. {nearest(name, known)}", path=name))
        if self.faults:
            raise InputError(*self.faults)


def _names(term: Term) -> list[str]:
    """What a term may be given as: its own symbol first, then the name of the value that it stands for."""
    case = f"[{term.case}]" if term.case else ""
    own = term.name + (case if "[" in term.key else "")
    return [own, term.target.partition("/")[2] + case] if term.target else [own]


def _names_behind(book: Rulebook, rule: CompiledRule) -> set[str]:
    """Return every name under which a value can be given for this rule, or for a rule that it reads."""
    rules = [rule]
    names: set[str] = set()
    for reader in rules:  # the list grows
        names.update(reader.over)
        for term in reader.terms.values():
            names.update(_names(term))
            if term.role == "value" and book.rule(term.target) not in rules:
                rules.append(book.rule(term.target))
    return names
