"""The design file, format 1."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import ClassVar, Literal, Self

from pydantic import Field, PrivateAttr, model_validator

from classcheck.errors import nearest, quoted
from classcheck.schemas.design.chainplate import Chainplate
from classcheck.schemas.design.component import CheckedFields, Component
from classcheck.schemas.design.curved_beam import CurvedBeam
from classcheck.schemas.design.cylinder import CompoundCylinder, Cylinder, RotatingDisc
from classcheck.schemas.design.fields import choice, day, part, parts, text
from classcheck.schemas.design.fin_stabiliser import FinStabiliser
from classcheck.schemas.design.foundation import DeckFoundation, EngineFoundation, Seating
from classcheck.schemas.design.hull import Hull
from classcheck.schemas.design.interference_fit import InterferenceFit
from classcheck.schemas.design.keel import Keel
from classcheck.schemas.design.material import Material
from classcheck.schemas.design.rudder import Rudder
from classcheck.schemas.design.shaft_line import ShaftLine
from classcheck.schemas.design.slots import Fields, slots
from classcheck.schemas.design.vessel import Vessel
from classcheck.schemas.design.waterjet import Waterjet
from classcheck.schemas.design.workmanship import Workmanship
from classcheck.units.numbers import Mark


class Project(CheckedFields):
    """What the title block of a report says."""

    name: str | None = text("Title of the design")
    number: str | None = text("Document number")
    revision: str | None = text("Revision")
    date: datetime.date | None = day("Date of this revision")
    company: str | None = text("Company that issues the document")
    client: str | None = text("Client or yard")
    prepared_by: str | None = text("Who prepared it")
    checked_by: str | None = text("Who checked it")
    approved_by: str | None = text("Who approved it")
    remarks: str | None = text("Remarks for the first page")


class Selection(Fields):
    """A pack to apply."""

    pack: str = Field(description="Id of the pack")
    edition: str | None = Field(default=None, description="Edition; else by the contract date, else the newest")
    sections: tuple[str, ...] | None = Field(default=None, description="Only the checks of these sections")


@dataclass(frozen=True)
class Origin:
    """Where a design was read from: its file, the line or cell of each path, and how it writes numbers."""

    file: str = field(default="", compare=False)
    places: dict[str, str] = field(default_factory=dict, compare=False)
    mark: Mark = field(default="unstated", compare=False)


class Design(Component):
    """Everything that is known of one design."""

    CONTRACT_DATE: ClassVar[str] = "vessel.contract_date"
    AS_A_WHOLE: ClassVar[str] = "vessel"  # the part whose loads concern all the others
    _origin: Origin = PrivateAttr(default_factory=Origin)
    format: Literal[1] = Field(default=1, description="Version of the file format")
    rules: tuple[Selection, ...] = Field(default=(), description="The packs to apply")
    rules_path: tuple[str, ...] = Field(default=(), description="Folders of your own packs, relative to this file")
    decimal_mark: str | None = choice(
        "Decimal mark of the numbers in this file", {"point": (".", "dot"), "comma": (",",)}
    )

    project: Project | None = part("Title block")
    vessel: Vessel | None = part("Vessel")
    materials: dict[str, Material] = parts("Materials")
    shaft_lines: dict[str, ShaftLine] = parts("Shaft lines")
    rudders: dict[str, Rudder] = parts("Rudders")
    hull: Hull | None = part("Hull of an ice-strengthened ship")
    workmanship: Workmanship | None = part("How the appendages are made")
    fin_stabilisers: dict[str, FinStabiliser] = parts("Fin stabilisers")
    waterjets: dict[str, Waterjet] = parts("Waterjets")
    engine_foundations: dict[str, EngineFoundation] = parts("Foundations of the main engines, gears and generators")
    auxiliary_foundations: dict[str, Seating] = parts("Foundations of auxiliary engines")
    deck_foundations: dict[str, DeckFoundation] = parts("Foundations of windlasses and chain stoppers")
    keels: dict[str, Keel] = parts("Ballast keels")
    chainplates: dict[str, Chainplate] = parts("Chainplates")
    curved_beams: dict[str, CurvedBeam] = parts("Curved beams, hooks and rings")
    cylinders: dict[str, Cylinder] = parts("Cylinders under pressure")
    compound_cylinders: dict[str, CompoundCylinder] = parts("Compound cylinders")
    interference_fits: dict[str, InterferenceFit] = parts("Press and shrink fits")
    rotating_discs: dict[str, RotatingDisc] = parts("Rotating discs")

    @model_validator(mode="after")
    def _names_are_defined(self) -> Self:
        if faults := list(_undefined_names(self, self, "")):
            raise ValueError("; ".join(faults))
        return self

    def with_rules(self, **settings: object) -> Self:
        """A copy with other `rules` or `rules_path`. They say nothing of the hardware, so no check is repeated."""
        return Fields.model_copy(self, update=settings)

    def _keep_from(self, original: Self) -> None:
        self._origin = original.origin

    @property
    def origin(self) -> Origin:
        origin: Origin = (self.__pydantic_private__ or {})["_origin"]
        return origin

    @property
    def contract_date(self) -> datetime.date | None:
        """The date that selects the editions."""
        return self.vessel.contract_date if self.vessel else None


def _undefined_names(design: Design, component: Fields, above: str) -> Iterator[str]:
    """A message for each name of a material that the design does not define."""
    for name, slot in slots(type(component)).items():
        entry = getattr(component, name)
        if entry is None:
            continue
        if slot.spec.kind == "part":
            yield from _undefined_names(design, entry, f"{above}{name}.")
        elif slot.spec.kind == "parts":
            for key, member in entry.items():
                yield from _undefined_names(design, member, f"{above}{name}.{key}.")
        elif slot.spec.target and entry not in (known := getattr(design, slot.spec.target)):
            yield f"{above}{name}: {quoted(entry)} is not defined under {slot.spec.target}. {nearest(entry, known)}"
