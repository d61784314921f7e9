"""What a part that carries the propulsion torque says about its response to ice."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, quantity, stated, text

TORSIONAL_ANALYSIS = Analysis("torsional-analysis", "torsional analysis in ice")
VIBRATION_CALCULATION = Analysis(
    "torsional-vibration-calculation", "torsional vibration calculation for open water", holds_at_any_load=True
)


class TorqueCarrier(Component):
    """A shaft, gear, coupling or clutch: its place in the torsional model, or the designer's own results.

    Its torques are those at its own speed; a gear's, those on the propeller's side.
    """

    model_link: str | None = text("Name of the spring or mesh of the torsional model that stands for this part")
    speed_ratio: float | None = quantity(
        "Speed of this part over the speed of the propeller; of a gear, the speed of its wheel and not of its pinion",
        "",
        0.2,
        300,
    )
    power_share: float | None = quantity(
        "Share of the propeller's power in this part, as for one of two engines; a torsional model overrules it",
        "%",
        1,
        100,
    )
    engine_side_inertia: float | None = stated(
        quantity(
            "Inertia of all that lies on the engine side of this part, reduced to the propeller's speed",
            "kg m2",
            0.01,
            1e8,
        ),
        VIBRATION_CALCULATION,
    )
    vibratory_torque: float | None = stated(
        quantity(
            "Largest vibratory torque amplitude in open water, from the ordinary torsional analysis", "kNm", 0, 50000
        ),
        VIBRATION_CALCULATION,
    )
    ice_response_torque: float | None = stated(
        quantity("Peak torque in ice from a time-domain analysis that leaves out the mean torque", "kNm", 0.01, 100000),
        TORSIONAL_ANALYSIS,
    )
    torque_amplitude: float | None = stated(
        quantity(
            "Largest torque amplitude in ice, half the range in one milling sequence, from a torsional analysis",
            "kNm",
            0.01,
            100000,
        ),
        TORSIONAL_ANALYSIS,
    )
    average_torque: float | None = stated(
        quantity("Average torque during an ice milling sequence, from a torsional analysis", "kNm", 0.01, 100000),
        TORSIONAL_ANALYSIS,
    )
    peak_torque: float | None = stated(
        quantity("Peak response torque in ice, from a torsional analysis", "kNm", 0.01, 100000), TORSIONAL_ANALYSIS
    )
