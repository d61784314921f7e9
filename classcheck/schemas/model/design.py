"""The design file, format 1."""

import datetime
from typing import Literal

from pydantic import Field

from classcheck.schemas.model.additions import (
    appendages,
    fastening,
    ice_hull,
    ice_machinery,
    ice_strength,
    machine_elements,
    steering,
    torsion,
)
from classcheck.schemas.model.component import Component, Fields
from classcheck.schemas.model.fields import choice, day, part, parts, text
from classcheck.schemas.model.material import Material
from classcheck.schemas.model.rudder import Rudder
from classcheck.schemas.model.shaft_line import ShaftLine
from classcheck.schemas.model.vessel import Vessel


class Project(Fields):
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


class Design(
    ice_machinery.Design,
    ice_strength.Design,
    torsion.Design,
    ice_hull.Design,
    fastening.Design,
    steering.Design,
    appendages.Design,
    machine_elements.Design,
    Component,
):
    """Everything that is known of one design."""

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
