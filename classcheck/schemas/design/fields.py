"""Declaring a field of the design model. Every field is optional: what is not given is unknown, never zero."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from pydantic import Field

Kind = Literal["quantity", "whole", "taper", "flag", "choice", "text", "date", "thread", "reference", "part", "parts"]


@dataclass(frozen=True)
class Analysis:
    """An analysis, test or rating whose results a design may state. Its document goes under `evidence`, by `id`.

    One that `holds_at_any_load`, such as a maker's rating, is not outdated when a design load rises.
    """

    id: str
    title: str
    holds_at_any_load: bool = False


@dataclass(frozen=True)
class Spec:
    """What a field holds. A quantity is stored in `unit`, and is plausible from `low` to `high` in that unit.

    A field with an `analysis` is a stated result: it comes from that analysis, not from the drawings.
    """

    kind: Kind
    description: str
    unit: str = ""
    low: float | None = None
    high: float | None = None
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict, hash=False)
    target: str = ""
    analysis: Analysis | None = None


def _declare(spec: Spec) -> Any:
    empty: dict[str, Any] = {"default_factory": dict} if spec.kind == "parts" else {"default": None}
    info = Field(description=spec.description, ge=spec.low, le=spec.high, **empty)
    info.metadata.append(spec)
    return info


def stated(declared: Any, analysis: Analysis) -> Any:
    """Marks a field as a result of this analysis. A row that rests on it passes only once the document is named."""
    spec = next(entry for entry in declared.metadata if isinstance(entry, Spec))
    return _declare(replace(spec, analysis=analysis))


def quantity(description: str, unit: str, low: float, high: float) -> Any:
    """A `float | None` with a unit; "" for a pure number."""
    return _declare(Spec("quantity", description, unit, low, high))


def whole(description: str, low: int, high: int) -> Any:
    """An `int | None`: a count."""
    return _declare(Spec("whole", description, "", low, high))


def taper(description: str, low: float, high: float) -> Any:
    """A `float | None` that may be typed as a ratio, such as 1:20."""
    return _declare(Spec("taper", description, "", low, high))


def flag(description: str) -> Any:
    """A `bool | None`."""
    return _declare(Spec("flag", description))


def choice(description: str, choices: Sequence[str] | Mapping[str, Sequence[str]]) -> Any:
    """A `str | None` from a fixed list. A mapping gives each choice its other spellings."""
    spellings = choices if isinstance(choices, Mapping) else dict.fromkeys(choices, ())
    return _declare(Spec("choice", description, choices=spellings))


def text(description: str) -> Any:
    """A `str | None`, kept as typed."""
    return _declare(Spec("text", description))


def day(description: str) -> Any:
    """A `datetime.date | None`."""
    return _declare(Spec("date", description, "date"))


def thread(description: str) -> Any:
    """A `str | None` such as M85x4. Rules read `thread.diameter` and, where it is stated, `thread.pitch`."""
    return _declare(Spec("thread", description))


def material_name(description: str) -> Any:
    """A `str | None` that names one of the design's materials. Rules read on through it: `material.density`."""
    return _declare(Spec("reference", description, target="materials"))


def part(description: str) -> Any:
    """A `Component | None`."""
    return _declare(Spec("part", description))


def parts(description: str) -> Any:
    """A `dict[str, Component]`, by name."""
    return _declare(Spec("parts", description))
