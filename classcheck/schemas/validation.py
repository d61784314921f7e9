"""What is known of a pack's soundness: how its examples came out, and its ledger."""

from dataclasses import dataclass, field
from typing import Literal

from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.rule import Example

MODEL_COMPUTED = "model-computed"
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
    def published(self) -> bool:
        return not self.example.source.startswith(MODEL_COMPUTED)


@dataclass(frozen=True)
class LedgerLine:
    """`external` depends on a document that is not on file, which `needs` names."""

    clause: str
    title: str
    standing: Standing
    rules: tuple[str, ...] = ()
    needs: str = ""
