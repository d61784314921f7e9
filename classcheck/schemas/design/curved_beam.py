"""A beam whose centre line is a circular arc: a hook, a ring, a frame."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, material_name, quantity

SECTIONS = {
    "rectangle": ("rectangular",),
    "trapezium": ("trapezoid",),
    "T": ("tee",),
    "circle": ("circular", "round"),
    "I": (),
    "box": ("hollow rectangle",),
}
FORMS = {"section": (), "hook": (), "quarter circle": (), "ring": ()}


class CurvedBeam(Component):
    """A curved beam of constant section, loaded in its plane of symmetry."""

    ordered = (
        "inner_flange_thickness < depth",
        "outer_flange_thickness < depth",
        "web_thickness <= width",
        "web_thickness <= outer_width",
    )

    material: str | None = material_name("Material of the beam")
    form: str | None = choice("One section under given forces, or a whole hook, quarter circle or ring", FORMS)
    section: str | None = choice("Shape of the cross section", SECTIONS)
    inner_radius: float | None = quantity("Radius of curvature of the inner fibre", "mm", 0.5, 20000)
    depth: float | None = quantity("Radial depth of the section; the diameter of a circle", "mm", 0.2, 5000)
    width: float | None = quantity("Width of the section at the inner fibre", "mm", 0.2, 5000)
    outer_width: float | None = quantity(
        "Width at the outer fibre of a trapezium, a T (its stem) or an I", "mm", 0, 5000
    )
    web_thickness: float | None = quantity(
        "Thickness of the web of an I, or of both webs of a box together", "mm", 0.1, 1000
    )
    inner_flange_thickness: float | None = quantity("Thickness of the inner flange of a T, I or box", "mm", 0.1, 1000)
    outer_flange_thickness: float | None = quantity("Thickness of the outer flange of an I or box", "mm", 0.1, 1000)
    moment: float | None = quantity(
        "Bending moment on a section, positive if it straightens the beam", "kNm", -1e5, 1e5
    )
    normal_force: float | None = quantity(
        "Normal force through a section's centroid, tension positive", "kN", -1e5, 1e5
    )
    shear_force: float | None = quantity("Shear force on the section", "kN", 0, 1e5)
    load: float | None = quantity(
        "Load that hangs on a hook, pulls a ring apart, or bends a quarter circle inwards at its free end",
        "kN",
        -1e5,
        1e5,
    )
    safety_factor: float | None = quantity("Safety factor on yield", "", 1, 20)
