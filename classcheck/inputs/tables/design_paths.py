"""From a path as one text to its keys, and to what it holds."""

import re
from dataclasses import dataclass

from classcheck.errors import ParseError, nearest, quoted
from classcheck.inputs.keys import field_name
from classcheck.schemas.design.component import Substantiation
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.design.slots import Fields, Path, slots

# Figures whose unit only the rules know.
FIGURE = Spec("quantity", "")
LISTS = ("rules", "rules_path")
_END_OF_NAME = re.compile(r"\.(?=[A-Za-z*])")


@dataclass(frozen=True)
class Address:
    keys: Path
    spec: Spec


def address_of(path: str, model: type[Fields] = Design, above: Path = ()) -> Address:
    """A member's name may have dots in it, as the steel 1.4462 has, but none before a letter. Raises ParseError."""
    typed, _, rest = path.partition(".")
    name = field_name(typed)
    if name not in model.model_fields:
        raise ParseError(f"there is no field {quoted(typed)}. {nearest(name, model.model_fields)}")
    keys, slot = (*above, name), slots(model).get(name)
    if slot is None:
        return _undeclared(keys, rest.strip(), Spec("text", model.model_fields[name].description or ""))
    if not rest:
        return Address(keys, slot.spec)
    if slot.model is None:
        raise ParseError(f"{name} is one value" + (f"; set it under {slot.spec.target}" if slot.spec.target else ""))
    if slot.spec.kind == "parts":
        member, *more = _END_OF_NAME.split(rest, 1)
        if not more:
            return Address((*keys, member.strip()), Spec("part", slot.spec.description))
        keys, rest = (*keys, member.strip()), more[0]
    return address_of(rest, slot.model, keys)


def _undeclared(keys: Path, rest: str, spec: Spec) -> Address:
    """The fields that are about the file or the rules. An id or an extra's name is all that is left of the path."""
    if keys[-1] == "format" or (keys[-1] in LISTS and not rest):
        return Address((*keys, rest) if rest else keys, spec)
    if keys[-1] in LISTS:
        return _listed(keys, rest, spec)
    if not rest:
        raise ParseError(f"expected a name after {keys[-1]}, as in {keys[-1]}.pack/name")
    if keys[-1] == "extra":
        return Address((*keys, rest), FIGURE)
    if keys[-1] == "evidence":
        return _evidence(keys, rest, spec)
    id, _, last = rest.rpartition(".")
    if id and last.lower() in Substantiation.model_fields:
        return Address((*keys, id, last.lower()), FIGURE if last.lower() == "value" else spec)
    return Address((*keys, rest, "value"), FIGURE)


def _evidence(keys: Path, rest: str, spec: Spec) -> Address:
    id, marker, load = rest.partition(".loads.")
    if marker:
        return Address((*keys, id, "loads", load), FIGURE)
    id, _, last = rest.rpartition(".")
    if id and last.lower() in ("document", "status"):
        return Address((*keys, id, last.lower()), spec)
    return Address((*keys, rest), spec)


def _listed(keys: Path, rest: str, spec: Spec) -> Address:
    number, _, typed = rest.partition(".")
    name = field_name(typed) or "pack"
    if not re.fullmatch("[1-9][0-9]{0,3}", number) or name not in Selection.model_fields:
        example = "rules.1.pack, rules.1.edition or rules.1.sections" if keys == ("rules",) else "rules_path.1"
        raise ParseError(f"expected a path such as {example}")
    if keys == ("rules_path",):
        return Address((*keys, number), spec)
    return Address((*keys, number, name), Spec("text", Selection.model_fields[name].description or ""))
