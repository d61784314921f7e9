"""Fields that the main components gain for torsion."""

from classcheck.schemas.model.component import Fields
from classcheck.schemas.model.fields import flag, part, quantity, whole
from classcheck.schemas.model.torque_carrier import TorqueResponse
from classcheck.schemas.model.torsional_model import TorsionalModel


class Design(Fields):
    pass


class Vessel(Fields):
    pass


class Material(Fields):
    pass


class ShaftLine(Fields):
    ordered = ("lowest_speed <= speed",)

    lowest_speed: float | None = quantity("Lowest propeller speed of the operating range", "rpm", 5, 6000)
    max_engine_torque: float | None = quantity(
        "Greatest torque that the prime mover can give the propeller, reduced to the propeller's speed",
        "kNm",
        0.01,
        50000,
    )
    motor_peak_torque: float | None = quantity(
        "Peak torque of the electric motor, reduced to the propeller's speed", "kNm", 0.01, 50000
    )
    direct_two_stroke: bool | None = flag("The prime mover is a directly coupled two-stroke engine")
    elastic_coupling: bool | None = flag("An elastic coupling lies between the prime mover and the propeller")
    blade_order_resonance: bool | None = flag(
        "The designer's own analysis finds a relevant first blade order resonance in the range that the ice rules set"
    )
    total_inertia: float | None = quantity(
        "Inertia of the whole propulsion system, reduced to the propeller's speed", "kg m2", 0.01, 1e8
    )
    torsional_model: TorsionalModel | None = part("Mass-elastic model, from which the response to ice is worked out")


class Shaft(TorqueResponse):
    ordered = ("high_cycle_amplitude < low_cycle_amplitude",)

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


class Propeller(Fields):
    pass


class Blade(Fields):
    pass


class Hub(Fields):
    pass


class BladeBolts(Fields):
    pass


class Thruster(Fields):
    pass


class Rudder(Fields):
    pass


class Bracket(Fields):
    pass
