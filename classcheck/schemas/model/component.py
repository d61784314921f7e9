"""What every part of a design has in common."""

from typing import ClassVar

from pydantic import BaseModel, ConfigDict, Field


class Fields(BaseModel):
    """A frozen group of fields.

    `ordered` lists what must hold between them for the input to be plausible, as "bore < outer_diameter" or
    "root.radius < 0.5 * diameter". `contradictory` lists choices that cannot all be true.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, allow_inf_nan=False)
    ordered: ClassVar[tuple[str, ...]] = ()
    contradictory: ClassVar[tuple[dict[str, str], ...]] = ()


class Substantiation(Fields):
    """A figure that replaces a rule's own, and the document that it comes from."""

    value: str = Field(description="The figure, with its unit")
    source: str = Field(description="The analysis or test that it comes from")


class Component(Fields):
    """A part of the design that rules can be applied to."""

    substantiated: dict[str, Substantiation] = Field(
        default_factory=dict, description="Figures that replace a rule's own, by value id"
    )
    evidence: dict[str, str] = Field(default_factory=dict, description="The document that settles a review item, by id")
    extra: dict[str, str] = Field(default_factory=dict, description="Inputs that a user's own pack declares, by name")
