"""A propeller pushed up on the cone of its shaft."""

from classcheck.schemas.design import fields
from classcheck.schemas.design.fields import quantity, stated
from classcheck.schemas.design.shaft_joint import FIT_CALCULATION, ShrinkFit


class PropellerFit(ShrinkFit):
    """A keyless fit. The cone's large end has the shaft's outer diameter."""

    ordered = ("push_up < length",)

    taper: float | None = fields.taper("Taper on the diameter, such as 1:20", 0.005, 0.2)
    push_up: float | None = quantity(
        "Least push-up from first contact, as it remains at the warmest service temperature", "mm", 0.1, 100
    )
    friction: float | None = stated(
        quantity("Coefficient of friction between hub and shaft", "", 0.02, 0.5), FIT_CALCULATION
    )
