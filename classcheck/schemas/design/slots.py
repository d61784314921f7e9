"""What one class of the design model declares: its fields, and what must hold between them."""

import re
import typing
from dataclasses import dataclass
from functools import cache
from typing import ClassVar

from pydantic import BaseModel, ConfigDict

from classcheck.schemas.design.fields import Spec

Path = tuple[str, ...]
THREAD_SIZES = {
    "diameter": Spec("quantity", "Nominal diameter of the thread", "mm", 1, 999),
    "pitch": Spec("quantity", "Pitch of the thread, from a designation such as M16x2", "mm", 0.01, 99),
}
_ORDERING = re.compile(r"(?:([0-9.]+) \* )?([\w.]+) (<=?) (?:([0-9.]+) \* )?([\w.]+)")


class Fields(BaseModel):
    """A frozen group of fields.

    `ordered` lists what must hold between them for the input to be plausible, as "bore < outer_diameter" or
    "root.radius < 0.5 * diameter". `contradictory` lists choices that cannot all be true.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, allow_inf_nan=False)
    ordered: ClassVar[tuple[str, ...]] = ()
    contradictory: ClassVar[tuple[dict[str, str], ...]] = ()


@dataclass(frozen=True)
class Slot:
    """A field, and the model of the component or components that it holds."""

    spec: Spec
    model: type[Fields] | None = None


@dataclass(frozen=True)
class Ordering:
    """`small_times` times the field `small` lies below `large_times` times the field `large`."""

    small: Path
    large: Path
    strict: bool
    small_times: float
    large_times: float
    text: str


@cache
def slots(model: type[Fields]) -> dict[str, Slot]:
    """The declared fields of a model."""
    found = {}
    for name, info in model.model_fields.items():
        for spec in info.metadata:
            if isinstance(spec, Spec):
                inner = (a for a in typing.get_args(info.annotation) if isinstance(a, type) and issubclass(a, Fields))
                found[name] = Slot(spec, next(inner, None))
    return found


@cache
def orderings(model: type[Fields]) -> tuple[Ordering, ...]:
    texts = dict.fromkeys(text for base in model.__mro__ for text in vars(base).get("ordered", ()))
    return tuple(map(_ordering, texts))


def _ordering(text: str) -> Ordering:
    match = _ORDERING.fullmatch(text)
    if match is None:
        raise ValueError(f"not an ordering: {text}")
    small, large = tuple(match[2].split(".")), tuple(match[5].split("."))
    return Ordering(small, large, match[3] == "<", float(match[1] or 1), float(match[4] or 1), text)


def spec_under(model: type[Fields], path: Path) -> Spec:
    """The field that one side of an ordering names."""
    slot = slots(model)[path[0]]
    if len(path) == 1:
        return slot.spec
    return spec_under(slot.model, path[1:]) if slot.model else THREAD_SIZES[path[1]]
