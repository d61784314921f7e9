"""What a composite spade rudder has beyond any other rudder."""

from classcheck.schemas.design.analysis import RUDDER_ANALYSIS, RUDDER_COEFFICIENTS, LaminateStrain, MetalPart
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import flag, parts, quantity, stated


class CompositeRudder(Component):
    """Geometry for the loads of a composite spade rudder, and the analysis of its structure."""

    canard: bool | None = flag("A forward (canard) rudder")
    stall_angle: float | None = stated(
        quantity("Greatest angle of attack before stall", "deg", 5, 45), RUDDER_COEFFICIENTS
    )
    axis_position: float | None = quantity(
        "Leading edge aft to the stock axis, level with the centre of effort; negative for an axis ahead of the blade",
        "m",
        -2,
        3,
    )
    effort_distance: float | None = quantity(
        "Middle of the lower bearing down to the centroid of the blade's area", "m", 0.05, 10
    )
    analysed_force: float | None = stated(
        quantity("Side force that the structural analysis applies", "kN", 0.01, 20000), RUDDER_ANALYSIS
    )
    analysed_torque: float | None = stated(
        quantity("Torque that the structural analysis applies", "kNm", 0.001, 10000), RUDDER_ANALYSIS
    )
    emergency_tiller_torque: float | None = stated(
        quantity("Torque that the emergency tiller is designed for", "kNm", 0.001, 10000), RUDDER_ANALYSIS
    )
    blade_laminates: dict[str, LaminateStrain] = parts("Places where the blade's laminate is assessed")
    stock_laminates: dict[str, LaminateStrain] = parts("Places where the laminate of a composite stock is assessed")
    metal_parts: dict[str, MetalPart] = parts("Metal parts other than the stock, such as webs in the blade")
