"""A line of propulsion, from the prime mover to the propeller."""

from classcheck.schemas.model.additions import (
    appendages,
    fastening,
    ice_hull,
    ice_machinery,
    ice_strength,
    machine_elements,
    steering,
    torsion,
)
from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import choice, flag, material_name, part, parts, quantity
from classcheck.schemas.model.propeller import Propeller


class Shaft(
    ice_machinery.Shaft,
    ice_strength.Shaft,
    torsion.Shaft,
    ice_hull.Shaft,
    fastening.Shaft,
    steering.Shaft,
    appendages.Shaft,
    machine_elements.Shaft,
    Component,
):
    """One shaft, at its governing section."""

    ordered = ("bore < outer_diameter",)

    kind: str | None = choice(
        "Place in the line", {"propeller shaft": ("tail shaft",), "intermediate shaft": (), "thrust shaft": ()}
    )
    connection: str | None = choice("How the propeller is fitted", {"keyless": (), "keyed": (), "flange": ("flanged",)})
    material: str | None = material_name("Material of the shaft")
    outer_diameter: float | None = quantity("Outer diameter of the shaft", "mm", 10, 2000)
    bore: float | None = quantity("Diameter of the bore; 0 mm for a solid shaft", "mm", 0, 1500)
    peak_torque: float | None = quantity("Peak response torque in ice, from a torsional analysis", "kNm", 0.01, 100000)


class Thruster(
    ice_machinery.Thruster,
    ice_strength.Thruster,
    torsion.Thruster,
    ice_hull.Thruster,
    fastening.Thruster,
    steering.Thruster,
    appendages.Thruster,
    machine_elements.Thruster,
    Component,
):
    """An azimuthing thruster or pod."""

    material: str | None = material_name("Material of the thruster body")


class Bracket(
    ice_machinery.Bracket,
    ice_strength.Bracket,
    torsion.Bracket,
    ice_hull.Bracket,
    fastening.Bracket,
    steering.Bracket,
    appendages.Bracket,
    machine_elements.Bracket,
    Component,
):
    """A shaft bracket."""

    material: str | None = material_name("Material of the bracket")


class ShaftLine(
    ice_machinery.ShaftLine,
    ice_strength.ShaftLine,
    torsion.ShaftLine,
    ice_hull.ShaftLine,
    fastening.ShaftLine,
    steering.ShaftLine,
    appendages.ShaftLine,
    machine_elements.ShaftLine,
    Component,
):
    """Prime mover, shafts and propeller."""

    prime_mover: str | None = choice(
        "Prime mover", {"diesel": ("diesel engine",), "turbine": (), "electric": ("electric motor",)}
    )
    power: float | None = quantity("Power at MCR", "kW", 1, 120000)
    speed: float | None = quantity("Propeller speed at MCR, free running", "rpm", 20, 6000)
    bollard_speed: float | None = quantity("Propeller speed at MCR, in bollard condition", "rpm", 20, 6000)
    azimuthing: bool | None = flag("The propeller is on an azimuthing thruster or pod")
    propeller: Propeller | None = part("Propeller")
    shafts: dict[str, Shaft] = parts("Shafts")
    thruster: Thruster | None = part("Azimuthing thruster or pod")
    brackets: dict[str, Bracket] = parts("Shaft brackets")
