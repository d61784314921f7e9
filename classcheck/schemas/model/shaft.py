"""A shaft."""

from classcheck.schemas.model.fields import choice, material_name, part, parts, quantity, whole
from classcheck.schemas.model.propeller_fit import PropellerFit
from classcheck.schemas.model.shaft_joint import ShaftCoupling, ShaftFlange
from classcheck.schemas.model.torque_carrier import TorqueCarrier


class Shaft(TorqueCarrier):
    """One shaft, at its governing section."""

    ordered = ("bore < outer_diameter", "high_cycle_amplitude < low_cycle_amplitude")

    kind: str | None = choice(
        "Place in the line", {"propeller shaft": ("tail shaft",), "intermediate shaft": (), "thrust shaft": ()}
    )
    connection: str | None = choice("How the propeller is fitted", {"keyless": (), "keyed": (), "flange": ("flanged",)})
    material: str | None = material_name("Material of the shaft")
    outer_diameter: float | None = quantity("Outer diameter of the shaft", "mm", 10, 2000)
    bore: float | None = quantity("Diameter of the bore; 0 mm for a solid shaft", "mm", 0, 1500)
    blade_failure_moment: float | None = quantity(
        "Bending moment that the blade failure load causes in a shaft other than the propeller shaft", "kNm", 0, 200000
    )
    bearing_position: float | None = quantity(
        "Place of the section, counted in bearings: 1 at the aft one, 2 at the next, 2.5 half way to the third",
        "",
        1,
        30,
    )
    open_water_diameter: float | None = quantity("Diameter that the class rules for open water require", "mm", 10, 2000)
    stress_concentration: float | None = quantity(
        "Stress concentration factor in torsion; 1 for a plain shaft", "", 1, 10
    )
    notch_factor: float | None = quantity("Divisor of the torsional fatigue strength for notch and surface", "", 1, 10)
    size_factor: float | None = quantity("Divisor of the torsional fatigue strength for size", "", 1, 3)
    mean_stress_factor: float | None = quantity("Divisor of the torsional fatigue strength for mean stress", "", 1, 5)
    ice_fatigue_safety: float | None = quantity("Safety factor against fatigue from ice, from analysis", "", 0.05, 50)
    low_cycle_amplitude: float | None = quantity(
        "Permissible nominal torsional stress amplitude at 1e4 cycles, with its safety factor, by DNVGL-CG-0038",
        "MPa",
        5,
        800,
    )
    high_cycle_amplitude: float | None = quantity(
        "Permissible nominal torsional stress amplitude at 3e6 cycles, with its safety factor, by DNVGL-CG-0038",
        "MPa",
        2,
        500,
    )
    torsional_fatigue_strength: float | None = quantity(
        "Nominal torsional fatigue strength at 1e9 cycles, before any safety factor, by DNVGL-CG-0038", "MPa", 2, 700
    )
    stress_blocks: int | None = whole("Number of blocks that the shaft's ice stress spectrum is divided into", 10, 1000)
    gl_shaft_factor: float | None = quantity("GL's factor k for the type of shaft, from the rule itself", "", 0.8, 2)
    gl_installation_factor: float | None = quantity(
        "GL's factor F for the type of propulsion installation, from the rule itself", "", 80, 130
    )

    propeller_fit: PropellerFit | None = part("Keyless fit of the propeller on this shaft")
    propeller_flange: ShaftFlange | None = part("Flange that the propeller is bolted to")
    couplings: dict[str, ShaftCoupling] = parts("Rigid joints to other shafts")
