"""Measuring on a machine that has other work: processor time, the sides taking turns, and the best of several."""

import gc
import importlib
import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "fixtures"
GIGABYTE = 1000  # in MB


@dataclass(frozen=True)
class Figure:
    """One line of the table. It holds if `work` is at most `most` times `baseline`."""

    what: str
    against: str
    work: float
    baseline: float
    unit: str
    most: float

    @property
    def ratio(self) -> float:
        return self.work / self.baseline

    @property
    def holds(self) -> bool:
        return self.ratio <= self.most


def figures_of(name: str) -> list[Figure]:
    figures: list[Figure] = importlib.import_module(f"benchmarks.{name}").figures()
    return figures


def best_of(rounds: int, *sides: Callable[[], float]) -> list[float]:
    """The least figure of each side. They take turns, so that a busy spell falls on all alike."""
    return [min(figures) for figures in zip(*([side() for side in sides] for _ in range(rounds)), strict=True)]


def seconds(work: Callable[[], object], calls: int = 1) -> float:
    """Processor time of one call."""
    gc.collect()
    start = time.process_time()
    for _ in range(calls):
        work()
    return (time.process_time() - start) / calls


def peak_mb(work: Callable[[], object]) -> float:
    """The most that the work itself holds at once, without the interpreter and libraries that were there before."""
    gc.collect()
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


@dataclass(frozen=True)
class Process:
    seconds: float
    peak_mb: float
    output: str


def run_python(arguments: Sequence[str], exits: int = 0) -> Process:
    """A whole process, with its bytecode cached as in any installation, and no idle BLAS threads to count."""
    settings = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONIOENCODING": "utf-8"}
    settings.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        child = subprocess.Popen([sys.executable, *arguments], cwd=ROOT, env=settings, stdout=output)
        _, status, used = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != exits:
            raise RuntimeError(f"python {' '.join(arguments)} exited {child.returncode}, not {exits}")
        output.seek(0)
        peak = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
        return Process(used.ru_utime + used.ru_stime, peak, output.read())


def require_same(found: object, expected: object, what: str) -> None:
    if found != expected:
        raise AssertionError(f"{what}: the two sides differ, so their times say nothing.\n{found!r}\n{expected!r}")
