"""What some rules read of a design, found from the rules alone."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.schemas.compiled import CompiledRule, Source, Term
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.slots import Path
from classcheck.schemas.design.structure import every_field, slot_at


@dataclass
class Need:
    """How the rules use one field.

    `readers` are the rules that read it, and `defaults` those that have a default for it. If it has no default, is not
    `required` and is not `for_a_method`, the rules ask whether it is given before they use it.
    """

    spec: Spec
    readers: list[CompiledRule] = field(default_factory=list)
    defaults: list[CompiledRule] = field(default_factory=list)
    required: bool = False
    for_a_method: bool = False


def reached(book: Rulebook, rules: Iterable[CompiledRule]) -> list[CompiledRule]:
    """Return these rules and every value behind them, in whatever pack."""
    found = list(rules)
    seen = {rule.id for rule in found}
    for rule in found:  # the list grows
        for id in _values_read(rule):
            if id not in seen:
                seen.add(id)
                found.append(book.rule(id))
    return found


def _values_read(rule: CompiledRule) -> Iterator[str]:
    """Yield the ids of the values that a rule reads, and of those that count its load cases."""
    for term in rule.terms.values():
        if term.role == "value":
            yield term.target
    for name in rule.over:
        if count := rule.pack.load_cases[name].count:
            yield f"{rule.pack.id}/{count}"


def needs_of(rules: Iterable[CompiledRule]) -> dict[Path, Need]:
    """Return the needs by path, with `*` for a member's name. The components that the rules are for are included."""
    needs: dict[Path, Need] = {}
    for rule in rules:
        for scope in filter(None, rule.scopes.values()):
            needs.setdefault(scope, Need(slot_at(scope).spec))
        for term, source, optional in _sources_read(rule):
            for path, spec in _fields(source, term):
                _add_reader(needs.setdefault(path, Need(spec)), rule, term, optional)
    return needs


def _sources_read(rule: CompiledRule) -> Iterator[tuple[Term, Source, bool]]:
    """Yield each field that a rule reads, with its term, and whether the rule can do without it."""
    tested = {source.path for term in rule.terms.values() if term.takes == "given" for source in term.sources}
    for term in rule.terms.values():
        if term.asks_none:
            continue
        for source in term.sources:
            is_tested = source.path in tested
            yield term, source, is_tested or source.otherwise is not None
            if source.otherwise:
                yield term, source.otherwise, is_tested


def _add_reader(need: Need, rule: CompiledRule, term: Term, optional: bool) -> None:
    need.readers.append(rule)
    if term.key == rule.own_input and rule.branches:
        need.defaults.append(rule)
    elif term.spec.kind in ("part", "parts"):
        need.for_a_method = True
    elif not optional:
        need.required = True


def _fields(source: Source, term: Term) -> Iterator[tuple[Path, Spec]]:
    """Yield the fields to fill in for one input: a name and the property behind it, a thread, or a whole component."""
    path = source.path
    is_extra = path[-2:-1] == ("extra",)
    end_of_model = len(path) - 1 if is_extra else len(path)
    for length in range(1, end_of_model):
        spec = slot_at(path[:length]).spec
        if spec.kind in ("reference", "thread"):
            yield path[:length], spec
            if spec.kind == "reference":
                yield from _fields(Source((), (spec.target, "*", *path[length:]), source.spec), term)
            return
    yield path, source.spec
    if source.spec.kind in ("part", "parts") and term.takes != "given" and (model := slot_at(path).model):
        above = (*path, "*") if source.spec.kind == "parts" else path
        yield from ((inner, slot.spec) for inner, slot in every_field(model, above))
