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
_LONGEST_TEXT = 200
_LONGEST_UNIT = 12  # a longer text after a number is taken for a sentence


@dataclass(frozen=True)
class TypedNumber:
    """A number, the size of one unit in its last stated digit, and the text that follows it."""

    number: float
    step: float
    rest: str


def read_number(text: str, mark: Mark = "unstated") -> TypedNumber:
    """Reads the number at the start of a text. Raises ParseError."""
    match = _match(text)
    if match is None:
        raise ParseError(f"found {quoted(text)}, which does not start with a number")
    whole, decimals = _split_at_decimal_mark(match["digits"], mark)
    if not _GROUPED.fullmatch(whole):
        raise ParseError(f"found {quoted(text)}, whose digits are not in groups of three")

    whole_digits = re.sub("[^0-9]", "", whole)
    exponent = int(match["exponent"] or 0)
    number = float(f"{match['sign']}{whole_digits or 0}.{decimals or 0}e{exponent}")
    if not math.isfinite(number):
        raise ParseError(f"found {quoted(text)}, which is too large")
    return TypedNumber(
        number=number + 0.0,  # turns -0.0 into 0.0
        step=float(f"1e{exponent - len(decimals)}"),
        rest=match["rest"].strip(),
    )


def mark_of(stated: str | None, texts: Iterable[str]) -> Mark:
    """Returns the decimal mark that a file states, or else the one that its numbers show."""
    if stated:
        return "comma" if stated == "comma" else "point"
    if any(_has_decimal_comma(text) for text in texts if "," in text):
        return "comma seen"
    return "unstated"


def split_number(text: str) -> tuple[str, str] | None:
    """Returns the number as typed and what follows it, or None if the text does not start with a number."""
    if (match := _match(text)) is None:
        return None
    return text.strip()[: match.start("rest")].strip(), match["rest"].strip()


def is_either_way(text: str, sign: str) -> bool:
    """Whether this sign could be the decimal mark or could group thousands, as the comma in 1,500 could."""
    match = _match(text)
    return match is not None and sign in match["digits"] and bool(_EITHER_WAY.fullmatch(match["digits"]))


def shows_decimal_point(text: str) -> bool:
    match = _match(text)
    return match is not None and match["digits"].count(".") == 1 and not is_either_way(text, ".")


def plain_text(text: str, mark: Mark) -> str:
    """Returns ordinary text. A number that the file format itself stored is spelt so that it keeps its value."""
    is_stored_number = getattr(text, "exact", False)
    if is_stored_number and mark in ("comma", "comma seen") and is_either_way(text, "."):
        replacement = r",\1" if mark == "comma" else r".\g<1>0"  # 1.234 becomes 1,234 or 1.2340
        return re.sub(r"\.([0-9]{3})", replacement, text, count=1).strip()
    return str(text).strip()


def _match(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST_TEXT:
        return None
    return _NUMBER.fullmatch(text.translate(_SPACES).strip())


def _has_decimal_comma(text: str) -> bool:
    match = _match(text)
    if match is None or len(match["rest"]) > _LONGEST_UNIT:
        return False
    digits = match["digits"]
    if _EITHER_WAY.fullmatch(digits):
        return False
    return digits.count(",") == 1 and digits.rfind(",") > digits.rfind(".")


def _split_at_decimal_mark(digits: str, mark: Mark) -> tuple[str, str]:
    """Returns the whole part, still grouped, and the decimals."""
    position = max(digits.rfind("."), digits.rfind(","))
    if position < 0:
        return digits, ""
    sign = digits[position]
    if digits.count(sign) > 1:
        return digits, ""
    if _EITHER_WAY.fullmatch(digits) and not _is_decimal(digits, sign, mark):
        return digits, ""
    return digits[:position], re.sub("[ ']", "", digits[position + 1 :])


def _is_decimal(digits: str, sign: str, mark: Mark) -> bool:
    """Whether the sign in a number such as 1,500 is the decimal mark. Raises ParseError if nothing tells."""
    if mark in ("point", "comma"):
        return (sign == ",") == (mark == "comma")
    if sign == "." and mark == "unstated":
        return True
    why = " in a file that uses decimal commas" if sign == "." else ""
    thousands = digits.replace(sign, "")
    decimal = digits.replace(sign, ".")
    raise ParseError(
        f"{digits} is ambiguous{why}: {thousands} or {float(decimal):g}? "
        f"Write {thousands} or {digits}0, or state decimal_mark as point or comma"
    )
