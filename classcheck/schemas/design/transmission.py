"""Gears, clutches, elastic couplings and bearings, with the capacities that their makers state."""

from typing import Any

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, flag, material_name, quantity, stated, whole
from classcheck.schemas.design.torque_carrier import TorqueCarrier

GEAR_CALCULATION = Analysis("gear-calculation", "strength calculation of the gear in ice")
CLUTCH_RATING = Analysis("clutch-rating", "maker's rating of the clutch", holds_at_any_load=True)
COUPLING_RATING = Analysis("coupling-rating", "maker's rating of the elastic coupling", holds_at_any_load=True)
BEARING_CALCULATION = Analysis("bearing-calculation", "calculation or maker's rating of the bearings")


def _torque(description: str) -> Any:
    return quantity(description, "kNm", 0.01, 200000)


class Gear(TorqueCarrier):
    """One stage of gearing."""

    ratio: float | None = quantity("Speed of the pinion over the speed of the wheel", "", 0.2, 50)
    pinions: int | None = whole("Number of pinions on the wheel", 1, 12)
    tooth_root_safety: float | None = stated(
        quantity("Safety of the tooth roots in ice and open water together", "", 0.05, 50), GEAR_CALCULATION
    )
    pitting_safety: float | None = stated(
        quantity("Safety against pitting in ice and open water together", "", 0.05, 50), GEAR_CALCULATION
    )
    scuffing_safety: float | None = stated(
        quantity(
            "Safety against scuffing at the peak torque, by flash temperature, with the oil one FZG stage lower",
            "",
            0.05,
            50,
        ),
        GEAR_CALCULATION,
    )
    wheel_fit_torque: float | None = stated(
        _torque("Torque capacity of the wheel's connection to its shaft"), GEAR_CALCULATION
    )
    wheel_hub_stress: float | None = stated(
        quantity("Greatest stress in the wheel's hub from that connection", "MPa", 5, 3000), GEAR_CALCULATION
    )
    wheel_material: str | None = material_name("Material of the wheel's hub")


class Clutch(TorqueCarrier):
    """A friction clutch."""

    ordered = ("dynamic_torque <= static_torque",)

    static_torque: float | None = stated(_torque("Static friction torque"), CLUTCH_RATING)
    dynamic_torque: float | None = stated(_torque("Dynamic friction torque"), CLUTCH_RATING)


class ElasticCoupling(TorqueCarrier):
    """An elastic coupling."""

    ordered = ("repeated_torque <= single_torque",)

    single_torque: float | None = stated(
        _torque("Torque permitted once, or that at which a twist limiter engages if lower"), COUPLING_RATING
    )
    repeated_torque: float | None = stated(
        _torque("Greatest torque permitted for 50,000 cycles, T_Kmax1"), COUPLING_RATING
    )
    repeated_range: float | None = stated(
        _torque("Range of torque permitted for 50,000 cycles, ΔT_Kmax"), COUPLING_RATING
    )
    permitted_amplitude: float | None = stated(
        _torque("Vibratory torque amplitude permitted for a million cycles, T_KV"), COUPLING_RATING
    )


class ShaftBearings(Component):
    """The bearings of a shaft line."""

    thrust_capacity: float | None = stated(
        quantity(
            "Axial force, in the weaker direction, that the thrust bearing and its housing withstand", "kN", 1, 200000
        ),
        BEARING_CALCULATION,
    )
    rolling: bool | None = flag("The line or its gears have rolling bearings")
    rolling_life: float | None = stated(
        quantity("Shortest life L10a of a rolling bearing, to ISO 281", "h", 100, 1e8), BEARING_CALCULATION
    )
