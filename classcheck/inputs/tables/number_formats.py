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
        """The number with every digit and with those shown, each with the format's unit."""
        number = _WIDE.normalize(_WIDE.scaleb(Decimal(f"{stored + 0.0:.15g}"), 2 * self.percent))
        shown = self._shown(number)
        whole = shown if Decimal(shown) == number else _written(number)
        return f"{whole} {self.unit}".strip(), f"{shown} {self.unit}".strip()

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
    """Of a format in several sections, the first: that for a positive number."""
    pieces = _PIECE.findall(code[:255])
    pieces = pieces[: pieces.index(";")] if ";" in pieces else pieces
    bare = "".join(piece for piece in pieces if len(piece) == 1)
    unit = "%" if "%" in bare else _unit_after_the_digits(pieces)
    digits = re.search(r"[0#?][0#?, ]*(?:\.([0#?]*))?|\.([0#?]+)", bare)
    if digits is None or re.search(r"[0#?]/[0-9#?]", bare):
        return NumberFormat(percent="%" in bare, unit=unit)
    decimals = (digits[1] or digits[2] or "")[:30]
    scientific, scaled = bool(re.search("[eE][-+]", bare)), bool(re.search(r"[0#?],+(?![0#?,])", bare))
    return NumberFormat(decimals.count("0"), len(decimals), scientific, "%" in bare, scaled, unit)


def _unit_after_the_digits(pieces: list[str]) -> str:
    """Words that are no unit, such as a currency, say nothing about the figure."""
    last = max((n for n, piece in enumerate(pieces) if piece.lower() in ("0", "#", "?", "general")), default=-1)
    words = (piece.strip('"').removeprefix("\\") for piece in pieces[last + 1 :] if piece[0] not in "_*[")
    text = "".join(words).strip(" -")
    return text if is_unit(text) else ""
