"""Panels of a sweep over two inputs: the feasible region with what governs each boundary, and values."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import ListedColormap
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from classcheck.sizing.grid import Summary
from classcheck.sizing.writers.canvas import FAILING, FILLS, LINES, STATES, Ruler, caption
from classcheck.sizing.writers.table import Series


@dataclass(frozen=True)
class Map:
    """One panel. `places` are its points in the sweep, by row and column. Drawing gives the legend's entries."""

    axes: Axes
    across: Ruler
    up: Ruler
    places: Any

    def region(self, summary: Summary, states: Any) -> list[Artist]:
        handles = self._cells(states[self.places], STATES)
        borders: dict[int, list[Any]] = {}
        for failing, segment in self._borders(states[self.places]):
            borders.setdefault(int(summary.governing[failing]), []).append(segment)
        for number, place in enumerate(sorted(borders, key=lambda place: -len(borders[place]))):
            track, colour = summary.counted[place], LINES[number % len(LINES)]
            self.axes.add_collection(LineCollection(borders[place], colors=colour, linewidths=2, capstyle="round"))
            self._number(number + 1, borders[place], colour)
            label = f"{number + 1}: {track.label} ({track.clause})"
            handles.append(Line2D([], [], color=colour, linewidth=2, label=label))
        return handles

    def value(self, series: Series, title: str) -> list[Artist]:
        self.axes.set_title(caption(series.name, ""), loc="left")
        if series.words is not None:
            return self._cells(
                series.data[self.places], [(w, FILLS[n % len(FILLS)]) for n, w in enumerate(series.words)]
            )
        values = np.ma.masked_invalid(series.data[self.places])
        mesh = self.axes.pcolormesh(self.across.edges, self.up.edges, values, rasterized=True)
        self.axes.figure.colorbar(mesh, cax=self.axes.inset_axes((1.02, 0, 0.03, 1)), label=caption(title, series.unit))
        return []

    def _cells(self, codes: Any, looks: Sequence[tuple[str, str]]) -> list[Artist]:
        colours = ListedColormap([colour for _, colour in looks] or ["white"])
        self.axes.pcolormesh(
            self.across.edges, self.up.edges, np.ma.masked_less(codes, 0), cmap=colours,
            vmin=-0.5, vmax=colours.N - 0.5, rasterized=True, zorder=0,
        )  # fmt: skip
        shown = (looks[code] for code in np.unique(codes) if code >= 0)
        return [Patch(facecolor=colour, edgecolor="#999999", linewidth=0.4, label=word) for word, colour in shown]

    def _borders(self, states: Any) -> Iterator[tuple[int, Any]]:
        """Each edge between a failing point and a plausible one that does not fail, with the failing one."""
        fails, clear, x, y = states == FAILING, states > FAILING, self.across.edges, self.up.edges
        for row, column in np.argwhere((fails[:, 1:] & clear[:, :-1]) | (clear[:, 1:] & fails[:, :-1])):
            failing = self.places[row, column + fails[row, column + 1]]
            yield failing, [(x[column + 1], y[row]), (x[column + 1], y[row + 1])]
        for row, column in np.argwhere((fails[1:] & clear[:-1]) | (clear[1:] & fails[:-1])):
            yield (
                self.places[row + fails[row + 1, column], column],
                [(x[column], y[row + 1]), (x[column + 1], y[row + 1])],
            )

    def _number(self, number: int, segments: Sequence[Any], colour: str) -> None:
        """So that a boundary can be told without its colour."""
        middles = sorted(tuple(np.mean(segment, axis=0)) for segment in segments)
        ring = {"boxstyle": "circle,pad=0.25", "facecolor": "white", "edgecolor": colour}
        self.axes.annotate(str(number), middles[len(middles) // 2], ha="center", va="center", bbox=ring, fontsize=7)
