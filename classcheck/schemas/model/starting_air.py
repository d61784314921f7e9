"""The air that starts a propulsion engine."""

from classcheck.schemas.model.component import Component
from classcheck.schemas.model.fields import flag, quantity, whole


class StartingAir(Component):
    """Receivers and compressors."""

    reversing: bool | None = flag("The engine must be reversed to go astern")
    starts: int | None = whole("Consecutive starts that the receivers give without recharging", 1, 200)
    charging_time: float | None = quantity(
        "Time to charge the receivers from atmospheric to full pressure", "min", 2, 600
    )
