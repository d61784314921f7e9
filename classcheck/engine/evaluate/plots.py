"""The figures of a pack's plots, taken from the trace."""

from collections.abc import Iterator, Sequence

from classcheck.errors import ParseError
from classcheck.schemas.result import Curve, Plot
from classcheck.schemas.rule import Panel, Series
from classcheck.schemas.trace import Step
from classcheck.units.conversion import factor, unit_of

Points = tuple[float, ...]


def plot_of(step: Step, steps: Sequence[Step]) -> Plot | None:
    """None if the figure does not apply, or has nothing to show."""
    if not step.known or step.node.rule is None:
        return None
    panels = [
        (p, tuple(c for s in p.series for c in _curves(step, steps, p, s))) for p in step.node.rule.written.panels
    ]
    drawn = tuple((panel, curves) for panel, curves in panels if curves)
    return Plot(step, drawn) if drawn else None


def _curves(step: Step, steps: Sequence[Step], panel: Panel, series: Series) -> Iterator[Curve]:
    ys = _points(step, steps, series.y, panel.y.unit)
    xs = _points(step, steps, series.x, panel.x.unit) if series.x else {}
    if "." in series.y:
        for name, y in ys.items():
            x = xs.get(name, next(iter(xs.values())) if len(xs) == 1 else ())
            if y and len(x) == len(y):
                yield Curve(series, ", ".join(filter(None, (series.label, name if len(ys) > 1 else ""))), x, y)
        return
    names = tuple(name for name in ys if name in xs or not series.x)
    if names:
        x = tuple(xs[name][0] for name in names) if series.x else ()
        yield Curve(series, series.label, x, tuple(ys[name][0] for name in names), names)


def _points(step: Step, steps: Sequence[Step], text: str, unit: str) -> dict[str, Points]:
    """By instance: a value's one figure, or an array of its method."""
    symbol, _, array = text.partition(".")
    link, found = step.node.links[f"each({symbol})"], {}
    for label, source in zip(link.labels or (), map(steps.__getitem__, link.nodes), strict=True):
        try:
            if array and source.outputs and array in source.outputs and not source.replacement:
                found[label] = tuple(float(point) / unit_of(unit).scale for point in source.outputs[array])
            elif not array and isinstance(source.outcome, float):
                found[label] = (source.outcome * factor(source.unit, unit),)
        except (ParseError, TypeError):
            continue  # lint reports a series that does not fit its axis
    return found
