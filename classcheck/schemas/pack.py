"""A pack: one edition of one document, with its section files."""

import datetime
import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.structure import analysis_named
from classcheck.schemas.rule import Input, Level, Names, Rule, Scopes, Written
from classcheck.schemas.tree import Map
from classcheck.units.dates import read_date

Day = Annotated[datetime.date, BeforeValidator(lambda day: read_date(day) if isinstance(day, str) else day)]
PACK_ID, EDITION_NAME = r"[a-z0-9][a-z0-9-]*", r"[A-Za-z0-9][\w.-]*"


class InForce(Written):
    """The first and last contract date that an edition covers."""

    first: Day | None = Field(default=None, alias="from")
    until: Day | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.first and self.until and self.until < self.first:
            raise ValueError("`until` lies before `from`")
        return self

    @property
    def text(self) -> str:
        """Nothing if it has no dates."""
        return " ".join(f"{word} {day}" for word, day in (("from", self.first), ("until", self.until)) if day)


class ExtraInput(Written):
    """An input that the design model lacks, declared by a pack and given under a component's `extra`.

    `stated_in` makes it a stated result. It is the id of the analysis, in words with hyphens.
    """

    description: str
    kind: Literal["quantity", "whole", "taper", "flag", "choice", "text", "date"] = "quantity"
    unit: str = ""
    low: float | None = Field(default=None, alias="min")
    high: float | None = Field(default=None, alias="max")
    choices: Names = ()
    stated_in: str | None = Field(default=None, pattern=f"^{PACK_ID}$")

    @property
    def spec(self) -> Spec:
        low, high = -1e300 if self.low is None else self.low, 1e300 if self.high is None else self.high
        kind = "choice" if self.choices else self.kind
        unit = "date" if kind == "date" else self.unit
        analysis = analysis_named(self.stated_in) if self.stated_in else None
        return Spec(kind, self.description, unit, low, high, dict.fromkeys(self.choices, ()), analysis=analysis)


class Header(Written):
    """pack.yaml. `uses` has the edition of each other pack whose values this one was written for.

    A pack that `always_runs` need not be named, and shows only the checks that do not hold.
    """

    format: Literal["1"] = "1"
    pack: str = Field(pattern=f"^{PACK_ID}$")
    edition: str = Field(pattern=f"^{EDITION_NAME}$")
    based_on: str | None = None
    draft: bool = False
    always_runs: bool = False
    title: str
    publisher: str = ""
    in_force: InForce = InForce()
    notices: Names = ()
    level: Level = "requirement"
    inputs: dict[str, Input] = Field(default_factory=dict)
    extra_inputs: dict[str, ExtraInput] = Field(default_factory=dict)
    applies: str | None = None
    uses: dict[str, str] = Field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.pack}@{self.edition}"


class Clause(Written):
    title: str
    status: Literal["informative", "external"] | None = None
    needs: str = ""


class LoadCases(Written):
    """Named members, or 1, 2, ... up to the value `count`."""

    members: Names = ()
    count: str | None = None
    title: str = ""


def _titled(entry: Any) -> Any:
    return {"title": entry} if isinstance(entry, str) else entry


def _listed(entry: Any) -> Any:
    return {"members": entry} if isinstance(entry, list) else entry


class Section(Written):
    """A group of rules. A file is one group, or lists several under `groups`."""

    id: str = Field(pattern=r"^[A-Za-z0-9][\w.-]*$")
    title: str
    for_each: Scopes = Field(default_factory=lambda: {"": ""})
    if_absent: Literal["incomplete", "not-applicable"] = "incomplete"
    applies: str | None = None
    over: Names = ()
    level: Level | None = None
    clauses: dict[str, Annotated[Clause, BeforeValidator(_titled)]] = Field(default_factory=dict)
    load_cases: dict[str, Annotated[LoadCases, BeforeValidator(_listed)]] = Field(default_factory=dict)
    inputs: dict[str, Input] = Field(default_factory=dict)
    rules: tuple[Rule, ...] = ()


@dataclass(frozen=True, eq=False)
class Entry:
    """A rule in its section. `written` is its tree, which knows the line of each key."""

    rule: Rule
    section: Section
    written: Map


@dataclass(frozen=True)
class ChangeNote:
    """What one entry of a changes file says of itself, with the rules, files and section that it touched."""

    text: str
    place: str
    names: tuple[str, ...]
    section: str = ""
    renumbers: bool = False
    stays_in: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Pack:
    """`section_places` gives the file and line of each group, by its id."""

    header: Header
    sections: tuple[Section, ...]
    entries: dict[str, Entry]
    section_places: dict[str, str]
    sha256: str
    change_notes: tuple[ChangeNote, ...] = ()

    @property
    def id(self) -> str:
        return self.header.pack

    @property
    def edition(self) -> str:
        return self.header.edition

    @cached_property
    def load_cases(self) -> dict[str, LoadCases]:
        return {name: cases for section in self.sections for name, cases in section.load_cases.items()}

    @cached_property
    def clauses(self) -> dict[str, Clause]:
        """In the document's order."""
        listed = {number: clause for section in self.sections for number, clause in section.clauses.items()}
        return dict(sorted(listed.items(), key=lambda item: clause_order(item[0])))


@lru_cache(maxsize=8192)
def clause_parts(clause: str) -> tuple[str, ...]:
    """`Sec.3 [5.4]` is 3, 5, 4, so that section 3 holds it."""
    parts = re.findall(r"[^\W_]+", clause.lower())
    return tuple(parts[1:] if len(parts) > 1 and parts[0] in ("sec", "section", "ch", "chapter") else parts)


@lru_cache(maxsize=8192)
def clause_order(clause: str) -> tuple[tuple[int, int, str], ...]:
    """Sorts 6.10 after 6.9, and numbers before annexes."""
    parts = (run for part in clause_parts(clause) for run in re.findall(r"[0-9]{1,9}|[^0-9]+", part))
    return tuple((0, int(part), "") if part.isascii() and part.isdigit() else (1, 0, part) for part in parts)


def lies_in(clause: str, section: str) -> bool:
    wanted = clause_parts(section)
    return bool(wanted) and clause_parts(clause)[: len(wanted)] == wanted
