"""Following one value or check back to the inputs."""

from collections.abc import Iterable
from functools import partial

from classcheck.engine.job import prepare
from classcheck.errors import InputError, nearest
from classcheck.explaining.influence import ranking
from classcheck.inputs.design_file import design_of
from classcheck.inputs.selection import selections_of
from classcheck.output.files import File, paths_of
from classcheck.reports.result import Result
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.result import matching


def explain(
    design: Design | File,
    id: str,
    *,
    subject: str | None = None,
    case: object = None,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
) -> list[Calculation]:
    """Returns the derivation of one value or check, for each component and load case that it has.

    The `influences` of a check rank the inputs that move its utilisation most.
    """
    design = design_of(design)
    selections = selections_of(rules)
    pack = id.partition("/")[0]
    if "/" in id and pack not in [selection.pack for selection in selections or design.rules]:
        selections = [*(selections or design.rules), Selection(pack=pack)]
    job = prepare(design, selections, paths_of(rules_path))
    evaluation = job.evaluation().run()
    result = Result.from_job(job, evaluation)

    rows = matching((*result.checks, *result.silent_checks), id, subject, case)
    found = [Calculation(row.step, result.steps, row, partial(ranking, job, evaluation, row)) for row in rows]
    values = [result.steps[index] for index in result.value_order]
    found += [Calculation(step, result.steps) for step in matching(values, id, subject, case)]
    if found:
        return found

    if "/" not in id:
        ids = {row.id for row in result.checks} | {step.id for step in values}
        alike = [known for known in ids if known.endswith(f"/{id}")]
        raise InputError(f"{id!r} is not an id; an id is pack/name. {nearest(id, alike or ids)}")
    job.book.entry(id)  # raises if the pack has no such rule
    raise InputError(f"{id} is not worked out for this design: it has no such component, load case or selected section")
