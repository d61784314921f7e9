"""Running the examples that stand in the rules."""

from collections.abc import Iterator

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.evaluate.calculation import calculate
from classcheck.errors import InputError, ParseError
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.scalars import read_fact
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.result import STATUSES
from classcheck.schemas.rule import Example
from classcheck.schemas.tree import place_of
from classcheck.units.conversion import read_quantity
from classcheck.units.text import value_text
from classcheck.validation.trials import Trial

AWAITED = "?"
_RATIO = Spec("quantity", "")


def trials_of(book: Rulebook, rule: CompiledRule) -> Iterator[Trial]:
    for example, written in zip(rule.written.examples, rule.entry.written.get("examples") or (), strict=True):
        yield trial_of(book, rule, example, place_of(written))


def trial_of(book: Rulebook, rule: CompiledRule, example: Example, place: str = "") -> Trial:
    try:
        found = calculate(book, rule.id, example.given, "point")
        agrees = example.expect != AWAITED and agrees_with(found, example)
    except (InputError, ParseError) as error:
        return Trial(rule, example, place, False, str(error).replace("\n", "; "))
    return Trial(rule, example, place, agrees, _computed(found), found)


def agrees_with(found: Calculation, example: Example) -> bool:
    """Whether the calculation gives the example's value, or its status and utilisation."""
    expects_status = found.row or example.expect in STATUSES or not found.step.known
    if not expects_status:
        return _near(found.value, example.expect, found.step.node.spec, example)
    if example.utilisation is not None and not _near(found.utilisation, example.utilisation, _RATIO, example):
        return False
    return found.status == example.expect


def _near(value: object, expected: str, spec: Spec, example: Example) -> bool:
    if spec.kind not in ("quantity", "whole", "taper") or not isinstance(value, float):
        return value is not None and value == read_fact(spec, expected, "point")
    quantity = read_quantity(expected, spec.unit, "point")
    allowed = quantity.step / 2 + abs(quantity.number) * 1e-9
    if example.tolerance:
        relative = example.tolerance.strip().endswith("%")
        stated = read_quantity(example.tolerance, "" if relative else spec.unit, "point").number
        allowed = max(allowed, stated * abs(quantity.number) if relative else stated)
    return abs(value - quantity.number) <= allowed


def _computed(found: Calculation) -> str:
    if found.step.known and not found.row:
        return value_text(found.value, found.unit, 7)
    detail = f"utilisation {found.utilisation:.7g}" if found.utilisation is not None else ", ".join(found.missing)
    detail = detail or found.step.reason
    return f"{found.status} ({detail})" if detail else found.status
