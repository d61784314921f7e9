"""The bolts that hold a blade to the hub."""

from classcheck.schemas.design.blade_fitting import BoltPosition
from classcheck.schemas.design.bolts import Bolts
from classcheck.schemas.design.fields import Analysis, choice, parts, quantity, stated
from classcheck.schemas.design.ice_safety import HUB_STRENGTH
from classcheck.schemas.design.shaft_joint import TIGHTENING

BOLT_FRICTION = Analysis("bolt-friction", "source of the bolts' own friction figures", holds_at_any_load=True)


class BladeBolts(Bolts):
    """The bolts that hold one blade to the hub."""

    tightening_method: str | None = choice("What guides the tightening, or stretched by other means", TIGHTENING)
    moment_capacity: float | None = stated(
        quantity(
            "Bending moment about the joint's tilting line at which a bolt yields, from analysis", "kNm", 0.1, 200000
        ),
        HUB_STRENGTH,
    )
    plane_radius: float | None = quantity("Shaft centreline to the bolt plane", "mm", 10, 2500)
    pattern: str | None = choice("Evenly spaced on the pitch circle, or listed by position", ["even circle", "listed"])
    tilting_line_face: float | None = quantity(
        "Spindle axis to the tilting line on the face side, for a joint that is not circular", "mm", 10, 2000
    )
    tilting_line_back: float | None = quantity(
        "Spindle axis to the tilting line on the back side, for a joint that is not circular", "mm", 10, 2000
    )
    shank_length: float | None = quantity("Length of the shank, between head and thread", "mm", 3, 1500)
    tightening_torque: float | None = quantity("Specified tightening torque", "Nm", 1, 1000000)
    thread_friction: float | None = stated(
        quantity("Least coefficient of friction in the thread", "", 0.02, 0.6), BOLT_FRICTION
    )
    head_friction: float | None = stated(
        quantity("Least coefficient of friction under the head", "", 0.02, 0.6), BOLT_FRICTION
    )
    nut_factor: float | None = stated(
        quantity("Nut factor: torque over preload times nominal diameter", "", 0.05, 0.6), BOLT_FRICTION
    )
    preload_safety_factor: float | None = quantity("Factor of safety in the estimate of a bolt's preload", "", 1, 5)
    working_stress: float | None = stated(
        quantity(
            "Greatest equivalent stress in a bolt in any permitted operation, preload included, from analysis",
            "MPa",
            1,
            5000,
        ),
        HUB_STRENGTH,
    )
    stress_at_blade_yield: float | None = stated(
        quantity(
            "Stress in a bolt when a force at 0.9R deforms the blade plastically at 0.35R, from analysis",
            "MPa",
            1,
            5000,
        ),
        HUB_STRENGTH,
    )

    positions: dict[str, BoltPosition] = parts("Bolts of a listed pattern")
