"""Ten times the components, and ten times the designs."""

import itertools
import json
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import classcheck
from benchmarks.timing import FIXTURES, Figure, Process, best_of, peak_mb, require_same, run_python, seconds
from classcheck.inputs.yaml_reader import read_tree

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


def fleet(folder: Path, count: int) -> tuple[Process, list[object]]:
    """The whole command with its workers, on designs that each have another speed, and what the first ten came to."""
    (designs := folder / str(count)).mkdir(exist_ok=True)
    for number in range(count):
        text = DESIGN.read_text("utf-8").replace("speed: 133 rpm", f"speed: {133 + number / 1e4:.4f} rpm")
        (designs / f"{number:04}.yaml").write_text(text, "utf-8")
    outputs = ("-o", str(folder / "out" / "{design}.json"), "-o", str(folder / "fleet.json"))
    run = run_python(("-m", "classcheck", "check", str(designs), "--jobs", "2", *outputs))
    found = json.loads((folder / "fleet.json").read_bytes())["designs"]
    require_same(len(found), count, "the number of designs")
    return run, [design["checks"] for design in found[:10]]


def _of_designs(folder: Path, usual: int, rounds: int) -> list[Figure]:
    large, small = zip(*((fleet(folder, 10 * usual), fleet(folder, usual)) for _ in range(rounds)), strict=True)
    require_same(large[0][1], small[0][1], "the first designs")
    times, peaks = (
        [min(getattr(run, name) for run, _ in side) for side in (large, small)] for name in ("seconds", "peak_mb")
    )
    return [
        Figure(f"{10 * usual} designs", f"{usual} designs", *times, "s", 12),
        Figure(f"{10 * usual} designs: memory", f"{usual} designs", *peaks, "MB", 12),
    ]


def figures(rounds: int = 3) -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        return [
            *_of_designs(Path(folder), 10, rounds),
            *_compared("shaft lines", partial(components, Path(folder)), 2, rounds),
        ]
