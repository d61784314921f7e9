"""Panels of a sweep against one input: utilisations, and values."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.patches import Patch

from classcheck.sizing.grid import Track
from classcheck.sizing.varied import FAIL
from classcheck.sizing.writers.canvas import FILLS, LINES, STATES, Ruler, caption
from classcheck.sizing.writers.table import Series
from classcheck.units.text import typeset_unit, value_text

_HEADROOM = 2.5


@dataclass(frozen=True)
class Curves:
    """One panel. `places` are its points in the sweep, in rising order. Drawing gives the legend's entries."""

    axes: Axes
    ruler: Ruler
    places: Any

    def utilisations(self, counted: Sequence[Track], named: Sequence[Track], states: Any) -> list[Artist]:
        handles = self._bands(states[self.places], STATES)
        for track in (track for track in counted if track not in named and self._has_values(track.figures)):
            handles.append(self._curve(track.figures, "Other checks", color="#b0b0b0", linewidth=0.6))
        for track, colour in zip(named, LINES, strict=False):
            handles.append(self._curve(track.figures, f"{track.label} ({track.clause})", color=colour))
        self.axes.axhline(1, color="black", linewidth=0.8, linestyle="--")
        highest = np.fmax.reduce([track.figures for track in counted])
        least, greatest = np.fmin.reduce(highest, initial=np.inf), np.fmax.reduce(highest, initial=1)
        self.axes.set_ylim(0, 1.08 * min(greatest, max(_HEADROOM, 1.5 * least)))
        self.axes.set_ylabel("Utilisation")
        return handles

    def values(self, numbers: Sequence[Series], words: Series | None, title: str) -> list[Artist]:
        """The words, such as the name of what governs, colour the ground under the curves."""
        handles = [
            self._curve(
                one.data, one.name, color=LINES[n % len(LINES)], linestyle=("-", "--", ":")[n // len(LINES) % 3]
            )
            for n, one in enumerate(numbers)
        ]
        if words and words.words:
            looks = [(word, FILLS[n % len(FILLS)]) for n, word in enumerate(words.words)]
            handles += [Patch(visible=False, label=f"{words.name}:"), *self._bands(words.data[self.places], looks)]
        if len(numbers) == 1 and self._has_values(numbers[0].data):
            self._peak(numbers[0])
        self.axes.set_ylabel(caption(title, numbers[0].unit if numbers else ""))
        self.axes.tick_params(labelleft=bool(numbers) and self.axes.get_subplotspec().is_first_col())  # type: ignore[union-attr]
        return handles

    def _has_values(self, values: Any) -> bool:
        return not np.isnan(values[self.places]).all()

    def _curve(self, values: Any, label: str, **look: Any) -> Artist:
        given = self.ruler.axis.input
        look |= {"marker": "o", "markersize": 3} if len(self.places) <= 25 else {}
        look |= {} if given.numeric else {"linestyle": "none", "markersize": 6}
        return self.axes.plot(self.ruler.positions, values[self.places], label=label, **look)[0]

    def _bands(self, codes: Any, looks: Sequence[tuple[str, str]]) -> list[Artist]:
        starts, edges = np.flatnonzero(np.diff(codes, prepend=-2)).tolist(), self.ruler.edges
        for start, stop in zip(starts, [*starts[1:], len(codes)], strict=True):
            if codes[start] >= 0:
                self.axes.axvspan(edges[start], edges[stop], color=looks[codes[start]][1], linewidth=0, zorder=0)
        shown = (looks[code] for code in np.unique(codes) if code >= 0)
        return [Patch(facecolor=colour, edgecolor="#999999", linewidth=0.4, label=word) for word, colour in shown]

    def _peak(self, series: Series) -> None:
        values = series.data[self.places]
        top = int(np.nanargmax(values))
        if 0 < top < len(values) - 1 and self.ruler.axis.input.numeric:
            at = self.ruler.positions[top]
            pairs = ((values[top], series.unit), (at, self.ruler.axis.input.unit))
            text = " at ".join(value_text(float(value), typeset_unit(unit), 3) for value, unit in pairs)
            self.axes.plot(at, values[top], "o", color="black", markersize=3)
            self.axes.annotate(text, (at, values[top]), xytext=(-4, 5), textcoords="offset points")
            self.axes.margins(y=0.08)


def leading(counted: Sequence[Track], governing: Any) -> list[Track]:
    """The checks worth a colour of their own: those that govern somewhere, then those that fail, then the highest."""
    governs = np.bincount(governing[governing >= 0], minlength=len(counted))
    rated = [place for place, track in enumerate(counted) if not np.isnan(track.figures).all()]
    rated.sort(key=lambda p: (-governs[p], -(counted[p].statuses == FAIL).sum(), -np.nanmax(counted[p].figures)))
    return [counted[place] for place in rated[: len(LINES) - 2]]
