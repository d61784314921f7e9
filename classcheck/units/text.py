"""Figures and names as every report and message prints them."""

import math
import re

from classcheck.units.dates import date_of

DIGITS = 5
_POWERS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def number_text(number: float, digits: int = DIGITS) -> str:
    """To so many significant digits, with no trailing zeros, and a power of ten only for the very large and small."""
    if number == 0 or not math.isfinite(number):
        return f"{number + 0.0:g}"
    if not 1e-4 <= abs(number) < 1e7:
        mantissa, _, exponent = f"{number:.{digits - 1}e}".partition("e")
        return f"{mantissa.rstrip('0').rstrip('.') if '.' in mantissa else mantissa}e{int(exponent)}"
    text = f"{number:.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def digits_to_differ(first: float, second: float, digits: int = DIGITS) -> int:
    """Enough digits to show that two figures differ, so that a failing row looks like one."""
    return next((d for d in range(digits, 13) if number_text(first, d) != number_text(second, d)), digits)


def value_text(value: object, unit: str = "", digits: int = DIGITS) -> str:
    """Any figure with its unit: a number, a date, yes or no, or a text. `?` if it is unknown."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        if unit == "date" and 0 < value < 2_000_000:
            return date_of(value).isoformat()
        return f"{number_text(value, digits)} {unit}".strip()
    return value if isinstance(value, str) else "?"


def typeset_unit(unit: str) -> str:
    """`kg/m3` as kg/m³, for the page."""
    unit = re.sub(r"\bum\b", "µm", unit.replace("degC", "°C"))
    return "°" if unit == "deg" else re.sub(r"(?<=[A-Za-z])\^?(\d+)(?![.\d])", lambda m: m[1].translate(_POWERS), unit)
