"""Fields that the main components gain for ice machinery."""

from classcheck.schemas.model.component import Fields


class Design(Fields):
    pass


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
