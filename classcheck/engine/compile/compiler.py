"""From a rule as written to one that can be evaluated."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from classcheck.engine.compile.tables import table_cases
from classcheck.engine.compile.terms import Lookup, Namespace, value_spec
from classcheck.errors import Fault, InputError, ParseError, quoted
from classcheck.expressions import tree as x
from classcheck.expressions.dimensions import Dimensions, rescaled, typed_as
from classcheck.expressions.parser import read_expression
from classcheck.schemas.compiled import Branch, CompiledRule, Formula, Limit, Limits, Procedure, Term
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.pack import Entry, Pack
from classcheck.schemas.rule import PLACEHOLDER, Case, MethodCall, Rule
from classcheck.schemas.tree import place_of
from classcheck.units.conversion import si_name, unit_of

Gates = dict[object, tuple[x.Expression, x.Expression, dict[str, Term]]]
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def compile_rule(pack: Pack, entry: Entry, lookup: Lookup, gates: Gates | None = None) -> CompiledRule:
    """Raises InputError, with the file and line. `gates` keeps the conditions that the rules of a file share."""
    with _located(pack, entry, ""):
        return _Compiler(pack, entry, lookup).rule({} if gates is None else gates)


def compile_section(pack: Pack, first: Entry, lookup: Lookup) -> CompiledRule:
    """A rule with the file's id, title and conditions, and nothing else. It stands for all load cases at once."""
    section = first.section
    rule = Rule.model_construct(review=section.id, clause=first.rule.clause, title=section.title)
    return replace(compile_rule(pack, Entry(rule, section, first.written), lookup), kind="section", over=())


@contextmanager
def _located(pack: Pack, entry: Entry, key: str, text: str = "") -> Iterator[None]:
    try:
        yield
    except ParseError as error:
        place = place_of(entry.written.get(key)) or entry.written.place
        where = f"in {quoted(text)}: " if text and quoted(text) not in str(error) else ""
        raise InputError(Fault(f"{where}{error}", place, f"{pack.id}/{entry.rule.name}")) from None


class _Compiler:
    def __init__(self, pack: Pack, entry: Entry, lookup: Lookup) -> None:
        self.pack, self.entry, self.written = pack, entry, entry.rule
        self.names = Namespace(pack, entry, lookup)
        self.spec = value_spec(pack, entry, lookup)
        self.terms: dict[str, Term] = {}

    def rule(self, shared: Gates) -> CompiledRule:
        written, section, header = self.written, self.entry.section, self.pack.header
        own = self.names.own_input()
        self.terms.update({own.key: own} if own else {})
        branches = tuple(map(self._branch, self._cases()))
        valid = self._condition(written.valid, "valid") if written.valid else None
        self._mentioned()
        gates = ((header.applies, 2), (section.applies, 1), (written.applies, 0))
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

    def _mentioned(self) -> None:
        """The symbols in a caution, a misprint or a figure are read too."""
        for text in filter(None, (erratum.as_printed for erratum in self.written.errata)):
            with _located(self.pack, self.entry, "errata", text):
                self._read(text)
        for name in PLACEHOLDER.findall(self.written.caution):
            self._read(name)
        for series in (series for panel in self.written.panels for series in panel.series):
            for text in filter(None, (series.x, series.y)):
                self._read(f"each({text.partition('.')[0]})")

    def _branch(self, case: Case) -> Branch:
        when = self._condition(case.when, "cases") if case.when else None
        clause = case.clause or self.written.clause
        if case.method:
            return Branch(when, None, clause, case.title, self._procedure(case.method))
        text = case.formula or case.require or ""
        empirical = self.written.empirical if case.empirical is None else case.empirical
        key = next((key for key in ("formula", "require", "table") if key in self.entry.written), "cases")
        with _located(self.pack, self.entry, key, text):
            tree, dimensions = self._read(text), Dimensions(self.terms, empirical)
            formula = self._formula(text, tree, dimensions.fitted(tree, self.spec), empirical)
            return Branch(
                when, formula, clause, case.title, limits=self._limits(tree, dimensions) if case.require else None
            )

    def _condition(self, text: str, key: str) -> Formula:
        with _located(self.pack, self.entry, key, text):
            tree = self._read(text)
            return self._formula(text, tree, Dimensions(self.terms).condition(tree))

    def _gate(self, text: str, layer: int, shared: Gates) -> Formula:
        """A condition for applying. That of a file or pack sees none of the rule's own inputs."""
        if not layer:
            return self._condition(text, "applies")
        key = (self.pack, self.entry.section.id, text, layer, self.names.over, tuple(self.names.scopes))
        with _located(self.pack, self.entry, "applies", text):
            if key not in shared:
                tree = read_expression(text)
                terms = {name: self.names.term(node, layer) for name, node in x.references(tree).items()}
                shared[key] = tree, Dimensions(terms).condition(tree), terms
            tree, scaled, terms = shared[key]
            for term in terms.values():
                if (own := self.terms.setdefault(term.key, term)) is not term and own != term:
                    raise ParseError(f"{term.name} means one thing here and another in the rule; rename one")
        return self._formula(text, tree, scaled)

    def _read(self, text: str) -> x.Expression:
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
                whole = isinstance(tree, x.Aggregate) and tree.function == "each"
                typed = typed_as(tree, self.terms[tree.key].spec) if whole else Dimensions(self.terms).typed(tree)  # type: ignore[union-attr]
                arguments[name] = self._formula(text, tree, rescaled(typed, 1))
        return Procedure(method.call, method.output, arguments, 1 / unit_of(self.spec.unit).scale)

    def _limits(self, tree: x.Expression, dimensions: Dimensions) -> Limit | Limits | Formula:
        if isinstance(tree, x.Logic):
            return Limits(tree.operator, tuple(self._limits(part, dimensions) for part in tree.operands))
        if not isinstance(tree, x.Comparison) or dimensions.typed(tree.operands[0]).sort != "number":
            return self._formula("", tree, dimensions.typed(tree).tree, dimensions.plain)
        pairs = list(zip(tree.operands, tree.operators, tree.operands[1:], strict=False))
        if len(pairs) == 1:
            return self._limit(*pairs[0], dimensions)
        pairs[0] = (pairs[0][2], _MIRRORED[pairs[0][1]], pairs[0][0])
        return Limits("and", tuple(self._limit(*pair, dimensions) for pair in pairs))

    def _limit(self, provided: x.Expression, operator: str, required: x.Expression, dimensions: Dimensions) -> Limit:
        unit = self._unit_shown(provided, required, dimensions)
        spec = Spec("quantity", "", unit)
        sides = []
        for side in (provided, required):
            typed = dimensions.typed(side)
            fits = dimensions.plain or (typed.dimension != typed_as(side, spec).dimension and not any(typed.dimension))
            scaled = typed.tree if fits else rescaled(typed, unit_of(unit).scale)
            sides.append(self._formula("", side, scaled, dimensions.plain))
        return Limit(sides[0], operator, sides[1], unit)

    def _unit_shown(self, provided: x.Expression, required: x.Expression, dimensions: Dimensions) -> str:
        stated = self.written.unit
        if dimensions.plain:
            return stated or (self.terms[provided.key].spec.unit if isinstance(provided, x.Symbol) else "")
        common = dimensions.alike((provided, required), "number")[0]
        of_terms = [term.spec.unit for term in self.terms.values()] if any(common.dimension) else []
        wanted = tuple(round(power, 6) for power in common.dimension)
        units = (unit for unit in (stated, common.unit, *of_terms) if unit is not None)
        return next((unit for unit in units if unit_of(unit).dimension == wanted), si_name(wanted))
