"""A waterjet's duct and its connection to the hull."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, flag, material_name, part, parts, quantity, stated, whole

DUCT_ANALYSIS = Analysis("duct-analysis", "strength and fatigue analysis of the waterjet's duct and its supports")


class DuctFlange(Component):
    """A bolted flange of the duct."""

    ordered = ("washer_diameter < pitch_circle", "thickness < pitch_circle")

    material: str | None = material_name("Material of the flange")
    thickness: float | None = quantity("Thickness of the flange", "mm", 3, 200)
    pitch_circle: float | None = quantity("Diameter of the bolt circle", "mm", 80, 6000)
    washer_diameter: float | None = quantity("Outer diameter of the nut or washer", "mm", 6, 250)
    bolt_count: int | None = whole("Number of bolts", 1, 400)
    insulated: bool | None = flag("Has insulating gaskets or washers")


class DuctCycles(Component):
    """One kind of repeated load on the duct's governing detail."""

    cycles: float | None = stated(quantity("Load cycles in the design life", "", 1, 1e12), DUCT_ANALYSIS)
    endurance: float | None = stated(
        quantity("Cycles that the detail endures at this load, by its S-N curve", "", 1, 1e20), DUCT_ANALYSIS
    )


class Waterjet(Component):
    """One waterjet."""

    booster: bool | None = flag("A booster: a fixed nozzle that neither steers nor reverses")
    proven_duct: bool | None = flag("There is experience with the duct's shape from a comparable installation")
    duct_thickness: float | None = quantity("Least wall thickness of the duct", "mm", 1, 150)
    bottom_thickness: float | None = quantity("Thickness of the bottom plating around the duct", "mm", 1, 100)
    reversing_speed: float | None = stated(
        quantity("Vessel speed that the greatest reversing load is taken at", "kn", 0, 80), DUCT_ANALYSIS
    )
    crash_stop_stress: float | None = stated(
        quantity("Magnitude of the governing stress in the supporting structure in a crash stop", "MPa", 0.1, 3000),
        DUCT_ANALYSIS,
    )
    permissible_stress: float | None = stated(
        quantity(
            "Permissible stress for that place, by the yacht rules, Pt.3 Ch.4 Sec.3 or, for composites, Ch.5",
            "MPa",
            1,
            1500,
        ),
        DUCT_ANALYSIS,
    )
    design_life_years: float | None = stated(
        quantity("Years of service that the load cycles stand for", "", 1, 100), DUCT_ANALYSIS
    )
    reversing: DuctCycles | None = part("Reversing loads")
    steering: DuctCycles | None = part("Steering loads")
    pitching: DuctCycles | None = part("Loads from the unit's weight as the vessel pitches")
    flanges: dict[str, DuctFlange] = parts("Bolted flanges of the duct")
