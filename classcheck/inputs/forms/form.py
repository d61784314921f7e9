"""An input file about to be written, in no format yet: a template, or a design or claims that were read."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from classcheck.inputs.unit_cells import is_unit
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Selection
from classcheck.schemas.design.slots import Path
from classcheck.units.numbers import Mark, is_either_way, split_number

TEXT = Spec("text", "")
_EXAMPLES = {"date": "a date, as 2022-08-01", "thread": "as M16 or M85x4", "reference": "a material's name"}
_UNLIMITED = 1e299  # a range that goes beyond this is open at that end
_PLAIN_NUMBER = re.compile(r"(?!-0\.?0*$)-?(0|[1-9][0-9]*)(\.[0-9]+)?")


@dataclass(frozen=True)
class Line:
    """One entry, or the heading of a component, whose `text` is `yes` if it exists. No text is a gap to fill in."""

    keys: Path
    spec: Spec = TEXT
    text: str = ""
    note: str = ""
    need: str = ""
    clauses: str = ""

    @property
    def path(self) -> str:
        return ".".join(self.keys)

    @property
    def is_heading(self) -> bool:
        return self.spec.kind == "part"

    @property
    def is_numeric(self) -> bool:
        return self.spec.kind in ("quantity", "whole", "taper")

    @property
    def value_and_unit(self) -> tuple[str, str]:
        """The text for two cells. It is split only if joining the two gives the text as it was typed."""
        if not self.is_numeric:
            return self.text, ""
        if not self.text:
            return "", self.spec.unit
        parts = split_number(self.text)
        if parts and " ".join(parts) == self.text and is_unit(parts[1]):
            return parts
        return self.text, ""

    @property
    def expected(self) -> str:
        """What may be entered, in words."""
        spec = self.spec
        if self.is_numeric and spec.low is not None and spec.high is not None:
            limits = _range_text(spec.low, spec.high, spec.unit)
            return f"{limits}, or a ratio such as 1:20" if spec.kind == "taper" else limits
        if spec.kind == "flag":
            return "yes, no"
        return ", ".join(spec.choices) or _EXAMPLES.get(spec.kind, "")


@dataclass(frozen=True)
class Form:
    """`design` and `claims` are each in the order of a YAML file. In a list, an entry's key is its number."""

    title: str
    design: tuple[Line, ...] = ()
    claims: tuple[Line, ...] = ()
    mark: Mark = "unstated"
    is_template: bool = False

    def is_number(self, line: Line, text: str) -> bool:
        """Whether a format's own kind of number can hold the text, and give it back digit for digit."""
        if not line.is_numeric or len(text) > 15 or not _PLAIN_NUMBER.fullmatch(text):
            return False
        return not (self.mark in ("comma", "comma seen") and is_either_way(text, "."))


def _range_text(low: float, high: float, unit: str) -> str:
    if low >= -_UNLIMITED and high <= _UNLIMITED:
        limits = f"{low:g} to {high:g}"
    elif low > -_UNLIMITED:
        limits = f"at least {low:g}"
    elif high < _UNLIMITED:
        limits = f"at most {high:g}"
    else:
        limits = ""
    return f"{limits} {unit}".strip()


def rule_lines(selections: Iterable[Selection], folders: Sequence[str]) -> Iterator[Line]:
    """Yields the lines of `rules` and `rules_path`."""
    for number, selection in enumerate(selections, 1):
        texts = {"pack": selection.pack, "edition": selection.edition, "sections": ", ".join(selection.sections or ())}
        for name, text in texts.items():
            if text:
                spec = Spec("text", Selection.model_fields[name].description or "")
                yield Line(("rules", str(number), name), spec, text)
    folder_spec = Spec("text", "A folder of your own packs, relative to this file")
    for number, folder in enumerate(folders, 1):
        yield Line(("rules_path", str(number)), folder_spec, folder)
