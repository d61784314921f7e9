"""A sweep: the checks that depend on some inputs, at every point of a grid."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np

from classcheck.engine.job import Job
from classcheck.engine.varying import columns as c
from classcheck.engine.varying.axes import MOST_POINTS, axis_of
from classcheck.engine.varying.tabulation import Table, labelled
from classcheck.engine.varying.variation import Variation, Wanted
from classcheck.engine.varying.varied_inputs import Located, locate
from classcheck.schemas import varied as v
from classcheck.schemas.errors import Fault, InputError, MisreadError, nearest
from classcheck.schemas.sweep import Axis, Grid, Summary, Track, key_of

Made = TypeVar("Made", bound=Grid)
Steps = Mapping[str, str | Iterable[object]]
MOST_FIGURES = 100_000_000


def swept(
    into: type[Made], job: Job, vary: Steps, checks: Sequence[str], values: Sequence[str], guidance: bool
) -> Made:
    axes = _axes(job, vary)
    wanted = Wanted(tuple(checks) or None, tuple(dict.fromkeys(values)), guidance)
    variation = Variation(job, {found: axis.steps.item(0) for found, axis in axes.items()}, wanted)
    _require_answers(variation, math.prod(len(axis.steps) for axis in axes.values()))
    grids = np.meshgrid(*(axis.steps for axis in axes.values()), indexing="ij")
    table = Table(variation, {path: grid.ravel() for path, grid in zip(variation.paths, grids, strict=True)}).fill()
    rows, figures = labelled(list(table.rows.values())), labelled(list(table.values.values()))
    summary = _summary([track for track in rows if track.node.kind != "review"], table.plausible)
    verdicts = None if checks else _verdicts(variation, rows, table.plausible)
    return into(
        job.design, variation.packs(), tuple(axes.values()), dict(table.points), rows, figures, summary, verdicts,
        variation.notes(),
    )  # fmt: skip


def _axes(job: Job, vary: Steps) -> dict[Located, Axis]:
    axes: dict[Located, Axis] = {}
    faults: list[Fault | str] = [] if vary else ["name an input to vary, as --vary PATH=FROM:TO:COUNT"]
    for path, steps in vary.items():
        try:
            found = locate(job, path)
            if any(found.names == other.names for other in axes):
                raise MisreadError("is given twice; give it once")
            axes[found] = axis_of(found.input, steps, job.design.origin.mark)
        except MisreadError as error:
            faults.append(Fault(str(error), "--vary", path))
        except InputError as error:
            faults += [Fault(fault.message, "--vary", path) for fault in error.faults]
    if faults:
        raise InputError(*faults)
    return axes


def _require_answers(variation: Variation, points: int) -> None:
    """Refuses a sweep that would show nothing of what was asked for, or would not fit in memory."""
    plan, wanted, inputs = variation.job.plan, variation.wanted, " or ".join(variation.paths)
    values, rows = ({key_of(plan.graph.nodes[i])[0] for i in group} for group in (plan.values, variation.rows))
    faults = [f"this design has no value {id}. {nearest(id, values)}" for id in wanted.values if id not in values]
    for id in (id for id in wanted.checks or () if id not in rows):
        known = {key_of(plan.graph.nodes[index])[0] for index in plan.rows}
        why = f"does not depend on {inputs}, or is guidance that was left out" if id in known else ""
        faults.append(f"{id} {why}" if why else f"this design has no check {id}. {nearest(id, known)}")
    if not faults and not rows and not wanted.values:
        faults.append(no_dependants(variation))
    columns = len(variation.rows) + len(variation.values) + len(variation.paths)
    if points > MOST_POINTS or points * columns > MOST_FIGURES:
        limits = f"{MOST_POINTS} points and {MOST_FIGURES} figures"
        faults.append(
            f"{points} points of {columns} columns are too many; the limits are {limits}. --check narrows them"
        )
    if faults:
        raise InputError(*faults)


def no_dependants(variation: Variation) -> str:
    kind = "check" if variation.wanted.guidance else "requirement"
    said = f"no {kind} of {', '.join(variation.job.sections)} depends on {' or '.join(variation.paths)} in this design"
    return ". ".join((said, *variation.notes()))


def _summary(counted: Sequence[Track], plausible: Any) -> Summary:
    statuses = np.full(plausible.size, c.codes(c.uniform(plausible), v.NOT_APPLICABLE, v.IMPLAUSIBLE), np.int8)
    for track in counted:
        np.minimum(statuses, track.statuses, out=statuses)
    rated = [track.figures for track in counted] or [np.full(plausible.size, np.nan)]
    highest = rated[0].copy()
    for figures in rated[1:]:
        np.fmax(highest, figures, out=highest)
    return Summary(tuple(counted), statuses, highest, _governing(counted, statuses == v.FAIL, highest))


def _governing(counted: Sequence[Track], failing: Any, highest: Any) -> Any:
    """The first with the highest utilisation; but one that fails with no figure comes before any that passes."""
    places = np.full(failing.size, -1, np.int16 if len(counted) < 2**15 else np.int32)
    for place, track in reversed(list(enumerate(counted))):
        np.copyto(places, place, where=track.statuses == v.FAIL)
    for place, track in reversed(list(enumerate(counted))):
        np.copyto(places, place, where=(track.figures == highest) & ((track.statuses == v.FAIL) == failing))
    return places


def _verdicts(variation: Variation, rows: Sequence[Track], plausible: Any) -> Any:
    steady = (v.POINT_STATUSES.index(row.status) for row in variation.steady if row.level == "requirement")
    gravest = np.full(plausible.size, min(steady, default=v.NOT_APPLICABLE), np.int8)
    for track in (track for track in rows if track.level == "requirement"):
        np.minimum(gravest, track.statuses, out=gravest)
    compliant = (gravest == v.PASS) | (gravest == v.ATTESTED)
    verdicts = c.codes(gravest == v.FAIL, 1, c.codes(compliant, 3, 2))
    return c.codes(c.uniform(plausible), verdicts, np.zeros_like(verdicts))
