"""Figures: what is drawn, and that it is drawn the same each time."""

from xml.etree import ElementTree

import matplotlib
import pytest

from classcheck.reports.plots import figure_of, svg
from classcheck.schemas.result import Curve, Plot
from classcheck.schemas.rule import Axis, Panel, Series

X, Y = (1.0, 10.0, 1e5), (30.0, 20.0, 10.0)


def curve(style="line", x=X, y=Y, label="Curve", names=()):
    return Curve(Series(y="y", style=style), label, x, y, names)


def plot(*curves, **panel):
    return Plot(None, ((Panel(series=(), **panel), curves),))


def axes_of(*curves, **panel):
    return figure_of(plot(*curves, **panel)).axes[0]


def words_of(drawing):
    return {text.text for text in ElementTree.fromstring(drawing).iter("{http://www.w3.org/2000/svg}text")}


@pytest.mark.parametrize(
    ("style", "drawn"), [("line", ("-", "default")), ("step", ("-", "steps-pre")), ("points", ("None", "default"))]
)
def test_a_series_is_drawn_through_its_figures_in_its_style(style, drawn):
    (line,) = axes_of(curve(style)).lines
    assert (tuple(line.get_xdata()), tuple(line.get_ydata())) == (X, Y)
    assert (line.get_linestyle(), line.get_drawstyle()) == drawn


def test_an_area_is_filled_down_to_nought():
    (area,) = axes_of(curve("area")).collections
    assert area.get_paths()[0].get_extents().extents.tolist() == [1, 0, 1e5, 30]


def test_bars_are_named_and_a_level_crosses_them():
    pins = curve("bar", (), (5.0, 7.0), "Pin", ("fore", "aft"))
    axes = axes_of(curve("bar", (), (3.0,), "Blade", ("main",)), pins, curve(x=(), y=(4.0,), label="Limit"))
    assert [label.get_text() for label in axes.get_yticklabels()] == ["Blade", "Pin, fore", "Pin, aft"]
    assert [bar.get_width() for bar in axes.patches] == [3, 5, 7]
    assert list(axes.lines[0].get_xdata()) == [4, 4]


def test_a_sketch_has_one_scale_and_lines_up_with_the_diagram_beside_it():
    outline, shear = curve(x=(0.0, 1.0, 1.0), y=(0.0, 0.0, 4.0)), curve(x=(0.0, 80.0), y=(0.0, 5.0))
    figure = figure_of(Plot(None, ((Panel(series=(), equal=True), (outline,)), (Panel(series=()), (shear,)))))
    figure.draw_without_rendering()
    sketch, diagram = figure.axes
    across, up = sketch.transData.transform((1, 1)) - sketch.transData.transform((0, 0))
    assert across == pytest.approx(up, rel=0.01)
    assert sketch.get_ylim() == diagram.get_ylim()


def test_a_logarithmic_axis_counts_in_powers_of_ten():
    assert {"10⁴", "Cycles", "Area (mm²)"} <= words_of(
        svg(plot(curve(), x=Axis(label="Cycles", log=True), y=Axis(label="Area", unit="mm2")))
    )


def test_a_name_stays_text():
    assert "$a^$ <b> &" in words_of(svg(plot(curve(label="$a^$ <b>\x00&"), curve())))


def test_the_drawing_is_the_same_whatever_the_user_has_set():
    first = svg(plot(curve("points")))
    with matplotlib.rc_context({"axes.facecolor": "black", "svg.hashsalt": None}):
        assert svg(plot(curve("points"))) == first
