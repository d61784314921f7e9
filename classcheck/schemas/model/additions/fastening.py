"""Fields that the main components gain for fastening."""

from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.fields import choice, part, quantity
from classcheck.schemas.model.taper_fit import TaperFit


class Design(Fields):
    pass


class Vessel(Fields):
    pass


class Material(Fields):
    pass


class ShaftLine(Fields):
    pass


class Shaft(Fields):
    gl_shaft_factor: float | None = quantity("GL's factor k for the type of shaft, from the rule itself", "", 0.8, 2)
    gl_installation_factor: float | None = quantity(
        "GL's factor F for the type of propulsion installation, from the rule itself", "", 80, 130
    )
    taper_fit: TaperFit | None = part("Keyless fit of the propeller on this shaft")


class Propeller(Fields):
    blade_attachment: str | None = choice(
        "How the blades are joined to the hub; bolted where blade bolts are described",
        {"integral": ("monobloc", "solid"), "bolted": ("built-up",), "other": ()},
    )
    tolerance_class: str | None = choice("Manufacturing tolerance class to ISO 484", ["S", "I", "II", "III"])


class Blade(Fields):
    thickness_035: float | None = quantity("Greatest thickness of the finished section at 0.35R", "mm", 2, 1000)
    thickness_06: float | None = quantity("Greatest thickness of the finished section at 0.6R", "mm", 1, 800)
    dnv_thickness_035: float | None = quantity("Least thickness at 0.35R by DNV's own calculation", "mm", 2, 1000)
    dnv_thickness_06: float | None = quantity("Least thickness at 0.6R by DNV's own calculation", "mm", 1, 800)


class Hub(Fields):
    hydrodynamic_stress: float | None = quantity(
        "Equivalent stress in the hub under the greatest hydrodynamic load on a blade, from analysis", "MPa", 1, 3000
    )


class BladeBolts(Fields):
    shank_length: float | None = quantity("Length of the shank, between head and thread", "mm", 3, 1500)
    tightening_torque: float | None = quantity("Specified tightening torque", "Nm", 1, 1000000)
    thread_friction: float | None = quantity("Least coefficient of friction in the thread", "", 0.02, 0.6)
    head_friction: float | None = quantity("Least coefficient of friction under the head", "", 0.02, 0.6)
    nut_factor: float | None = quantity("Nut factor: torque over preload times nominal diameter", "", 0.05, 0.6)
    preload_safety_factor: float | None = quantity("Factor of safety in the estimate of a bolt's preload", "", 1, 5)
    working_stress: float | None = quantity(
        "Greatest equivalent stress in a bolt in any permitted operation, preload included, from analysis",
        "MPa",
        1,
        5000,
    )
    stress_at_blade_yield: float | None = quantity(
        "Stress in a bolt when a force at 0.9R deforms the blade plastically at 0.35R, from analysis", "MPa", 1, 5000
    )


class Thruster(Fields):
    pass


class Rudder(Fields):
    pass


class Bracket(Fields):
    pass
