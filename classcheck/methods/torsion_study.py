"""A shaft line's whole set of milling simulations."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import tau
from typing import Any

from classcheck.methods.torsion_drives import Drives, check_strength, drive_gaps
from classcheck.methods.torsion_integration import History, integrate
from classcheck.methods.torsion_milling import Milling
from classcheck.methods.torsion_motion import Motion
from classcheck.methods.torsion_plant import Plant
from classcheck.methods.torsion_response import extremes, summarise, worse
from classcheck.methods.torsion_runs import Runs, closer_look, survey
from classcheck.methods.torsion_tree import Fields, absent, require


@dataclass(frozen=True)
class Study:
    """Speeds are the propeller's, in rev/s. The three sequences have an entry for each excitation case."""

    model: Fields
    power: float
    speed: float
    bollard_speed: float
    low: float
    high: float
    prime_mover: str
    max_torque: float  # that the drives must be able to give the propeller
    firing: bool  # a diesel engine must have its harmonics
    turbocharger_time: float
    ice_torque: float
    blades: float
    factors: Sequence[float]  # height of an impact over `ice_torque`
    durations: Sequence[float]  # of an impact, as an angle
    blocks: Sequence[float]  # of ice in contact
    revolutions: float
    ramp: float
    step_share: float  # of the shortest natural period

    def worst(self, link: str) -> dict[str, Any]:
        (motion, history), index = self._survey, self._plant.system.link_index(link)
        found = summarise(motion, history, index)
        closer = closer_look(self._plant, motion.runs, extremes(history, index))
        return worse(found, summarise(*self._run(closer), index)) if closer else found

    @cached_property
    def _plant(self) -> Plant:
        plant = Plant.from_model(self.model, self.power, self.speed, self.bollard_speed)
        require([*absent(self.model, "model", "filter_time"), *drive_gaps(plant, self.prime_mover, self.firing)])
        check_strength(plant, self.max_torque)
        return plant

    @cached_property
    def _survey(self) -> tuple[Motion, History]:
        cases = [
            Milling(factor * self.ice_torque, duration, tau / (self.blades * count), tau * self.revolutions, self.ramp)
            for factor, duration, count in zip(self.factors, self.durations, self.blocks, strict=True)
        ]
        return self._run(survey(self._plant, cases, tau * self.low, tau * self.high))

    def _run(self, runs: Runs) -> tuple[Motion, History]:
        drives = Drives(self._plant, runs.speed, self.prime_mover, self.turbocharger_time)
        motion = Motion(self._plant, runs, drives, self.model["filter_time"])
        return motion, integrate(motion, self.step_share)
