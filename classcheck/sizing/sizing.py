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

_FURTHEST, _UNBOUNDED = 1e9, 1e100
_CLEARANCE = 1e-10


def sized(job: Job, path: str, guidance: bool, within: str | None) -> Sizing:
    found = locate(job, path)
    if not found.input.numeric:
        options = ";".join(found.input.spec.choices or ("yes", "no"))
        raise InputError(Fault(f"is not a figure. To try each choice, sweep with --vary '{path}={options}'", path=path))
    start = max(found.input.spec.low or 0.0, 1.0) if found.input.current is None else found.input.current
    variation = Variation(job, {found: start}, Wanted(guidance=guidance))
    if not has_dependants(variation):
        raise InputError(no_dependants(variation))
    low, high = _bounds(found, variation, within)
    scan = Scan(variation, low.figure, high.figure).run()
    if not any(track.pack in job.sections for track in scan.shown):
        raise InputError(no_dependants(variation))
    searched = Range(
        End(probes.rounded(low.figure, True), limit=low.why), End(probes.rounded(high.figure, False), limit=high.why)
    )
    failing = tuple(row for row in variation.steady if is_unmet(row) and row.status in ("fail", "error"))
    applying = {track.pack for track in scan.tracks if (track.statuses != v.NOT_APPLICABLE).any()}
    packs = variation.packs([pack for pack in variation.may_be_idle if guidance and pack not in applying])
    made = Sizing(job.design, packs, found.input, guidance, searched, len(scan.shown), failing_anyway=failing)
    return _solved(made, Ranges(scan, (low.why, high.why), feasibility.set_aside(scan.statuses)))


def _bounds(found: Located, variation: Variation, within: str | None) -> tuple[Bound, Bound]:
    plausible = plausible_bounds(found, variation.job.facts)
    wished = _unasked(found, variation, plausible) if within is None else _asked(found, within, variation.job)
    low = _closed(max(plausible[0], wished[0], key=lambda bound: bound.figure), 1, found.input.whole)
    high = _closed(min(plausible[1], wished[1], key=lambda bound: bound.figure), -1, found.input.whole)
    if low.figure > high.figure:
        raise InputError(Fault(f"has no figure to try: below, {low.why}; above, {high.why}", path=found.input.path))
    return low, high


def _unasked(found: Located, variation: Variation, plausible: Sequence[Bound]) -> tuple[Bound, Bound]:
    """A model that runs in a second near its design point may take many minutes far from it."""
    if isinstance(current := found.input.current, float) and current > 0 and variation.runs_models:
        why = "each point is a run of a model, so the search ends at {} the present figure; --within goes further"
        return Bound(current / 2, why.format("half")), Bound(current * 2, why.format("twice"))
    why = "the input states no range, so the search ends here; --within goes further"
    low, high = (b if abs(b.figure) < _UNBOUNDED else Bound(math.copysign(_FURTHEST, b.figure), why) for b in plausible)
    return low, high


def _asked(found: Located, within: str, job: Job) -> tuple[Bound, Bound]:
    try:
        if len(pieces := within.split(":")) != 2:
            raise ParseError(f"found {quoted(within)}; expected FROM:TO, each with its unit")
        low, high = sorted(float(read_fact(found.input.spec, p.strip(), job.design.origin.mark)) for p in pieces)
    except ParseError as error:
        raise InputError(Fault(str(error), "--within", found.input.path)) from None
    return Bound(low, "the search was asked to end here"), Bound(high, "the search was asked to end here")


def _closed(bound: Bound, inwards: int, whole: bool) -> Bound:
    figure = bound.figure + inwards * _CLEARANCE * (abs(bound.figure) or 1) * bound.open
    return Bound(float(inwards * math.ceil(inwards * figure) if whole else figure), bound.why)


def _solved(made: Sizing, ranges: Ranges) -> Sizing:
    scan, aside, every = ranges.scan, ranges.aside, range(len(ranges.scan.tracks))

    def passes(statuses: Any) -> Any:
        return feasibility.passing(statuses, aside)

    def is_open(statuses: Any) -> Any:
        return ~passes(statuses) & (statuses > v.FAIL).all(axis=0)

    solved, undecided = ranges.where(passes, every), ranges.where(is_open, every, by_cause=True)
    conflicts = [] if solved else feasibility.conflicts(scan.statuses)
    current = made.input.current
    return replace(
        made,
        ranges=solved,
        undecided=undecided,
        conflicts=tuple(tuple(_need(ranges, line) for line in conflict) for conflict in conflicts),
        unevaluated=tuple(_unevaluated(ranges, (*solved, *undecided))),
        current_passes=bool(passes(ranges.statuses_at(current))[0]) if isinstance(current, float) else None,
        notes=(*scan.variation.notes(), *_notes(scan), *_idle_notes(made)),
    )


def _need(ranges: Ranges, line: int) -> Need:
    scan = ranges.scan
    can_pass = feasibility.meets_criterion(scan.statuses[line]).any()
    own = ranges.where(lambda s: feasibility.meets_criterion(s[line]) if can_pass else s[line] != v.FAIL, [line])
    failing = np.flatnonzero(scan.statuses[line] == v.FAIL)
    best = float(scan.figures[failing[np.argmin(np.nan_to_num(scan.tracks[line].figures[failing], nan=np.inf))]])
    return Need(ranges.rows_at(best, [line])[0], best, own)


def _unevaluated(ranges: Ranges, shown: Sequence[Range]) -> Iterator[Row]:
    """The checks that were set aside, and the items that a person must judge, each as it stands where it matters."""
    scan = ranges.scan
    ends = [end.value for one in shown for end in (one.low, one.high)] or [scan.low, scan.high]
    inside = np.array([any(figure in one for one in shown) for figure in scan.figures.tolist()])
    for line, track in enumerate(scan.tracks):
        code = ranges.aside[line]
        if code == feasibility.DOUBTED or (code == v.NOT_APPLICABLE and track.node.kind == "review"):
            code = v.REVIEW
        if code != v.NOT_APPLICABLE and (waits := track.statuses == code).any():
            rows = (row for at in (*ends, *scan.figures[waits & inside][:1]) for row in ranges.rows_at(at, [line]))
            yield from itertools.islice((row for row in rows if row.status == v.POINT_STATUSES[code]), 1)
    # These stay as they are, but the range is sought for their rows by calculation.
    disputed = scan.variation.disputed
    yield from (row for row in scan.variation.steady if row.step.node.index in disputed and row.status == "review")


def _idle_notes(made: Sizing) -> Iterator[str]:
    return (f"No row of {use.pack.id} applies, which leaves the verdict open" for use in made.packs if use.idle)


def _notes(scan: Scan) -> Iterator[str]:
    every_figure = scan.input.whole and len(scan.figures) > scan.high - scan.low
    if scan.frugal and not every_figure:
        yield f"Each point is costly here, so the search took {len(scan.figures)}; a narrow window may lie between two"
    if not scan.finished:
        yield "The checks change too often for the search to follow them all; narrow it with --within"
