"""Areas that ice can press on, and the ice forces that a structure has been shown to bear."""

from typing import Any

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, quantity, stated
from classcheck.schemas.design.thruster_body import THRUSTER_ANALYSIS

APPENDAGE_ANALYSIS = Analysis("appendage-analysis", "strength analysis of the nozzle, rudder or bracket in ice")
BALTIC_POD_ICE = Analysis("baltic-pod-ice", "source of the reference ice for a pod of a Baltic class")


def _area(what: str) -> Any:
    return quantity(f"Projected area of {what}", "m2", 0.01, 200)


def _capacity(where: str, analysis: Analysis = APPENDAGE_ANALYSIS) -> Any:
    return stated(quantity(f"Ice force that the structure is shown to bear {where}", "kN", 1, 500000), analysis)


def _pod_capacity(where: str) -> Any:
    return _capacity(where, THRUSTER_ANALYSIS)


class PodExposure(Component):
    """How a pod or thruster meets the ice."""

    location: str | None = choice(
        "Hull area of the unit: under the bottom aft of the bow, under the bow, or elsewhere",
        ["under bottom", "under bow", "elsewhere"],
    )
    front_propeller: bool | None = flag("The unit meets the ice before the hull does")
    ice_thickness: float | None = stated(
        quantity("Reference ice thickness for a Baltic class", "m", 0.3, 5), BALTIC_POD_ICE
    )
    ice_pressure: float | None = stated(
        quantity("Reference ice pressure for a Baltic class", "MPa", 0.3, 10), BALTIC_POD_ICE
    )
    strut_side_area: float | None = _area("the strut, seen from the side")
    strut_front_area: float | None = _area("the strut, seen along the shaft")
    pod_side_area: float | None = _area("the pod, seen from the side")
    pod_front_area: float | None = _area("the pod, seen along the shaft")
    nozzle_side_area: float | None = _area("the nozzle, seen from the side")
    nozzle_front_area: float | None = _area("the nozzle, seen along the shaft")
    blade_area: float | None = _area("all propeller blades, seen along the shaft")
    thrust_bearing: str | None = choice("Kind of thrust bearing", ["spherical roller", "other"])
    dynamic_factor: float | None = stated(
        quantity("Dynamic response of the thrust bearing to an axial ice load", "", 1, 5), THRUSTER_ANALYSIS
    )


class PodCapacity(Component):
    """The ice forces that a pod or thruster has been analysed for."""

    strut_transverse: float | None = _pod_capacity("across the strut")
    pod_transverse: float | None = _pod_capacity("across the pod")
    strut_axial: float | None = _pod_capacity("axially on the strut")
    pod_axial: float | None = _pod_capacity("axially on the pod, or on the hub of a pulling propeller")
    nozzle_transverse: float | None = _pod_capacity("across the nozzle")
    nozzle_axial: float | None = _pod_capacity("axially on the nozzle")
    total_transverse: float | None = _pod_capacity("across the whole unit")
    total_axial: float | None = _pod_capacity("axially on the whole unit")
    thrust_support: float | None = _pod_capacity("from the thrust bearing through the slewing bearing into the hull")


class RudderExposure(Component):
    """How a rudder meets polar ice, and the forces that it has been analysed for."""

    waterline_height: float | None = quantity("Bottom of the rudder to the lower ice waterline", "m", 0.05, 30)
    horn_extension: float | None = quantity("Reach of the ice horn below the top of the rudder", "m", 0, 10)
    upper_length: float | None = quantity("Length of the upper part of the rudder, with the ice knife", "m", 0.1, 20)
    upper_capacity: float | None = _capacity("on the upper part of the rudder and the ice horn")
    below_horn_capacity: float | None = _capacity("just below the ice horn")
    middle_capacity: float | None = _capacity("at half the rudder's height")
    lower_edge_capacity: float | None = _capacity("at the rudder's lower edge")


class NozzleExposure(Component):
    """How a nozzle meets polar ice, and the forces that it has been analysed for."""

    ordered = ("thickness < 0.5 * diameter",)

    diameter: float | None = quantity("Outer diameter of the nozzle", "m", 0.2, 18)
    length: float | None = quantity("Axial length of the nozzle", "m", 0.1, 10)
    thickness: float | None = quantity("Radial height of the nozzle's profile", "m", 0.02, 3)
    transverse_capacity: float | None = _capacity("across the nozzle")
    asymmetric_capacity: float | None = _capacity("axially on one side of the nozzle")
    symmetric_capacity: float | None = _capacity("axially on both sides of the nozzle")
    lower_edge_capacity: float | None = _capacity("axially on the nozzle's lower edge")


class BracketExposure(Component):
    """How a shaft bracket and its shaft meet polar ice, and the forces that they have been analysed for."""

    width: float | None = quantity("Fore-and-aft width of the bracket's arm", "m", 0.05, 8)
    shaft_diameter: float | None = quantity("Outer diameter of the exposed shaft or its casing", "m", 0.03, 4)
    arm_capacity: float | None = _capacity("across the bracket")
    shaft_capacity: float | None = _capacity("across the shaft")
