"""What a sweep comes to: arrays with one entry for each point of a grid, the last input changing fastest."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from classcheck.schemas.result import BY_CALCULATION
from classcheck.schemas.trace import Node
from classcheck.sizing.varied import VariedInput

if TYPE_CHECKING:
    from numpy.typing import NDArray

Key = tuple[str, str, str | None]


def key_of(node: Node) -> Key:
    """Names a check or value in any graph of the design: its id, subject and load case."""
    return (node.rule.id if node.rule else "", node.path, node.case)


@dataclass(frozen=True, eq=False)
class Axis:
    """`steps` are the values that the input takes, in its field's unit."""

    input: VariedInput
    steps: "NDArray[Any]"


@dataclass(eq=False)
class Track:
    """One row of the matrix, or one value, at every point.

    A row has `statuses`, as places in POINT_STATUSES, and its utilisations as `figures`. Where there is no value, a
    number is NaN and anything else is None. `label` is the id, with the subject and load case where it has several.
    One that `disputes` is the row by calculation of its node's check. A row that `check` does not show at a point, as
    this one or a consistency check that holds, does not apply there.
    """

    node: Node = field(repr=False)
    level: str
    figures: "NDArray[Any]" = field(repr=False)
    statuses: "NDArray[Any]" = field(repr=False)
    label: str = ""
    disputes: bool = False

    @property
    def id(self) -> str:
        id = key_of(self.node)[0]
        return id + BY_CALCULATION if self.disputes else id

    @property
    def key(self) -> Key:
        return (self.id, self.node.path, self.node.case)

    @property
    def pack(self) -> str:
        return self.id.partition("/")[0]

    @property
    def title(self) -> str:
        title = self.node.spec.description
        return f"{title}: as calculated, without the stated result" if self.disputes else title

    @property
    def clause(self) -> str:
        return self.node.rule.clause if self.node.rule else ""

    @property
    def unit(self) -> str:
        return self.node.spec.unit


@dataclass(frozen=True, eq=False)
class Summary:
    """The checks that count, taken together: the worst status, and the highest utilisation.

    `governing` is the place in `counted` of the check that fails most or comes nearest to it, or -1.
    """

    counted: tuple[Track, ...]
    statuses: "NDArray[Any]"
    utilisations: "NDArray[Any]"
    governing: "NDArray[Any]"
