"""Finding an input by its path, giving it a value, and the values that it can plausibly take."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from classcheck.engine.job import Job, job_of
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.inputs.keys import field_name
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.plausibility import in_order
from classcheck.schemas.design.scalars import Fact
from classcheck.schemas.design.slots import Ordering, Path, orderings
from classcheck.schemas.design.structure import slot_at
from classcheck.schemas.facts import Facts
from classcheck.sizing.varied import NUMERIC_KINDS, VariedInput
from classcheck.units.conversion import factor
from classcheck.units.text import value_text

_KINDS = (*NUMERIC_KINDS, "choice", "flag")


@dataclass(frozen=True, eq=False)
class Located:
    """An input, with the names that its path is made of; a name may have dots in it."""

    input: VariedInput
    names: Path


@dataclass(frozen=True)
class Bound:
    """An end of the plausible values. An `open` one is itself not plausible."""

    value: float
    why: str
    open: bool = False


def locate(job: Job, typed: str) -> Located:
    try:
        names = _names(job.facts, tuple(typed.strip().split(".")))
        spec = _spec(job, names)
    except ParseError as error:
        ending = [path for path in job.facts.values if path.endswith(f".{typed.strip()}")]
        message = f"give the whole path: {' or '.join(ending[:6])}" if ending else str(error)
        raise InputError(Fault(message, path=typed)) from None
    path = ".".join(names)
    return Located(VariedInput(path, spec, job.facts.values.get(path)), names)


def _names(facts: Facts, rest: Path) -> Path:
    names: Path = ()
    while rest and names[-1:] != ("extra",):
        here, spec = ".".join(names), slot_at(names).spec
        if spec.kind == "reference":
            elsewhere = ".".join((spec.target, facts.references.get(here, "NAME"), *rest))
            raise ParseError(f"{names[-1]} is a name; vary {elsewhere}, which holds for all that use it")
        if spec.kind == "thread":
            raise ParseError(f"{names[-1]} is one value, and has standard sizes; try each with --set")
        name = _member(facts.members.get(here, ()), here, rest) if spec.kind == "parts" else field_name(rest[0])
        names, rest = (*names, name), rest[name.count(".") + 1 :]
    return (*names, *rest)


def _member(members: Sequence[str], collection: str, rest: Path) -> str:
    for length in range(len(rest), 0, -1):
        if (name := ".".join(rest[:length])) in members:
            return name
    raise ParseError(f"{collection} has no member {rest[0]}. {nearest(rest[0], members)}")


def _spec(job: Job, names: Path) -> Spec:
    if "extra" in names:
        read = {node.path: node.spec for node in job.plan.graph.nodes if node.kind == "input"}
        if (spec := read.get(path := ".".join(names))) is None:
            raise ParseError(f"no rule reads this input. {nearest(path, (p for p in read if 'extra.' in p))}")
    else:
        spec = slot_at(names).spec
    if spec.kind in ("part", "parts"):
        raise ParseError("is a component; name one of its fields")
    if spec.kind not in _KINDS:
        raise ParseError("is not a number or a choice")
    return spec


def with_inputs(job: Job, values: Mapping[Located, Fact], every_value: bool) -> Job:
    """The job of the design with these inputs set, and the parts that they lie in."""
    old = job.facts
    facts = replace(old, values=dict(old.values), specs=dict(old.specs), components=list(old.components))
    for found, value in values.items():
        facts.values[found.input.path] = value
        facts.specs[found.input.path] = found.input.spec
        facts.components += [path for path, _ in _components_above(found) if path not in facts.components]
    return job_of(job.design, facts, job.book, job.sections, every_value)


def _components_above(found: Located) -> Iterator[tuple[str, Path]]:
    last = found.names.index("extra") if "extra" in found.names else len(found.names) - 1
    for names in (found.names[:length] for length in range(last + 1)):
        if slot_at(names).spec.kind == "part":
            yield ".".join(names), names


def _pairs(found: Located, facts: Facts) -> Iterator[tuple[Ordering, str, str, float]]:
    """The model's orderings that the input is in: both paths, and what the small one is multiplied by."""
    for _, names in _components_above(found):
        model = slot_at(names).model
        for rule in orderings(model) if model else ():
            small, large = ".".join((*names, *rule.small)), ".".join((*names, *rule.large))
            if found.input.path in (small, large) and small in facts.values and large in facts.values:
                yield rule, small, large, rule.small_times * factor(facts.specs[small].unit, facts.specs[large].unit)


def plausibility_tests(found: Located, facts: Facts, values: Mapping[str, Any]) -> Iterator[Any]:
    """All that the reader of a design would test of this input, on values or on arrays of them."""
    spec, known = found.input.spec, {**facts.values, **values}
    if spec.low is not None and spec.high is not None:
        yield spec.low <= known[found.input.path]
        yield known[found.input.path] <= spec.high
    for rule, small, large, times in _pairs(found, facts):
        yield in_order(times * known[small], rule.large_times * known[large], rule.strict)


def plausible_bounds(found: Located, facts: Facts) -> tuple[Bound, Bound]:
    """With every other input as it is. A field that states no range has infinite bounds."""
    spec, why = found.input.spec, "the field's plausible range ends here"
    lows = [Bound(-math.inf if spec.low is None else spec.low, why)]
    highs = [Bound(math.inf if spec.high is None else spec.high, why)]
    for rule, small, large, times in _pairs(found, facts):
        is_the_small_one = found.input.path == small
        other, name = (large, rule.large) if is_the_small_one else (small, rule.small)
        value = float(facts.values[other])
        why = f"the design must keep {rule.text}, and {'.'.join(name)} is {value_text(value, facts.specs[other].unit)}"
        if is_the_small_one:
            highs.append(Bound(value * (rule.large_times / times), why, open=rule.strict))
        else:
            lows.append(Bound(value * (times / rule.large_times), why, open=rule.strict))
    low = max(lows, key=lambda bound: (bound.value, bound.open))
    high = min(highs, key=lambda bound: (bound.value, not bound.open))
    return low, high
