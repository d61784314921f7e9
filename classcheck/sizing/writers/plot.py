"""A sweep as a picture. The same sweep gives the same bytes, whatever matplotlib settings the user has."""

from __future__ import annotations

import io
import textwrap
import warnings
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import matplotlib.style
import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure

from classcheck.errors import InputError
from classcheck.reports.phrases import scope_text
from classcheck.sizing import varied as v
from classcheck.sizing.grid import Track
from classcheck.sizing.writers.canvas import Ruler, add_legend, plain, states_of
from classcheck.sizing.writers.curves import Curves, leading
from classcheck.sizing.writers.maps import Map
from classcheck.sizing.writers.phrases import design_name, warnings_of
from classcheck.sizing.writers.table import value_series
from classcheck.units.text import typeset_unit, value_text

if TYPE_CHECKING:
    from classcheck.sizing.sweep_result import Sweep

Drawing = Callable[[Any], list[Artist]]
_SIDE_BY_SIDE, _MOST_PANELS = 3, 12
_SETTINGS = {
    "svg.hashsalt": "classcheck",
    "svg.fonttype": "none",
    "text.parse_math": False,  # a name between dollar signs is not a formula
    "font.size": 9,
    "axes.titlesize": 9,
    "axes.grid": True,
    "grid.color": "#00000018",
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "legend.fontsize": 8,
}


def png(grid: Sweep) -> bytes:
    return _saved(grid, format="png", metadata={"Software": None})


def svg(grid: Sweep) -> bytes:
    return _saved(grid, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))


def _saved(grid: Sweep, **options: Any) -> bytes:
    content = io.BytesIO()
    with matplotlib.style.context(["default", _SETTINGS]), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of glyphs that the font lacks
        figure_of(grid).savefig(content, dpi=150, **options)
    return content.getvalue()


def figure_of(grid: Sweep) -> Figure:
    """Curves against one input, side by side for a few values of a second; else maps over the two."""
    if len(grid.axes) > 2:
        raise InputError(f"a plot shows one or two inputs, and this sweep has {len(grid.axes)}; write a .csv or .xlsx")
    rulers = [Ruler.of(axis) for axis in grid.axes]
    places = np.arange(len(grid)).reshape(grid.shape)[np.ix_(*(ruler.order for ruler in rulers))]
    if len(rulers) == 1:
        return _curves(grid, rulers[0], {"": places})
    if min(places.shape) > _SIDE_BY_SIDE:
        return _maps(grid, rulers[0], rulers[1], places.T)
    (along, few), lines = (rulers, places.T) if places.shape[0] >= places.shape[1] else (rulers[::-1], places)
    given = few.axis.input
    names = (
        f"{given.title}: {value_text(step, typeset_unit(given.unit))}" for step in few.axis.steps[few.order].tolist()
    )
    return _curves(grid, along, dict(zip(names, lines, strict=True)))


def _states(grid: Sweep) -> Any:
    return states_of(np.array([track.statuses for track in grid.summary.counted]))


def _curves(grid: Sweep, ruler: Ruler, columns: dict[str, Any]) -> Figure:
    drawings, counted = _value_curves(grid.values), grid.summary.counted
    if counted:
        named = leading(counted, grid.summary.governing)
        drawings.append(partial(Curves.utilisations, counted=counted, named=named, states=_states(grid)))
    figure = _sheet(grid, len(drawings), 3.3)
    panels = figure.subplots(len(drawings), len(columns), sharex=True, sharey="row", squeeze=False)
    for draw, row in zip(drawings, panels, strict=True):
        drawn = (draw(Curves(axes, ruler, places)) for axes, places in zip(row, columns.values(), strict=True))
        add_legend(row[-1], [handle for handles in drawn for handle in handles])
        for axes in row[1:]:
            axes.set_ylabel("")
    for top, bottom, name in zip(panels[0], panels[-1], columns, strict=True):
        top.set_title(textwrap.fill(plain(name), 36))
        bottom.set_xlim(ruler.edges[0], ruler.edges[-1])
        ruler.mark(bottom.xaxis)
    return figure


def _value_curves(tracks: Sequence[Track]) -> list[Drawing]:
    """A panel for the numbers of each unit, each with one of the values that are words."""
    series = [(value_series(track), track.title) for track in tracks]
    words = [(one, title) for one, title in series if one.words is not None]
    drawings: list[Drawing] = []
    for unit in dict.fromkeys(one.unit for one, _ in series if one.words is None):
        numbers, titles = zip(
            *((one, title) for one, title in series if one.words is None and one.unit == unit), strict=True
        )
        title = titles[0] if len(set(titles)) == 1 else "Values"
        drawings.append(partial(Curves.values, numbers=numbers, words=words.pop(0)[0] if words else None, title=title))
    return [*drawings, *(partial(Curves.values, numbers=(), words=one, title=title) for one, title in words)]


def _maps(grid: Sweep, across: Ruler, up: Ruler, places: Any) -> Figure:
    drawings: list[Drawing] = [partial(Map.value, series=value_series(t), title=t.title) for t in grid.values]
    if grid.summary.counted:
        drawings.insert(0, partial(Map.region, summary=grid.summary, states=_states(grid)))
    figure = _sheet(grid, len(drawings), 4.4)
    for draw, axes in zip(drawings, figure.subplots(len(drawings), squeeze=False)[:, 0], strict=True):
        add_legend(axes, draw(Map(axes, across, up, places)))
        across.mark(axes.xaxis)
        up.mark(axes.yaxis)
    return figure


def _sheet(grid: Sweep, panels: int, height: float) -> Figure:
    if not 0 < panels <= _MOST_PANELS:
        raise InputError(f"a plot holds 1 to {_MOST_PANELS} panels of checks and values, and this would have {panels}")
    notes = "\n".join(textwrap.fill(plain(note), 175) for note in _footnotes(grid))
    figure = Figure((10, 0.9 + height * panels + 0.13 * notes.count("\n")), layout="constrained")
    figure.suptitle(textwrap.shorten(plain(design_name(grid)), 110), x=0.01, ha="left", fontweight="bold", fontsize=11)
    figure.supxlabel(notes, x=0.01, ha="left", fontsize=7, color="#555555")
    return figure


def _footnotes(grid: Sweep) -> list[str]:
    packs = "; ".join(f"{use.pack.id}@{use.pack.edition}, {scope_text(use)}" for use in grid.packs)
    paths = " and ".join(axis.input.path for axis in grid.axes)
    lacking = list(dict.fromkeys(t.id for t in grid.summary.counted if (t.statuses == v.INCOMPLETE).any()))
    more = f" and {len(lacking) - 8} more" if len(lacking) > 8 else ""
    unevaluated = [f"Lacking inputs at some or all points: {', '.join(lacking[:8])}{more}."] if lacking else []
    scope = f"Only checks that depend on {paths}, at {len(grid)} points. Rules: {packs}. Not a class approval."
    return [*warnings_of(grid), *unevaluated, scope]
