"""Finding what each symbol of a rule stands for."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from enum import IntEnum
from functools import lru_cache

from classcheck.errors import InputError, ParseError, nearest
from classcheck.expressions import tree as x
from classcheck.expressions.parser import read_expression
from classcheck.schemas.compiled import Source, Term
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.slots import Path
from classcheck.schemas.design.structure import from_the_top, slot_at
from classcheck.schemas.pack import Entry, LoadCases, Pack
from classcheck.schemas.rule import Input
from classcheck.schemas.tree import scalars
from classcheck.units.conversion import factor, unit_of

Lookup = Callable[[str], tuple[Pack, Entry]]
_USE = re.compile(r"(?:(?P<pack>[^/\[]+)/)?(?P<name>\w+)(?:\[['\"]?(?P<case>.+?)['\"]?\])?")


class Layer(IntEnum):
    """Where inputs and conditions are written. A condition sees the inputs of its own layer and of the later ones."""

    RULE = 0
    FILE = 1
    PACK = 2


def scopes_of(entry: Entry) -> dict[str, Path]:
    """The patterns of the components that a rule repeats over, by label."""
    return _patterns(entry.section.for_each if entry.rule.for_each is None else entry.rule.for_each)


def over_of(entry: Entry) -> tuple[str, ...]:
    return entry.section.over if entry.rule.over is None else entry.rule.over


def _patterns(written: dict[str, str]) -> dict[str, Path]:
    return {label: _pattern(text) for label, text in written.items()}


@lru_cache(maxsize=1024)
def _pattern(text: str) -> Path:
    pattern = tuple(filter(None, text.split(".")))
    if slot_at(pattern).spec.kind != "part":
        raise ParseError(f"for_each: {text} is not a component; a collection is followed by .*")
    return pattern


class Namespace:
    """The symbols that one rule can see."""

    def __init__(self, pack: Pack, entry: Entry, lookup: Lookup) -> None:
        self.pack = pack
        self.entry = entry
        self.lookup = lookup
        self.scopes = scopes_of(entry)
        self.over = over_of(entry)
        self.file_scopes = _patterns(entry.section.for_each)
        self.layers: tuple[tuple[dict[str, Input], dict[str, Path]], ...] = (
            (entry.rule.inputs, self.scopes),
            (entry.section.inputs, self.file_scopes),
            (pack.header.inputs, {"": ()}),
        )
        for name in self.over:
            if name not in pack.load_cases:
                raise ParseError(f"over: there is no load case {name}. {nearest(name, pack.load_cases)}")

    def term(self, node: x.Symbol | x.Aggregate, layer: Layer = Layer.RULE) -> Term:
        """Return what a symbol stands for in a formula that is written in this layer."""
        symbol = node if isinstance(node, x.Symbol) else node.symbol
        term = self._named(symbol.name, layer)
        if symbol.case is not None and term.role != "value":
            raise ParseError(f"{symbol.name} is not a value, so it has no load cases")
        if node.key != term.key:
            term = replace(term, key=node.key, case=symbol.case or term.case)
        if isinstance(node, x.Symbol) or node.function == "applies":
            return term
        return self._given(term) if node.function == "given" else replace(term, takes="each")

    def own_input(self) -> Term | None:
        """The field that gives this value, if it has a `from`."""
        rule = self.entry.rule
        if rule.path is None:
            return None
        return self._field(f"from({rule.name})", rule.name, rule.path, rule.unit, self.scopes)

    def _named(self, name: str, layer: Layer) -> Term:
        for inputs, scopes in self.layers[layer:]:
            if name in inputs:
                return self._input(name, inputs[name], scopes)
        if name in self.over:
            return Term(name, name, "case", _case_spec(name, self.pack.load_cases[name]))
        if name == "part" and (labels := [label for label in (*self.scopes, *self.file_scopes) if label]):
            return Term(name, name, "part", _choice_spec("The part in hand", labels))
        if name in self.pack.entries:
            return self._value(name, f"{self.pack.id}/{name}", None, None)
        if name in self.pack.load_cases:
            raise ParseError(f"{name} is a load case that this rule does not repeat over; add `over: {name}`")
        known = [symbol for inputs, _ in self.layers for symbol in inputs]
        known += [symbol for symbol, entry in self.pack.entries.items() if entry.rule.value]
        raise ParseError(f"the symbol {name} is not defined. {nearest(name, known)}")

    def _input(self, name: str, written: Input, scopes: dict[str, Path]) -> Term:
        if written.is_none is not None:
            return self._is_none(name, written.is_none, scopes)
        if written.path is not None:
            term = self._field(name, name, written.path, written.unit, scopes)
        elif match := _USE.fullmatch(written.use or ""):
            id = f"{match['pack'] or self.pack.id}/{match['name']}"
            term = self._value(name, id, match["case"], written.unit)
        else:
            raise ParseError(f"{name}: `use` takes an id such as pack/F_b, or F_b[ahead]")
        if written.otherwise is not None:
            term = _with_fallback(term, self._field(name, name, written.otherwise, term.spec.unit, scopes))
        return replace(term, only_stricter=True) if written.only_stricter else term

    def _is_none(self, name: str, path: str, scopes: dict[str, Path]) -> Term:
        term = self._field(name, name, path, None, scopes)
        if term.spec.kind not in ("part", "parts"):
            raise ParseError(f"{name}: `is_none` takes a part or a collection")
        return replace(term, spec=Spec("flag", f"The design says `none` for {path}"), asks_none=True)

    def _field(self, key: str, name: str, written: str, unit: str | None, scopes: dict[str, Path]) -> Term:
        sources, errors = [], []
        for scope in scopes.values():
            path = from_the_top(tuple(written.split(".")), scope)
            try:
                sources.append(Source(scope, path, self._spec_at(path)))
            except ParseError as error:
                errors.append(str(error))
        if not sources:
            raise ParseError(f"{name}: {errors[0]}")

        spec = _convert_spec(unit, sources[0].spec, name)
        for source in sources:
            _convert_spec(spec.unit, source.spec, name)  # raises if the field has another dimension on this component
        if len(sources) > 1:
            choices = {choice: aliases for source in sources for choice, aliases in source.spec.choices.items()}
            spec = replace(spec, choices=choices)
        return Term(key, name, "field", spec, sources=tuple(sources), partial=bool(errors))

    def _spec_at(self, path: Path) -> Spec:
        if path[-2:-1] != ("extra",):
            return slot_at(path).spec
        declared = self.pack.header.extra_inputs
        text = ".".join(path)
        if text not in declared:
            raise ParseError(f"{text} is not declared under extra_inputs in pack.yaml. {nearest(text, declared)}")
        slot_at(path[:-2])  # raises if there is no such component
        unit_of(declared[text].unit)  # raises if there is no such unit
        return declared[text].spec

    def _value(self, name: str, id: str, case: str | None, unit: str | None) -> Term:
        try:
            pack, entry = self.lookup(id)
        except InputError as error:
            raise ParseError(f"{name}: {error}") from None
        if not entry.rule.value:
            raise ParseError(f"{id} is a {entry.rule.kind}, not a value")
        spec = _convert_spec(unit, value_spec(pack, entry, self.lookup), name)
        return Term(name, name, "value", spec, target=id, case=case)

    def _given(self, term: Term) -> Term:
        """Return the term for `given(x)`. For a value, it asks about the field that gives that value."""
        if term.role == "value":
            pack, entry = self.lookup(term.target)
            own = Namespace(pack, entry, self.lookup).own_input()
            if own:
                term = replace(term, role="field", sources=own.sources, partial=own.partial)
        if term.role != "field":
            raise ParseError(f"given({term.name}): only an input, or a value with `from`, can be given")
        return replace(term, takes="given")


def _with_fallback(first: Term, second: Term) -> Term:
    """A term that reads the second field where the first is not given."""
    if first.spec.kind != second.spec.kind:
        raise ParseError(f"{first.name}: `from` and `otherwise` must be fields of the same kind")
    fallbacks = {source.scope: source for source in second.sources}
    sources = tuple(replace(source, otherwise=fallbacks.get(source.scope)) for source in first.sources)
    spec = first.spec
    if spec.kind == "choice":
        spec = replace(second.spec, choices={**second.spec.choices, **first.spec.choices})
    return replace(first, sources=sources, spec=spec)


def value_spec(pack: Pack, entry: Entry, lookup: Lookup) -> Spec:
    """Return the kind and unit of a rule's outcome."""
    rule = entry.rule
    if not rule.value:
        return Spec("flag", rule.title)
    own = Namespace(pack, entry, lookup).own_input() if rule.path else None
    if own:
        kind = "quantity" if own.spec.kind == "whole" else own.spec.kind
        return replace(own.spec, description=rule.title, kind=kind)
    if rule.type == "number":
        unit_of(rule.unit or "")  # raises if there is no such unit
        return Spec("quantity", rule.title, rule.unit or "")
    if rule.type == "flag":
        return Spec("flag", rule.title)
    texts = _possible_texts(pack, entry, lookup)
    return _choice_spec(rule.title, texts) if texts else Spec("text", rule.title)


def _choice_spec(title: str, choices: Iterable[str]) -> Spec:
    return Spec("choice", title, choices=dict.fromkeys(choices, ()))


def _possible_texts(pack: Pack, entry: Entry, lookup: Lookup) -> list[str]:
    """Return every text that a value can give, so that a comparison with any other is caught; none if not known."""
    rule = entry.rule
    formulas = [rule.formula, *(case.formula for case in rule.cases)]
    if rule.table:
        formulas += scalars(rule.table.rows)
    waiting = [read_expression(formula) for formula in formulas if formula]
    if rule.method or any(case.method for case in rule.cases):
        return []

    texts = []
    for tree in waiting:  # the list grows
        if isinstance(tree, x.Choice):
            waiting += [tree.then, tree.otherwise]
        elif isinstance(tree, x.Word):
            texts.append(str(tree.value))
        elif isinstance(tree, x.Symbol) and (choices := _choices_of(tree, Namespace(pack, entry, lookup))):
            texts += choices
        else:
            return []
    return texts


def _choices_of(symbol: x.Symbol, names: Namespace) -> list[str]:
    try:
        return list(names.term(symbol).spec.choices)
    except RecursionError:
        raise ParseError(f"{symbol.name} depends on itself") from None


def _convert_spec(unit: str | None, spec: Spec, name: str) -> Spec:
    """Return the spec converted to the unit in which a rule reads the symbol of this name."""
    if unit is None or unit == spec.unit:
        return spec
    try:
        times = factor(spec.unit, unit)
    except ParseError as error:
        raise ParseError(f"{name}: {error}") from None
    low, high = (None if bound is None else bound * times for bound in (spec.low, spec.high))
    return replace(spec, unit=unit, low=low, high=high)


def _case_spec(name: str, cases: LoadCases) -> Spec:
    title = cases.title or name.replace("_", " ")
    if cases.count or all(member.isdecimal() for member in cases.members):
        return Spec("whole", title, choices=dict.fromkeys(cases.members, ()))
    return _choice_spec(title, cases.members)
