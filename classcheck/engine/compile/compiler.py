"""From a rule as written to one that can be evaluated."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from classcheck.engine.compile.tables import table_cases
from classcheck.engine.compile.terms import Layer, Lookup, Namespace, value_spec
from classcheck.errors import Fault, InputError, ParseError, quoted
from classcheck.expressions import tree as x
from classcheck.expressions.dimensions import Dimensions, rescaled, typed_as
from classcheck.expressions.parser import read_expression
from classcheck.schemas.compiled import Branch, CompiledRule, Formula, Limit, Limits, Procedure, Term
from classcheck.schemas.pack import Entry, Pack
from classcheck.schemas.rule import PLACEHOLDER, Case, MethodCall, Rule
from classcheck.schemas.tree import place_of
from classcheck.units.conversion import si_name, unit_of

# The conditions for applying that rules share: each as written, as scaled, and with its terms.
Gates = dict[object, tuple[x.Expression, x.Expression, dict[str, Term]]]
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def compile_rule(pack: Pack, entry: Entry, lookup: Lookup, gates: Gates | None = None) -> CompiledRule:
    """Raises InputError, with the file and line. `gates` keeps the conditions that the rules of a file share."""
    with _located(pack, entry, ""):
        return _Compiler(pack, entry, lookup).rule({} if gates is None else gates)


def compile_section(pack: Pack, first: Entry, lookup: Lookup) -> CompiledRule:
    """Return a rule with the file's id, title and conditions, and nothing else. It stands for all load cases."""
    section = first.section
    rule = Rule.model_construct(review=section.id, clause=first.rule.clause, title=section.title)
    compiled = compile_rule(pack, Entry(rule, section, first.written), lookup)
    return replace(compiled, kind="section", over=())


@contextmanager
def _located(pack: Pack, entry: Entry, key: str, text: str = "") -> Iterator[None]:
    """Turn a ParseError into an InputError at the line of this key. `text` is the formula in hand."""
    try:
        yield
    except ParseError as error:
        place = place_of(entry.written.get(key)) or entry.written.place
        where = f"in {quoted(text)}: " if text and quoted(text) not in str(error) else ""
        raise InputError(Fault(f"{where}{error}", place, f"{pack.id}/{entry.rule.name}")) from None


class _Compiler:
    def __init__(self, pack: Pack, entry: Entry, lookup: Lookup) -> None:
        self.pack = pack
        self.entry = entry
        self.written = entry.rule
        self.names = Namespace(pack, entry, lookup)
        self.spec = value_spec(pack, entry, lookup)
        self.terms: dict[str, Term] = {}

    def rule(self, shared: Gates) -> CompiledRule:
        written, section, header = self.written, self.entry.section, self.pack.header
        own = self.names.own_input()
        if own:
            self.terms[own.key] = own  # it must be the first term
        branches = tuple(map(self._branch, self._cases()))
        valid = self._condition(written.valid, "valid") if written.valid else None
        self._read_mentioned_symbols()
        gates = ((header.applies, Layer.PACK), (section.applies, Layer.FILE), (written.applies, Layer.RULE))
        applies = tuple(self._gate(text, layer, shared) for text, layer in gates if text)
        return CompiledRule(
            id=f"{self.pack.id}/{written.name}",
            kind=written.kind,
            pack=self.pack,
            entry=self.entry,
            level=written.level or section.level or header.level,
            spec=self.spec,
            scopes=self.names.scopes,
            over=self.names.over,
            terms=self.terms,
            applies=applies,
            valid=valid,
            branches=branches,
            own_input=own.key if own else None,
            file_scopes=self.names.file_scopes,
        )

    def _cases(self) -> Sequence[Case]:
        written = self.written
        if written.table:
            with _located(self.pack, self.entry, "table"):
                return table_cases(written.table, lambda key: self.names.term(x.Symbol(key)).spec)
        if written.formula or written.require or written.method:
            return [Case(formula=written.formula, require=written.require, method=written.method)]
        return written.cases

    def _read_mentioned_symbols(self) -> None:
        """The symbols in a misprint, a caution or a plot are terms of the rule too."""
        for erratum in self.written.errata:
            if erratum.as_printed:
                with _located(self.pack, self.entry, "errata", erratum.as_printed):
                    self._read(erratum.as_printed)
        for name in PLACEHOLDER.findall(self.written.caution):
            self._read(name)
        for panel in self.written.panels:
            for series in panel.series:
                for text in filter(None, (series.x, series.y)):
                    self._read(f"each({text.partition('.')[0]})")

    def _branch(self, case: Case) -> Branch:
        when = self._condition(case.when, "cases") if case.when else None
        clause = case.clause or self.written.clause
        if case.method:
            return Branch(when, formula=None, clause=clause, title=case.title, method=self._procedure(case.method))

        text = case.formula or case.require or ""
        empirical = self.written.empirical if case.empirical is None else case.empirical
        key = next((key for key in ("formula", "require", "table") if key in self.entry.written), "cases")
        with _located(self.pack, self.entry, key, text):
            tree = self._read(text)
            dimensions = Dimensions(self.terms, plain=empirical)
            formula = self._formula(text, tree, dimensions.fitted(tree, self.spec), empirical)
            limits = self._limits(tree, dimensions) if case.require else None
        return Branch(when, formula=formula, clause=clause, title=case.title, limits=limits)

    def _condition(self, text: str, key: str) -> Formula:
        with _located(self.pack, self.entry, key, text):
            tree = self._read(text)
            return self._formula(text, tree, Dimensions(self.terms).condition(tree))

    def _gate(self, text: str, layer: Layer, shared: Gates) -> Formula:
        """Compile a condition for applying. That of a file or pack sees none of the rule's own inputs."""
        if layer is Layer.RULE:
            return self._condition(text, "applies")
        key = (self.pack, self.entry.section.id, text, layer, self.names.over, tuple(self.names.scopes))
        with _located(self.pack, self.entry, "applies", text):
            if key not in shared:
                tree = read_expression(text)
                terms = {name: self.names.term(node, layer) for name, node in x.references(tree).items()}
                shared[key] = tree, Dimensions(terms).condition(tree), terms
            tree, scaled, terms = shared[key]
            for term in terms.values():
                own = self.terms.setdefault(term.key, term)
                if own is not term and own != term:
                    raise ParseError(f"{term.name} means one thing here and another in the rule; rename one")
        return self._formula(text, tree, scaled)

    def _read(self, text: str) -> x.Expression:
        """Parse a formula, and add its symbols to the rule's terms."""
        tree = read_expression(text)
        for key, node in x.references(tree).items():
            if key not in self.terms:
                self.terms[key] = self.names.term(node)
        return tree

    def _formula(self, text: str, tree: x.Expression, scaled: x.Expression, empirical: bool = False) -> Formula:
        return Formula(
            text=" ".join(text.split()),
            written=tree,
            scaled=scaled,
            empirical=empirical,
            keys=tuple(x.references(tree)),
            terms=self.terms,
        )

    def _procedure(self, method: MethodCall) -> Procedure:
        arguments = {}
        for name, text in method.arguments.items():
            with _located(self.pack, self.entry, "method", text):
                tree = self._read(text)
                if isinstance(tree, x.Aggregate) and tree.function == "each":
                    typed = typed_as(tree, self.terms[tree.key].spec)
                else:
                    typed = Dimensions(self.terms).typed(tree)
                arguments[name] = self._formula(text, tree, rescaled(typed, 1))
        return Procedure(method.call, method.output, arguments, factor=1 / unit_of(self.spec.unit).scale)

    def _limits(self, tree: x.Expression, dimensions: Dimensions) -> Limit | Limits | Formula:
        """Split a criterion into its comparisons of numbers."""
        if isinstance(tree, x.Logic):
            return Limits(tree.operator, tuple(self._limits(part, dimensions) for part in tree.operands))
        if not isinstance(tree, x.Comparison) or dimensions.typed(tree.operands[0]).sort != "number":
            return self._formula("", tree, dimensions.typed(tree).tree, dimensions.plain)

        comparisons = list(zip(tree.operands, tree.operators, tree.operands[1:], strict=False))
        if len(comparisons) == 1:
            return self._limit(*comparisons[0], dimensions)
        # In `low <= a <= high`, it is `a` that is provided in both comparisons.
        low, operator, provided = comparisons[0]
        comparisons[0] = (provided, _MIRRORED[operator], low)
        return Limits("and", tuple(self._limit(*comparison, dimensions) for comparison in comparisons))

    def _limit(self, provided: x.Expression, operator: str, required: x.Expression, dimensions: Dimensions) -> Limit:
        unit = self._unit_shown(provided, required, dimensions)
        return Limit(
            provided=self._side(provided, unit, dimensions),
            operator=operator,
            required=self._side(required, unit, dimensions),
            unit=unit,
        )

    def _side(self, tree: x.Expression, unit: str, dimensions: Dimensions) -> Formula:
        """Compile one side of a comparison, so that it gives its value in this unit."""
        typed = dimensions.typed(tree)
        if dimensions.plain:
            return self._formula("", tree, typed.tree, empirical=True)
        is_bare_zero = not any(typed.dimension) and any(unit_of(unit).dimension)  # zero fits any unit
        scaled = typed.tree if is_bare_zero else rescaled(typed, unit_of(unit).scale)
        return self._formula("", tree, scaled)

    def _unit_shown(self, provided: x.Expression, required: x.Expression, dimensions: Dimensions) -> str:
        """Return the first unit that fits a comparison: the rule's, that of its sides, that of a term, or SI."""
        if dimensions.plain:
            if self.written.unit:
                return self.written.unit
            return self.terms[provided.key].spec.unit if isinstance(provided, x.Symbol) else ""

        common, _ = dimensions.alike((provided, required), "number")
        candidates = [self.written.unit, common.unit]
        if any(common.dimension):
            candidates += [term.spec.unit for term in self.terms.values()]
        wanted = tuple(round(power, 6) for power in common.dimension)
        for unit in candidates:
            if unit is not None and unit_of(unit).dimension == wanted:
                return unit
        return si_name(wanted)
