"""Stepping the equations of motion through the milling sequences."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from classcheck.methods.errors import MethodError
from classcheck.methods.torsion.motion import Motion
from classcheck.methods.torsion.system import Array

Flags = NDArray[np.bool_]

MAX_STEPS = 60_000
MAX_SAMPLES = 50_000_000  # of torque, 400 MB
STEPS_IN_A_PULSE = 6
RING_DOWN_PERIODS = 2  # of the lowest mode, after the last impact
SLOWEST = 10  # a sequence that takes this many times its undisturbed duration has stalled
TOLERANCE = 5e-5  # on one step, as a share of the greater of the rated torque and the highest impact
STEP_MARGIN = 0.9  # leaves room for a progressive coupling to stiffen


@dataclass(frozen=True)
class History:
    """Torques are steps × links × runs, reduced to the propeller's speed. A run's record ends at its `last` step."""

    time: Array
    torque: Array
    speed: Array
    last: NDArray[np.intp]
    milled: NDArray[np.intp]  # the last step in contact with the ice
    stalled: Flags
    greatest_twist: Array


def integrate(motion: Motion, step_share: float) -> History:
    """No step is longer than `step_share` of the shortest natural period, at the greatest twist that is reached."""
    step = STEP_MARGIN * _longest_step(motion, motion.mean_twist, step_share)
    history = _simulate(motion, step)
    needed = _longest_step(motion, history.greatest_twist, step_share)
    return history if step <= needed else _simulate(motion, needed)


def _longest_step(motion: Motion, twist: Array, step_share: float) -> float:
    highest = float(motion.system.natural_frequencies(twist).max())
    runs = motion.runs
    shortest_impact = runs.of_each_case(lambda case: case.duration).min()
    half_periods = [np.pi / harmonic.order for harmonic in motion.plant.harmonics()]
    pulse = min([shortest_impact, *half_periods]) / runs.speed.max()
    step = min(step_share * 2 * np.pi / highest, float(pulse) / STEPS_IN_A_PULSE)
    longest_time = runs.of_each_case(lambda case: case.length).max() / runs.speed.min()
    if longest_time > step * _step_budget(motion) / 2:
        raise MethodError(
            f"the simulation needs too many steps, with a natural frequency of {highest / (2 * np.pi):.0f} Hz; "
            "lump the masses that stiff springs join, keeping the total inertia and the lowest modes"
        )
    return step


def _step_budget(motion: Motion) -> int:
    return min(MAX_STEPS, MAX_SAMPLES // (len(motion.system.links) * motion.shape[1]))


def _simulate(motion: Motion, step: float) -> History:
    from scipy.integrate import RK23

    log = _Log(motion)
    solver = RK23(
        motion.rates,
        t0=0.0,
        y0=motion.start().ravel(),
        t_bound=np.inf,
        max_step=step,
        rtol=1e-12,
        atol=_tolerances(motion).ravel(),
        first_step=step,
    )
    with np.errstate(all="ignore"):
        while log.record(solver.t, solver.y.reshape(motion.shape)):
            solver.step()
            if solver.status == "failed":
                raise MethodError(f"the simulation diverged: its steps shrank to nothing at {solver.t:.3g} s")
            if len(log.time) > _step_budget(motion):
                raise MethodError(f"the simulation ran out of steps at {solver.t:.3g} s; simplify the torsional model")
    return log.history()


def _tolerances(motion: Motion) -> Array:
    """Each state may be off by as much as would put `TOLERANCE` of the load into the line."""
    system = motion.system
    highest_impact = motion.runs.of_each_case(lambda case: case.height).max()
    torque = TOLERANCE * max(motion.plant.rated_torque, highest_impact)
    stiffness = system.springs.stiffness(motion.mean_twist)
    impedance = np.sqrt(system.body_inertia * (np.abs(system.incidence.T) @ stiffness))
    tolerances = np.full(motion.shape, TOLERANCE)
    tolerances[motion.twists] = torque / stiffness
    tolerances[motion.speeds] = torque / impedance
    # The solver takes the root mean square over all runs, which would hide the error of one among many.
    tolerances /= np.sqrt(motion.shape[1])
    return tolerances


class _Log:
    """Collects the steps, and decides when each run is over."""

    def __init__(self, motion: Motion) -> None:
        self._motion = motion
        count = motion.shape[1]
        self.time: list[float] = []
        self._torque: list[Array] = []
        self._speed: list[Array] = []
        self._last = np.zeros(count, np.intp)
        self._milled = np.zeros(count, np.intp)
        self._stalled = np.zeros(count, bool)
        self._running = np.ones(count, bool)
        self._end = np.zeros(count)
        self._twist = np.abs(motion.mean_twist)
        self._ring_down = RING_DOWN_PERIODS * 2 * np.pi / motion.system.natural_frequencies(motion.mean_twist)[0]
        self._length = motion.runs.of_each_case(lambda case: case.length)
        self._deadline = SLOWEST * self._length / motion.runs.speed
        self._full_turn = 2 * np.pi / motion.system.link_ratio[motion.twists]

    def record(self, time: float, state: Array) -> bool:
        """Stores a step, and returns whether any run goes on. The solver has just evaluated the rates in this state."""
        motion = self._motion
        twist = np.abs(state[motion.twists])
        self._refuse_divergence(time, twist)
        np.maximum(self._twist, twist, out=self._twist, where=self._running)
        self._torque.append(motion.link_torques())
        self._speed.append(motion.mean_speed(state))
        self._update_runs(time, self._running & (state[-1] < self._length))
        self.time.append(time)
        motion.advance(time, state)
        return bool(self._running.any())

    def history(self) -> History:
        return History(
            time=np.array(self.time),
            torque=np.array(self._torque),
            speed=np.array(self._speed),
            last=self._last,
            milled=self._milled,
            stalled=self._stalled,
            greatest_twist=self._twist,
        )

    def _update_runs(self, time: float, milling: Flags) -> None:
        self._last[self._running] = len(self.time)
        self._milled[milling] = len(self.time)
        self._end[milling] = time + self._ring_down[milling]
        self._stalled |= milling & ((self._speed[-1] <= 0) | (time > self._deadline))
        self._running &= ~self._stalled & (time < self._end)

    def _refuse_divergence(self, time: float, twist: Array) -> None:
        bounded = twist < self._full_turn
        if not bounded.all():
            name = self._motion.system.springs.names[int(bounded.all(axis=1).argmin())]
            raise MethodError(f"the simulation diverged: spring '{name}' twists without bound at {time:.3g} s")
