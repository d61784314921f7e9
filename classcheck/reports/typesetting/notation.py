"""Symbols, numbers and text as HTML, written the way a rule book prints them."""

import re
from functools import lru_cache

from markupsafe import Markup, escape

from classcheck.reports.terminal import line
from classcheck.units.text import DIGITS, typeset_unit, value_text

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
    "nu xi omicron pi rho sigma tau upsilon phi chi psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK = _SMALL | {name.title(): letter.upper() for name, letter in _SMALL.items()}
_SHORT_WORDS = frozenset({"in", "is", "on", "at", "no", "by", "of", "to", "as", "up"})


def text(typed: object) -> Markup:
    """What someone typed, inert. A control code is spelt out, as it is in the terminal."""
    plain = str(typed)
    return escape(plain if plain.isprintable() else line(plain).plain)


@lru_cache(maxsize=4096)
def symbol(name: str, case: str | None = None) -> Markup:
    """`sigma_ref2` as σ with the subscript ref2. A name in words, such as `ice_class`, stays as it is."""
    head, *tail = [part for part in name.split("_") if part] or [name]
    if head == "Delta" and tail and (len(tail[0]) == 1 or tail[0] in _GREEK):
        head = "Δ" + _GREEK.get(tail[0], tail[0])
        tail = tail[1:]
    elif (numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", head)) and numbered[1] in _GREEK:
        head, tail = numbered[1], [numbered[2], *tail]
    if head not in _GREEK and head.islower() and (len(head.rstrip("0123456789")) > 2 or head in _SHORT_WORDS):
        shown = escape(name)
    else:
        index = ",".join(_GREEK.get(part, part) for part in tail)
        shown = escape(_GREEK.get(head, head)) + (Markup("<sub>{}</sub>").format(index) if index else "")
    return shown if case is None else shown + "[" + text(case) + "]"


def number(digits: str) -> Markup:
    """`-1.5e-3` with a real minus sign and a power of ten."""
    mantissa, _, exponent = digits.lower().replace("-", "−").partition("e")
    if not exponent:
        return escape(mantissa)
    power = str(int(exponent.replace("−", "-"))).replace("-", "−")
    return Markup("{}10<sup>{}</sup>").format("" if mantissa == "1" else f"{mantissa}×", power)


def unit_after(unit: str) -> Markup:
    """A unit as it follows a number, never parted from it by the end of a line."""
    shown = typeset_unit(unit).replace(" ", "\xa0")
    return text("") if not unit else text(shown) if unit == "deg" else escape("\xa0" + shown)


def figure(value: object, unit: str = "", digits: int = DIGITS) -> Markup:
    """Any value with its unit; `?` if it is unknown."""
    if isinstance(value, bool) or not isinstance(value, int | float) or unit == "date":
        return text(value_text(value, unit))
    return number(value_text(value, "", digits)) + unit_after(unit)
