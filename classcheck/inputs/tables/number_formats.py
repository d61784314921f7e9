"""What a cell's format adds to its number: the digits shown, a percentage, a unit."""

import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from classcheck.inputs.unit_cells import is_unit

_PIECE = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|.', re.IGNORECASE | re.DOTALL)
_GENERAL = Context(prec=10, rounding=ROUND_HALF_UP)  # as many digits as a cell with no format shows
_WIDE = Context(prec=700, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class NumberFormat:
    """From `least` to `most` decimals are shown; None is as many as there are. `scaled` shows thousands."""

    least: int = 0
    most: int | None = None
    scientific: bool = False
    percent: bool = False
    scaled: bool = False
    unit: str = ""

    def texts(self, stored: float) -> tuple[str, str]:
        """Returns the number with every digit, and with the digits shown. Each has the format's unit."""
        number = Decimal(f"{stored + 0.0:.15g}")
        if self.percent:
            number = _WIDE.scaleb(number, 2)
        number = _WIDE.normalize(number)
        shown = self._shown(number)
        full = shown if Decimal(shown) == number else _written(number)
        return f"{full} {self.unit}".strip(), f"{shown} {self.unit}".strip()

    def _shown(self, number: Decimal) -> str:
        if self.most is None:
            return _written(_GENERAL.normalize(number))
        power = number.adjusted() if self.scientific else 0
        rounded = _WIDE.quantize(_WIDE.scaleb(number, -power), Decimal(f"1e-{self.most}"))
        whole, _, decimals = f"{rounded:f}".partition(".")
        digits = f"{whole}.{decimals.rstrip('0').ljust(self.least, '0')}".rstrip(".")
        return f"{digits}e{power}" if self.scientific else digits


def _written(number: Decimal) -> str:
    return f"{number:f}" if abs(number.adjusted()) < 16 else f"{number:e}"


@lru_cache(maxsize=512)
def number_format(code: str) -> NumberFormat:
    """Reads a format code such as `0.0" kN"`. Of several sections it takes the first, which is for positive numbers."""
    pieces = _PIECE.findall(code[:255])
    if ";" in pieces:
        pieces = pieces[: pieces.index(";")]
    unquoted = "".join(piece for piece in pieces if len(piece) == 1)
    percent = "%" in unquoted
    unit = "%" if percent else _unit_after_the_digits(pieces)

    digits = re.search(r"[0#?][0#?, ]*(?:\.([0#?]*))?|\.([0#?]+)", unquoted)
    is_fraction = re.search(r"[0#?]/[0-9#?]", unquoted)
    if digits is None or is_fraction:
        return NumberFormat(percent=percent, unit=unit)
    decimals = (digits[1] or digits[2] or "")[:30]
    return NumberFormat(
        least=decimals.count("0"),
        most=len(decimals),
        scientific=bool(re.search("[eE][-+]", unquoted)),
        percent=percent,
        scaled=bool(re.search(r"[0#?],+(?![0#?,])", unquoted)),
        unit=unit,
    )


def _unit_after_the_digits(pieces: list[str]) -> str:
    """Returns an empty text for words that are not a unit, such as a currency."""
    digit_positions = [index for index, piece in enumerate(pieces) if piece.lower() in ("0", "#", "?", "general")]
    after_digits = pieces[max(digit_positions, default=-1) + 1 :]
    words = (piece.strip('"').removeprefix("\\") for piece in after_digits if piece[0] not in "_*[")
    text = "".join(words).strip(" -")
    return text if is_unit(text) else ""
