"""Asking what would pass: the range of one input, or a grid of several."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from classcheck.engine.job import prepare
from classcheck.inputs.design_file import design_of
from classcheck.inputs.selection import selections_of
from classcheck.output.files import File, paths_of
from classcheck.schemas.design.model import Design
from classcheck.sizing.sizing_result import Sizing
from classcheck.sizing.sweep_result import Sweep

if TYPE_CHECKING:
    pass


def size(
    design: Design | File,
    path: str,
    *,
    guidance: bool = True,
    within: str | None = None,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
) -> Sizing:
    """Solves for the input at `path`, with all others as they are. `within`, as `60 mm:120 mm`, narrows the search."""
    from classcheck.sizing.sizing import sized

    job = prepare(design_of(design), selections_of(rules), paths_of(rules_path), every_value=False)
    return sized(job, path, guidance, within)


def sweep(
    design: Design | File,
    vary: Mapping[str, str | Iterable[object]],
    *,
    values: str | Iterable[str] = (),
    checks: str | Iterable[str] = (),
    guidance: bool = True,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
) -> Sweep:
    """Evaluates every combination. `vary` gives each path `FROM:TO:COUNT` or a list, with units as in a design file.

    `values` are the ids of values to add; `checks` keeps only the checks of those ids.
    """
    from classcheck.sizing.sweeping import swept

    check_ids, value_ids = ([ids] if isinstance(ids, str) else list(ids) for ids in (checks, values))
    job = prepare(design_of(design), selections_of(rules), paths_of(rules_path), every_value=bool(value_ids))
    return swept(job, vary, check_ids, value_ids, guidance)
