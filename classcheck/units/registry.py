"""pint's registry of our units. Importing this module imports pint, so start-up does not."""

import re
from importlib.resources import as_file, files

import pint

from classcheck.errors import ParseError, quoted
from classcheck.units.numbers import read_number, split_number
from classcheck.units.spelling import unit_powers

_WORD = re.compile(r"(?<![\w.])[A-Za-z]+[0-9]*(?![\w.])")


def _respell_number(text: str) -> str:
    """Reads the leading number as a design file does. pint alone reads `1,5 m` as 15 m, and `1 500 kW` as 500 kW."""
    number, rest = split_number(text) or ("", text)
    if re.search(r",|[0-9]\s+[0-9]", rest):
        raise ParseError(f"found {quoted(text)}; expected one number and its unit")
    if re.search(r"[,'’\s]", number) or number.count(".") > 1:
        return f"{read_number(number).number!r} {rest}"
    return text


def _respell_unit(word: re.Match[str]) -> str:
    """Writes out a power or a product, as in `mm2` and `Nms`. pint alone reads `Nms` as the plural of Nm."""
    try:
        powers = unit_powers(word[0])
    except ParseError:
        return word[0]
    if len(powers) == 1 and powers[0][1] == 1:
        return word[0]
    return "(" + " * ".join(f"{name} ** {power:g}" for name, power in powers) + ")"


def _respell(text: str) -> str:
    return _WORD.sub(_respell_unit, _respell_number(text))


def _build_registry() -> "pint.UnitRegistry[float]":
    with as_file(files("classcheck.units") / "definitions.txt") as path:
        registry: pint.UnitRegistry[float] = pint.UnitRegistry(str(path), preprocessors=[_respell])
    registry.enable_contexts("rotation")
    return registry


ureg = _build_registry()
