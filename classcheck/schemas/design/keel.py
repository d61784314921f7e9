"""The ballast keel of a sailing yacht."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, material_name, part, parts, quantity, stated

KEEL_STRENGTH = Analysis("keel-strength", "structural analysis of the keel and its attachment")


class KeelResponse(Component):
    """What one load case causes at one place, in the worst position of the keel."""

    normal_stress: float | None = stated(
        quantity("Magnitude of the nominal stress in metal from tension, compression and bending", "MPa", 0, 3000),
        KEEL_STRENGTH,
    )
    shear_stress: float | None = stated(
        quantity("Magnitude of the nominal stress in metal from shear force and torque", "MPa", 0, 3000), KEEL_STRENGTH
    )
    strain: float | None = stated(
        quantity("Magnitude of the governing strain in a laminate", "%", 0.0001, 10), KEEL_STRENGTH
    )
    safety_factor: float | None = stated(
        quantity("Least safety factor of a laminate: buckling, core shear or bond", "", 0.01, 1000), KEEL_STRENGTH
    )


class KeelLocation(Component):
    """A place that is assessed: fin root, bolts, keel box, floors, bulb attachment."""

    permissible_strain: float | None = stated(
        quantity(
            "Permissible strain of the laminate by the rules for composites, with no further factor", "%", 0.02, 3
        ),
        KEEL_STRENGTH,
    )
    required_safety_factor: float | None = stated(
        quantity("Safety factor that the rules for composites ask for, with no further factor", "", 1, 10),
        KEEL_STRENGTH,
    )
    material: str | None = material_name("Material at this place; for welded aluminium, with its strength as welded")
    stress_concentration: bool | None = flag("The place has a local stress concentration, such as a thread")
    heeling: KeelResponse | None = part("Response to load case 1, heeling")
    pounding: KeelResponse | None = part("Response to load case 2, pounding")
    grounding: KeelResponse | None = part("Response to load case 3, grounding")


class KeelLoads(Component):
    """The magnitudes that the structural analysis applies."""

    heeling_force: float | None = stated(
        quantity("Force of load case 1 on the whole keel", "kN", 0.1, 100000), KEEL_STRENGTH
    )
    heel_angle: float | None = stated(quantity("Heel in load case 1, with the keel down", "deg", 0, 90), KEEL_STRENGTH)
    raised_heel_angle: float | None = stated(
        quantity("Heel in load case 1, with a lifting keel fully up", "deg", 0, 90), KEEL_STRENGTH
    )
    pounding_force: float | None = stated(quantity("Upward force of load case 2", "kN", 0.1, 200000), KEEL_STRENGTH)
    grounding_force: float | None = stated(
        quantity("Longitudinal force of load case 3", "kN", 0.1, 200000), KEEL_STRENGTH
    )
    grounding_side_force: float | None = stated(
        quantity("Transverse force of load case 3", "kN", 0, 200000), KEEL_STRENGTH
    )


class Keel(Component):
    """Fin, bulb and their attachment to the hull."""

    ordered = ("bulb_mass <= mass",)

    type: str | None = choice("Type of keel", ["fixed", "lifting", "canting"])
    sails_raised: bool | None = flag("The yacht may sail with its lifting keel fully up")
    mass: float | None = quantity("Mass of the keel: fin and bulb", "t", 0.05, 1000)
    bulb_mass: float | None = quantity(
        "Mass concentrated where the keel would ground: as a rule the bulb", "t", 0, 1000
    )
    side_load_factor: float | None = stated(
        quantity("Factor c_c of the yacht rules, Pt.3 Ch.3 Sec.2 [1.1], taken without its lower limit", "", 0.01, 10),
        KEEL_STRENGTH,
    )
    analysed: KeelLoads | None = part("Loads that the structural analysis applies")
    locations: dict[str, KeelLocation] = parts("Places where the keel and its attachment are assessed")
