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
    """Of the rules that read a field, those that need it, that have a default for it, and that pass it to a method.

    One that is in none of the three only asks whether it is given.
    """

    spec: Spec
    readers: list[CompiledRule] = field(default_factory=list)
    defaults: list[CompiledRule] = field(default_factory=list)
    required: bool = False
    for_a_method: bool = False


def reached(book: Rulebook, rules: Iterable[CompiledRule]) -> list[CompiledRule]:
    """These rules and every value behind them, in whatever pack."""
    found = list(rules)
    seen = {rule.id for rule in found}
    for rule in found:
        counts = (rule.pack.load_cases[name].count for name in rule.over)
        behind = [
            *(t.target for t in rule.terms.values() if t.role == "value"),
            *(f"{rule.pack.id}/{c}" for c in counts if c),
        ]
        for id in behind:
            if id not in seen:
                seen.add(id)
                found.append(book.rule(id))
    return found


def needs_of(rules: Iterable[CompiledRule]) -> dict[Path, Need]:
    """By path, with `*` for a member's name. The components that the rules are for are in it too."""
    needs: dict[Path, Need] = {}
    for rule in rules:
        for scope in filter(None, rule.scopes.values()):
            needs.setdefault(scope, Need(slot_at(scope).spec))
        tested = {source.path for term in rule.terms.values() if term.takes == "given" for source in term.sources}
        for term in rule.terms.values():
            for source in () if term.asks_none else term.sources:
                optional = source.path in tested
                for path, spec in _fields(source, term):
                    _add(needs.setdefault(path, Need(spec)), rule, term, optional or source.otherwise is not None)
                for path, spec in _fields(source.otherwise, term) if source.otherwise else ():
                    _add(needs.setdefault(path, Need(spec)), rule, term, optional)
    return needs


def _add(need: Need, rule: CompiledRule, term: Term, tested: bool) -> None:
    need.readers.append(rule)
    if term.key == rule.own_input and rule.branches:
        need.defaults.append(rule)
    elif term.spec.kind in ("part", "parts"):
        need.for_a_method = True
    elif not tested:
        need.required = True


def _fields(source: Source, term: Term) -> Iterator[tuple[Path, Spec]]:
    """The fields to fill in for one input: a name and the property behind it, a thread, or a whole component."""
    path = source.path
    for length in range(1, len(path) - (path[-2:-1] == ("extra",))):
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
