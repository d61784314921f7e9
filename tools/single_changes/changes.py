"""The changes that can be made to a design, one at a time."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import ValidationError

from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.slots import Fields, Path, slots

Kind = Literal["number", "flag", "removal"]
_NOT_HARDWARE = ("project", "decimal_mark")
_HALVINGS = 12


@dataclass(frozen=True)
class Change:
    """`pattern` is the path with `*` for each name. `value` is the new flag or choice."""

    kind: Kind
    path: Path
    pattern: str
    spec: Spec
    value: Any = None

    @property
    def text(self) -> str:
        path = ".".join(self.path)
        return f"{path} = {self.value}" if self.kind == "flag" else path


def changes_of(component: Fields, tested: Collection[str], path: Path = (), pattern: Path = ()) -> Iterator[Change]:
    """A single field is removed only if it is among the `tested`, of which a rule asks whether they are given.

    Without any other field, a rule can only become incomplete.
    """
    for name, slot in slots(type(component)).items():
        value, spec = getattr(component, name), slot.spec
        if value is None or value == {} or (not path and name in _NOT_HARDWARE):
            continue
        here, shape = (*path, name), (*pattern, name)
        if slot.model or ".".join(here) in tested:
            yield Change("removal", here, ".".join(shape), spec)
        if spec.kind == "part":
            yield from changes_of(value, tested, here, shape)
        elif spec.kind == "parts":
            for key, member in value.items():
                if len(value) > 1:
                    yield Change("removal", (*here, key), ".".join((*shape, "*")), spec)
                yield from changes_of(member, tested, (*here, key), (*shape, "*"))
        elif spec.kind in ("quantity", "whole", "taper"):
            yield Change("number", here, ".".join(shape), spec)
        elif spec.kind in ("flag", "choice"):
            others = [not value] if spec.kind == "flag" else [choice for choice in spec.choices if choice != value]
            yield from (Change("flag", here, ".".join(shape), spec, other) for other in others)


def changed(design: Design, path: Path, value: Any) -> Design | None:
    """The design with this value, or without the entry if that is None. None if the design is then refused."""
    try:
        return _with(design, path, value)
    except ValidationError:
        return None


def _with(holder: Any, path: Path, value: Any) -> Any:
    name = path[0]
    if len(path) > 1:
        value = _with(_entry(holder, name), path[1:], value)
    if isinstance(holder, dict):
        return {key: entry for key, entry in {**holder, name: value}.items() if entry is not None}
    return holder.model_copy(update={name: value})


def _entry(holder: Any, name: str) -> Any:
    return holder[name] if isinstance(holder, dict) else getattr(holder, name)


def at_both_ends(design: Design, change: Change) -> Iterator[Design]:
    """The design with the number at each end of its range, or as near to it as the design is still accepted."""
    start: Any = design
    for name in change.path:
        start = _entry(start, name)
    for end in (change.spec.low, change.spec.high):
        furthest, accepted, refused = changed(design, change.path, end), start, end
        if furthest is None:
            furthest = design
            for _ in range(_HALVINGS):
                middle = (accepted + refused) // 2 if change.spec.kind == "whole" else (accepted + refused) / 2
                if trial := changed(design, change.path, middle):
                    furthest, accepted = trial, middle
                else:
                    refused = middle
        yield furthest
