"""A pack's figures, drawn as SVG. The same figures give the same bytes, whatever matplotlib settings the user has."""

import base64
import io
import itertools
import math
import re
import textwrap
import warnings
from collections.abc import Sequence

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import AutoLocator, FuncFormatter, LogLocator, NullLocator

from classcheck.schemas.result import Curve, Plot
from classcheck.schemas.rule import Axis, Panel
from classcheck.units.text import number_text, typeset_unit

_WIDTH = 7.0  # inches, between the margins of A4
_COLOURS = ("#1f5fa8", "#d9730d", "#2b8a57", "#7a4fa3", "#555555", "#1798a5")
_DASHES = ("-", "-", "-.", ":")
_LEVEL = "#b3141c"
_POWERS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SETTINGS = {
    "svg.hashsalt": "classcheck",
    "svg.fonttype": "none",  # text stays searchable, and is far quicker to set than outlines
    "text.parse_math": False,  # a name between dollar signs is not a formula
    "font.family": "DejaVu Sans",  # comes with matplotlib, so the layout is the same everywhere
    "font.size": 8,
    "axes.titlesize": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.grid": True,
    "grid.color": "#dddddd",
    "grid.linewidth": 0.5,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "lines.linewidth": 1.2,
    "legend.frameon": False,
}


def image_address(plot: Plot) -> str:
    """For the `src` of an image. As an image, the drawing can neither run nor fetch anything."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg(plot).encode()).decode()


def svg(plot: Plot) -> str:
    drawing = io.StringIO()
    with matplotlib.style.context(["default", _SETTINGS]), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of glyphs that only the viewer's fonts need have
        figure_of(plot).savefig(drawing, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    markup = drawing.getvalue()
    return markup[markup.index("<svg") :].replace("'DejaVu Sans'", "'Liberation Sans', Arial, Helvetica, sans-serif")


def figure_of(plot: Plot) -> Figure:
    """Panels with the same upright axis share it, so that a sketch lines up with the diagrams beside it."""
    figure = Figure(figsize=(_WIDTH, max(_height(*panel) for panel in plot.panels)), layout="constrained")
    shared = len({panel.y for panel, _ in plot.panels}) == 1 and not any(_bars(curves) for _, curves in plot.panels)
    row = figure.subplots(1, len(plot.panels), sharey=shared, squeeze=False)[0]
    for number, (axes, (panel, curves)) in enumerate(zip(row, plot.panels, strict=True)):
        (_bar_chart if _bars(curves) else _diagram)(axes, panel, curves)
        axes.set_title(_plain(panel.title))
        if len(curves) > 1 or not shared:
            _legend(axes, columns=max(2, 4 // len(plot.panels)))
        if shared and number:
            axes.set_ylabel("")
    return figure


def _bars(curves: Sequence[Curve]) -> list[tuple[str, float]]:
    """Each bar that stands for an instance, named by its series, its instance, or both."""
    own, bars = [curve for curve in curves if curve.series.style == "bar" and not curve.x], []
    for curve in own:
        for name, y in zip(curve.names, curve.y, strict=True):
            words = [name] if len(own) == 1 else [curve.label, name if len(curve.y) > 1 else ""]
            bars.append((", ".join(filter(None, words)) or curve.label or name, y))
    return bars


def _height(panel: Panel, curves: Sequence[Curve]) -> float:
    bars = len(_bars(curves))
    return min(0.9 + 0.2 * bars, 9.0) if bars else 3.7 if panel.equal else 2.6


def _bar_chart(axes: Axes, panel: Panel, curves: Sequence[Curve]) -> None:
    """Bars lie down, so that their names can be read."""
    names, lengths = zip(*_bars(curves), strict=True)
    bars = axes.barh(range(len(names)), lengths, height=0.65, color=_COLOURS[0], log=panel.y.log)
    axes.bar_label(
        bars, [number_text(length, 4) for length in lengths], padding=3, bbox={"fc": "w", "lw": 0, "pad": 0.5}
    )
    axes.set_yticks(range(len(names)), [textwrap.shorten(_plain(name), 60, placeholder="…") for name in names])
    axes.set_ylim(len(names) - 0.4, -0.6)
    axes.grid(visible=False, axis="y")
    axes.margins(x=0.09)
    for curve in (curve for curve in curves if curve.series.style != "bar"):
        for label, level in _levels(curve, panel.y):
            axes.axvline(level, color=_LEVEL, linestyle="--", linewidth=1, label=label)
    axes.set(xlabel=_caption(panel.y), ylabel=_caption(panel.x))
    _ticks(axes.xaxis, panel.y.log)


def _diagram(axes: Axes, panel: Panel, curves: Sequence[Curve]) -> None:
    axes.set(xscale="log" if panel.x.log else "linear", yscale="log" if panel.y.log else "linear")
    for curve, colour, dashes in zip(curves, itertools.cycle(_COLOURS), itertools.cycle(_DASHES)):
        if curve.x:
            _draw(axes, curve, colour, "-" if panel.equal else dashes)
        for label, level in () if curve.x else _levels(curve, panel.y):
            axes.axhline(level, color=_LEVEL, linestyle="--", linewidth=1, label=label)
    if panel.equal:
        axes.set_aspect("equal", adjustable="datalim")
    elif not panel.y.log and min(min(curve.y, default=0) for curve in curves) >= 0:
        axes.update_datalim([(1, 0)], updatex=False)  # an axis cut short would exaggerate the changes
    axes.autoscale_view()
    for line, (low, high) in ((axes.axvline, axes.get_xlim()), (axes.axhline, axes.get_ylim())):
        if not panel.equal and min(-low, high) > 0.1 * (high - low):
            line(0, color="#555555", linewidth=0.6)
    axes.set(xlabel=_caption(panel.x), ylabel=_caption(panel.y))
    _ticks(axes.xaxis, panel.x.log)
    _ticks(axes.yaxis, panel.y.log)


def _draw(axes: Axes, curve: Curve, colour: str, dashes: str) -> None:
    style, label, x, y = curve.series.style, _plain(curve.label), curve.x, curve.y
    if style == "points" or (len(x) == 1 and style != "bar"):
        axes.plot(x, y, "o", color=colour, markersize=4, label=label)
    elif style == "bar":
        gap = min((b - a for a, b in itertools.pairwise(sorted(set(x)))), default=1)
        axes.bar(x, y, width=0.8 * gap, color=colour, label=label)
    elif style == "step":
        # Each figure holds up to its own x, as a block does up to its cumulative count.
        axes.plot(x, y, drawstyle="steps-pre", marker=".", markersize=3, color=colour, label=label)
    else:
        axes.plot(x, y, color=colour, linestyle=dashes, linewidth=0.9 if len(x) > 400 else 1.2, label=label)
    if style == "area":
        axes.fill_between(x, y, color=colour, alpha=0.25, linewidth=0)


def _levels(curve: Curve, axis: Axis) -> list[tuple[str, float]]:
    names = curve.names if len(curve.y) > 1 else ("",)
    return [
        (_plain(" ".join(filter(None, (curve.label, name, number_text(y, 4), typeset_unit(axis.unit))))), y)
        for name, y in zip(names, curve.y, strict=False)
    ]


def _legend(axes: Axes, columns: int) -> None:
    """Above the panel, where it hides nothing."""
    if axes.get_legend_handles_labels()[0]:
        title = axes.get_title()
        axes.set_title("")
        axes.legend(
            loc="lower left",
            bbox_to_anchor=(0, 1),
            ncols=columns,
            borderaxespad=0.1,
            title=title or None,
            alignment="left",
            columnspacing=1,
        )


def _ticks(axis: matplotlib.axis.Axis, log: bool) -> None:
    """In plain text: matplotlib's own powers of ten are formulas."""
    low, high = sorted(axis.get_view_interval())
    if log and high < 1000 * low:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)) if high > 5 * low else AutoLocator())
    axis.set_minor_locator(NullLocator())
    axis.set_major_formatter(FuncFormatter(lambda tick, _: _power(tick) if log and high >= 1000 * low else _tick(tick)))


def _tick(tick: float) -> str:
    return number_text(float(tick), 8).replace("-", "−") if abs(tick) > 1e-14 else "0"


def _power(tick: float) -> str:
    return _tick(tick) if 0.01 <= tick <= 1000 else "10" + str(round(math.log10(tick))).translate(_POWERS)


def _caption(axis: Axis) -> str:
    return _plain(f"{axis.label} ({typeset_unit(axis.unit)})" if axis.unit else axis.label)


def _plain(text: str) -> str:
    """XML cannot hold control codes, and a legend would drop a name that starts with an underscore."""
    return re.sub(r"^_", " _", "".join(c if c.isprintable() else " " for c in text))
