"""A set of equal bolts."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import material_name, quantity, thread, whole


class Bolts(Component):
    """The bolts of one joint."""

    ordered = ("core_diameter < thread.diameter", "hole_diameter < head_diameter", "shank_diameter <= hole_diameter")

    material: str | None = material_name("Material of the bolts")
    count: int | None = whole("Number of bolts", 1, 200)
    thread: str | None = thread("ISO metric thread, such as M85x4")
    core_diameter: float | None = quantity("Core diameter of the thread", "mm", 2, 300)
    shank_diameter: float | None = quantity("Least diameter of the shank", "mm", 2, 300)
    head_diameter: float | None = quantity("Outer diameter of the face that bears on the flange", "mm", 3, 500)
    hole_diameter: float | None = quantity("Diameter of the clearance hole", "mm", 2, 320)
    engaged_length: float | None = quantity("Length of thread in engagement", "mm", 2, 800)
    pitch_circle: float | None = quantity("Diameter of the bolt circle", "mm", 20, 8000)
    preload: float | None = quantity("Specified preload of one bolt", "kN", 0, 30000)
    tightening_factor: float | None = quantity("Tightening factor: greatest over least preload", "", 1, 4)
