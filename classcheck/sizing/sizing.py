"""Sizing: the ranges of one input in which the checks that depend on it pass."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from classcheck.engine.job import Job
from classcheck.errors import Fault, InputError, ParseError, quoted
from classcheck.schemas.design.scalars import read_fact
from classcheck.schemas.result import Row
from classcheck.sizing import feasibility, probes
from classcheck.sizing import varied as v
from classcheck.sizing.ranges import Ranges
from classcheck.sizing.scan import Scan
from classcheck.sizing.sizing_result import Sizing
from classcheck.sizing.solution import End, Need, Range
from classcheck.sizing.sweeping import has_dependants, no_dependants
from classcheck.sizing.tabulation import is_unmet
from classcheck.sizing.variation import Variation, Wanted
from classcheck.sizing.varied_inputs import Bound, Located, locate, plausible_bounds

_UNBOUNDED = 1e100  # a plausible range beyond this is no real limit
_FURTHEST = 1e9  # where the search then ends
_CLEARANCE = 1e-10  # the fraction by which the search stays inside an open bound


def sized(job: Job, path: str, guidance: bool, within: str | None) -> Sizing:
    """Find the ranges of the input at this path in which the checks pass."""
    found = locate(job, path)
    if not found.input.numeric:
        options = ";".join(found.input.spec.choices or ("yes", "no"))
        raise InputError(Fault(f"is not a number. To try each choice, sweep with --vary '{path}={options}'", path=path))
    start = max(found.input.spec.low or 0.0, 1.0) if found.input.current is None else found.input.current
    variation = Variation(job, {found: start}, Wanted(guidance=guidance))
    if not has_dependants(variation):
        raise InputError(no_dependants(variation))
    low, high = _search_bounds(found, variation, within)
    scan = Scan(variation, low.value, high.value).run()
    if not any(track.pack in job.sections for track in scan.shown):
        raise InputError(no_dependants(variation))
    searched = Range(
        low=End(probes.rounded(low.value, upward=True), limit=low.why),
        high=End(probes.rounded(high.value, upward=False), limit=high.why),
    )
    failing = tuple(row for row in variation.steady if is_unmet(row) and row.status in ("fail", "error"))
    applying = {track.pack for track in scan.tracks if (track.statuses != v.NOT_APPLICABLE).any()}
    idle = [pack for pack in variation.may_be_idle if guidance and pack not in applying]
    packs = variation.packs(idle)
    sizing = Sizing(job.design, packs, found.input, guidance, searched, len(scan.shown), failing_anyway=failing)
    ranges = Ranges(scan, limits=(low.why, high.why), aside=feasibility.set_aside(scan.statuses))
    return _add_solution(sizing, ranges)


def _search_bounds(found: Located, variation: Variation, within: str | None) -> tuple[Bound, Bound]:
    """Return the ends of the search: the plausible range, narrowed by `within` or by the default."""
    plausible = plausible_bounds(found, variation.job.facts)
    if within is None:
        wanted = _default_bounds(found, variation, plausible)
    else:
        wanted = _read_bounds(found, within, variation.job)
    low = _close_bound(max(plausible[0], wanted[0], key=lambda bound: bound.value), 1, found.input.whole)
    high = _close_bound(min(plausible[1], wanted[1], key=lambda bound: bound.value), -1, found.input.whole)
    if low.value > high.value:
        raise InputError(Fault(f"has no value to try: below, {low.why}; above, {high.why}", path=found.input.path))
    return low, high


def _default_bounds(found: Located, variation: Variation, plausible: Sequence[Bound]) -> tuple[Bound, Bound]:
    """A model that runs in a second near its design point may take many minutes far from it."""
    current = found.input.current
    if isinstance(current, float) and current > 0 and variation.runs_models:
        why = "each point is a run of a model, so the search ends at {} the present value; --within goes further"
        return Bound(current / 2, why.format("half")), Bound(current * 2, why.format("twice"))
    return _make_finite(plausible[0]), _make_finite(plausible[1])


def _make_finite(bound: Bound) -> Bound:
    if abs(bound.value) < _UNBOUNDED:
        return bound
    why = "the input states no range, so the search ends here; --within goes further"
    return Bound(math.copysign(_FURTHEST, bound.value), why)


def _read_bounds(found: Located, within: str, job: Job) -> tuple[Bound, Bound]:
    texts = [text.strip() for text in within.split(":")]
    try:
        if len(texts) != 2:
            raise ParseError(f"found {quoted(within)}; expected FROM:TO, each with its unit")
        low, high = sorted(float(read_fact(found.input.spec, text, job.design.origin.mark)) for text in texts)
    except ParseError as error:
        raise InputError(Fault(str(error), "--within", found.input.path)) from None
    why = "the search was asked to end here"
    return Bound(low, why), Bound(high, why)


def _close_bound(bound: Bound, inwards: int, whole: bool) -> Bound:
    """Return the nearest bound that the input can take. `inwards` is 1 for a lower bound and -1 for an upper one."""
    value = bound.value
    if bound.open:
        value += inwards * _CLEARANCE * (abs(value) or 1)
    if whole:
        value = inwards * math.ceil(inwards * value)
    return Bound(float(value), bound.why)


def _add_solution(sizing: Sizing, ranges: Ranges) -> Sizing:
    scan = ranges.scan
    every = range(len(scan.tracks))

    def passes(statuses: Any) -> Any:
        return feasibility.passing(statuses, ranges.aside)

    def is_open(statuses: Any) -> Any:
        return ~passes(statuses) & (statuses > v.FAIL).all(axis=0)

    solved = ranges.where(passes, every)
    undecided = ranges.where(is_open, every, by_cause=True)
    conflicts = [] if solved else feasibility.conflicts(scan.statuses)
    current = sizing.input.current
    return replace(
        sizing,
        ranges=solved,
        undecided=undecided,
        conflicts=tuple(tuple(_need(ranges, line) for line in conflict) for conflict in conflicts),
        unevaluated=tuple(_unevaluated(ranges, (*solved, *undecided))),
        current_passes=bool(passes(ranges.statuses_at(current))[0]) if isinstance(current, float) else None,
        notes=(*scan.variation.notes(), *_notes(scan), *_idle_notes(sizing)),
    )


def _need(ranges: Ranges, line: int) -> Need:
    """Return the ranges that one check allows by itself, and the failing point at which it comes nearest to passing."""
    scan = ranges.scan
    can_pass = feasibility.meets_criterion(scan.statuses[line]).any()

    def allows(statuses: Any) -> Any:
        return feasibility.meets_criterion(statuses[line]) if can_pass else statuses[line] != v.FAIL

    allowed = ranges.where(allows, [line])
    failing = np.flatnonzero(scan.statuses[line] == v.FAIL)
    utilisations = np.nan_to_num(scan.tracks[line].figures[failing], nan=np.inf)
    best = float(scan.points[failing[np.argmin(utilisations)]])
    return Need(row=ranges.rows_at(best, [line])[0], at=best, ranges=allowed)


def _unevaluated(ranges: Ranges, shown: Sequence[Range]) -> Iterator[Row]:
    """The checks that were set aside, and the items that a person must judge, each as it stands where it matters."""
    scan = ranges.scan
    ends = [end.value for one in shown for end in (one.low, one.high)] or [scan.low, scan.high]
    inside = np.array([any(value in one for one in shown) for value in scan.points.tolist()])
    for line, track in enumerate(scan.tracks):
        code = ranges.aside[line]
        if code == feasibility.DOUBTED or (code == v.NOT_APPLICABLE and track.node.kind == "review"):
            code = v.REVIEW
        if code != v.NOT_APPLICABLE and (waits := track.statuses == code).any():
            rows = (row for at in (*ends, *scan.points[waits & inside][:1]) for row in ranges.rows_at(at, [line]))
            yield from itertools.islice((row for row in rows if row.status == v.POINT_STATUSES[code]), 1)
    # These stay as they are, but the range is sought for their rows by calculation.
    disputed = scan.variation.disputed
    yield from (row for row in scan.variation.steady if row.step.node.index in disputed and row.status == "review")


def _idle_notes(sizing: Sizing) -> Iterator[str]:
    return (f"No row of {use.pack.id} applies, which leaves the verdict open" for use in sizing.packs if use.idle)


def _notes(scan: Scan) -> Iterator[str]:
    tried_every_value = scan.input.whole and len(scan.points) > scan.high - scan.low
    if scan.frugal and not tried_every_value:
        yield f"Each point is costly here, so the search took {len(scan.points)}; a narrow window may lie between two"
    if not scan.finished:
        yield "The checks change too often for the search to follow them all; narrow it with --within"
