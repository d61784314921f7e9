"""The result of sizing one input."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.output.files import File, paths_of, write_reports
from classcheck.schemas.design.model import Design
from classcheck.schemas.result import PackUse, Row
from classcheck.sizing.solution import Need, Outcome, Range
from classcheck.sizing.varied import VariedInput

if TYPE_CHECKING:
    pass

SIZING_FORMATS = (".json",)


@dataclass(eq=False, repr=False)
class Sizing:
    """In `ranges` every check that depends on the input passes, but for those that are `unevaluated`.

    These lack an input, a document or a review throughout the ranges, or are items that a person must judge.
    In the `undecided` ranges none fails, but some have no answer. Each of the `conflicts` is a set of checks
    that cannot pass together.
    `failing_anyway` are failures and contradictions that the input has no bearing on.
    """

    design: Design
    packs: tuple[PackUse, ...]
    input: VariedInput
    guidance: bool
    searched: Range
    dependent: int
    ranges: tuple[Range, ...] = ()
    undecided: tuple[Range, ...] = ()
    conflicts: tuple[tuple[Need, ...], ...] = ()
    unevaluated: tuple[Row, ...] = ()
    failing_anyway: tuple[Row, ...] = ()
    current_passes: bool | None = None
    notes: tuple[str, ...] = ()

    @property
    def outcome(self) -> Outcome:
        return "solved" if self.ranges else "no-solution" if self.conflicts and not self.undecided else "open"

    def __repr__(self) -> str:
        spans = ", ".join(f"{r.low.value:g} to {r.high.value:g} {self.input.unit}".strip() for r in self.ranges)
        return f"<{type(self).__name__}: {self.input.path}, {spans or self.outcome}>"

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        from classcheck.sizing.writers.sizing import solution_record

        return solution_record(self)

    def write(self, *paths: File) -> None:
        """Writes it as .json."""
        write_reports(paths_of(paths), SIZING_FORMATS, self.render, [Path(self.design.origin.file)])

    def render(self, suffix: str) -> bytes:
        """The content of the file with this extension. Each writer is imported only when it is used."""
        from classcheck.sizing.writers.sizing import json_bytes

        return json_bytes(self)
