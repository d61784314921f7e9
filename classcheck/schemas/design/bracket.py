"""A shaft bracket."""

from classcheck.schemas.design.analysis import BRACKET_ANALYSIS, YACHT_RULE_FIGURES, Laminate
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, flag, material_name, part, parts, quantity, stated, whole
from classcheck.schemas.design.ice_exposure import BracketExposure


class Bracket(Component):
    """A shaft bracket."""

    ordered = ("plating_thickness < arm_thickness",)

    material: str | None = material_name("Material of the bracket")
    hollow: bool | None = flag("The bracket is a hollow construction")
    test_pressure: float | None = quantity("Internal pressure of the hydraulic test", "kPa", 1, 1000)
    arms: int | None = whole("Number of arms", 1, 2)
    intermediate: bool | None = flag("An intermediate bracket, not the one next to the propeller")
    built_up: bool | None = flag("The arms are welded up from plates, not solid")
    attachment: str | None = choice(
        "How the arms are fixed to the hull", ["welded", "cast resin", "bolted", "laminated"]
    )
    welded_at_foundation: bool | None = flag("An arm set in cast resin has a weld in way of that foundation")
    arm_angle: float | None = quantity("Angle between the two arms", "deg", 10, 180)
    shaft_angle: float | None = quantity(
        "Angle between the shaft's centreline and the arm's axis; of two, the one farther from a right angle",
        "deg",
        10,
        170,
    )
    arm_length: float | None = quantity(
        "Centreline of the boss to the support in the hull; of two arms, the shorter", "m", 0.05, 10
    )
    axis_offset: float | None = quantity("Centreline of the boss to the point where the arms' axes meet", "m", 0, 2)
    overhang: float | None = quantity("Propeller's centre of gravity to the middle of the aft bearing", "m", 0.02, 5)
    propeller_distance: float | None = quantity(
        "Propeller's centre of gravity to the middle of an intermediate composite bracket", "m", 0.2, 40
    )
    bearing_span: float | None = quantity("This bracket's bearing to the next radial bearing forward", "m", 0.2, 25)
    arm_thickness: float | None = quantity("Thickness of the arm's section; of two, the lesser", "mm", 3, 1000)
    arm_area: float | None = quantity("Area of the arm's section; of two, the lesser", "cm2", 1, 20000)
    arm_modulus: float | None = quantity("Least section modulus of a single arm at the hull", "cm3", 0.5, 500000)
    plating_thickness: float | None = quantity("Thickness of the plating of a built-up arm", "mm", 2, 200)
    boss_thickness: float | None = quantity("Wall thickness of the boss", "mm", 2, 500)
    boss_length: float | None = quantity("Length of the boss", "mm", 30, 5000)
    required_bearing_length: float | None = stated(
        quantity("Length that the shaft bearing needs by the yacht rules, Pt.4", "mm", 20, 5000), YACHT_RULE_FIGURES
    )
    analysed_force: float | None = stated(
        quantity("Radial force at the propeller that the analysis of a composite bracket applies", "kN", 0.05, 20000),
        BRACKET_ANALYSIS,
    )

    polar_ice: BracketExposure | None = part("The bracket and its shaft in polar ice")
    laminates: dict[str, Laminate] = parts("Places where a composite bracket and its supporting structure are assessed")
