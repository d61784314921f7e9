"""The ice torque on a propeller that mills a block, and the runs to simulate under it.

The runs are a survey of all cases, speeds and engine phases, then a closer look at the worst. The worst start is seldom
a resonant speed itself. It is the one from which the ice slows the line until it stays on a resonance, often of a
higher blade order. A few percent to either side, the peak can be a quarter lower.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from classcheck.methods.torsion.plant import Plant
from classcheck.methods.torsion.system import Array

SAMPLES_IN_A_TURN = 2880  # an eighth of a degree, so that impacts begin and end on a sample
SEQUENCE_GAP = 1e6  # radians between two sequences in the table: more than any run turns through
SPEED_STEP = 0.01
CLOSER_SPEEDS = 1 + SPEED_STEP * np.linspace(-1, 1, 9)
SURVEY_PHASES = 4
CLOSER_PHASES = 16
SHARP = 0.02  # a second difference below this share of the worst value hides at most an eighth as much


@dataclass(frozen=True)
class Milling:
    """One excitation case. Angles are in radians from the first impact."""

    height: float  # of one impact
    duration: float  # of one impact
    spacing: float  # from one impact to the next
    length: float
    ramp: float

    def torque(self, angle: Array) -> Array:
        ages = angle - np.arange(0.0, self.length, self.spacing)[:, None]
        impacts = np.sin(np.pi * ages / self.duration) * ((ages > 0) & (ages < self.duration))
        envelope = np.clip(np.minimum(angle, self.length - angle) / self.ramp, 0.0, 1.0)
        total: Array = self.height * envelope * impacts.sum(axis=0)
        return total


class IceTorque:
    """The torque of many runs in one look-up: their sequences are sampled, and laid end to end."""

    def __init__(self, cases: Sequence[Milling], case_of_run: Array) -> None:
        grids = [
            np.linspace(0, case.length, 1 + round(SAMPLES_IN_A_TURN * case.length / (2 * np.pi))) for case in cases
        ]
        self._angles = np.concatenate([grid + SEQUENCE_GAP * index for index, grid in enumerate(grids)])
        self._torques = np.concatenate([case.torque(grid) for case, grid in zip(cases, grids, strict=True)])
        self._offsets = SEQUENCE_GAP * case_of_run

    def __call__(self, angle: Array) -> Array:
        torque: Array = np.interp(angle + self._offsets, self._angles, self._torques)
        return torque


@dataclass(frozen=True)
class Runs:
    """What sets the runs apart."""

    cases: Sequence[Milling]
    case: Array  # index into `cases`
    speed: Array  # at the start, in rad/s
    crank_angle: Array  # of the engines at the first impact, reduced to the propeller's speed

    def of_each_case(self, read: Callable[[Milling], float]) -> Array:
        """Returns one number of each run's excitation case."""
        return np.array([read(self.cases[int(index)]) for index in self.case])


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
    """Makes a run for each start, which is a case and a speed, at each phase."""
    rows = np.array([(*start, phase) for start, phase in product(starts, phases)])
    case, speed, crank_angle = rows.T.copy()
    return Runs(cases, case, speed, crank_angle)


def _crank_angles(plant: Plant, count: int) -> Array:
    """Spread over one period of the strongest engine order."""
    if not (harmonics := plant.harmonics()):
        return np.zeros(1)
    order = max(harmonics, key=lambda harmonic: harmonic.amplitude).order
    return np.linspace(0.0, 2 * np.pi / order, count, endpoint=False)
