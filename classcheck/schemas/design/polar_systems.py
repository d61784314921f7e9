"""Auxiliary and steering systems of a Polar Class ship."""

from typing import Any

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, flag, material_name, quantity, stated, whole

ICE_FORCES = Analysis("ice-force-calculation", "calculation of the hull's ice forces by IACS UR I2")
EQUIPMENT_RATINGS = Analysis(
    "equipment-ratings", "list of the accelerations that the equipment bears", holds_at_any_load=True
)
EMERGENCY_POWER_DATA = Analysis(
    "emergency-power-data", "maker's data of the emergency power unit", holds_at_any_load=True
)
STEERING_GEAR_DATA = Analysis("steering-gear-data", "maker's data of the steering gear", holds_at_any_load=True)


def _acceleration(direction: str) -> Any:
    description = f"{direction} acceleration that the item and its supports are suitable for"
    return stated(quantity(description, "m/s2", 0.05, 500), EQUIPMENT_RATINGS)


def _pressure(description: str) -> Any:
    return stated(quantity(description, "bar", 5, 1500), STEERING_GEAR_DATA)


class ExposedPart(Component):
    """Machinery or a foundation in the open air."""

    material: str | None = material_name("Material of the part")


class EmergencyPower(Component):
    """How the emergency power unit starts."""

    starts: int | None = stated(
        whole("Consecutive starts from stored energy at the lowest ambient temperature", 0, 100), EMERGENCY_POWER_DATA
    )
    manual_start: bool | None = stated(flag("Starting by hand has been shown to work"), EMERGENCY_POWER_DATA)
    second_source_starts: int | None = stated(
        whole("Further starts that a second source gives within 30 minutes", 0, 100), EMERGENCY_POWER_DATA
    )


class IceImpact(Component):
    """The hull's design ice forces by IACS UR I2, from which accelerations follow."""

    vertical_force: float | None = stated(
        quantity("Vertical impact force at the bow F_IB, by UR I2.13.2.1", "MN", 0.1, 1000), ICE_FORCES
    )
    bow_force: float | None = stated(
        quantity("Force normal to the bow's shell F_i, by UR I2.3.2.1", "MN", 0.1, 1000), ICE_FORCES
    )
    friction_angle: float | None = stated(
        quantity("Greatest angle of friction between steel and ice", "deg", 1, 30), ICE_FORCES
    )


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
    open_water_torque: float | None = stated(
        quantity("Rudder torque in open water, by SOLAS II-1/29.3.2", "kNm", 0.1, 50000), STEERING_GEAR_DATA
    )
    open_water_speed: float | None = stated(
        quantity("Ship speed for which that torque is worked out", "kn", 1, 80), STEERING_GEAR_DATA
    )
    holding_torque: float | None = stated(
        quantity("Holding torque that the actuator is designed for", "kNm", 0.1, 200000), STEERING_GEAR_DATA
    )
    holding_pressure: float | None = _pressure("Greatest working pressure at the holding torque")
    design_pressure: float | None = _pressure("Design pressure for the actuator's scantlings")
    withstands_rapid_turning: bool | None = stated(
        flag("Rudder and actuator bear a forced rapid turn without special relief"), STEERING_GEAR_DATA
    )
    relief_speed: float | None = stated(
        quantity(
            "Forced turning speed that the torque relief handles without undue rise of pressure", "deg/s", 0.5, 200
        ),
        STEERING_GEAR_DATA,
    )
    fast_relief_speed: float | None = stated(
        quantity("Forced turning speed that the fast-acting torque relief is designed for", "deg/s", 0.5, 200),
        STEERING_GEAR_DATA,
    )
    fast_relief_pressure: float | None = _pressure("Greatest pressure at that speed, with the oil at its coldest")
    safety_valve_pressure: float | None = _pressure("Set pressure of the safety valves")
