"""Linking rules to the components and fields of a design."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.link.linker import Found, Linker
from classcheck.errors import ParseError
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule, Term
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.slots import Path
from classcheck.schemas.design.structure import bound, is_inside, slot_at
from classcheck.schemas.facts import Facts
from classcheck.schemas.pack import lies_in
from classcheck.schemas.rule import Rule
from classcheck.schemas.trace import Link
from classcheck.units.conversion import unit_of

Sections = Mapping[str, tuple[str, ...] | None]
_WHOLE = ("part", "parts")


def is_selected(rule: Rule, sections: tuple[str, ...] | None) -> bool:
    return sections is None or any(lies_in(clause, section) for section in sections for clause in rule.clauses)


class DesignLinker(Linker):
    """`sections` has the selected packs, each with its sections or None for all."""

    def __init__(self, book: Rulebook, facts: Facts, sections: Sections, counts: Mapping[tuple[str, str], int]) -> None:
        super().__init__(book, counts)
        self.facts, self.sections = facts, sections
        self.present = {*facts.components, *(path for path, names in facts.members.items() if names)}

    def roots(self, rule: CompiledRule) -> Iterable[int]:
        """The rule on every component that it is for. An absent component has one row, and no values."""
        for subject in (path for pattern in rule.scopes.values() for _, path in self.expanded(pattern, ())):
            if ".".join(subject) in self.present:
                yield from (self.instance(rule, subject, cases) for _, cases in self.cases(rule, subject, {}))
            elif rule.kind in ("check", "review") and rule.written.for_each is None:
                yield self._section(self.book.section(rule), subject)
            elif rule.kind in ("check", "review"):
                yield from (self.instance(rule, subject, cases) for _, cases in self.cases(rule, subject, {}))

    def has_component(self, patterns: Iterable[Path]) -> bool:
        """Whether the design has any component that fits one of the patterns."""
        return any(".".join(path) in self.present for pattern in patterns for _, path in self.expanded(pattern, ()))

    def _section(self, section: CompiledRule, subject: Path) -> int:
        """Parts that are absent because the same thing above them is absent share a row, if its conditions allow."""
        if len(section.scopes) == 1 or any(t.role != "field" or len(t.sources) > 1 for t in section.terms.values()):
            return self.instance(section, subject)
        length = next(n for n in range(len(subject)) if ".".join(subject[: n + 1]) not in self.present)
        return self.instance(section, subject[: length + 1])

    def expanded(self, pattern: Path, subject: Path) -> list[tuple[str, Path]]:
        """Each path that fits, labelled with the names that were free. An empty collection keeps its `*`."""
        paths: list[tuple[Path, Path]] = [((), ())]
        for step in bound(pattern, subject):
            if step != "*" or (len(paths) == 1 and subject[: len(paths[0][1]) + 1] == (*paths[0][1], "*")):
                paths = [(names, (*path, step)) for names, path in paths]
            else:
                paths = [((*names, n), (*path, n)) for names, path in paths for n in self._members_of(path)]
        return [(", ".join(names), path) for names, path in paths]

    def _members_of(self, path: Path) -> tuple[str, ...]:
        return self.facts.members.get(".".join(path)) or ("*",)

    def particulars(self, rule: CompiledRule, subject: Path) -> dict[str, Any]:
        fields: dict[str, Any] = {"selected": is_selected(rule.written, self.sections.get(rule.pack.id, ()))}
        if refusal := self.book.chosen(rule.pack.id).refusal:
            return {**fields, "fixed": Unknown("out-of-range", reason=refusal, source=rule.pack.id)}
        if ".".join(subject) in self.present:
            return fields
        needs = ".".join(subject[: subject.index("*")] if "*" in subject else subject)
        fields["said_none"] = self.facts.says_none(needs)
        if rule.entry.section.if_absent == "not-applicable":
            reason = f"uses {rule.id}, but the design does not describe {needs}"
            return {**fields, "needs": needs, "fixed": Unknown("error", (), reason, False)}
        if rule.kind == "value" and "*" not in subject:
            return fields
        return {**fields, "needs": needs, "fixed": Unknown("incomplete", (needs,), applies=None)}

    def subjects(self, target: CompiledRule, term: Term, subject: Path) -> list[tuple[str, Path]]:
        scopes = {term.case: target.scopes[term.case]} if term.case in target.scopes else dict(target.scopes)
        several = len(scopes) > 1
        around = [pattern for pattern in scopes.values() if is_inside(subject, pattern)]
        if around:
            return self.expanded(max(around, key=len), subject)
        scopes = {label: p for label, p in scopes.items() if is_inside(subject, p[: len(subject)])} or scopes
        return [
            (", ".join(filter(None, (label if several else "", names))), path)
            for label, pattern in scopes.items()
            for names, path in self.expanded(pattern, subject)
        ]

    def part(self, rule: CompiledRule, term: Term, subject: Path) -> int:
        scopes = rule.file_scopes | rule.scopes
        around = [(len(pattern), label) for label, pattern in scopes.items() if label and is_inside(subject, pattern)]
        if not around:
            raise ParseError("has no meaning on this component")
        return self.constant(max(around)[1], term.spec, "part")

    def fields(self, term: Term, subject: Path) -> Found:
        sources = [source for source in term.sources if is_inside(subject, source.scope)]
        if not sources and not term.partial:
            sources = [s for s in term.sources if len({other.path for other in term.sources}) == 1][:1]
        if not sources:
            raise ParseError("is not a field of this component")
        source = max(sources, key=lambda s: len(s.scope))
        paths = self.expanded(source.path, subject)
        if term.asks_none:
            return [(label, self._is_none(".".join(path), term.spec)) for label, path in paths]
        if source.otherwise and not any(self._followed(path)[0] in self.facts.values for _, path in paths):
            source = source.otherwise
            paths = self.expanded(source.path, subject)
        return [(label, self._field(path, source.spec)) for label, path in paths]

    def _is_none(self, path: str, spec: Spec) -> int:
        return self.constant(self.facts.says_none(path), spec, f"{path} is none")

    def _field(self, path: Path, spec: Spec) -> int:
        text, needs = self._followed(path)
        if spec.kind not in _WHOLE:
            return self.add(text, "input", spec, path=text, needs=needs)
        if text not in self.present:
            return self.add(text, "component", spec, path=text, needs=needs)
        if text in self._made:
            return self._made[text]
        leaves = {leaf: self.facts.specs[leaf] for leaf in self._under(text) if leaf in self.facts.specs}
        nodes = tuple(self.add(leaf, "input", spec, path=leaf, needs=leaf) for leaf, spec in leaves.items())
        link = Link(nodes, tuple(unit_of(spec.unit).scale for spec in leaves.values()), tuple(leaves))
        return self.add(text, "component", spec, path=text, links={"fields": link}, fixed=self._layout(text))

    @cached_property
    def _children(self) -> dict[str, list[str]]:
        children: dict[str, list[str]] = {}
        named = {f"{path}.{name}": path for path, names in self.facts.members.items() for name in names}
        for path in sorted({*self.facts.values, *self.present} - {""}):
            children.setdefault(named.get(path, path.rpartition(".")[0]), []).append(path)
        return children

    def _under(self, path: str) -> Iterable[str]:
        for child in self._children.get(path, ()):
            yield child
            yield from self._under(child)

    def _layout(self, path: str) -> dict[str, Any]:
        """The component as nested dicts, with the path of each field in the place of its figure."""
        if path in self.facts.members:
            return {name: self._layout(f"{path}.{name}") for name in self.facts.members[path]}
        under = self._children.get(path, ())
        return {p.rpartition(".")[2]: p if p in self.facts.values else self._layout(p) for p in under}

    def _followed(self, path: Path) -> tuple[str, str]:
        """The path of the field itself, through any name of a material; and what to ask for if it is not given."""
        text = ".".join(path)
        for length in range(1, len(path)) if "extra" not in path else ():
            spec, here = slot_at(path[:length]).spec, ".".join(path[:length])
            if spec.kind == "reference" and here in self.facts.references:
                return self._followed((spec.target, self.facts.references[here], *path[length:]))
            if spec.kind == "reference" or (spec.kind == "thread" and here not in self.facts.values):
                return text, here.partition(".*")[0]
        return text, text.partition(".*")[0]
