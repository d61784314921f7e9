"""From a unit as an engineer types it to the units of the table, each with its power."""

import re

from classcheck.errors import ParseError, quoted

_SPELLINGS = {
    "m": "metre metres meter meters",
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
    "m ": "M",
}
_NAMES = {spelling: name.strip() for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_JOINED = {"kgm": "kg m", "tm": "t m", "Nms": "Nm s", "kNms": "kNm s", "MNms": "MNm s", "Ns": "N s", "kNs": "kN s"}
_AMBIGUOUS = {
    "ton": "a ton may be metric, long or short; write t",
    "tons": "a ton may be metric, long or short; write t",
    "hp": "horsepower may be metric or imperial; write PS or kW",
    "mPa": "that is a thousandth of a pascal; write MPa",
}
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−·⋅•×*\u00a0\u2009\u202f", "0123456789--        ")
_FACTOR = re.compile(r"\s*([A-Za-zµμ°º℃%\"]+)\^?(-?[0-9]{1,2}(?:\.[0-9]{1,6})?)?(?:[.-](?=[A-Za-z]))?\s*")


def unit_powers(text: str, known: frozenset[str]) -> list[tuple[str, float]]:
    """`kN·m/rad` gives kN, m and rad to the powers 1, 1 and -1. All that follows a stroke divides."""
    above, *below = text.replace("**", "^").translate(_PLAIN).strip().split("/")
    if above.strip() in ("", "1", "-") and not (above.strip() == "-" and below):
        above = ""
    if not all(part.strip() for part in below):
        raise ParseError(f"{quoted(text)} is not a unit")
    powers = _product(above, text, known)
    return powers + [(name, -power) for part in below for name, power in _product(part.strip(" ()"), text, known)]


def _product(part: str, text: str, known: frozenset[str]) -> list[tuple[str, float]]:
    powers: list[tuple[str, float]] = []
    position = 0
    while position < len(part):
        match = _FACTOR.match(part, position)
        if match is None or len(powers) > 6:
            raise ParseError(f"{quoted(text)} is not a unit")
        *first, last = _JOINED.get(match[1], match[1]).split()
        powers += [(name, 1.0) for name in first] + [(_name(last, known), float(match[2] or 1))]
        position = match.end()
    return powers


def _name(typed: str, known: frozenset[str]) -> str:
    if typed in known:
        return typed
    if typed in _NAMES:
        return _NAMES[typed]
    if why := _AMBIGUOUS.get(typed) or _AMBIGUOUS.get(typed.lower()):
        raise ParseError(f"{typed} is not accepted: {why}")
    # Case is forgiven, but not on a leading m, where it tells milli from mega.
    for spelling, name in [*((n, n) for n in sorted(known)), *_NAMES.items()]:
        if spelling.lower() == typed.lower() and (typed[0] == spelling[0] or typed[0] not in "mM" or name == "minute"):
            return name
    raise ParseError(f"{quoted(typed)} is not a known unit")
