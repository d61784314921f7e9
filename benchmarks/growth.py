"""Ten times the components, and ten times the designs. Start-up is left out, as it would flatter the larger side."""

import itertools
import json
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import classcheck
from benchmarks.timing import FIXTURES, Figure, best_of, peak_mb, require_same, seconds
from classcheck.schemas.yaml_reader import read_tree

DESIGN = FIXTURES / "built-up-propeller-revised.yaml"
Outcomes = list[tuple[str, str, float]]
_fresh = itertools.count()


def components(folder: Path, count: int) -> Outcomes:
    """From the file to the JSON report. The lines get new names each time, so that no earlier linking is reused."""
    tree, run = read_tree(DESIGN), next(_fresh)
    tree["shaft_lines"] = {f"line {run}-{n}": tree["shaft_lines"]["main"] for n in range(count)}
    (file := folder / "design.json").write_text(json.dumps(tree), "utf-8")
    result = classcheck.check(file)
    result.write(folder / "report.json")
    return [
        (row.id, row.status, row.utilisation or 0) for row in result.checks if row.subject.startswith("shaft_lines")
    ]


def _compared(what: str, work: Callable[[int], Outcomes], usual: int, rounds: int) -> list[Figure]:
    large, small = partial(work, 10 * usual), partial(work, usual)
    require_same(sorted(large()), sorted(10 * small()), what)
    times = best_of(rounds, partial(seconds, large), partial(seconds, small))
    return [
        Figure(f"{10 * usual} {what}", f"{usual} {what}", *times, "s", 12),
        Figure(f"{10 * usual} {what}: memory", f"{usual} {what}", peak_mb(large), peak_mb(small), "MB", 12),
    ]


def figures(rounds: int = 4) -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        return [
            *_compared("shaft lines", partial(components, Path(folder)), 2, rounds),
        ]
