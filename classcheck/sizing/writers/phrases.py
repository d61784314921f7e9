"""What the reports of a sweep say in words."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from classcheck.sizing.grid import Axis, Track
from classcheck.sizing.varied import POINT_STATUSES
from classcheck.units.text import value_text

if TYPE_CHECKING:
    from classcheck.sizing.sweep_result import Sweep


def design_name(grid: Sweep) -> str:
    return (grid.design.project.name if grid.design.project else None) or "Unnamed design"


def steps_text(axis: Axis) -> str:
    steps, unit = axis.steps, axis.input.unit
    if len(steps) <= 4 or not axis.input.numeric:
        return "; ".join(value_text(step, unit) for step in steps.tolist())
    return f"{len(steps)} values from {value_text(steps.min().item())} to {value_text(steps.max().item(), unit)}"


def counts_text(codes: Any, words: Sequence[str] = POINT_STATUSES) -> str:
    return ", ".join(f"{count} {word}" for word, count in zip(words, np.bincount(codes), strict=False) if count)


def span_text(track: Track) -> str:
    """The least and greatest of a utilisation or a value, or the words that a value takes."""
    if track.figures.dtype == object:
        return "; ".join(value_text(word) for word in dict.fromkeys(track.figures.tolist()) if word is not None)
    if not (known := track.figures[~np.isnan(track.figures)]).size:
        return ""
    digits = 3 if track.level else 5
    return " to ".join(dict.fromkeys(value_text(f.item(), track.unit, digits) for f in (known.min(), known.max())))


def warnings_of(grid: Sweep) -> list[str]:
    """The notices of a pack that is all guidance go wherever its values go."""
    headers = (use.pack.header for use in grid.packs_shown)
    notices = (notice for header in headers if header.level == "guidance" for notice in header.notices)
    return [*notices, *(f"{note}." for note in grid.notes)]
