"""Which runs to simulate: a survey of all cases, speeds and engine phases, then a closer look at the worst.

The worst start is seldom a resonant speed itself. It is the one from which the ice slows the line to dwell on a
resonance, often of a higher blade order, and a few percent either side the peak can be a quarter lower.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from classcheck.methods.torsion_milling import Milling
from classcheck.methods.torsion_plant import Plant
from classcheck.methods.torsion_springs import Array

SPEED_STEP = 0.01
CLOSER_SPEEDS = 1 + SPEED_STEP * np.linspace(-1, 1, 9)
SURVEY_PHASES, CLOSER_PHASES = 4, 16
SHARP = 0.02  # a second difference below this share of the worst figure hides at most an eighth as much


@dataclass(frozen=True)
class Runs:
    """What sets the runs apart."""

    cases: Sequence[Milling]
    case: Array  # index into `cases`
    speed: Array  # at the start, in rad/s
    crank_angle: Array  # of the engines at the first impact, reduced to the propeller's speed

    def milling(self, name: str) -> Array:
        """One figure of each run's excitation case."""
        return np.array([getattr(self.cases[int(index)], name) for index in self.case])


def survey(plant: Plant, cases: Sequence[Milling], low: float, high: float) -> Runs:
    """Every case from MCR, from the bollard condition, and from speeds in steps of 1 % across the range."""
    grid = np.geomspace(low, high, 1 + int(np.ceil(np.log(high / low) / SPEED_STEP)))
    speeds = np.unique([plant.rated_speed, plant.bollard_speed, *grid])
    return _runs(cases, product(range(len(cases)), speeds), _crank_angles(plant, SURVEY_PHASES))


def closer_look(plant: Plant, runs: Runs, scores: Sequence[Array]) -> Runs | None:
    """Finer speeds and phases around the run that is worst by each score, if the survey may have stepped over worse."""
    phases = _crank_angles(plant, CLOSER_PHASES)
    worst = [int(score.argmax()) for score in scores if len(phases) > 1 or _is_sharp(runs, score)]
    around = {run: np.clip(runs.speed[run] * CLOSER_SPEEDS, runs.speed.min(), runs.speed.max()) for run in worst}
    starts = sorted({(runs.case[run], speed) for run, speeds in around.items() for speed in speeds})
    return _runs(runs.cases, starts, phases) if starts else None


def _is_sharp(runs: Runs, score: Array) -> bool:
    row = score[runs.case == runs.case[score.argmax()]]
    if len(row) < 3:
        return False
    middle = int(np.clip(row.argmax(), 1, len(row) - 2))
    return bool(abs(row[middle - 1] - 2 * row[middle] + row[middle + 1]) > SHARP * row.max())


def _runs(cases: Sequence[Milling], starts: Iterable[tuple[float, float]], phases: Array) -> Runs:
    return Runs(cases, *np.array([(*start, phase) for start, phase in product(starts, phases)]).T.copy())


def _crank_angles(plant: Plant, count: int) -> Array:
    """Spread over one period of the strongest engine order."""
    if not (harmonics := plant.harmonics()):
        return np.zeros(1)
    order = max(harmonics, key=lambda harmonic: harmonic.amplitude).order
    return np.linspace(0.0, 2 * np.pi / order, count, endpoint=False)
