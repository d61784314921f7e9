"""What one link went through in the simulated runs."""

from typing import Any

import numpy as np

from classcheck.methods.torsion_integration import History
from classcheck.methods.torsion_motion import Motion
from classcheck.methods.torsion_springs import Array

PLOT_BINS = 300


def extremes(history: History, link: int) -> tuple[Array, Array]:
    """The peak and the amplitude of each run, reduced to the propeller's speed."""
    records = [history.torque[: last + 1, link, run] for run, last in enumerate(history.last)]
    highs = np.array([summit(history.time, torque) for torque in records])
    lows = np.array([-summit(history.time, -torque) for torque in records])
    return np.maximum(highs, -lows), (highs - lows) / 2


def summarise(motion: Motion, history: History, link: int) -> dict[str, Any]:
    """Torques at the link's own speed, and the run with the highest peak for a plot. Speeds are in rev/s."""
    ratio, (peaks, amplitudes) = float(motion.system.link_ratio[link, 0]), extremes(history, link)
    means = [_mean(history.time, history.torque[: end + 1, link, run]) for run, end in enumerate(history.milled)]
    worst = int(peaks.argmax())
    shown = thin(history.torque[: history.last[worst] + 1, link, worst])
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


def worse(survey: dict[str, Any], closer: dict[str, Any]) -> dict[str, Any]:
    """Two summaries of one link as one. The survey saw all speeds, so its account of stalls is kept."""
    both = (survey, closer)
    greatest = {name: max(summary[name] for summary in both) for name in ("amplitude", "average")}
    return {**max(both, key=lambda summary: summary["peak"]), **greatest, "note": survey["note"] or closer["note"]}


def summit(time: Array, figures: Array) -> float:
    """The greatest figure, from the parabola through the highest sample and its neighbours."""
    top = int(figures.argmax())
    if top in (0, len(figures) - 1):
        return float(figures[top])
    before, after = np.diff(time[top - 1 : top + 2])
    rise, fall = np.diff(figures[top - 1 : top + 2]) / (before, after)
    curvature = (fall - rise) / (before + after)
    return float(figures[top] - (rise + curvature * before) ** 2 / (4 * curvature))


def thin(figures: Array) -> list[int]:
    """The samples to plot: both ends, and the highest and lowest of each stretch."""
    stretches = np.array_split(np.arange(len(figures)), min(PLOT_BINS, len(figures)))
    extremes = {int(stretch[pick(figures[stretch])]) for stretch in stretches for pick in (np.argmin, np.argmax)}
    return sorted({0, len(figures) - 1, *extremes})


def _mean(time: Array, figures: Array) -> float:
    spans = np.diff(time[: len(figures)])
    return float(spans @ (figures[1:] + figures[:-1]) / (2 * spans.sum())) if len(spans) else float(figures[0])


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
