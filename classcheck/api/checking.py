"""Loading a design, checking it, and following one figure back."""

import os
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.engine.job import prepare
from classcheck.engine.varying.influence import ranking
from classcheck.reports import records
from classcheck.reports.output import CHECK_FORMATS, write_reports
from classcheck.schemas.errors import Fault, InputError, nearest
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.model.design import Design, Selection
from classcheck.schemas.reading.design_file import read_design
from classcheck.schemas.reading.design_reader import design_from_tree
from classcheck.schemas.reading.overrides import with_overrides
from classcheck.schemas.reading.selection import selection_of
from classcheck.schemas.result import Assessment, matching
from classcheck.schemas.tree import tree_of

if TYPE_CHECKING:
    import pandas

File = str | os.PathLike[str]


class Result(Assessment):
    """The compliance matrix of one design, with its whole trace."""

    def to_frame(self) -> "pandas.DataFrame":
        """The matrix, a row for each check."""
        return records.frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        return records.result_record(self)

    def write(self, *paths: File) -> None:
        """Writes a report to each path, in the format of its extension."""
        write_reports(self, paths_of(paths), CHECK_FORMATS, [Path(self.design.origin.file)])


def paths_of(files: File | Iterable[File]) -> list[Path]:
    return [Path(files)] if isinstance(files, str | os.PathLike) else [Path(file) for file in files]


def selections_of(rules: str | Iterable[str]) -> list[Selection]:
    return [selection_of(text) for text in ([rules] if isinstance(rules, str) else rules)]


def load(path: File | Mapping[str, Any], overrides: Mapping[str, object] | None = None) -> Design:
    """Reads a design from a file, or from a mapping laid out as the file would be.

    `overrides` sets inputs by path, as `--set` does; None takes one away. Raises InputError with every fault.
    """
    if not isinstance(path, Mapping):
        return read_design(Path(path), overrides)
    faults: list[Fault] = []
    return design_from_tree(with_overrides(tree_of(path), overrides or {}, faults), "", faults)


def design_of(design: Design | File) -> Design:
    return design if isinstance(design, Design) else load(design)


def check(design: Design | File, rules: str | Iterable[str] = (), *, rules_path: File | Iterable[File] = ()) -> Result:
    """Applies the design's packs, or those in `rules`, each written as `pack` or `pack@edition`."""
    return prepare(design_of(design), selections_of(rules), paths_of(rules_path)).assess(Result)


def explain(
    design: Design | File,
    id: str,
    *,
    subject: str | None = None,
    case: object = None,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
) -> list[Calculation]:
    """The derivation of one value or check, for each component and load case that it has.

    The `influences` of a check rank the inputs that move its utilisation most.
    """
    design, selections = design_of(design), selections_of(rules)
    pack = id.partition("/")[0]
    if "/" in id and pack not in [selection.pack for selection in selections or design.rules]:
        selections = [*(selections or design.rules), Selection(pack=pack)]
    job = prepare(design, selections, paths_of(rules_path))
    result = job.assess(Result, evaluation := job.evaluation().run())
    rows = matching((*result.checks, *result.silent_checks), id, subject, case)
    found = [Calculation(row.step, result.steps, row, partial(ranking, job, evaluation, row)) for row in rows]
    values = [result.steps[index] for index in result.value_order]
    found += [Calculation(step, result.steps) for step in matching(values, id, subject, case)]
    if found:
        return found
    if "/" not in id:
        ids = {item.id for item in (*result.checks, *values)}  # type: ignore[attr-defined]
        alike = [known for known in ids if known.endswith(f"/{id}")]
        raise InputError(f"{id!r} is not an id; an id is pack/name. {nearest(id, alike or ids)}")
    job.book.entry(id)
    raise InputError(f"{id} is not worked out for this design: it has no such component, load case or selected section")
