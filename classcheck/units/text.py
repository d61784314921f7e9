"""Values and units as every report and message prints them."""

import math
import re

from classcheck.units.dates import date_of

DIGITS = 5
_POWERS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def number_text(number: float, digits: int = DIGITS) -> str:
    """Rounds to significant digits. Only a very large or very small number gets a power of ten."""
    if number == 0 or not math.isfinite(number):
        return f"{number + 0.0:g}"
    if not 1e-4 <= abs(number) < 1e7:
        mantissa, _, exponent = f"{number:.{digits - 1}e}".partition("e")
        return f"{_drop_trailing_zeros(mantissa)}e{int(exponent)}"
    magnitude = math.floor(math.log10(abs(number)))
    decimals = max(0, digits - 1 - magnitude)
    return _drop_trailing_zeros(f"{number:.{decimals}f}")


def _drop_trailing_zeros(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def digits_to_differ(first: float, second: float, digits: int = DIGITS) -> int:
    """Returns enough digits to show that two numbers differ, so that a failing row looks like one."""
    for count in range(digits, 13):
        if number_text(first, count) != number_text(second, count):
            return count
    return digits


def value_text(value: object, unit: str = "", digits: int = DIGITS) -> str:
    """Writes a value with its unit: a number, a date, yes or no, or a text. An unknown value is `?`."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        if unit == "date" and 0 < value < 2_000_000:
            return date_of(value).isoformat()
        return f"{number_text(value, digits)} {unit}".strip()
    return value if isinstance(value, str) else "?"


def typeset_unit(unit: str) -> str:
    """Writes `kg/m3` as kg/m³, for the page."""
    if unit == "deg":
        return "°"
    unit = re.sub(r"\bum\b", "µm", unit.replace("degC", "°C"))
    whole_power = r"(?<=[A-Za-z])\^?(\d+)(?![.\d])"
    return re.sub(whole_power, lambda match: match[1].translate(_POWERS), unit)
