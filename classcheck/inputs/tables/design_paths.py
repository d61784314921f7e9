"""From a path as one text to its keys, and to what it holds."""

import re
from dataclasses import dataclass

from classcheck.errors import ParseError, nearest, quoted
from classcheck.inputs.keys import field_name
from classcheck.schemas.design.component import Substantiation
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.design.slots import Fields, Path, slots

# A value whose unit only the rules know.
ANY_QUANTITY = Spec("quantity", "")
LISTS = ("rules", "rules_path")
_END_OF_NAME = re.compile(r"\.(?=[A-Za-z*])")


@dataclass(frozen=True)
class Address:
    keys: Path
    spec: Spec


def address_of(path: str, model: type[Fields] = Design, above: Path = ()) -> Address:
    """Splits a path into its keys, and finds the field. Raises ParseError.

    A member's name may have dots in it, as the steel 1.4462 has, but none before a letter.
    """
    typed, _, rest = path.partition(".")
    name = field_name(typed)
    if name not in model.model_fields:
        raise ParseError(f"there is no field {quoted(typed)}. {nearest(name, model.model_fields)}")
    keys = (*above, name)
    slot = slots(model).get(name)
    if slot is None:
        return _general_address(keys, rest.strip(), Spec("text", model.model_fields[name].description or ""))
    if not rest:
        return Address(keys, slot.spec)
    if slot.model is None:
        hint = f"; set it under {slot.spec.target}" if slot.spec.target else ""
        raise ParseError(f"{name} is one value{hint}")
    if slot.spec.kind == "parts":
        member, *more = _END_OF_NAME.split(rest, maxsplit=1)
        keys = (*keys, member.strip())
        if not more:
            return Address(keys, Spec("part", slot.spec.description))
        rest = more[0]
    return address_of(rest, slot.model, keys)


def _general_address(keys: Path, rest: str, spec: Spec) -> Address:
    """Finds a field that is about the file or the rules, not about the hardware. `rest` is the path after it."""
    if keys[-1] == "format" or (keys[-1] in LISTS and not rest):
        return Address((*keys, rest) if rest else keys, spec)
    if keys[-1] in LISTS:
        return _list_address(keys, rest, spec)
    if not rest:
        raise ParseError(f"expected a name after {keys[-1]}, as in {keys[-1]}.pack/name")
    if keys[-1] == "extra":
        return Address((*keys, rest), ANY_QUANTITY)
    if keys[-1] == "evidence":
        return _evidence_address(keys, rest, spec)
    id, _, last = rest.rpartition(".")
    if id and last.lower() in Substantiation.model_fields:
        return Address((*keys, id, last.lower()), ANY_QUANTITY if last.lower() == "value" else spec)
    return Address((*keys, rest, "value"), ANY_QUANTITY)


def _evidence_address(keys: Path, rest: str, spec: Spec) -> Address:
    id, marker, load = rest.partition(".loads.")
    if marker:
        return Address((*keys, id, "loads", load), ANY_QUANTITY)
    id, _, last = rest.rpartition(".")
    if id and last.lower() in ("document", "status"):
        return Address((*keys, id, last.lower()), spec)
    return Address((*keys, rest), spec)


def _list_address(keys: Path, rest: str, spec: Spec) -> Address:
    number, _, typed = rest.partition(".")
    name = field_name(typed) or "pack"
    if not re.fullmatch("[1-9][0-9]{0,3}", number) or name not in Selection.model_fields:
        example = "rules.1.pack, rules.1.edition or rules.1.sections" if keys == ("rules",) else "rules_path.1"
        raise ParseError(f"expected a path such as {example}")
    if keys == ("rules_path",):
        return Address((*keys, number), spec)
    return Address((*keys, number, name), Spec("text", Selection.model_fields[name].description or ""))
