"""The lumped mass-elastic model of a shaft line. Every figure is the part's own, not reduced to another speed."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, parts, quantity, stated, text
from classcheck.schemas.design.torque_carrier import VIBRATION_CALCULATION


class Mass(Component):
    """A lumped mass."""

    inertia: float | None = quantity("Moment of inertia; with the entrained water for a propeller", "kg m2", 1e-4, 1e7)
    damping: float | None = stated(
        quantity("Absolute damping; for a propeller, only what exceeds that of its torque curve", "kNm s/rad", 0, 1e5),
        VIBRATION_CALCULATION,
    )
    load_power: float | None = quantity(
        "Power that a generator or pump takes off here at full speed; its torque is held constant", "kW", 0, 50000
    )


class Spring(Component):
    """A shaft or an elastic coupling: torque = stiffness·φ + cubic·φ³ + quintic·φ⁵, stiffer beyond a limiter."""

    input: str | None = text("Name of the mass at one end")
    output: str | None = text("Name of the mass at the other end")
    stiffness: float | None = quantity("Torsional stiffness; static for a coupling", "kNm/rad", 0.1, 1e8)
    cubic_stiffness: float | None = quantity("Torque per third power of the twist in radians", "kNm", -1e12, 1e12)
    quintic_stiffness: float | None = quantity("Torque per fifth power of the twist in radians", "kNm", -1e16, 1e16)
    damping: float | None = stated(
        quantity("Relative damping, as a constant", "kNm s/rad", 0, 1e5), VIBRATION_CALCULATION
    )
    magnifier: float | None = quantity("Relative damping, as the dynamic magnifier M = 2π/ψ", "", 1, 1000)
    limiter_twist: float | None = quantity("Twist at which a buffer or claw engages", "deg", 0.05, 60)
    limiter_stiffness: float | None = quantity("Stiffness that the buffer or claw adds", "kNm/rad", 0.1, 1e8)


class Mesh(Component):
    """A rigid gear mesh between two masses."""

    input: str | None = text("Name of the driving wheel's mass")
    output: str | None = text("Name of the driven wheel's mass")
    ratio: float | None = quantity("Speed of the input over the speed of the output", "", 0.02, 50)


class TorquePoint(Component):
    """A point of a drive's torque curve, which is straight between points and level beyond them."""

    speed: float | None = quantity("Speed, as a share of the speed at MCR", "%", 0, 150)
    torque: float | None = quantity("Steady torque available, as a share of the torque at MCR", "%", 0, 400)


class Harmonic(Component):
    """One order of an engine's excitation, summed over its cylinders."""

    order: float | None = quantity("Cycles in one revolution of the engine", "", 0.5, 48)
    amplitude: float | None = stated(
        quantity("Torque amplitude at the engine's lumped mass", "kNm", 0, 50000), VIBRATION_CALCULATION
    )
    phase: float | None = quantity("Phase of the sine against the other orders", "deg", -360, 360)


class Drive(Component):
    """An engine, turbine or motor that acts on one mass."""

    mass: str | None = text("Name of the mass that it acts on")
    kind: str | None = choice(
        "Kind of drive, where it is not the shaft line's prime mover",
        {"diesel": ("diesel engine",), "turbine": (), "electric": ("electric motor",)},
    )
    share: float | None = quantity("Share of the power, where there are several drives", "%", 1, 100)
    droop: float | None = quantity("Fall in speed at which the governor adds the whole rated torque", "%", 0.5, 100)
    overload_time: float | None = quantity("How long an electric motor may exceed its rated torque", "s", 0, 3600)
    torque_curve: dict[str, TorquePoint] = parts("Torque available against speed")
    harmonics: dict[str, Harmonic] = parts("Engine excitation")


class TorsionalModel(Component):
    """Masses joined by springs and meshes into a tree."""

    method: str | None = choice(
        "Analysis that gives the peak torque even where the rules would allow their estimate",
        {"time domain": ("simulation",), "frequency domain": ()},
    )
    propeller: str | None = text("Name of the propeller's mass")
    filter_time: float | None = quantity(
        "Time constant of the speed filter for the drives and for absolute damping", "s", 0.01, 10
    )
    masses: dict[str, Mass] = parts("Lumped masses")
    springs: dict[str, Spring] = parts("Shafts and elastic couplings")
    meshes: dict[str, Mesh] = parts("Gear meshes")
    drives: dict[str, Drive] = parts("Engines and motors")
