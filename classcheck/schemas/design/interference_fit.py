"""A hub held on a shaft by interference."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, material_name, quantity, stated

FIT_FRICTION = Analysis("fit-friction", "source of the fit's own coefficient of friction", holds_at_any_load=True)

JOININGS = {
    "pressed dry": (),
    "pressed lubricated": (),
    "oil injection": ("oil pressure",),
    "degreased injection": ("glycerin injection",),
    "shrunk": ("shrink fit",),
    "shrunk degreased": (),
}
PAIRINGS = {
    "E335": ("St 60-2",),
    "GE300": ("GS-60",),
    "S235JRG2": ("RSt37-2",),
    "EN-GJL-250": ("GG-25",),
    "EN-GJS-600-3": ("GGG-60",),
    "EN AB-44000": ("G-AlSi12(Cu)",),
    "CB495K": ("G-CuPb10Sn",),
    "TiAl6V4": (),
    "steel-steel": (),
    "steel-cast iron": (),
    "steel-MgAl": (),
    "steel-CuZn": (),
}


class InterferenceFit(Component):
    """A cylindrical press or shrink fit."""

    ordered = (
        "bore < diameter",
        "diameter < outer_diameter",
        "least_interference <= greatest_interference",
        "greatest_interference < 0.02 * diameter",
    )

    shaft_material: str | None = material_name("Material of the inner part")
    hub_material: str | None = material_name("Material of the outer part")
    bore: float | None = quantity("Diameter of the shaft's bore; 0 mm for a solid shaft", "mm", 0, 5000)
    diameter: float | None = quantity("Nominal diameter of the fit", "mm", 1, 5000)
    outer_diameter: float | None = quantity("Outer diameter of the hub", "mm", 2, 10000)
    length: float | None = quantity("Length in contact", "mm", 1, 5000)
    least_interference: float | None = quantity("Least interference on the diameter", "mm", 0, 20)
    greatest_interference: float | None = quantity("Greatest interference on the diameter", "mm", 0, 20)
    friction: float | None = stated(
        quantity("Coefficient of friction, in place of the table's", "", 0.01, 0.8), FIT_FRICTION
    )
    joining: str | None = choice("How the parts are joined", JOININGS)
    pairing: str | None = choice("Row of the friction tables: a material if pressed, else a pair", PAIRINGS)
    torque: float | None = quantity("Torque that the fit carries", "kNm", 0, 100000)
    axial_force: float | None = quantity("Axial force that the fit carries at the same time", "kN", 0, 100000)
    speed: float | None = quantity("Greatest speed of rotation; 0 rpm for a fit at rest", "rpm", 0, 500000)
    safety_factor: float | None = quantity("Safety factor on yield", "", 1, 20)
