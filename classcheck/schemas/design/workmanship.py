"""How a yacht's appendages are made."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import flag, quantity


class Workmanship(Component):
    """The processes used for rudders, brackets, foils and their seats."""

    welded: bool | None = flag("Some appendage is welded, or is welded to the hull")
    cast: bool | None = flag("Some appendage has cast parts")
    fibre_reinforced: bool | None = flag("Some appendage is of fibre-reinforced plastic, or is laminated over")
    galvanic_risk: bool | None = flag("Some appendage forms a galvanic couple with the hull")
    welds_tested: float | None = quantity(
        "Least extent of non-destructive testing of the welds at the hull, between parts, at bosses, ears and links",
        "%",
        0,
        100,
    )
