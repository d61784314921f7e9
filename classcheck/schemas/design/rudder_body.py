"""The plated blade of a metal rudder."""

from classcheck.schemas.design.analysis import YACHT_RULE_FIGURES
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, flag, material_name, part, quantity, stated

RUDDER_VIBRATION = Analysis("rudder-vibration", "vibration analysis of the rudder", holds_at_any_load=True)


class LowerBlade(Component):
    """The part of a semi-spade blade below the horn. The rest of the blade is the upper part."""

    ordered = ("area_forward < area",)

    area: float | None = quantity("Area of the blade below the horn", "m2", 0.01, 150)
    area_forward: float | None = quantity("Share of that area ahead of the stock axis", "m2", 0, 70)
    height: float | None = quantity("Mean height of the blade below the horn", "m", 0.05, 20)


class WeakenedSection(Component):
    """The box that carries the load past a cut-out or an opening."""

    ordered = ("thickness < 0.5 * depth",)

    section_modulus: float | None = quantity("Section modulus of the box for sideways bending", "cm3", 1, 1e6)
    shear_area: float | None = quantity("Area of the box that carries sideways shear", "mm2", 20, 1e6)
    web_spacing: float | None = quantity("Distance between the vertical webs of the box", "mm", 20, 5000)
    depth: float | None = quantity("Width of the box from side plate to side plate", "mm", 10, 3000)
    thickness: float | None = quantity("Plate thickness of the box", "mm", 1, 200)
    corner_radius: float | None = quantity("Least corner radius in the side plating", "mm", 0, 1500)


class RudderCutOut(WeakenedSection):
    """The section of a semi-spade blade at the lower edge of the cut-out for the horn."""

    force_lever: float | None = quantity("Lever f_1 of the rudder force about the section", "m", 0.02, 15)
    support_lever: float | None = quantity("Length f_2, half of which is the lever of the pintle force", "m", 0, 10)
    centre_distance: float | None = quantity(
        "From the leading edge of the blade below the horn, aft to the centre line of the box", "m", 0.01, 12
    )


class RudderOpening(WeakenedSection):
    """The section through an opening that gives access to a nut."""

    height: float | None = quantity("Height of the opening", "mm", 20, 3000)


class StockExtension(Component):
    """A shaft of the stock's material that runs on into the blade."""

    upper_diameter: float | None = quantity("Least diameter over the top tenth of its length inside", "mm", 10, 1500)
    lower_diameter: float | None = quantity("Diameter at its lower end", "mm", 5, 1500)


class RudderBody(Component):
    """Side plating and webs."""

    material: str | None = material_name("Material of the plating and webs")
    inertia: float | None = quantity("Second moment of area of the blade for sideways bending", "cm4", 1, 1e8)
    section_modulus: float | None = quantity("Section modulus where the bending moment is greatest", "cm3", 1, 1e6)
    shear_area: float | None = quantity("Area that carries shear where the shear force is greatest", "mm2", 20, 1e6)
    panel_width: float | None = quantity("Shorter unsupported side of the governing plate panel", "m", 0.03, 3)
    plate_thickness: float | None = quantity("Thickness of the side plating", "mm", 1, 150)
    minimum_thickness: float | None = stated(
        quantity(
            "Rule minimum thickness of bottom shell plating, from the yacht rules, Pt.3 Ch.4 Sec.4 [4.1]", "mm", 1, 40
        ),
        YACHT_RULE_FIGURES,
    )
    coupling_plate_thickness: float | None = quantity("Thickness of the side plating at the coupling", "mm", 1, 200)
    web_thickness: float | None = quantity("Least thickness of the webs", "mm", 1, 150)
    has_wet_webs: bool | None = flag("Some webs, such as the top and bottom plates, are exposed to the sea")
    wet_web_thickness: float | None = quantity("Least thickness of the webs exposed to the sea", "mm", 1, 150)
    natural_frequency: float | None = stated(
        quantity("Lowest natural frequency of the immersed rudder and its panels, from analysis", "Hz", 0.5, 2000),
        RUDDER_VIBRATION,
    )
    has_opening: bool | None = flag("The plating has an opening for access to a cone or pintle nut")
    has_extension: bool | None = flag("Below a coupling, a shaft runs on into the blade to carry the torque")
    opening: RudderOpening | None = part("Section at the governing access opening")
    cut_out: RudderCutOut | None = part("Section at the cut-out of a semi-spade rudder")
    extension: StockExtension | None = part("Shaft inside the blade")
