"""A million variants of the FSICR blade load and strength rules, against the same formulas written in NumPy.

Both sides build the grid, work out the loads and the stress, and give each variant its utilisation and status.
"""

from functools import partial
from typing import Any

import numpy as np

import classcheck
from benchmarks.timing import FIXTURES, best_of, peak_mb, seconds
from classcheck.sizing.api import sweep
from classcheck.sizing.sweep_result import Sweep
from classcheck.sizing.varied import POINT_STATUSES

DESIGN = FIXTURES / "built-up-propeller.yaml"
RULES = [{"pack": "fsicr", "edition": "2021", "sections": ["6.5.1", "6.6.2.1", "6.6.2.2"]}]
PROPELLER = "shaft_lines.main.propeller"
TARGET, REPEATS = 2.0, 9


def by_classcheck(design: classcheck.Design, steps: int) -> Sweep:
    vary = {
        f"{PROPELLER}.diameter": f"3 m:8 m:{steps}",
        "shaft_lines.main.speed": f"60 rpm:200 rpm:{steps}",
        f"{PROPELLER}.blade.root.thickness": f"150 mm:450 mm:{steps}",
    }
    return sweep(design, vary)


def by_numpy(steps: int) -> tuple[Any, Any]:
    """For the open, fixed-pitch propeller of the design, in ice class IA Super."""
    axes = np.linspace(3, 8, steps), np.linspace(60, 200, steps), np.linspace(150, 450, steps)
    D, rpm, thickness = (grid.ravel() for grid in np.meshgrid(*axes, indexing="ij"))
    H_ice, EAR, Z, d, r, c, sigma_02, sigma_u = 1.75, 0.581, 5, 1.5, 0.852, 0.849, 270, 590
    n, t = 0.85 * rpm / 60, thickness / 1000
    common = (n * D) ** 0.7 * (EAR / Z) ** 0.3
    F_b = np.where(0.85 * H_ice**1.4 >= D, 27 * common * D**2, 23 * common * D * H_ice**1.4)
    D_limit = 2 / (1 - d / D) * H_ice
    F_f = np.where(D_limit >= D, 250 * (EAR / Z) * D**2, 500 * (EAR / Z) * D / (1 - d / D) * H_ice)
    M_BL = (0.75 - r / (D / 2)) * D / 2 * np.maximum(F_b, F_f)
    sigma_st = 1.6 * M_BL / (100 * c * t**2)
    safety = min(0.7 * sigma_u, 0.6 * sigma_02 + 0.4 * sigma_u) / sigma_st
    valid = r / (D / 2) < 0.5
    failed, passed, outside = (np.int8(POINT_STATUSES.index(word)) for word in ("fail", "pass", "out-of-range"))
    return np.where(valid, 1.3 / safety, np.nan), np.where(valid, np.where(safety >= 1.3, passed, failed), outside)


def require_equal(design: classcheck.Design, steps: int) -> None:
    found, (utilisations, statuses) = by_classcheck(design, steps), by_numpy(steps)
    (track,) = (track for track in found.checks if track.id == "fsicr/blade-static")
    np.testing.assert_array_equal(track.statuses, statuses)
    np.testing.assert_allclose(track.figures, utilisations, rtol=1e-11)


def measure(steps: int = 100) -> dict[str, float]:
    """`work` and `baseline` are seconds, each the best of several. `peak_mb` is what a sweep and its frame allocate."""
    design = classcheck.load(DESIGN, {"rules": RULES})
    require_equal(design, steps)
    sides = (partial(by_classcheck, design, steps), partial(by_numpy, steps))
    work, baseline = best_of(REPEATS, *(partial(seconds, side) for side in sides))
    peak = peak_mb(lambda: by_classcheck(design, steps).to_frame())
    return {"work": work, "baseline": baseline, "ratio": work / baseline, "target": TARGET, "peak_mb": peak}


if __name__ == "__main__":
    print(measure())
