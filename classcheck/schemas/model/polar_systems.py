"""Auxiliary and steering systems of a Polar Class ship."""

from typing import Any

from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import flag, material_name, quantity, whole


def _acceleration(direction: str) -> Any:
    return quantity(f"{direction} acceleration that the item and its supports are suitable for", "m/s2", 0.05, 500)


def _pressure(description: str) -> Any:
    return quantity(description, "bar", 5, 1500)


class ExposedPart(Component):
    """Machinery or a foundation in the open air."""

    material: str | None = material_name("Material of the part")


class EmergencyPower(Component):
    """How the emergency power unit starts."""

    starts: int | None = whole("Consecutive starts from stored energy at the lowest ambient temperature", 0, 100)
    manual_start: bool | None = flag("Starting by hand has been shown to work")
    second_source_starts: int | None = whole("Further starts that a second source gives within 30 minutes", 0, 100)


class IceImpact(Component):
    """The hull's design ice forces by IACS UR I2, from which accelerations follow."""

    vertical_force: float | None = quantity("Vertical impact force at the bow F_IB, by UR I2.13.2.1", "MN", 0.1, 1000)
    bow_force: float | None = quantity("Force normal to the bow's shell F_i, by UR I2.3.2.1", "MN", 0.1, 1000)
    friction_angle: float | None = quantity("Greatest angle of friction between steel and ice", "deg", 1, 30)


class Equipment(Component):
    """An item of essential equipment."""

    position: float | None = quantity("Distance forward of the aft perpendicular", "m", -30, 500)
    height: float | None = quantity("Vertical distance from the waterline, up or down", "m", 0, 80)
    longitudinal_acceleration: float | None = _acceleration("Longitudinal")
    vertical_acceleration: float | None = _acceleration("Vertical")
    transverse_acceleration: float | None = _acceleration("Transverse")


class IceBox(Component):
    """A sea chest for taking in water in severe ice."""

    volume: float | None = quantity("Volume of the ice box", "m3", 0.05, 500)
    recirculation_area: float | None = quantity(
        "Total section of the pipes that return cooling water", "m2", 0.0005, 10
    )
    discharge_area: float | None = quantity("Section of the cooling water discharge pipe", "m2", 0.0005, 10)
    inlet_area: float | None = quantity("Section of the inlet pipe", "m2", 0.0005, 10)
    opening_area: float | None = quantity("Net area through the gratings, holes or slots in the shell", "m2", 0.002, 50)
    opening_width: float | None = quantity("Least diameter of a hole, or width of a slot", "mm", 2, 300)


class RudderActuator(Component):
    """The actuator of a steering gear, and its relief."""

    hydraulic: bool | None = flag("The actuator is hydraulic")
    open_water_torque: float | None = quantity("Rudder torque in open water, by SOLAS II-1/29.3.2", "kNm", 0.1, 50000)
    open_water_speed: float | None = quantity("Ship speed for which that torque is worked out", "kn", 1, 80)
    holding_torque: float | None = quantity("Holding torque that the actuator is designed for", "kNm", 0.1, 200000)
    holding_pressure: float | None = _pressure("Greatest working pressure at the holding torque")
    design_pressure: float | None = _pressure("Design pressure for the actuator's scantlings")
    withstands_rapid_turning: bool | None = flag("Rudder and actuator bear a forced rapid turn without special relief")
    relief_speed: float | None = quantity(
        "Forced turning speed that the torque relief handles without undue rise of pressure", "deg/s", 0.5, 200
    )
    fast_relief_speed: float | None = quantity(
        "Forced turning speed that the fast-acting torque relief is designed for", "deg/s", 0.5, 200
    )
    fast_relief_pressure: float | None = _pressure("Greatest pressure at that speed, with the oil at its coldest")
    safety_valve_pressure: float | None = _pressure("Set pressure of the safety valves")
