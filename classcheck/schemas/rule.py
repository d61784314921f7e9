"""The rule format, as it is written in a pack's files."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

Level = Literal["requirement", "guidance"]
Failure = Literal["fail", "review", "error", "incomplete"]
PLACEHOLDER = re.compile(r"\{([A-Za-z]\w*)\}")  # a symbol in a caution
COUNT_LIMIT = 1000  # of counted load cases
RULE_KINDS = ("value", "check", "review", "figure")


def _as_list(written: Any) -> Any:
    """Take one name as a list of one, and empty text as an empty list."""
    if not isinstance(written, str):
        return written
    return [written] if written else []


def _as_scopes(written: Any) -> Any:
    """Take one pattern as a component with no label."""
    return {"": written} if isinstance(written, str) else written


Names = Annotated[tuple[str, ...], BeforeValidator(_as_list)]
Scopes = Annotated[dict[str, str], BeforeValidator(_as_scopes)]


class Written(BaseModel):
    """Something read from a pack."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Input(Written):
    """A symbol that stands for a field of the design (`from`) or for a value under another name (`use`).

    `is_none` is a flag: whether the design says `none` for this part. `otherwise` is read if `from` is not given.
    A number that is `only_stricter` cannot help a check to pass, so a pass does not rest on it.
    """

    path: str | None = Field(default=None, alias="from")
    use: str | None = None
    is_none: str | None = None
    otherwise: str | None = None
    unit: str | None = None
    only_stricter: bool = False

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.path, self.use, self.is_none)) != 1:
            raise ValueError("an input has either `from` or `use` or `is_none`")
        if self.otherwise is not None and self.path is None:
            raise ValueError("`otherwise` goes with `from`")
        return self


class MethodCall(Written):
    call: str
    output: str
    arguments: dict[str, str] = Field(default_factory=dict)


class Case(Written):
    when: str | None = None
    formula: str | None = None
    require: str | None = None
    method: MethodCall | None = None
    clause: str | None = None
    title: str = ""
    empirical: bool | None = None


class Table(Written):
    name: str = ""
    keys: Names
    rows: dict[str, Any]
    interpolate: bool = False


class Erratum(Written):
    """A departure from the print."""

    printed: str
    applied: str
    reason: str
    unsafe: bool = False
    as_printed: str | None = None


class Example(Written):
    """`expect` is `?` until a second reader has worked it out."""

    given: dict[str, Any] = Field(default_factory=dict)
    expect: str
    source: str
    utilisation: str | None = None
    tolerance: str | None = None


class Axis(Written):
    label: str = ""
    unit: str = ""
    log: bool = False


class Series(Written):
    label: str = ""
    x: str | None = None
    y: str
    style: Literal["line", "step", "points", "area", "bar"] = "line"


class Panel(Written):
    title: str = ""
    x: Axis = Axis()
    y: Axis = Axis()
    equal: bool = False
    series: tuple[Series, ...]


_BODIES = {
    "value": {"formula", "cases", "table", "method"},
    "check": {"require", "cases"},
    "review": {"text"},
    "figure": {"panels"},
}
_OPTIONS = {
    "value": {"unit", "type", "path", "substantiable", "load", "empirical", "valid", "like", "renamed", "examples"},
    "check": {"unit", "level", "empirical", "valid", "caution", "like", "renamed", "examples", "on_failure", "needs"},
    "review": {"level", "caution", "examples", "documents", "holds_at_any_load"},
    "figure": set(),
}


class Rule(Written):
    """A value, a check, a review item or a figure."""

    value: str | None = Field(default=None, pattern=r"^[A-Za-z][A-Za-z0-9_]*$")
    check: str | None = Field(default=None, pattern=r"^[A-Za-z0-9][\w.-]*$")
    review: str | None = Field(default=None, pattern=r"^[A-Za-z0-9][\w.-]*$")
    figure: str | None = Field(default=None, pattern=r"^[A-Za-z0-9][\w.-]*$")
    clause: str
    also: Names = ()
    title: str
    note: str = ""
    applies: str | None = None
    over: Names | None = None
    for_each: Scopes | None = None
    inputs: dict[str, Input] = Field(default_factory=dict)
    errata: tuple[Erratum, ...] = ()
    doubts: Names = ()
    level: Level | None = None
    unit: str | None = None
    type: Literal["number", "flag", "text"] = "number"
    path: str | None = Field(default=None, alias="from")
    substantiable: bool = False
    load: bool = False
    on_failure: Failure = "fail"
    needs: Names = ()
    documents: Names = ()
    holds_at_any_load: bool = False
    empirical: bool = False
    valid: str | None = None
    formula: str | None = None
    require: str | None = None
    cases: tuple[Case, ...] = ()
    table: Table | None = None
    method: MethodCall | None = None
    caution: str = ""
    text: str = ""
    panels: tuple[Panel, ...] = ()
    like: str | None = None
    renamed: dict[str, str] = Field(default_factory=dict, alias="with")
    examples: Annotated[tuple[Example, ...], BeforeValidator(lambda v: v or ())] = ()

    @property
    def kind(self) -> str:
        return next(kind for kind in RULE_KINDS if getattr(self, kind))

    @property
    def name(self) -> str:
        return self.value or self.check or self.review or self.figure or ""

    @property
    def clauses(self) -> tuple[str, ...]:
        """Every clause that the rule cites."""
        return tuple(dict.fromkeys((self.clause, *self.also, *(case.clause for case in self.cases if case.clause))))

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        if sum(bool(getattr(self, kind)) for kind in RULE_KINDS) != 1:
            raise ValueError("a rule starts with one of value, check, review and figure")
        bodies, written = _BODIES[self.kind], self.model_fields_set
        particular = set().union(*_BODIES.values(), *_OPTIONS.values())
        if stray := sorted(written & particular - bodies - _OPTIONS[self.kind]):
            raise ValueError(f"a {self.kind} cannot have `{type(self).model_fields[stray[0]].alias or stray[0]}`")
        if (count := sum(bool(getattr(self, body)) for body in bodies)) > 1 or not (count or self.path):
            raise ValueError(f"a {self.kind} needs exactly one of: {', '.join(sorted(bodies))}")
        if bool(self.needs) != (self.on_failure == "incomplete"):
            raise ValueError("`on_failure: incomplete` and `needs` go together")
        self._require_sound_cases()
        return self

    def _require_sound_cases(self) -> None:
        allowed = {"require"} if self.check else {"formula", "method"}
        for number, case in enumerate(self.cases, 1):
            given = {key for key in ("formula", "method", "require") if getattr(case, key)}
            if len(given) != 1 or not given <= allowed:
                raise ValueError(f"case {number} needs exactly one of: {', '.join(sorted(allowed))}")
            if case.when is None and number < len(self.cases):
                raise ValueError(f"case {number} has no `when`, so those after it are never reached")
