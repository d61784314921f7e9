"""The cap aft of a propeller's hub: a thin cylinder, welded to a bolted flange and full of water."""

from classcheck.schemas.design.bolts import Bolts
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, material_name, part, parts, quantity, stated

CAP_DATA = Analysis("hub-cap-data", "source of the cap's own loads, friction and weld class", holds_at_any_load=True)

JOINTS = {
    "corner joint": ("T-joint", "transverse attachment", "longitudinal stiffener"),
    "transverse butt joint": ("butt joint",),
    "dressed reinforcement": (),
    "longitudinal weld": ("weld end",),
    "unwelded": (),
}
CATEGORIES = {"I": ("stress relieved",), "II": ("thin-walled",), "III": ("complex",)}
CONSEQUENCES = ["secondary detail", "vital structure", "human life"]
RATINGS = ["excellent", "good", "acceptable", "poor"]


class CapBolts(Bolts):
    """The bolts that hold the cap to the hub."""

    clamp_length: float | None = quantity("Clamped length of a bolt", "mm", 3, 1500)


class CapWeld(Component):
    """The weld between the shell and the flange."""

    fatigue_class: float | None = stated(
        quantity("FAT class: the stress range for two million cycles", "MPa", 10, 200), CAP_DATA
    )
    joint: str | None = choice("Kind of joint, for the thickness factor", JOINTS)
    treatment: str | None = choice("Treatment of the weld toe", ["untreated", "ground", "TIG dressed", "peened"])
    residual_stress_category: str | None = choice("IIW category for residual stress", CATEGORIES)
    consequence: str | None = choice("What a failure of the weld would cost", CONSEQUENCES)
    strategy: str | None = choice("Fatigue design strategy", ["fail safe", "safe life"])


class CandidateMaterial(Component):
    """A material that the cap could be made of."""

    material: str | None = material_name("The material, for its kind and density")
    price_per_kg: float | None = quantity("Price of a kilogram, in one currency for all candidates", "", 0.01, 1e7)
    fatigue_strength: float | None = quantity("Fatigue strength of unwelded material at 1e7 cycles", "MPa", 5, 2000)
    carbon_content: float | None = quantity("Greatest carbon content that the grade allows", "%", 0, 5)
    salt_water_suitability: str | None = choice("Suitability for use in salt water", RATINGS)
    weldability: str | None = choice("Weldability", RATINGS)
    cold_formability: str | None = choice("Suitability for cold forming", RATINGS)
    hot_formability: str | None = choice("Suitability for hot forming", RATINGS)


class HubCap(Component):
    """An unstiffened hub cap."""

    ordered = ("thickness < 0.5 * diameter",)

    material: str | None = material_name("Material of the shell")
    diameter: float | None = quantity("Diameter of the hub cap", "m", 0.01, 5)
    length: float | None = quantity("Length of the hub cap from its flange", "m", 0.01, 15)
    thickness: float | None = quantity("Thickness of the shell", "mm", 0.5, 150)
    peak_acceleration: float | None = quantity("Greatest lateral acceleration in vibration", "m/s2", 0.1, 1000)
    fatigue_acceleration: float | None = quantity(
        "Amplitude of the lateral acceleration in service", "m/s2", 0.01, 1000
    )
    water_density: float | None = quantity("Density of the water in the cap", "kg/m3", 950, 1300)
    exposed_to_impact: bool | None = flag("Floating objects may strike the cap")
    impact_force: float | None = stated(
        quantity("Lateral force of an impact at the free end", "kN", 0.1, 10000), CAP_DATA
    )
    exposed_to_ice: bool | None = flag("The cap may meet ice ridges")
    ice_load_coefficient: float | None = stated(
        quantity("Ice force over the projected area to the power 0.75", "kN/m^1.5", 1, 10000), CAP_DATA
    )
    allowed_deflection: float | None = quantity("Greatest deflection allowed at the free end", "mm", 0.01, 100)
    friction: float | None = stated(quantity("Coefficient of friction between flange and hub", "", 0.02, 0.8), CAP_DATA)
    service_years: float | None = quantity("Service life in years", "", 0.1, 100)
    running_share: float | None = quantity("Share of the service life in which the shaft turns", "%", 1.5, 100)
    least_fatigue_strength: float | None = quantity("Fatigue strength that a candidate material needs", "MPa", 5, 2000)
    bolts: CapBolts | None = part("Bolts of the flange")
    weld: CapWeld | None = part("Weld between shell and flange")
    candidates: dict[str, CandidateMaterial] = parts("Candidate materials")
