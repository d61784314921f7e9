"""Gears, clutches, elastic couplings and bearings, with the capacities that their makers state."""

from typing import Any

from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import flag, material_name, quantity, whole
from classcheck.schemas.model.torque_carrier import TorqueCarrier


def _torque(description: str) -> Any:
    return quantity(description, "kNm", 0.01, 200000)


class Gear(TorqueCarrier):
    """One stage of gearing."""

    ratio: float | None = quantity("Speed of the pinion over the speed of the wheel", "", 0.2, 50)
    pinions: int | None = whole("Number of pinions on the wheel", 1, 12)
    tooth_root_safety: float | None = quantity("Safety of the tooth roots in ice and open water together", "", 0.05, 50)
    pitting_safety: float | None = quantity("Safety against pitting in ice and open water together", "", 0.05, 50)
    scuffing_safety: float | None = quantity(
        "Safety against scuffing at the peak torque, by flash temperature, with the oil one FZG stage lower",
        "",
        0.05,
        50,
    )
    wheel_fit_torque: float | None = _torque("Torque capacity of the wheel's connection to its shaft")
    wheel_hub_stress: float | None = quantity("Greatest stress in the wheel's hub from that connection", "MPa", 5, 3000)
    wheel_material: str | None = material_name("Material of the wheel's hub")


class Clutch(TorqueCarrier):
    """A friction clutch."""

    ordered = ("dynamic_torque <= static_torque",)

    static_torque: float | None = _torque("Static friction torque")
    dynamic_torque: float | None = _torque("Dynamic friction torque")


class ElasticCoupling(TorqueCarrier):
    """An elastic coupling."""

    ordered = ("repeated_torque <= single_torque",)

    single_torque: float | None = _torque("Torque permitted once, or that at which a twist limiter engages if lower")
    repeated_torque: float | None = _torque("Greatest torque permitted for 50,000 cycles, T_Kmax1")
    repeated_range: float | None = _torque("Range of torque permitted for 50,000 cycles, ΔT_Kmax")
    permitted_amplitude: float | None = _torque("Vibratory torque amplitude permitted for a million cycles, T_KV")


class ShaftBearings(Component):
    """The bearings of a shaft line."""

    thrust_capacity: float | None = quantity(
        "Axial force, in the weaker direction, that the thrust bearing and its housing withstand", "kN", 1, 200000
    )
    rolling: bool | None = flag("The line or its gears have rolling bearings")
    rolling_life: float | None = quantity("Shortest life L10a of a rolling bearing, to ISO 281", "h", 100, 1e8)
