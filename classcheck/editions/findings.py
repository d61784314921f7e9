"""How two editions differ, and what that does to designs."""

from dataclasses import dataclass, field
from typing import Any, Literal, get_args

from classcheck.errors import ParseError
from classcheck.schemas.compiled import CompiledRule, Formula
from classcheck.schemas.result import Row, Verdict
from classcheck.schemas.trace import Step
from classcheck.units.conversion import factor

ChangeKind = Literal[
    "added", "withdrawn", "formula", "constant", "table", "limit", "condition", "input", "unit", "level",
    "load-cases", "scope", "text", "renumbered", "editorial",
]  # fmt: skip
CHANGE_KINDS: tuple[ChangeKind, ...] = get_args(ChangeKind)
# How two formulas compare, from the surest equality to a difference that is shown.
Sameness = Literal["identical", "symbolic", "numeric", "unproved", "different"]
EffectKind = Literal["status", "added", "withdrawn", "utilisation", "inputs"]


def conversion(source: str, target: str) -> float:
    """Return the factor between two units; 1 if they are of different kinds, which is a change of its own."""
    try:
        return factor(source, target)
    except ParseError:
        return 1.0


@dataclass(frozen=True, eq=False)
class Change:
    """One difference in one `aspect` of a rule, or of the file or pack that `id` names.

    `rules` are the names of the rules that it holds for, and `downstream` the ids of the checks and review items that
    may rest on them. `basis` says how a rewritten formula was judged, where that is not plain to see.
    """

    kind: ChangeKind
    aspect: str
    old: str = ""
    new: str = ""
    basis: Literal["", "symbolic", "numeric", "unproved"] = ""
    old_formula: Formula | None = field(default=None, repr=False)
    new_formula: Formula | None = field(default=None, repr=False)
    number: int = 0
    id: str = ""
    title: str = ""
    clause: str = ""
    rules: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    downstream: tuple[str, ...] = ()
    whole_rule: CompiledRule | None = field(default=None, repr=False)

    @property
    def in_meaning(self) -> bool:
        return self.kind not in ("editorial", "renumbered")


@dataclass(frozen=True, eq=False)
class OldConstant:
    """A constant that `change` took away, and that remains in these `parts` of a rule or in a heading.

    `name` is what `stays_in` calls the rule or heading. `entry_place` is the line of changes.yaml, if there is one.
    """

    value: float
    name: str
    id: str
    clause: str
    title: str
    parts: tuple[str, ...]
    change: Change
    entry_place: str
    meant_to_stay: bool

    @property
    def text(self) -> str:
        parts = " and ".join(self.parts)
        return f"{self.value:.15g} remains in the {parts} of {self.name}, but was changed in {self.change.id}"


@dataclass(frozen=True, eq=False)
class LoadChange:
    """One load on a design under each edition. A side is None where that edition gives the load no value."""

    old: Step | None
    new: Step | None
    causes: tuple[int, ...]

    @property
    def step(self) -> Step:
        step = self.new or self.old
        assert step is not None
        return step

    @property
    def old_value(self) -> Any:
        """The old value in the unit of `step`, so that the two values can be compared."""
        if self.old is None:
            return None
        if isinstance(self.old.outcome, float):
            return self.old.outcome * conversion(self.old.unit, self.step.unit)
        return self.old.outcome

    @property
    def new_value(self) -> Any:
        return self.new.outcome if self.new else None

    @property
    def relative_change(self) -> float | None:
        """0.1 for a load that grows by a tenth. None if there is no old or no new number to compare."""
        old, new = self.old_value, self.new_value
        if isinstance(old, float) and isinstance(new, float) and old != 0:
            return new / old - 1
        return None


@dataclass(frozen=True, eq=False)
class Effect:
    """One row of a design's matrix under each edition. `causes` are the numbers of changes."""

    kind: EffectKind
    old: Row | None
    new: Row | None
    causes: tuple[int, ...]

    @property
    def row(self) -> Row:
        row = self.new or self.old
        assert row is not None
        return row

    @property
    def newly_needed(self) -> tuple[str, ...]:
        before = self.old.missing if self.old else ()
        return tuple(path for path in self.new.missing if path not in before) if self.new else ()


@dataclass(frozen=True, eq=False)
class Impact:
    """`needed` has each input that only the new edition asks for, with the changes that ask for it."""

    name: str
    file: str
    design_sha256: str
    old_verdict: Verdict
    new_verdict: Verdict
    effects: tuple[Effect, ...]
    needed: dict[str, tuple[int, ...]]
    unchanged: int
    notes: tuple[str, ...] = ()
    loads: tuple[LoadChange, ...] = ()
