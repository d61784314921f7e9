"""The points of a pack's plots, taken from the trace."""

from collections.abc import Iterator, Sequence

from classcheck.errors import ParseError
from classcheck.schemas.result import Curve, Plot
from classcheck.schemas.rule import Panel, Series
from classcheck.schemas.trace import Step
from classcheck.units.conversion import factor, unit_of

Points = tuple[float, ...]


def plot_of(step: Step, steps: Sequence[Step]) -> Plot | None:
    """Return the plot of a figure's step, or None if it does not apply, or has nothing to show."""
    if not step.known or step.node.rule is None:
        return None
    drawn = []
    for panel in step.node.rule.written.panels:
        curves = tuple(curve for series in panel.series for curve in _curves(step, steps, panel, series))
        if curves:
            drawn.append((panel, curves))
    return Plot(step, tuple(drawn)) if drawn else None


def _curves(step: Step, steps: Sequence[Step], panel: Panel, series: Series) -> Iterator[Curve]:
    ys = _points(step, steps, series.y, panel.y.unit)
    xs = _points(step, steps, series.x, panel.x.unit) if series.x else {}
    is_array = "." in series.y
    return _curve_per_instance(series, xs, ys) if is_array else _curve_through_instances(series, xs, ys)


def _curve_per_instance(series: Series, xs: dict[str, Points], ys: dict[str, Points]) -> Iterator[Curve]:
    shared_x = next(iter(xs.values())) if len(xs) == 1 else ()
    for name, y in ys.items():
        x = xs.get(name, shared_x)
        if y and len(x) == len(y):
            labels = [series.label, name] if len(ys) > 1 else [series.label]
            yield Curve(series, ", ".join(filter(None, labels)), x, y)


def _curve_through_instances(series: Series, xs: dict[str, Points], ys: dict[str, Points]) -> Iterator[Curve]:
    names = tuple(name for name in ys if name in xs or not series.x)
    if names:
        x = tuple(xs[name][0] for name in names) if series.x else ()
        y = tuple(ys[name][0] for name in names)
        yield Curve(series, series.label, x, y, names)


def _points(step: Step, steps: Sequence[Step], text: str, unit: str) -> dict[str, Points]:
    """Return the points of each instance: one for a value, or an array that its method gave."""
    symbol, _, array = text.partition(".")
    link = step.node.links[f"each({symbol})"]
    found = {}
    for label, source in zip(link.labels or (), map(steps.__getitem__, link.nodes), strict=True):
        try:
            if array and source.outputs and array in source.outputs and not source.replacement:
                found[label] = tuple(float(point) / unit_of(unit).scale for point in source.outputs[array])
            elif not array and isinstance(source.outcome, float):
                found[label] = (source.outcome * factor(source.unit, unit),)
        except (ParseError, TypeError):
            continue  # lint reports a series that does not fit its axis
    return found
