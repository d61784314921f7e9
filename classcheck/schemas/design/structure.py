"""Finding one's way in the design model by path."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from classcheck.errors import ParseError, nearest
from classcheck.schemas.design.fields import Analysis, Spec
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.slots import THREAD_SIZES, Fields, Path, Slot, slots


def slot_at(path: Sequence[str], model: type[Fields] = Design) -> Slot:
    """The field at a path, in which a member of a collection has any name. Raises ParseError."""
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
            raise ParseError(f"{'.'.join(path[:index]) or 'the design'} has no field {name}. {nearest(name, fields)}")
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


@cache
def analyses() -> dict[str, Analysis]:
    """Every analysis whose results a design may state, by id."""
    return {slot.spec.analysis.id: slot.spec.analysis for _, slot in every_field() if slot.spec.analysis}


def analysis_named(id: str) -> Analysis:
    """One of the model's, or else one that a pack has declared, whose id is then its title too."""
    return analyses().get(id) or Analysis(id, id.replace("-", " "))


def from_the_top(path: Path, scope: Path) -> Path:
    """A path that a rule on the components of `scope` has written, as it runs from the top of the design."""
    model = slot_at(scope).model
    own = model is not None and path[0] in slots(model)
    return path if path[0] in slots(Design) and not own else (*scope, *path)


def is_inside(subject: Path, pattern: Path) -> bool:
    return len(pattern) <= len(subject) and all(p in ("*", s) for p, s in zip(pattern, subject, strict=False))


def bound(pattern: Path, subject: Path) -> Path:
    """The pattern with each `*` that the subject lies in replaced by that name."""
    shared = 0
    while shared < min(len(pattern), len(subject)) and pattern[shared] in ("*", subject[shared]):
        shared += 1
    return (*subject[:shared], *pattern[shared:])
