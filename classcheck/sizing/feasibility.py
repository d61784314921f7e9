"""Where checks pass together, from their statuses: a matrix with a line for each check and a column for each point."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from classcheck.sizing import varied as v

# The search does not tell an error from out-of-range. It uses that code for a review whose criterion does not hold.
UNANSWERED, DOUBTED = v.ERROR, v.OUT_OF_RANGE


def met(statuses: Any) -> Any:
    return statuses >= v.ATTESTED


def meets_criterion(statuses: Any) -> Any:
    return statuses >= v.REVIEW


def set_aside(statuses: Any) -> Any:
    """The status in which each check waits wherever the others allow a solution; else `not-applicable`.

    A check waits if it lacks an input, a document or a review. One that waits only in places is not set aside.
    """
    unfailed = ~(statuses <= v.FAIL).any(axis=0)
    answered = (statuses >= DOUBTED).all(axis=0)
    candidates = statuses
    if answered.any():
        candidates = statuses[:, answered]
    elif unfailed.any():
        candidates = statuses[:, unfailed]
    waits = np.isin(candidates, (DOUBTED, v.INCOMPLETE, v.REVIEW)).all(axis=1)
    return np.where(waits, candidates.max(axis=1), v.NOT_APPLICABLE)


def hindering(statuses: Any, aside: Any) -> Any:
    """Where each check keeps a point from passing."""
    return ~(met(statuses) | (statuses == aside[:, None]))


def passing(statuses: Any, aside: Any) -> Any:
    """A point where no check is seen to meet its criterion, and some were set aside, has not been shown to pass."""
    shown = np.isin(statuses, (v.PASS, v.ATTESTED, v.REVIEW)).any(axis=0) | bool((aside >= v.REVIEW).all())
    return shown & ~hindering(statuses, aside).any(axis=0)


def allowed(statuses: Any) -> Any:
    """For each check, the points that meet its criterion; if there are none, those at which it does not fail."""
    good = meets_criterion(statuses)
    return np.where(good.any(axis=1)[:, None], good, statuses != v.FAIL)


def conflicts(statuses: Any) -> list[list[int]]:
    """Each check that fails everywhere; then, if the rest leave no point either, those of them that are to blame."""
    fine = allowed(statuses)
    failing = np.flatnonzero((statuses == v.FAIL).any(axis=1)).tolist()
    found = [[line] for line in failing if not fine[line].any()]
    rest = [line for line in failing if fine[line].any()]
    if not _share_a_point(fine, rest):
        found.append(_excluding_another(fine, rest) or _least_set(fine, rest))
    return found


def _share_a_point(fine: Any, lines: list[int]) -> bool:
    return bool(fine[lines].all(axis=0).any())


def _excluding_another(fine: Any, lines: list[int]) -> list[int]:
    """Return the checks that share no point with some other one."""
    return [line for line in lines if not fine[np.ix_(lines, fine[line])].any(axis=1).all()]


def _least_set(fine: Any, lines: list[int]) -> list[int]:
    """Checks with gaps in their ranges can leave no point though any two of them agree."""
    for line in sorted(lines, key=lambda line: -fine[line].sum()):
        others = [other for other in lines if other != line]
        if not _share_a_point(fine, others):
            lines = others
    return lines


def runs(mask: Any, breaks: Any = False) -> Iterator[tuple[int, int]]:
    """The first and last place of each stretch that is true. A stretch also ends at the cells marked in `breaks`."""
    edges = np.flatnonzero((mask[1:] != mask[:-1]) | breaks).tolist()
    stretches = zip([0, *(edge + 1 for edge in edges)], [*edges, len(mask) - 1], strict=True)
    return ((first, last) for first, last in stretches if mask[first])
