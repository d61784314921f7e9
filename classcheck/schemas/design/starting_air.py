"""The air that starts a propulsion engine."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, flag, quantity, stated, whole

STARTING_AIR = Analysis("starting-air-calculation", "capacity calculation of the starting air", holds_at_any_load=True)


class StartingAir(Component):
    """Receivers and compressors."""

    reversing: bool | None = flag("The engine must be reversed to go astern")
    starts: int | None = stated(
        whole("Consecutive starts that the receivers give without recharging", 1, 200), STARTING_AIR
    )
    charging_time: float | None = stated(
        quantity("Time to charge the receivers from atmospheric to full pressure", "min", 2, 600), STARTING_AIR
    )
