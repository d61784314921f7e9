"""Finding one's way in the design model by path."""

import re
import typing
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from classcheck.schemas.errors import MisreadError, nearest
from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.design import Design
from classcheck.schemas.model.fields import Spec

Path = tuple[str, ...]
THREAD_SIZES = {
    "diameter": Spec("quantity", "Nominal diameter of the thread", "mm", 1, 999),
    "pitch": Spec("quantity", "Pitch of the thread, from a designation such as M16x2", "mm", 0.01, 99),
}
_ORDERING = re.compile(r"(?:([0-9.]+) \* )?([\w.]+) (<=?) (?:([0-9.]+) \* )?([\w.]+)")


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


def slot_at(path: Sequence[str], model: type[Fields] = Design) -> Slot:
    """The field at a path, in which a member of a collection has any name. Raises MisreadError."""
    return _slot_at(tuple(path), model)


@lru_cache(maxsize=16384)
def _slot_at(path: Path, model: type[Fields]) -> Slot:
    slot = Slot(Spec("part", "The design"), model)
    for index, name in enumerate(path):
        if slot.spec.kind == "reference":
            slot = Slot(Spec("part", slot.spec.description), slots(Design)[slot.spec.target].model)
        if slot.spec.kind == "parts":
            slot = Slot(Spec("part", slot.spec.description), slot.model)
            continue
        fields = _fields_under(slot)
        if name not in fields:
            raise MisreadError(f"{'.'.join(path[:index]) or 'the design'} has no field {name}. {nearest(name, fields)}")
        slot = fields[name]
    return slot


def _fields_under(slot: Slot) -> dict[str, Slot]:
    if slot.spec.kind == "thread":
        return {name: Slot(spec) for name, spec in THREAD_SIZES.items()}
    return slots(slot.model) if slot.model else {}


def every_field(model: type[Fields] = Design, above: Path = ()) -> Iterator[tuple[Path, Slot]]:
    """Each field of the model with its path, `*` standing for a name."""
    for name, slot in slots(model).items():
        yield (*above, name), slot
        if slot.model:
            yield from every_field(slot.model, (*above, name, "*") if slot.spec.kind == "parts" else (*above, name))
