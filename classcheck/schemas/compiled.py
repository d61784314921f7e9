"""A rule with its symbols resolved and its units worked in: what the evaluator and every report start from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from classcheck.expressions.to_python import program
from classcheck.expressions.tree import Expression
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.slots import Path
from classcheck.schemas.pack import Entry, Pack
from classcheck.schemas.rule import Level, Rule


@dataclass(frozen=True)
class Source:
    """A field as a path from the top of the design, for the components of one `for_each` pattern.

    `otherwise` is the field that is read if this one is not given.
    """

    scope: Path
    path: Path
    spec: Spec
    otherwise: "Source | None" = None


@dataclass(frozen=True)
class Term:
    """What a rule reads under one key.

    `role` is `field`, `value` (the rule `target`), `case` (the load case in hand) or `part` (the label of the
    `for_each` pattern). `takes` is `one` value, `each` instance, or whether it is `given`. `spec` has the unit in
    which this rule sees it. A `partial` field is one that only some of the rule's components have. One that `asks_none`
    is a flag: whether the design says `none` for the part. One that is `only_stricter` cannot help a check to pass.
    """

    key: str
    name: str
    role: Literal["field", "value", "case", "part"]
    spec: Spec
    takes: Literal["one", "each", "given"] = "one"
    sources: tuple[Source, ...] = ()
    target: str = ""
    case: str | None = None
    partial: bool = False
    asks_none: bool = False
    only_stricter: bool = False


@dataclass(frozen=True, eq=False)
class Formula:
    """`written` is the tree of `text`; `scaled` is the same with its unit factors, and is what is evaluated.

    `keys` are the terms that this formula reads, and `terms` are all those of its rule.
    """

    text: str
    written: Expression
    scaled: Expression
    empirical: bool
    keys: tuple[str, ...]
    terms: Mapping[str, Term] = field(repr=False)

    @cached_property
    def run(self) -> Callable[..., Any]:
        """The formula as a function of all the rule's terms. It is made on first use, as most cases are never taken."""
        return program(self.scaled, tuple(self.terms))

    def __getstate__(self) -> dict[str, Any]:
        """Leave out the generated function, which cannot be pickled."""
        return {name: value for name, value in vars(self).items() if name != "run"}


@dataclass(frozen=True, eq=False)
class Limit:
    """One comparison of a criterion: `provided` `operator` `required`, both in `unit`."""

    provided: Formula
    operator: str
    required: Formula
    unit: str


@dataclass(frozen=True, eq=False)
class Limits:
    """Several limits of which all (`and`) or one (`or`) must hold. A part that compares no numbers is a Formula."""

    operator: str
    parts: tuple["Limit | Limits | Formula", ...]


@dataclass(frozen=True, eq=False)
class Procedure:
    """A call of a method. The arguments give SI units, and the output times `factor` is in the rule's unit."""

    call: str
    output: str
    arguments: dict[str, Formula]
    factor: float


@dataclass(frozen=True, eq=False)
class Branch:
    """A case or table row. A rule with a single formula has one, with no `when`."""

    when: Formula | None
    formula: Formula | None
    clause: str
    title: str = ""
    method: Procedure | None = None
    limits: Limit | Limits | Formula | None = None

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """The terms that its formula or method reads."""
        if self.method:
            arguments = self.method.arguments.values()
            return tuple(dict.fromkeys(key for argument in arguments for key in argument.keys))
        return self.formula.keys if self.formula else ()


@dataclass(frozen=True, eq=False)
class CompiledRule:
    """`applies` holds the pack's, the file's and the rule's condition. `own_input` is the key of a value's `from`.

    `scopes` are the `for_each` patterns that the rule repeats over, by label. `file_scopes` are those of its file.
    """

    id: str
    kind: str
    pack: Pack = field(repr=False)
    entry: Entry = field(repr=False)
    level: Level
    spec: Spec = field(repr=False)
    scopes: dict[str, Path] = field(repr=False)
    over: tuple[str, ...]
    terms: dict[str, Term] = field(repr=False)
    applies: tuple[Formula, ...] = field(repr=False)
    valid: Formula | None = field(default=None, repr=False)
    branches: tuple[Branch, ...] = field(default=(), repr=False)
    own_input: str | None = field(default=None, repr=False)
    file_scopes: dict[str, Path] = field(default_factory=dict, repr=False)

    @cached_property
    def written(self) -> Rule:
        return self.entry.rule

    @cached_property
    def name(self) -> str:
        return self.written.name

    @cached_property
    def clause(self) -> str:
        return self.written.clause

    @cached_property
    def title(self) -> str:
        return self.written.title

    @cached_property
    def unit(self) -> str:
        return self.spec.unit

    @property
    def expression(self) -> Any:
        """The sympy expression, on symbols in the units that the rule prints."""
        from classcheck.schemas.rule_to_sympy import rule_to_sympy

        return rule_to_sympy(self)

    def _repr_latex_(self) -> str:
        """What a notebook shows."""
        from classcheck.schemas.latex import rule_latex

        return rule_latex(self)
