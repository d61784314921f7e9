"""Materials, named once and used by any part."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, flag, quantity, text

KINDS = {
    "forged steel": (),
    "rolled steel": (),
    "cast steel": (),
    "stainless steel": (),
    "bronze": ("copper alloy",),
    "nodular cast iron": ("ductile iron",),
    "grey cast iron": ("gray cast iron",),
    "aluminium": ("aluminum",),
    "titanium": (),
    "lead": (),
    "composite": ("FRP",),
    "other": (),
}


GRADES = {
    "CU1": ("Mn-bronze",),
    "CU2": ("Mn-Ni-bronze",),
    "CU3": ("Ni-Al-bronze",),
    "CU4": ("Mn-Al-bronze",),
    "12Cr 1Ni": (),
    "13Cr 4Ni": (),
    "13Cr 6Ni": (),
    "16Cr 5Ni": (),
    "19Cr 10Ni": ("19Cr 11Ni",),
    "other": (),
}


class Material(Component):
    """Specified minimum properties."""

    ordered = ("yield_strength <= tensile_strength",)

    kind: str | None = choice("Kind of material", KINDS)
    grade: str | None = choice("Grade of a propeller casting", GRADES)
    designation: str | None = text("Name in the material standard or certificate")
    austenitic: bool | None = flag("A steel with an austenitic structure")
    yield_strength: float | None = quantity("Yield or 0.2 % proof strength", "MPa", 5, 2500)
    tensile_strength: float | None = quantity("Tensile strength", "MPa", 10, 4000)
    elastic_modulus: float | None = quantity("Modulus of elasticity", "GPa", 0.5, 700)
    poisson_ratio: float | None = quantity("Poisson's ratio", "", 0, 0.5)
    density: float | None = quantity("Density", "kg/m3", 30, 23000)
    elongation: float | None = quantity("Elongation at fracture, on a gauge length of five diameters", "%", 0.5, 80)
    impact_energy: float | None = quantity("Charpy V energy, mean of three tests", "J", 1, 500)
    impact_temperature: float | None = quantity("Temperature of the Charpy V test", "degC", -200, 50)
    material_factor: float | None = quantity("Material factor f_m of the yacht rules, Pt.3 Ch.4", "", 0.2, 1.5)
    fatigue_group: str | None = choice(
        "Row of the fatigue parameters of DNVGL-CG-0041, where the kind of material does not settle it",
        ["bronze alloy", "cast steel", "forged or rolled steel", "nodular cast iron"],
    )
