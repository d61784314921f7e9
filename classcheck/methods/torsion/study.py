"""A shaft line's whole set of milling simulations, and the worst that each link sees in them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import tau
from typing import Any

import numpy as np

from classcheck.methods.torsion.integration import History, integrate
from classcheck.methods.torsion.milling import Milling, Runs, closer_look, survey
from classcheck.methods.torsion.motion import Drives, Motion, check_strength, drive_gaps
from classcheck.methods.torsion.plant import Plant
from classcheck.methods.torsion.system import Array
from classcheck.methods.torsion.tree import Fields, absent, require

PLOT_BINS = 300


@dataclass(frozen=True)
class Study:
    """Speeds are the propeller's, in rev/s. The three sequences have an entry for each excitation case."""

    model: Fields
    power: float
    speed: float
    bollard_speed: float
    low: float
    high: float
    prime_mover: str
    max_torque: float  # that the drives must be able to give the propeller
    firing: bool  # a diesel engine must have its harmonics
    turbocharger_time: float
    ice_torque: float
    blades: float
    factors: Sequence[float]  # height of an impact over `ice_torque`
    durations: Sequence[float]  # of an impact, as an angle
    blocks: Sequence[float]  # of ice in contact
    revolutions: float
    ramp: float
    step_share: float  # of the shortest natural period

    def worst(self, link: str) -> dict[str, Any]:
        motion, history = self._survey
        index = self._plant.system.link_index(link)
        found = summarise(motion, history, index)
        closer = closer_look(self._plant, motion.runs, extremes(history, index))
        if closer is None:
            return found
        closer_motion, closer_history = self._run(closer)
        return worse(found, summarise(closer_motion, closer_history, index))

    @cached_property
    def _plant(self) -> Plant:
        plant = Plant.from_model(self.model, self.power, self.speed, self.bollard_speed)
        require([*absent(self.model, "model", "filter_time"), *drive_gaps(plant, self.prime_mover, self.firing)])
        check_strength(plant, self.max_torque)
        return plant

    @cached_property
    def _survey(self) -> tuple[Motion, History]:
        cases = [
            Milling(
                height=factor * self.ice_torque,
                duration=duration,
                spacing=tau / (self.blades * count),
                length=tau * self.revolutions,
                ramp=self.ramp,
            )
            for factor, duration, count in zip(self.factors, self.durations, self.blocks, strict=True)
        ]
        return self._run(survey(self._plant, cases, tau * self.low, tau * self.high))

    def _run(self, runs: Runs) -> tuple[Motion, History]:
        drives = Drives(self._plant, runs.speed, self.prime_mover, self.turbocharger_time)
        motion = Motion(self._plant, runs, drives, self.model["filter_time"])
        return motion, integrate(motion, self.step_share)


def extremes(history: History, link: int) -> tuple[Array, Array]:
    """The peak and the amplitude of each run, reduced to the propeller's speed."""
    records = [history.torque[: last + 1, link, run] for run, last in enumerate(history.last)]
    highs = np.array([interpolate_peak(history.time, torque) for torque in records])
    lows = np.array([-interpolate_peak(history.time, -torque) for torque in records])
    return np.maximum(highs, -lows), (highs - lows) / 2


def summarise(motion: Motion, history: History, link: int) -> dict[str, Any]:
    """Torques at the link's own speed, and the run with the highest peak for a plot. Speeds are in rev/s."""
    ratio = float(motion.system.link_ratio[link, 0])
    peaks, amplitudes = extremes(history, link)
    means = [_mean(history.time, history.torque[: end + 1, link, run]) for run, end in enumerate(history.milled)]
    worst = int(peaks.argmax())
    shown = pick_plot_samples(history.torque[: history.last[worst] + 1, link, worst])
    return {
        "peak": float(peaks[worst]) / ratio,
        "amplitude": float(amplitudes.max()) / ratio,
        "average": max(map(abs, means)) / ratio,
        "case": float(motion.runs.case[worst] + 1),
        "start_speed": float(motion.runs.speed[worst] / (2 * np.pi)),
        "time": history.time[shown],
        "torque": history.torque[shown, link, worst] / ratio,
        "speed": history.speed[shown, worst] / (2 * np.pi),
        "note": " ".join([*_stall_note(motion, history), *_limiter_notes(motion, history)]),
    }


def worse(surveyed: dict[str, Any], closer: dict[str, Any]) -> dict[str, Any]:
    """Joins two summaries of one link. The survey saw all speeds, so its note on stalls is kept."""
    with_higher_peak = max(surveyed, closer, key=lambda summary: summary["peak"])
    return {
        **with_higher_peak,
        "amplitude": max(surveyed["amplitude"], closer["amplitude"]),
        "average": max(surveyed["average"], closer["average"]),
        "note": surveyed["note"] or closer["note"],
    }


def interpolate_peak(time: Array, values: Array) -> float:
    """Returns the greatest value, from the parabola through the highest sample and its neighbours."""
    top = int(values.argmax())
    if top in (0, len(values) - 1):
        return float(values[top])
    before, after = np.diff(time[top - 1 : top + 2])
    rise, fall = np.diff(values[top - 1 : top + 2]) / (before, after)
    curvature = (fall - rise) / (before + after)
    return float(values[top] - (rise + curvature * before) ** 2 / (4 * curvature))


def pick_plot_samples(values: Array) -> list[int]:
    """Returns the indices to plot: both ends, and the highest and lowest sample of each bin."""
    picked = {0, len(values) - 1}
    for indices in np.array_split(np.arange(len(values)), min(PLOT_BINS, len(values))):
        picked.add(int(indices[values[indices].argmin()]))
        picked.add(int(indices[values[indices].argmax()]))
    return sorted(picked)


def _mean(time: Array, values: Array) -> float:
    spans = np.diff(time[: len(values)])
    return float(spans @ (values[1:] + values[:-1]) / (2 * spans.sum())) if len(spans) else float(values[0])


def _stall_note(motion: Motion, history: History) -> list[str]:
    if not history.stalled.any():
        return []
    cases = ", ".join(f"{case + 1:.0f}" for case in np.unique(motion.runs.case[history.stalled]))
    speed = motion.runs.speed[history.stalled].max() * 30 / np.pi
    return [
        f"The shaft line stalls in excitation case {cases}, from starting speeds up to {speed:.0f} rpm: "
        "the drive may be too weak for the service. Torques count up to the standstill."
    ]


def _limiter_notes(motion: Motion, history: History) -> list[str]:
    springs = motion.system.springs
    reached = history.greatest_twist.max(axis=1) > springs.limiter_twist[:, 0]
    return [
        f"Spring '{name}' reaches its twist limiter." for name, hit in zip(springs.names, reached, strict=True) if hit
    ]
