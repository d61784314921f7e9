"""The figures of `sweep.py`, as lines of the table."""

from benchmarks import sweep
from benchmarks.timing import GIGABYTE, Figure


def figures() -> list[Figure]:
    found = sweep.measure()
    what, against = "A sweep of a million variants", "the same formulas in NumPy"
    return [
        Figure(what, against, found["work"] * 1e3, found["baseline"] * 1e3, "ms", found["target"]),
        Figure(f"{what}: memory", "1 GB", found["peak_mb"], GIGABYTE, "MB", 1),
    ]
