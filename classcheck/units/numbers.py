"""Numbers as people type them, with either decimal mark and any grouping of thousands."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from classcheck.errors import ParseError, quoted

# "point" and "comma" are stated by the file. "comma seen" means that it states nothing, but uses decimal commas.
Mark = Literal["point", "comma", "comma seen", "unstated"]

_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u2009\u202f\t", " ") | {"\u2212": "-", "\u2013": "-", "’": "'"})
_NUMBER = re.compile(
    r"(?P<sign>[-+]?)(?P<digits>[.,]?[0-9]+(?:(?:[.,]|[ '](?=[0-9]{3}(?![0-9])))[0-9]+)*\.?)"
    r"(?:[eE](?P<exponent>[-+]?[0-9]{1,4}))?\s*(?P<rest>.*)",
    re.DOTALL,
)
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([.,' ])[0-9]{3}(\1[0-9]{3})*")


@dataclass(frozen=True)
class TypedNumber:
    """A number, the size of one unit in its last stated digit, and the text that follows it."""

    number: float
    step: float
    rest: str


def read_number(text: str, mark: Mark = "unstated") -> TypedNumber:
    match = _match(text)
    if match is None:
        raise ParseError(f"found {quoted(text)}, which does not start with a number")
    whole, fraction = _split(match["digits"], mark)
    if not _GROUPED.fullmatch(whole):
        raise ParseError(f"found {quoted(text)}, whose digits are not in groups of three")
    exponent = int(match["exponent"] or 0)
    number = float(f"{match['sign']}{re.sub('[^0-9]', '', whole) or 0}.{fraction or 0}e{exponent}")
    if not math.isfinite(number):
        raise ParseError(f"found {quoted(text)}, which is too large")
    return TypedNumber(number + 0.0, float(f"1e{exponent - len(fraction)}"), match["rest"].strip())


def mark_of(stated: str | None, texts: Iterable[str]) -> Mark:
    """The mark to read a file with: the one that it states, else what its numbers show."""
    if stated:
        return "comma" if stated == "comma" else "point"
    return "comma seen" if any(_has_decimal_comma(text) for text in texts if "," in text) else "unstated"


def split_number(text: str) -> tuple[str, str] | None:
    """The number as typed and what follows it; None if the text is no figure."""
    if (match := _match(text)) is None:
        return None
    return text.strip()[: match.start("rest")].strip(), match["rest"].strip()


def is_either_way(text: str, sign: str) -> bool:
    """Whether this sign in the figure could be its decimal mark or could group its thousands."""
    match = _match(text)
    return match is not None and sign in match["digits"] and bool(_EITHER_WAY.fullmatch(match["digits"]))


def shows_decimal_point(text: str) -> bool:
    match = _match(text)
    return match is not None and match["digits"].count(".") == 1 and not is_either_way(text, ".")


def plain_text(text: str, mark: Mark) -> str:
    """A number that the file format itself stored, spelt so that it means the same as text under this mark."""
    if getattr(text, "exact", False) and mark in ("comma", "comma seen") and is_either_way(text, "."):
        return re.sub(r"\.([0-9]{3})", r",\1" if mark == "comma" else r".\g<1>0", text, count=1).strip()
    return str(text).strip()


def _match(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(text.translate(_SPACES).strip()) if len(text) <= 200 else None


def _has_decimal_comma(text: str) -> bool:
    match = _match(text)
    if match is None or len(match["rest"]) > 12 or _EITHER_WAY.fullmatch(digits := match["digits"]):
        return False
    return digits.count(",") == 1 and digits.rfind(",") > digits.rfind(".")


def _split(digits: str, mark: Mark) -> tuple[str, str]:
    """The whole part, still grouped, and the decimals."""
    last = max(digits.rfind("."), digits.rfind(","))
    if last < 0 or digits.count(digits[last]) > 1:
        return digits, ""
    if _EITHER_WAY.fullmatch(digits) and not _is_decimal(digits, digits[last], mark):
        return digits, ""
    return digits[:last], re.sub("[ ']", "", digits[last + 1 :])


def _is_decimal(digits: str, sign: str, mark: Mark) -> bool:
    if mark in ("point", "comma"):
        return (sign == ",") == (mark == "comma")
    if sign == "." and mark == "unstated":
        return True
    why = " in a file that uses decimal commas" if sign == "." else ""
    thousands, decimal = digits.replace(sign, ""), digits.replace(sign, ".")
    raise ParseError(
        f"{digits} is ambiguous{why}: {thousands} or {float(decimal):g}? "
        f"Write {thousands} or {digits}0, or state decimal_mark as point or comma"
    )
