"""Linking rules to the components and fields of a design."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.link.linker import Counts, Found, Linker, join_labels
from classcheck.errors import ParseError
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule, Source, Term
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.slots import Path
from classcheck.schemas.design.structure import bound, is_inside, slot_at
from classcheck.schemas.facts import Facts
from classcheck.schemas.pack import lies_in
from classcheck.schemas.rule import Rule
from classcheck.schemas.trace import Link
from classcheck.units.conversion import unit_of

Sections = Mapping[str, tuple[str, ...] | None]
_COMPONENT_KINDS = ("part", "parts")


def is_selected(rule: Rule, sections: tuple[str, ...] | None) -> bool:
    """Return whether the rule is in one of the sections. None stands for all sections."""
    if sections is None:
        return True
    return any(lies_in(clause, section) for section in sections for clause in rule.clauses)


class DesignLinker(Linker):
    """`sections` has the selected packs, each with its sections or None for all."""

    def __init__(self, book: Rulebook, facts: Facts, sections: Sections, counts: Counts) -> None:
        super().__init__(book, counts)
        self.facts = facts
        self.sections = sections
        self.present = {*facts.components, *(path for path, names in facts.members.items() if names)}

    def roots(self, rule: CompiledRule) -> Iterable[int]:
        """Yield the nodes of the rule on every component that it is for.

        An absent component has no values, and one row for each rule file. A rule with its own `for_each` keeps its row.
        """
        for subject in self._paths_for(rule.scopes.values()):
            is_present = ".".join(subject) in self.present
            if not is_present and rule.kind not in ("check", "review"):
                continue
            if not is_present and rule.written.for_each is None:
                yield self._absent_section(self.book.section(rule), subject)
                continue
            for _, cases in self.cases(rule, subject, {}):
                yield self.instance(rule, subject, cases)

    def has_component(self, patterns: Iterable[Path]) -> bool:
        """Return whether the design has any component that fits one of the patterns."""
        return any(".".join(path) in self.present for path in self._paths_for(patterns))

    def _paths_for(self, patterns: Iterable[Path]) -> Iterable[Path]:
        return (path for pattern in patterns for _, path in self.expand(pattern, ()))

    def _absent_section(self, section: CompiledRule, subject: Path) -> int:
        """Parts that are absent because the same thing above them is absent share a row, if its conditions allow."""
        same_for_every_part = all(term.role == "field" and len(term.sources) <= 1 for term in section.terms.values())
        if len(section.scopes) == 1 or not same_for_every_part:
            return self.instance(section, subject)
        prefixes = (subject[: length + 1] for length in range(len(subject)))
        highest_absent = next(path for path in prefixes if ".".join(path) not in self.present)
        return self.instance(section, highest_absent)

    def expand(self, pattern: Path, subject: Path) -> list[tuple[str, Path]]:
        """Return each path that fits the pattern as seen from the subject, labelled with the names put in for `*`.

        An empty collection keeps its `*`.
        """
        paths: list[tuple[Path, Path]] = [((), ())]
        for step in bound(pattern, subject):
            if step != "*" or (len(paths) == 1 and _is_in_empty_collection(subject, paths[0][1])):
                paths = [(names, (*path, step)) for names, path in paths]
            else:
                paths = [((*names, name), (*path, name)) for names, path in paths for name in self._members_of(path)]
        return [(", ".join(names), path) for names, path in paths]

    def _members_of(self, path: Path) -> tuple[str, ...]:
        return self.facts.members.get(".".join(path)) or ("*",)

    def node_fields(self, rule: CompiledRule, subject: Path) -> dict[str, Any]:
        """The outcome is `fixed` if the rule's pack has no edition for the date, or if its component is absent."""
        fields: dict[str, Any] = {"selected": is_selected(rule.written, self.sections.get(rule.pack.id, ()))}
        refusal = self.book.chosen(rule.pack.id).refusal
        if refusal:
            return {**fields, "fixed": Unknown("out-of-range", reason=refusal, source=rule.pack.id)}
        if ".".join(subject) in self.present:
            return fields

        needs = ".".join(subject[: subject.index("*")] if "*" in subject else subject)
        fields["said_none"] = self.facts.says_none(needs)
        if rule.entry.section.if_absent == "not-applicable":
            reason = f"uses {rule.id}, but the design does not describe {needs}"
            return {**fields, "needs": needs, "fixed": Unknown("error", reason=reason, applies=False)}
        if rule.kind == "value" and "*" not in subject:
            return fields
        return {**fields, "needs": needs, "fixed": Unknown("incomplete", missing=(needs,), applies=None)}

    def subjects(self, target: CompiledRule, term: Term, subject: Path) -> list[tuple[str, Path]]:
        """The nearest component around the subject comes first, then those inside it, then any other."""
        scopes = {term.case: target.scopes[term.case]} if term.case in target.scopes else dict(target.scopes)
        around = [pattern for pattern in scopes.values() if is_inside(subject, pattern)]
        if around:
            return self.expand(max(around, key=len), subject)

        inside = {label: pattern for label, pattern in scopes.items() if is_inside(subject, pattern[: len(subject)])}
        found = []
        for label, pattern in (inside or scopes).items():
            for names, path in self.expand(pattern, subject):
                found.append((join_labels(label, names) if len(scopes) > 1 else names, path))
        return found

    def part(self, rule: CompiledRule, term: Term, subject: Path) -> int:
        scopes = rule.file_scopes | rule.scopes
        around = [(len(pattern), label) for label, pattern in scopes.items() if label and is_inside(subject, pattern)]
        if not around:
            raise ParseError("has no meaning on this component")
        return self.constant(max(around)[1], term.spec, "part")

    def fields(self, term: Term, subject: Path) -> Found:
        source = _source_for(term, subject)
        paths = self.expand(source.path, subject)
        if term.asks_none:
            return [(label, self._says_none(".".join(path), term.spec)) for label, path in paths]
        if source.otherwise and not any(self._is_given(path) for _, path in paths):
            source = source.otherwise
            paths = self.expand(source.path, subject)
        return [(label, self._field(path, source.spec)) for label, path in paths]

    def _is_given(self, path: Path) -> bool:
        field, _ = self._resolve(path)
        return field in self.facts.values

    def _says_none(self, path: str, spec: Spec) -> int:
        return self.constant(self.facts.says_none(path), spec, f"{path} is none")

    def _field(self, path: Path, spec: Spec) -> int:
        field, needs = self._resolve(path)
        if spec.kind not in _COMPONENT_KINDS:
            return self.add(field, "input", spec, path=field, needs=needs)
        if field not in self.present:
            return self.add(field, "component", spec, path=field, needs=needs)
        return self._whole_component(field, spec)

    def _whole_component(self, path: str, spec: Spec) -> int:
        """Return the node that gathers all the given fields of a component, in SI units."""
        if path in self._made:
            return self._made[path]
        specs = {field: self.facts.specs[field] for field in self._under(path) if field in self.facts.specs}
        link = Link(
            nodes=tuple(self.add(field, "input", specs[field], path=field, needs=field) for field in specs),
            factors=tuple(unit_of(specs[field].unit).scale for field in specs),
            labels=tuple(specs),
        )
        return self.add(path, "component", spec, path=path, links={"fields": link}, fixed=self._layout(path))

    @cached_property
    def _children(self) -> dict[str, list[str]]:
        """The paths directly under each path. A member's name may hold a dot, so its collection is looked up."""
        collection_of = {f"{path}.{name}": path for path, names in self.facts.members.items() for name in names}
        children: dict[str, list[str]] = {}
        for path in sorted({*self.facts.values, *self.present} - {""}):
            parent = collection_of.get(path, path.rpartition(".")[0])
            children.setdefault(parent, []).append(path)
        return children

    def _under(self, path: str) -> Iterable[str]:
        for child in self._children.get(path, ()):
            yield child
            yield from self._under(child)

    def _layout(self, path: str) -> dict[str, Any]:
        """Return the component as nested dicts, with the path of each field in the place of its value."""
        if path in self.facts.members:
            return {name: self._layout(f"{path}.{name}") for name in self.facts.members[path]}
        layout = {}
        for child in self._children.get(path, ()):
            name = child.rpartition(".")[2]
            layout[name] = child if child in self.facts.values else self._layout(child)
        return layout

    def _resolve(self, path: Path) -> tuple[str, str]:
        """Return the path of the field itself, through any name of a material, and what to ask for if it is blank."""
        field = ".".join(path)
        if "extra" not in path:
            for length in range(1, len(path)):
                spec = slot_at(path[:length]).spec
                prefix = ".".join(path[:length])
                if spec.kind == "reference" and prefix in self.facts.references:
                    return self._resolve((spec.target, self.facts.references[prefix], *path[length:]))
                if spec.kind == "reference" or (spec.kind == "thread" and prefix not in self.facts.values):
                    return field, prefix.partition(".*")[0]
        return field, field.partition(".*")[0]


def _is_in_empty_collection(subject: Path, collection: Path) -> bool:
    """Return whether the subject stands for the absent members of this collection."""
    return subject[: len(collection) + 1] == (*collection, "*")


def _source_for(term: Term, subject: Path) -> Source:
    """Return the term's source for the nearest `for_each` pattern around the subject."""
    around = [source for source in term.sources if is_inside(subject, source.scope)]
    if around:
        return max(around, key=lambda source: len(source.scope))
    is_one_field = len({source.path for source in term.sources}) == 1
    if is_one_field and not term.partial:
        return term.sources[0]
    raise ParseError("is not a field of this component")
