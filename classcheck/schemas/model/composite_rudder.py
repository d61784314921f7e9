"""What a composite spade rudder has beyond any other rudder."""

from classcheck.schemas.model.analysis import LaminateStrain, MetalPart
from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import flag, parts, quantity


class CompositeRudder(Component):
    """Geometry for the loads of a composite spade rudder, and the analysis of its structure."""

    canard: bool | None = flag("A forward (canard) rudder")
    stall_angle: float | None = quantity("Greatest angle of attack before stall", "deg", 5, 45)
    axis_position: float | None = quantity(
        "Leading edge aft to the stock axis, level with the centre of effort; negative for an axis ahead of the blade",
        "m",
        -2,
        3,
    )
    effort_distance: float | None = quantity(
        "Middle of the lower bearing down to the centroid of the blade's area", "m", 0.05, 10
    )
    analysed_force: float | None = quantity("Side force that the structural analysis applies", "kN", 0.01, 20000)
    analysed_torque: float | None = quantity("Torque that the structural analysis applies", "kNm", 0.001, 10000)
    emergency_tiller_torque: float | None = quantity(
        "Torque that the emergency tiller is designed for", "kNm", 0.001, 10000
    )
    blade_laminates: dict[str, LaminateStrain] = parts("Places where the blade's laminate is assessed")
    stock_laminates: dict[str, LaminateStrain] = parts("Places where the laminate of a composite stock is assessed")
    metal_parts: dict[str, MetalPart] = parts("Metal parts other than the stock, such as webs in the blade")
