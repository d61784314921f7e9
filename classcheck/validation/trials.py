"""What is known of a pack's soundness: how its examples came out, and its ledger."""

from dataclasses import dataclass, field
from typing import Literal

from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.pack import Pack
from classcheck.schemas.rule import Example

MODEL_COMPUTED, OWN_CALCULATION = "model-computed", "own calculation"
ORIGINS = ("published", MODEL_COMPUTED, OWN_CALCULATION)
Standing = Literal["calculated", "review", "informative", "external", "heading", "unaccounted"]


@dataclass(frozen=True, eq=False)
class Trial:
    """One example, run."""

    rule: CompiledRule
    example: Example
    place: str
    passed: bool
    computed: str
    calculation: Calculation | None = field(default=None, repr=False)

    @property
    def origin(self) -> str:
        """One of ORIGINS."""
        return next((origin for origin in ORIGINS[1:] if self.example.source.lower().startswith(origin)), ORIGINS[0])

    @property
    def published(self) -> bool:
        return self.origin == "published"

    @property
    def expected(self) -> str:
        example = self.example
        return example.expect + (f" (utilisation {example.utilisation})" if example.utilisation else "")


@dataclass(frozen=True, eq=False)
class SetAside:
    """An inherited example that is not run, as it was worked out for `edition` and the rules `changed` differ here."""

    rule: CompiledRule
    example: Example
    place: str
    edition: str
    changed: tuple[str, ...]


@dataclass(frozen=True)
class LedgerLine:
    """`external` depends on a document that is not on file, which `needs` names."""

    clause: str
    title: str
    standing: Standing
    rules: tuple[str, ...] = ()
    needs: str = ""


@dataclass(frozen=True, eq=False)
class PackValidation:
    pack: Pack
    rules: tuple[CompiledRule, ...]
    trials: tuple[Trial, ...]
    set_aside: tuple[SetAside, ...]
    ledger: tuple[LedgerLine, ...]

    @property
    def failures(self) -> list[Trial]:
        return [trial for trial in self.trials if not trial.passed]

    @property
    def untried(self) -> list[CompiledRule]:
        """The rules with a formula and no example. A method has tests of its own."""
        return [r for r in self.rules if not r.written.examples and any(branch.formula for branch in r.branches)]

    @property
    def unvouched(self) -> list[CompiledRule]:
        """The rules that had examples until a change, and have none since."""
        untried_ids = {rule.id for rule in self.untried}
        rules = {aside.rule.id: aside.rule for aside in self.set_aside if aside.rule.id in untried_ids}
        return list(rules.values())

    def count(self, origin: str) -> int:
        return sum(trial.origin == origin for trial in self.trials)
