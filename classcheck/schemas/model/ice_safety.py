"""What the designer's own stress analyses found for the parts that carry the propeller's ice loads."""

from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import material_name, part, quantity


class SafetyFactors(Component):
    """The lowest safety factors of a part, or of a group of parts."""

    extreme_load: float | None = quantity("Safety factor against yield under the largest ice loads", "", 0.05, 50)
    fatigue: float | None = quantity("Safety factor on stress against fatigue from ice loads", "", 0.05, 50)
    blade_failure: float | None = quantity("Safety factor against yield under the blade failure load", "", 0.05, 50)


class HubPartSafety(SafetyFactors):
    """The safety factors of a part of the hub, and its most highly stressed place."""

    peak_stress: float | None = quantity(
        "Greatest stress under the largest ice loads, stress concentrations included", "MPa", 5, 5000
    )
    material: str | None = material_name("Material at the place of that stress")


class HubSafety(Component):
    """The parts between the blade and the shaft."""

    blade_bolts: HubPartSafety | None = part("Blade bolts")
    mechanism: HubPartSafety | None = part("Pitch mechanism")
    hub: HubPartSafety | None = part("Hub body")
    fitting: HubPartSafety | None = part("Fitting of the propeller to its shaft")
