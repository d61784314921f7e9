"""What the designer's own stress analyses found for the parts that carry the propeller's ice loads."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, material_name, part, quantity, stated

HUB_STRENGTH = Analysis("hub-strength", "strength analysis of the hub, its bolts, mechanism and fitting")
SHAFT_LINE_STRENGTH = Analysis("shaft-line-strength", "strength analysis of the shaft line in ice")


class SafetyFactors(Component):
    """The lowest safety factors of a part, or of a group of parts."""

    extreme_load: float | None = stated(
        quantity("Safety factor against yield under the largest ice loads", "", 0.05, 50), SHAFT_LINE_STRENGTH
    )
    fatigue: float | None = stated(
        quantity("Safety factor on stress against fatigue from ice loads", "", 0.05, 50), SHAFT_LINE_STRENGTH
    )
    blade_failure: float | None = stated(
        quantity("Safety factor against yield under the blade failure load", "", 0.05, 50), SHAFT_LINE_STRENGTH
    )


class HubPartSafety(Component):
    """The safety factors of a part of the hub, and its most highly stressed place."""

    extreme_load: float | None = stated(
        quantity("Safety factor against yield under the largest ice loads", "", 0.05, 50), HUB_STRENGTH
    )
    fatigue: float | None = stated(
        quantity("Safety factor on stress against fatigue from ice loads", "", 0.05, 50), HUB_STRENGTH
    )
    blade_failure: float | None = stated(
        quantity("Safety factor against yield under the blade failure load", "", 0.05, 50), HUB_STRENGTH
    )
    peak_stress: float | None = stated(
        quantity("Greatest stress under the largest ice loads, stress concentrations included", "MPa", 5, 5000),
        HUB_STRENGTH,
    )
    material: str | None = material_name("Material at the place of that stress")


class HubSafety(Component):
    """The parts between the blade and the shaft."""

    blade_bolts: HubPartSafety | None = part("Blade bolts")
    mechanism: HubPartSafety | None = part("Pitch mechanism")
    hub: HubPartSafety | None = part("Hub body")
    fitting: HubPartSafety | None = part("Fitting of the propeller to its shaft")
