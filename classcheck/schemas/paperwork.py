"""What a design's documents can do for a row or a stated result, apart from any one set of values.

The workbook and the sweeps work from this, as they must judge values that were not checked.
"""

from dataclasses import dataclass
from typing import Protocol

from classcheck.schemas.trace import Node

# How a document stands. Of several, the greatest decides.
NO_DOCUMENT, HOLDS, WANTED, REFUSED = range(4)


@dataclass(frozen=True)
class LoadLimit:
    """A document counts only while the value applies at one of these `nodes`, and is nowhere larger than `most`."""

    most: float
    nodes: tuple[int, ...]


@dataclass(frozen=True)
class Paper:
    """`standing` is that of the `documents` for as long as their `limits` are kept.

    They are `load_checked` if each records its loads, or holds at any load.
    """

    standing: int = NO_DOCUMENT
    documents: tuple[str, ...] = ()
    limits: tuple[LoadLimit, ...] = ()
    load_checked: bool = True


class Paperwork(Protocol):
    def of_row(self, node: Node, suffix: str = "") -> Paper:
        """The entry under the row's own id."""

    def of_result(self, node: Node) -> Paper:
        """The document of a stated input, given or not, or the source of a substantiated value."""
