"""Figures that are each plausible, but cannot be true together."""

from collections.abc import Iterator, Mapping
from typing import Any

from classcheck.schemas.design.scalars import is_none, thread_sizes
from classcheck.schemas.design.slots import Fields, Path, orderings, spec_under
from classcheck.units.conversion import factor


def disorders(model: type[Fields], content: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """The field and a message for each of the model's orderings and contradictions that the content runs into."""
    for choices in model.contradictory:
        if choices.items() <= content.items():
            *others, last = choices
            yield last, f"{choices[last]} is implausible beside " + ", ".join(f"{n} {choices[n]}" for n in others)
    for rule in orderings(model):
        small, large = _figure(content, rule.small), _figure(content, rule.large)
        if small is None or large is None:
            continue
        small_unit, large_unit = spec_under(model, rule.small).unit, spec_under(model, rule.large).unit
        if not in_order(
            rule.small_times * small * factor(small_unit, large_unit), rule.large_times * large, rule.strict
        ):
            found = f"{small:g} {small_unit}".strip(), f"{large:g} {large_unit}".strip()
            beside = f"beside {'.'.join(rule.large)} of {found[1]}"
            yield ".".join(rule.small), f"{found[0]} is implausible {beside}; expected {rule.text}"


def in_order(small: Any, large: Any, strict: bool) -> Any:
    """Whether two figures, or arrays of them, are in order, with no regard to rounding in a unit conversion."""
    slack = 1e-12 * abs(large)
    return small < large - slack if strict else small <= large + slack


def _figure(content: Any, path: Path) -> float | None:
    for name in path:
        if isinstance(content, str) and not is_none(content):
            content = thread_sizes(content)
        if isinstance(content, Fields):
            content = content.__dict__
        content = content.get(name) if isinstance(content, Mapping) else None
    return float(content) if isinstance(content, int | float) else None
