"""Foundations of engines, azimuthing units and anchoring equipment."""

from classcheck.schemas.design.analysis import YACHT_RULE_FIGURES
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, material_name, part, parts, quantity, stated

THRUSTER_SEAT_ANALYSIS = Analysis("thruster-seat-analysis", "direct calculation of the structure that carries the unit")
WINDLASS_ANALYSIS = Analysis(
    "windlass-analysis", "strength calculation of the windlass, the stopper and their foundations"
)


class BarredRange(Component):
    """Speeds at which a machine may not run continuously."""

    ordered = ("lowest_speed < highest_speed",)

    lowest_speed: float | None = quantity("Lower end of the barred range, as a speed of the machine", "rpm", 10, 50000)
    highest_speed: float | None = quantity("Upper end of the barred range, as a speed of the machine", "rpm", 10, 50000)


class Seating(Component):
    """The seating of any machine."""

    power: float | None = quantity("Rated output of the machine", "kW", 1, 120000)
    top_plate_area: float | None = quantity("Cross-sectional area of the top plate", "cm2", 1, 5000)


class EngineFoundation(Seating):
    """The seating of a machine of the main propulsion."""

    machine: str | None = choice(
        "Machine on the foundation",
        {"diesel engine": ("diesel",), "gear": ("gearbox",), "gas turbine": (), "generator": (), "electric motor": ()},
    )
    speed: float | None = quantity("Rated speed of the machine", "rpm", 20, 50000)
    elastic_mounts: bool | None = flag("The machine stands on elastic mounts")
    twin_engines: bool | None = flag("Carries one or both of two engines that drive one propeller shaft")
    bolt_diameter: float | None = quantity("Diameter of the foundation bolts", "mm", 5, 150)
    bolt_offset: float | None = quantity(
        "Greatest distance of a foundation bolt from the longitudinal girder", "mm", 2, 1500
    )
    girder_thickness: float | None = quantity("Thickness of the longitudinal girders", "mm", 1, 150)
    transverse_thickness: float | None = quantity("Thickness of the transverse girders", "mm", 1, 150)
    top_plate_thickness: float | None = quantity("Thickness of the top plate", "mm", 2, 200)
    barred_ranges: dict[str, BarredRange] = parts("Barred speed ranges")


class AperturePlating(Component):
    """Plating around the opening for an azimuthing unit."""

    thickness: float | None = quantity("Least thickness fitted, out to the ends of the radial girders", "mm", 1, 150)
    rule_thickness: float | None = stated(
        quantity("Least thickness that the hull rules ask for there", "mm", 1, 100), YACHT_RULE_FIGURES
    )
    surrounding_thickness: float | None = quantity("Thickness fitted in the plating around that area", "mm", 1, 150)


class ThrusterFoundation(Component):
    """The hull structure that carries the slewing bearing, with stresses for the worst normal service condition."""

    ordered = ("equivalent_stress <= peak_stress",)

    material: str | None = material_name("Material of the supporting structure")
    double_bottom: bool | None = flag("The unit is supported in a double bottom")
    cast_material: str | None = material_name("Material of the castings in the supporting structure")
    has_castings: bool | None = flag("The supporting structure has cast parts")
    shell: AperturePlating | None = part("Shell plating at the opening")
    tank_top: AperturePlating | None = part("Tank top plating at the opening")
    pedestal_thickness: float | None = quantity("Web thickness of the pedestal girder", "mm", 1, 150)
    seat_distortion: float | None = stated(
        quantity("Departure of the bearing's seat from flat, under load", "mm", 0, 50), THRUSTER_SEAT_ANALYSIS
    )
    permissible_distortion: float | None = stated(
        quantity("The bearing maker's limit on that departure", "mm", 0.005, 20), THRUSTER_SEAT_ANALYSIS
    )
    shear_stress: float | None = stated(
        quantity("Magnitude of the greatest shear stress", "MPa", 0.1, 3000), THRUSTER_SEAT_ANALYSIS
    )
    bending_stress: float | None = stated(
        quantity("Magnitude of the greatest bending stress", "MPa", 0.1, 3000), THRUSTER_SEAT_ANALYSIS
    )
    equivalent_stress: float | None = stated(
        quantity("Greatest von Mises stress, local peaks apart", "MPa", 0.1, 3000), THRUSTER_SEAT_ANALYSIS
    )
    peak_stress: float | None = stated(
        quantity("Greatest local peak of the von Mises stress", "MPa", 0.1, 3000), THRUSTER_SEAT_ANALYSIS
    )
    cast_stress: float | None = stated(
        quantity("Greatest local von Mises stress in a casting", "MPa", 0.1, 3000), THRUSTER_SEAT_ANALYSIS
    )


class DeckFoundation(Component):
    """The structure under a windlass or a chain stopper."""

    equipment: str | None = choice("Equipment on the foundation", ["windlass", "chain stopper"])
    integral_stopper: bool | None = flag("The windlass and its chain stopper are one unit")
    material: str | None = material_name("Material of the supporting structure")
    chain_breaking_load: float | None = quantity("Nominal breaking load of the chain cable", "kN", 5, 20000)
    holding_load: float | None = stated(
        quantity("Load that the windlass and its brake are designed to hold", "kN", 1, 20000), WINDLASS_ANALYSIS
    )
    analysed_force: float | None = stated(
        quantity("Chain force that the foundation's analysis applies", "kN", 1, 40000), WINDLASS_ANALYSIS
    )
    stress: float | None = stated(
        quantity("Magnitude of the governing stress under that force", "MPa", 0.1, 3000), WINDLASS_ANALYSIS
    )
    ultimate_strength: float | None = quantity(
        "Ultimate strength of a composite foundation for that kind and direction of stress", "MPa", 0.5, 4000
    )
