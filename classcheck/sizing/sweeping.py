"""A sweep: the checks that depend on some inputs, at every point of a grid."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from classcheck.engine.job import Job
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.expressions import columns as c
from classcheck.schemas.result import BY_CALCULATION
from classcheck.sizing import varied as v
from classcheck.sizing.axes import MOST_POINTS, axis_of
from classcheck.sizing.grid import Axis, Summary, Track, key_of
from classcheck.sizing.sweep_result import Sweep
from classcheck.sizing.tabulation import Table, labelled, may_be_silent, possible_ids
from classcheck.sizing.variation import Variation, Wanted
from classcheck.sizing.varied_inputs import Located, locate

Steps = Mapping[str, str | Iterable[object]]
MOST_VALUES = 100_000_000
_IMPLAUSIBLE, _NON_COMPLIANT, _OPEN, _COMPLIANT = range(len(v.POINT_VERDICTS))


def swept(job: Job, vary: Steps, checks: Sequence[str], values: Sequence[str], guidance: bool) -> Sweep:
    axes = _axes(job, vary)
    wanted = Wanted(tuple(checks) or None, tuple(dict.fromkeys(values)), guidance)
    variation = Variation(job, {found: axis.steps.item(0) for found, axis in axes.items()}, wanted)
    _require_answers(variation, math.prod(len(axis.steps) for axis in axes.values()))
    grids = np.meshgrid(*(axis.steps for axis in axes.values()), indexing="ij")
    points = {path: grid.ravel() for path, grid in zip(variation.paths, grids, strict=True)}
    table = Table(variation, points, checks).fill()
    rows = labelled(table.tracks)
    value_tracks = labelled(list(table.values.values()))
    if not rows and not value_tracks:
        raise InputError(no_dependants(variation))
    summary = _summary([track for track in rows if track.node.kind != "review"], table.plausible)
    idle = {} if checks else _idle_packs(variation, rows, points)
    verdicts = None if checks else _verdicts(variation, rows, table.plausible, idle.values())
    notes = list(variation.notes())
    for pack, mask in idle.items():
        where = "every point" if mask is True else "some points"
        notes.append(f"At {where} no row of {pack} applies, which leaves the verdict open")
    packs = variation.packs([pack for pack, mask in idle.items() if mask is True])
    return Sweep(job.design, packs, tuple(axes.values()), points, rows, value_tracks, summary, verdicts, tuple(notes))


def _axes(job: Job, vary: Steps) -> dict[Located, Axis]:
    axes: dict[Located, Axis] = {}
    faults: list[Fault | str] = [] if vary else ["name an input to vary, as --vary PATH=FROM:TO:COUNT"]
    for path, steps in vary.items():
        try:
            found = locate(job, path)
            if any(found.names == other.names for other in axes):
                raise ParseError("is given twice; give it once")
            axes[found] = axis_of(found.input, steps, job.design.origin.mark)
        except ParseError as error:
            faults.append(Fault(str(error), "--vary", path))
        except InputError as error:
            faults += [Fault(fault.message, "--vary", path) for fault in error.faults]
    if faults:
        raise InputError(*faults)
    return axes


def _require_answers(variation: Variation, points: int) -> None:
    """Refuses a sweep that would show nothing of what was asked for, or would not fit in memory."""
    plan, wanted = variation.job.plan, variation.wanted
    values = {key_of(plan.graph.nodes[index])[0] for index in plan.values}
    rows = possible_ids(variation)
    rows |= {id.removesuffix(BY_CALCULATION) for id in rows}
    faults = [f"this design has no value {id}. {nearest(id, values)}" for id in wanted.values if id not in values]
    for id in (id for id in wanted.checks or () if id not in rows):
        known = {key_of(plan.graph.nodes[index])[0] for index in plan.rows}
        if id in known:
            faults.append(f"{id} does not depend on {' or '.join(variation.paths)}, or is guidance that was left out")
        else:
            faults.append(f"this design has no check {id}. {nearest(id, known)}")
    if not faults and not (wanted.checks or wanted.values or has_dependants(variation)):
        faults.append(no_dependants(variation))
    columns = sum(not may_be_silent(plan.graph.nodes[index]) for index in variation.watched)
    columns += len(variation.values) + len(variation.paths)
    if points > MOST_POINTS or points * columns > MOST_VALUES:
        limits = f"{MOST_POINTS} points and {MOST_VALUES} values"
        faults.append(
            f"{points} points of {columns} columns are too many; the limits are {limits}. --check narrows them"
        )
    if faults:
        raise InputError(*faults)


def has_dependants(variation: Variation) -> bool:
    """A pack that runs without being named is no reason to vary an input."""
    return any(id.partition("/")[0] in variation.job.sections for id in possible_ids(variation))


def no_dependants(variation: Variation) -> str:
    kind = "check" if variation.wanted.guidance else "requirement"
    said = f"no {kind} of {', '.join(variation.job.sections)} depends on {' or '.join(variation.paths)} in this design"
    return ". ".join((said, *variation.notes()))


def _summary(counted: Sequence[Track], plausible: Any) -> Summary:
    statuses = np.full(plausible.size, c.select_code(c.uniform(plausible), v.NOT_APPLICABLE, v.IMPLAUSIBLE), np.int8)
    for track in counted:
        np.minimum(statuses, track.statuses, out=statuses)
    rated = [track.figures for track in counted] or [np.full(plausible.size, np.nan)]
    highest = rated[0].copy()
    for values in rated[1:]:
        np.fmax(highest, values, out=highest)
    return Summary(tuple(counted), statuses, highest, _governing(counted, statuses == v.FAIL, highest))


def _governing(counted: Sequence[Track], failing: Any, highest: Any) -> Any:
    """The first with the highest utilisation; but one that fails with no utilisation comes before any that passes."""
    places = np.full(failing.size, -1, np.int16 if len(counted) < 2**15 else np.int32)
    for place, track in reversed(list(enumerate(counted))):
        np.copyto(places, place, where=track.statuses == v.FAIL)
    for place, track in reversed(list(enumerate(counted))):
        np.copyto(places, place, where=(track.figures == highest) & ((track.statuses == v.FAIL) == failing))
    return places


def _idle_packs(variation: Variation, rows: Sequence[Track], points: Mapping[str, Any]) -> dict[str, Any]:
    """The points at which no row of a named pack applies. Guidance counts here, even where it was left out."""
    idle = {pack: _nothing_applies(pack, rows) for pack in variation.may_be_idle}
    idle = {pack: mask for pack, mask in idle.items() if mask is not False}
    plan = variation.job.plan
    left_out = (key_of(plan.graph.nodes[index])[0] for index, level in plan.rows.items() if level == "guidance")
    ids = {id for id in left_out if id.partition("/")[0] in idle}
    if variation.wanted.guidance or not ids:
        return idle
    first = {found: points[found.input.path].item(0) for found in variation.inputs}
    guidance = Variation(variation.job, first, Wanted(ids))
    tracks = Table(guidance, points).fill().tracks
    masks = (
        (pack, c.intersect(idle[pack], _nothing_applies(pack, tracks))) for pack in guidance.may_be_idle if pack in idle
    )
    return {pack: mask for pack, mask in masks if mask is not False}


def _nothing_applies(pack: str, rows: Sequence[Track]) -> c.Mask:
    return reduce(c.intersect, (c.uniform(row.statuses == v.NOT_APPLICABLE) for row in rows if row.pack == pack), True)


def _verdicts(variation: Variation, rows: Sequence[Track], plausible: Any, idle: Iterable[c.Mask]) -> Any:
    steady = (v.POINT_STATUSES.index(s) for _, level, s in variation.steady_statuses() if level == "requirement")
    worst = np.full(plausible.size, min(steady, default=v.NOT_APPLICABLE), np.int8)
    for track in (track for track in rows if track.level == "requirement"):
        np.minimum(worst, track.statuses, out=worst)
    compliant = (worst == v.PASS) | (worst == v.ATTESTED)
    if (any_idle := reduce(c.union, idle, False)) is not False:
        compliant &= c.invert(any_idle)
    verdicts = c.select_code(worst == v.FAIL, _NON_COMPLIANT, c.select_code(compliant, _COMPLIANT, _OPEN))
    return c.select_code(c.uniform(plausible), verdicts, np.full_like(verdicts, _IMPLAUSIBLE))
