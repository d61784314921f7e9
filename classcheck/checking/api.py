"""Loading a design, checking it, and following one figure back."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from classcheck.engine.job import prepare
from classcheck.inputs.design_file import design_of
from classcheck.inputs.selection import selections_of
from classcheck.output.files import File, paths_of
from classcheck.reports.result import Result
from classcheck.schemas.design.model import Design

if TYPE_CHECKING:
    pass


def check(design: Design | File, rules: str | Iterable[str] = (), *, rules_path: File | Iterable[File] = ()) -> Result:
    """Applies the design's packs, or those in `rules`, each written as `pack` or `pack@edition`."""
    return Result.from_job(prepare(design_of(design), selections_of(rules), paths_of(rules_path)))
