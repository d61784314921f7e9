"""A shaft."""

from classcheck.schemas.design.fields import Analysis, choice, material_name, part, parts, quantity, stated, whole
from classcheck.schemas.design.ice_safety import SHAFT_LINE_STRENGTH
from classcheck.schemas.design.propeller_fit import PropellerFit
from classcheck.schemas.design.shaft_joint import ShaftCoupling, ShaftFlange
from classcheck.schemas.design.torque_carrier import TorqueCarrier

SHAFT_CALCULATION = Analysis(
    "shaft-calculation",
    "calculation of the shaft's rule diameter, notches and fatigue strength",
    holds_at_any_load=True,
)
GL_SHAFT_FACTORS = Analysis(
    "gl-shaft-factors", "extract of GL's rule that gives the shaft factors", holds_at_any_load=True
)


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
    blade_failure_moment: float | None = stated(
        quantity(
            "Bending moment that the blade failure load causes in a shaft other than the propeller shaft",
            "kNm",
            0,
            200000,
        ),
        SHAFT_LINE_STRENGTH,
    )
    bearing_position: float | None = quantity(
        "Place of the section, counted in bearings: 1 at the aft one, 2 at the next, 2.5 half way to the third",
        "",
        1,
        30,
    )
    open_water_diameter: float | None = stated(
        quantity("Diameter that the class rules for open water require", "mm", 10, 2000), SHAFT_CALCULATION
    )
    stress_concentration: float | None = stated(
        quantity("Stress concentration factor in torsion; 1 for a plain shaft", "", 1, 10), SHAFT_CALCULATION
    )
    notch_factor: float | None = stated(
        quantity("Divisor of the torsional fatigue strength for notch and surface", "", 1, 10), SHAFT_CALCULATION
    )
    size_factor: float | None = stated(
        quantity("Divisor of the torsional fatigue strength for size", "", 1, 3), SHAFT_CALCULATION
    )
    mean_stress_factor: float | None = stated(
        quantity("Divisor of the torsional fatigue strength for mean stress", "", 1, 5), SHAFT_CALCULATION
    )
    ice_fatigue_safety: float | None = stated(
        quantity("Safety factor against fatigue from ice, from analysis", "", 0.05, 50), SHAFT_LINE_STRENGTH
    )
    low_cycle_amplitude: float | None = stated(
        quantity(
            "Permissible nominal torsional stress amplitude at 1e4 cycles, with its safety factor, by DNVGL-CG-0038",
            "MPa",
            5,
            800,
        ),
        SHAFT_CALCULATION,
    )
    high_cycle_amplitude: float | None = stated(
        quantity(
            "Permissible nominal torsional stress amplitude at 3e6 cycles, with its safety factor, by DNVGL-CG-0038",
            "MPa",
            2,
            500,
        ),
        SHAFT_CALCULATION,
    )
    torsional_fatigue_strength: float | None = stated(
        quantity(
            "Nominal torsional fatigue strength at 1e9 cycles, before any safety factor, by DNVGL-CG-0038",
            "MPa",
            2,
            700,
        ),
        SHAFT_CALCULATION,
    )
    stress_blocks: int | None = whole("Number of blocks that the shaft's ice stress spectrum is divided into", 10, 1000)
    gl_shaft_factor: float | None = stated(
        quantity("GL's factor k for the type of shaft, from the rule itself", "", 0.8, 2), GL_SHAFT_FACTORS
    )
    gl_installation_factor: float | None = stated(
        quantity("GL's factor F for the type of propulsion installation, from the rule itself", "", 80, 130),
        GL_SHAFT_FACTORS,
    )

    propeller_fit: PropellerFit | None = part("Keyless fit of the propeller on this shaft")
    propeller_flange: ShaftFlange | None = part("Flange that the propeller is bolted to")
    couplings: dict[str, ShaftCoupling] = parts("Rigid joints to other shafts")
