"""The rudder stock and what holds it: bearings, trunk and steering gear."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, material_name, part, quantity, stated, whole
from classcheck.schemas.design.polar_systems import STEERING_GEAR_DATA

BEARING_TESTS = Analysis("bearing-tests", "maker's tests of the bearing material", holds_at_any_load=True)
TRUNK_ANALYSIS = Analysis("trunk-analysis", "structural analysis of the rudder trunk")
STOPPER_ANALYSIS = Analysis(
    "stopper-analysis", "strength calculation of the stoppers and the locking device", holds_at_any_load=True
)

BEARING_MATERIALS = {
    "lignum vitae": (),
    "white metal": (),
    "synthetic": (),
    "steel": (),
    "bronze": (),
    "bronze-graphite": (),
    "other": (),
}


class RudderStock(Component):
    """The shaft that turns the rudder."""

    ordered = ("bore < neck_diameter", "bore < tiller_diameter")

    material: str | None = material_name("Material of the stock")
    neck_diameter: float | None = quantity("Diameter of the stock from the blade to the neck bearing", "mm", 10, 1500)
    tiller_diameter: float | None = quantity(
        "Least diameter of the stock between the neck bearing and the main tiller", "mm", 10, 1500
    )
    span_diameter: float | None = quantity(
        "Diameter of a uniform bar as stiff as the stock between its two bearings", "mm", 10, 1500
    )
    bore: float | None = quantity("Bore of a hollow stock; a stock under Sec.2 with none given is solid", "mm", 0, 1200)


class RudderBearing(Component):
    """A plain bearing of the stock or of a pintle."""

    lining: str | None = choice("Bearing material; white metal is oil lubricated", BEARING_MATERIALS)
    diameter: float | None = quantity("Running diameter: over the liner, if there is one", "mm", 10, 1800)
    height: float | None = quantity("Height of the bearing surface", "mm", 10, 2500)
    clearance: float | None = quantity("Clearance on diameter", "mm", 0.01, 20)
    tested_pressure: float | None = stated(
        quantity("Surface pressure above the tabulated one that the maker's tests support", "MPa", 1, 100),
        BEARING_TESTS,
    )
    bush_thickness: float | None = quantity("Thickness of the bush", "mm", 1, 150)
    liner_thickness: float | None = quantity("Thickness of the metal liner; 0 mm if there is none", "mm", 0, 150)


class RudderTrunk(Component):
    """The tube round the stock."""

    ordered = ("thickness < 0.5 * outer_diameter",)

    type: str | None = choice(
        "Whether there is a trunk, and whether rudder forces stress it",
        {"none": ("no trunk",), "unloaded": (), "load-bearing": ("loaded",)},
    )
    top_submerged: bool | None = flag("The top of the trunk lies below the deepest waterline")
    stuffing_boxes: int | None = whole("Number of separate stuffing boxes", 0, 6)
    material: str | None = material_name("Material of the trunk")
    outer_diameter: float | None = quantity("Outer diameter of the trunk where the hull holds it", "mm", 20, 3000)
    thickness: float | None = quantity("Wall thickness of the trunk there", "mm", 1, 300)
    overhang: float | None = quantity(
        "From there to the middle of the neck bearing, if the trunk carries it", "m", 0, 8
    )
    equivalent_stress: float | None = stated(
        quantity(
            "Greatest equivalent stress from an analysis, for a trunk that is not a plain cantilever tube",
            "MPa",
            0.1,
            1500,
        ),
        TRUNK_ANALYSIS,
    )


class AuxiliaryTiller(Component):
    """The head of the stock, where it carries the torque of the auxiliary steering gear alone."""

    diameter: float | None = quantity("Diameter of the stock above the main tiller", "mm", 10, 1500)
    square_side: float | None = quantity("Side of the square that takes the auxiliary tiller", "mm", 5, 1200)
    square_height: float | None = quantity("Height of that square", "mm", 5, 1500)


class SteeringGear(Component):
    """The steering gear, as far as it loads or restrains the stock."""

    type: str | None = choice(
        "Kind of steering gear", {"mechanical": (), "double piston": (), "rotary vane": (), "other": ()}
    )
    bending_moment: float | None = stated(
        quantity(
            "Greatest bending moment that the gear puts into the stock, as a double-piston gear does", "kNm", 0, 20000
        ),
        STEERING_GEAR_DATA,
    )
    stopper_capacity: float | None = stated(
        quantity(
            "Torque on the stock at which a stopper or its foundation starts to yield, from analysis",
            "kNm",
            0.01,
            50000,
        ),
        STOPPER_ANALYSIS,
    )
    locking_capacity: float | None = stated(
        quantity(
            "Torque on the stock at which the locking device or its foundation starts to yield, from analysis",
            "kNm",
            0.01,
            50000,
        ),
        STOPPER_ANALYSIS,
    )
    auxiliary_tiller: AuxiliaryTiller | None = part("Stock head for an auxiliary tiller")
