"""Fields that the main components gain for machine elements."""

from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.curved_beam import CurvedBeam
from classcheck.schemas.model.cylinder import CompoundCylinder, Cylinder, RotatingDisc
from classcheck.schemas.model.fields import part, parts
from classcheck.schemas.model.hub_cap import HubCap
from classcheck.schemas.model.interference_fit import InterferenceFit


class Design(Fields):
    curved_beams: dict[str, CurvedBeam] = parts("Curved beams, hooks and rings")
    cylinders: dict[str, Cylinder] = parts("Cylinders under pressure")
    compound_cylinders: dict[str, CompoundCylinder] = parts("Compound cylinders")
    interference_fits: dict[str, InterferenceFit] = parts("Press and shrink fits")
    rotating_discs: dict[str, RotatingDisc] = parts("Rotating discs")


class Vessel(Fields):
    pass


class Material(Fields):
    pass


class ShaftLine(Fields):
    pass


class Shaft(Fields):
    pass


class Propeller(Fields):
    hub_cap: HubCap | None = part("Hub cap")


class Blade(Fields):
    pass


class Hub(Fields):
    pass


class BladeBolts(Fields):
    pass


class Thruster(Fields):
    pass


class Rudder(Fields):
    pass


class Bracket(Fields):
    pass
