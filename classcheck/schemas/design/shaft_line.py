"""A line of propulsion, from the prime mover to the propeller."""

from classcheck.schemas.design.blade_analysis import HYDRODYNAMIC_LOADS
from classcheck.schemas.design.bracket import Bracket
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, part, parts, quantity, stated
from classcheck.schemas.design.ice_safety import SafetyFactors
from classcheck.schemas.design.propeller import Propeller
from classcheck.schemas.design.shaft import Shaft
from classcheck.schemas.design.starting_air import StartingAir
from classcheck.schemas.design.thruster import Thruster
from classcheck.schemas.design.torque_carrier import VIBRATION_CALCULATION
from classcheck.schemas.design.torsional_model import TorsionalModel
from classcheck.schemas.design.transmission import Clutch, ElasticCoupling, Gear, ShaftBearings

PRIME_MOVER_RATING = Analysis("prime-mover-rating", "maker's rating of the engine or motor", holds_at_any_load=True)


class ShaftLine(Component):
    """Prime mover, shafts and propeller."""

    ordered = ("lowest_speed <= speed",)

    prime_mover: str | None = choice(
        "Prime mover", {"diesel": ("diesel engine",), "turbine": (), "electric": ("electric motor",)}
    )
    power: float | None = quantity("Power at MCR", "kW", 1, 120000)
    speed: float | None = quantity("Propeller speed at MCR, free running", "rpm", 20, 6000)
    bollard_speed: float | None = stated(
        quantity("Propeller speed at MCR, in bollard condition", "rpm", 20, 6000), HYDRODYNAMIC_LOADS
    )
    azimuthing: bool | None = flag("The propeller is on an azimuthing thruster or pod")
    lowest_speed: float | None = quantity("Lowest propeller speed of the operating range", "rpm", 5, 6000)
    max_engine_torque: float | None = stated(
        quantity(
            "Greatest torque that the prime mover can give the propeller, reduced to the propeller's speed",
            "kNm",
            0.01,
            50000,
        ),
        PRIME_MOVER_RATING,
    )
    motor_peak_torque: float | None = stated(
        quantity("Peak torque of the electric motor, reduced to the propeller's speed", "kNm", 0.01, 50000),
        PRIME_MOVER_RATING,
    )
    direct_two_stroke: bool | None = flag("The prime mover is a directly coupled two-stroke engine")
    elastic_coupling: bool | None = flag("An elastic coupling lies between the prime mover and the propeller")
    blade_order_resonance: bool | None = stated(
        flag("The designer's own analysis finds a relevant first blade order resonance in the range of the ice rules"),
        VIBRATION_CALCULATION,
    )
    total_inertia: float | None = stated(
        quantity("Inertia of the whole propulsion system, reduced to the propeller's speed", "kg m2", 0.01, 1e8),
        VIBRATION_CALCULATION,
    )
    air_started: bool | None = flag("The propulsion engine is started by compressed air")

    propeller: Propeller | None = part("Propeller")
    shafts: dict[str, Shaft] = parts("Shafts")
    thruster: Thruster | None = part("Azimuthing thruster or pod")
    brackets: dict[str, Bracket] = parts("Shaft brackets")
    ice_safety: SafetyFactors | None = part("Lowest safety factors of bearings, couplings, flanges, seals and notches")
    bearings: ShaftBearings | None = part("Bearings")
    gears: dict[str, Gear] = parts("Stages of gearing")
    clutches: dict[str, Clutch] = parts("Clutches")
    elastic_couplings: dict[str, ElasticCoupling] = parts("Elastic couplings")
    torsional_model: TorsionalModel | None = part("Mass-elastic model, from which the response to ice is worked out")
    starting_air: StartingAir | None = part("Starting air of the propulsion engine")
