"""What the plots of a sweep share: axes in rising order, colours, and how a point's state is shown."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from classcheck.sizing import varied as v
from classcheck.sizing.grid import Axis
from classcheck.units.text import typeset_unit, value_text

LINES = ("#1f5fa8", "#d9730d", "#7a4fa3", "#1798a5", "#b3141c", "#8c6d31", "#d4589a", "#2b8a57", "#333333", "#9aa012")
FILLS = ("#cfe0f3", "#fbe0c4", "#e2d5ef", "#c9ecef", "#f5cfd1", "#e8dfc8", "#f7dcea", "#d1ecdc", "#dddddd", "#eef0bf")
STATES = (
    ("Implausible", "#c4c4c4"),
    ("A check fails", "#fbe3e3"),
    ("None fails, but some have no answer", "#fdecc0"),
    ("Those that could be evaluated pass", "#e3f1d0"),
    ("All pass", "#b9e4c7"),
    ("No check applies", "#ffffff"),
)
IMPLAUSIBLE, FAILING, UNDECIDED, PARTLY, PASSING, EXEMPT = range(len(STATES))


@dataclass(frozen=True)
class Ruler:
    """One input along a side of a plot. `order` puts its steps in rising order, at the `positions`."""

    axis: Axis
    order: Any
    positions: Any

    @classmethod
    def of(cls, axis: Axis) -> "Ruler":
        if not axis.input.numeric:
            return cls(axis, np.arange(len(axis.steps)), np.arange(len(axis.steps), dtype=float))
        positions, order = np.unique(axis.steps, return_index=True)
        return cls(axis, order, positions)

    @property
    def edges(self) -> Any:
        """Each point stands for the stretch that is nearer to it than to any other."""
        at = self.positions
        ends = 0.0 if self.axis.input.numeric and not self.axis.input.whole and len(at) > 1 else 0.5
        return np.concatenate([[at[0] - ends], (at[1:] + at[:-1]) / 2, [at[-1] + ends]])

    def mark(self, side: Any) -> None:
        side.set_label_text(caption(self.axis.input.title, self.axis.input.unit))
        if not self.axis.input.numeric:
            side.set_ticks(self.positions, [plain(value_text(step)) for step in self.axis.steps.tolist()])
        elif self.axis.input.whole:
            side.set_major_locator(MaxNLocator(integer=True))


def states_of(statuses: Any) -> Any:
    """From a line of statuses for each check. One that lacks inputs wherever none fails leaves the rest to be shown."""
    gravest = statuses.min(axis=0)
    hopeful = statuses[:, gravest >= v.INCOMPLETE]
    aside = (hopeful == v.INCOMPLETE).all(axis=1) & bool(hopeful.size)
    rest = statuses[~aside].min(axis=0, initial=v.NOT_APPLICABLE)
    passing = (rest == v.PASS) | (rest == v.ATTESTED)
    tests = [gravest == v.IMPLAUSIBLE, gravest == v.FAIL, gravest == v.NOT_APPLICABLE, passing & (gravest == rest)]
    return np.select(
        [*tests, passing & (gravest == v.INCOMPLETE)], [IMPLAUSIBLE, FAILING, EXEMPT, PASSING, PARTLY], UNDECIDED
    )


def plain(text: str) -> str:
    """XML cannot hold control codes, and a legend would drop a name that starts with an underscore."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return f" {printable}" if printable.startswith("_") else printable


def caption(title: str, unit: str) -> str:
    return textwrap.fill(plain(f"{title} ({typeset_unit(unit)})" if unit else title), 46)


def add_legend(axes: Axes, handles: Sequence[Artist]) -> None:
    """Beside the panel, where it hides nothing."""
    in_order = sorted(handles, key=lambda handle: isinstance(handle, Patch))
    named = {str(handle.get_label()): handle for handle in in_order}
    if named:
        labels = [textwrap.fill(plain(label), 44, break_on_hyphens=False) for label in named]
        axes.legend(list(named.values()), labels, loc="upper left", bbox_to_anchor=(1.01, 1), borderaxespad=0)
