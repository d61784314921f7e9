import pytest


@pytest.fixture(scope="module")
def result(ferry):
    return ferry()


def curves(result, name):
    return [plot.panels[0][1] for plot in result.plots if plot.step.id == f"dnv-cg-0041/{name}"]


def test_every_bar_of_the_ferry_pyramid_stands_above_the_blade(result):
    (pyramid,) = curves(result, "strength-pyramid")
    bars = {curve.label: min(curve.y) for curve in pyramid if curve.series.style == "bar"}
    blade = bars.pop("Blade")
    assert {"Blade bolts", "Crank pin", "Rod thread", "Propeller shaft"} <= set(bars)
    assert min(bars.values()) > blade


@pytest.mark.parametrize(("name", "count"), [("blade-spectrum", 1), ("part-spectrum", 5)])
def test_each_spectrum_is_drawn_with_a_falling_curve(result, name, count):
    plots = curves(result, name)
    assert len(plots) == count
    for spectrum, curve in plots:
        assert len(spectrum.x) == len(spectrum.y) == 10
        assert list(curve.y) == pytest.approx(sorted(curve.y, reverse=True))
        assert spectrum.y[0] < curve.y[0] < 1000
