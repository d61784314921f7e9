"""From a unit as an engineer types it to the units of the table, each with its power."""

import re

from classcheck.errors import ParseError, quoted
from classcheck.units.table import UNITS

_SPELLINGS = {
    "m": "metre metres meter meters M",
    "um": "µm μm micron microns",
    "inch": 'in inches "',
    "ft": "foot feet",
    "l": "litre litres liter liters",
    "t": "tonne tonnes",
    "s": "sec second seconds",
    "minute": "min minutes",
    "h": "hr hour hours",
    "day": "days",
    "year": "years",
    "percent": "%",
    "rev": "r revs U",
    "deg": "° º degree degrees",
    "degC": "°C ºC ℃",
    "kn": "kt kts knot knots",
    "kN": "KN Kn",
    "MPa": "mpa",
    "mm": "MM",
}
_NAME_BY_SPELLING = {name: name for name in sorted(UNITS)} | {
    spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()
}
_JOINED = {"kgm": "kg m", "tm": "t m", "Nms": "Nm s", "kNms": "kNm s", "MNms": "MNm s", "Ns": "N s", "kNs": "kN s"}
_AMBIGUOUS = {
    "ton": "a ton may be metric, long or short; write t",
    "tons": "a ton may be metric, long or short; write t",
    "hp": "horsepower may be metric or imperial; write PS or kW",
    "mPa": "that is a thousandth of a pascal; write MPa",
}
_TO_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−·⋅•×*\u00a0\u2009\u202f", "0123456789--        ")
_FACTOR = re.compile(
    r"\s*(?P<name>[A-Za-zµμ°º℃%\"]+)"
    r"\^?(?P<power>-?[0-9]{1,2}(?:\.[0-9]{1,6})?)?"
    r"(?:[.-](?=[A-Za-z]))?\s*"  # the dot or hyphen of `kN.m` and `kN-m`
)
_MOST_FACTORS = 7


def unit_powers(text: str) -> list[tuple[str, float]]:
    """Splits `kN·m/rad` into kN, m and rad with the powers 1, 1 and -1. Everything after a slash divides."""
    plain = text.replace("**", "^").translate(_TO_PLAIN).strip()
    numerator, *denominators = plain.split("/")
    if not all(part.strip() for part in denominators):
        raise ParseError(f"{quoted(text)} is not a unit")

    is_one = numerator.strip() in ("", "1") or plain == "-"
    powers = [] if is_one else _read_product(numerator, text)
    for denominator in denominators:
        powers += [(name, -power) for name, power in _read_product(denominator.strip(" ()"), text)]
    return powers


def _read_product(product: str, whole_text: str) -> list[tuple[str, float]]:
    powers: list[tuple[str, float]] = []
    position = 0
    while position < len(product):
        match = _FACTOR.match(product, position)
        if match is None or len(powers) >= _MOST_FACTORS:
            raise ParseError(f"{quoted(whole_text)} is not a unit")
        # In `kgm2` the power belongs to the last unit only.
        *leading, last = _JOINED.get(match["name"], match["name"]).split()
        powers += [(name, 1.0) for name in leading]
        powers.append((_find_name(last), float(match["power"] or 1)))
        position = match.end()
    return powers


def _find_name(typed: str) -> str:
    """Returns the table's name for one unit."""
    if typed in _NAME_BY_SPELLING:
        return _NAME_BY_SPELLING[typed]
    if reason := _AMBIGUOUS.get(typed) or _AMBIGUOUS.get(typed.lower()):
        raise ParseError(f"{typed} is not accepted: {reason}")

    for spelling, name in _NAME_BY_SPELLING.items():
        # The wrong case is accepted, except on a leading m, where it tells milli from mega.
        may_be_other_prefix = typed[0] in "mM" and typed[0] != spelling[0] and name != "minute"
        if spelling.lower() == typed.lower() and not may_be_other_prefix:
            return name
    raise ParseError(f"{quoted(typed)} is not a known unit")
