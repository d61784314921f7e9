"""Fields that the main components gain for machine elements."""

from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.fields import parts
from classcheck.schemas.model.interference_fit import InterferenceFit


class Design(Fields):
    interference_fits: dict[str, InterferenceFit] = parts("Press and shrink fits")


class Vessel(Fields):
    pass


class Material(Fields):
    pass


class ShaftLine(Fields):
    pass


class Shaft(Fields):
    pass


class Propeller(Fields):
    pass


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
