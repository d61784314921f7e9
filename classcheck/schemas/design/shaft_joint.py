"""Rigid joints that carry a shaft's torque."""

from classcheck.schemas.design.bolts import Bolts
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, material_name, part, quantity, stated, whole
from classcheck.schemas.design.ice_safety import SHAFT_LINE_STRENGTH

FIT_CALCULATION = Analysis("shrink-fit-calculation", "calculation of the shrink fit", holds_at_any_load=True)

TIGHTENING = {
    "torque": ("torque guided",),
    "elongation": ("elongation guided",),
    "angle": ("angle guided",),
    "stretched": ("hydraulic",),
}


class FlangeBolts(Bolts):
    """The bolts that clamp a flange."""

    tightening_method: str | None = choice("What guides the tightening, or stretched by other means", TIGHTENING)


class FlangePins(Component):
    """The shear pins or fitted bolts that carry the torque across a flange."""

    ordered = ("diameter < pitch_circle",)

    kind: str | None = choice("Plain pins, or bolts in reamed holes", {"pins": (), "fitted bolts": ()})
    material: str | None = material_name("Material of the pins or fitted bolts")
    count: int | None = whole("Number of pins or fitted bolts", 1, 100)
    diameter: float | None = quantity("Diameter of a pin or fitted bolt in the plane of the joint", "mm", 4, 400)
    pitch_circle: float | None = quantity("Diameter of the circle that they stand on", "mm", 30, 5000)


class ShaftFlange(Component):
    """A flange on a shaft."""

    thickness: float | None = quantity("Thickness of the flange", "mm", 4, 800)
    fillet_radius: float | None = quantity("Radius of the fillet between flange and shaft", "mm", 1, 600)
    pins: FlangePins | None = part("Shear pins or fitted bolts")
    bolts: FlangeBolts | None = part("Clamping bolts")


class ShrinkFit(Component):
    """A hub or sleeve that holds by friction."""

    diameter: float | None = quantity("Diameter of the fit at its mid-length", "mm", 10, 2000)
    length: float | None = quantity("Effective length of the fit", "mm", 20, 6000)
    bearing_position: float | None = quantity(
        "Place of the fit, counted in bearings as for its shaft; if left out, the fit takes the shaft's bending moment",
        "",
        1,
        30,
    )
    pressure: float | None = stated(
        quantity("Least surface pressure in the fit at 0 °C", "MPa", 2, 600), FIT_CALCULATION
    )
    surfaces: str | None = choice("Materials in contact", ["steel on steel", "steel on bronze"])
    glycerine: bool | None = flag("Mounted wet, with glycerine")


class ShaftCoupling(Component):
    """A rigid joint to the next shaft."""

    kind: str | None = choice(
        "Kind of joint", {"shrink fit": ("keyless",), "keyed": (), "flange": ("flanged",), "splined": ("spline",)}
    )
    shrink_fit: ShrinkFit | None = part("Shrink fit")
    flange: ShaftFlange | None = part("Flange")
    spline_torque: float | None = stated(
        quantity("Torque at which the splines reach their allowable contact or shear stress", "kNm", 0.01, 200000),
        SHAFT_LINE_STRENGTH,
    )
