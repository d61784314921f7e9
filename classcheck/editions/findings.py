"""How two editions differ, and what that does to designs."""

from dataclasses import dataclass, field
from typing import Literal, get_args

from classcheck.schemas.compiled import CompiledRule, Formula
from classcheck.schemas.result import Row, Verdict

ChangeKind = Literal[
    "added", "withdrawn", "formula", "constant", "table", "limit", "condition", "input", "unit", "level",
    "load-cases", "scope", "text", "renumbered", "editorial",
]  # fmt: skip
CHANGE_KINDS: tuple[ChangeKind, ...] = get_args(ChangeKind)
# How two formulas compare, from the surest equality to a difference that is shown.
Sameness = Literal["identical", "symbolic", "numeric", "unproved", "different"]
EffectKind = Literal["status", "added", "withdrawn", "utilisation", "inputs"]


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
