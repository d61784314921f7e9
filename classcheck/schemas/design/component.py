"""What every part of a design has in common, and the checks that it makes of itself."""

from collections.abc import Mapping
from typing import Any, Self

from pydantic import (
    Field,
    ModelWrapValidatorHandler,
    PrivateAttr,
    SerializerFunctionWrapHandler,
    field_validator,
    model_serializer,
    model_validator,
)

from classcheck.errors import ParseError, quoted
from classcheck.schemas.design.documents import is_awaited, is_bare_claim
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.plausibility import disorders
from classcheck.schemas.design.scalars import NONE, is_blank, is_none, read_scalar
from classcheck.schemas.design.slots import Fields, slots
from classcheck.units.quantities import FloatWithUnit, carries_unit, quantity_text


class CheckedFields(Fields):
    """Fields that are read and checked as those of a design file are. A plain number is in the field's own unit."""

    @model_validator(mode="wrap")
    @classmethod
    def _read_and_check(cls, given: Any, build: ModelWrapValidatorHandler[Self]) -> Self:
        if isinstance(given, Mapping):
            given = {
                name: _read_field(cls, name, entry)
                for name, entry in given.items()
                if not _is_left_out(cls, name, entry)
            }
        made = build(given)
        faults = [f"{path}: {message}" for path, message in disorders(cls, made.__dict__)]
        if faults:
            raise ValueError("; ".join(faults))
        return made

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """Unlike pydantic's own, this checks the update."""
        copy = super().model_copy(deep=deep)
        if not update:
            return copy
        checked = type(self).model_validate({**copy._as_given(), **update})
        checked._keep_from(self)
        return checked

    def _as_given(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.model_fields_set}

    def _keep_from(self, original: Self) -> None:
        """Takes over what a copy keeps of its original, other than fields."""


def _is_left_out(model: type[Fields], name: str, entry: object) -> bool:
    return name in slots(model) and (entry is None or is_blank(entry))


def _read_field(model: type[Fields], name: str, entry: Any) -> Any:
    slot = slots(model).get(name)
    if slot is None or slot.model is not None:
        return entry
    try:
        return _read_value(slot.spec, entry)
    except ParseError as error:
        raise ValueError(f"{name}: {error}") from None


def _read_value(spec: Spec, entry: Any) -> Any:
    if carries_unit(entry):
        return read_scalar(spec, quantity_text(entry))
    is_number = spec.kind in ("quantity", "whole", "taper")
    if is_number and isinstance(entry, bool):
        raise ParseError(f"found {entry}; expected a number")
    if not isinstance(entry, str):
        return entry
    if is_number and entry.replace(".", "", 1).isdecimal():
        return entry  # digits alone, which pydantic reads as a plain number
    return read_scalar(spec, entry)


def _quantities_as_text(entry: Any) -> Any:
    """Writes a quantity, or each one in a mapping, as text. It is read later, once the rules give its unit."""
    if isinstance(entry, Mapping):
        return {key: _quantities_as_text(value) for key, value in entry.items()}
    return quantity_text(entry) if carries_unit(entry) else entry


class Substantiation(Fields):
    """A figure that replaces a rule's own, and the document that it comes from."""

    value: str = Field(description="The figure, with its unit")
    source: str = Field(description="The analysis or test that it comes from")

    _take_quantity = field_validator("value", mode="before")(_quantities_as_text)

    @field_validator("source")
    @classmethod
    def _names_a_document(cls, source: str) -> str:
        if not is_source(source):
            raise ValueError("a substantiated figure needs a source: a document, by its title or number")
        return source


def is_source(text: str) -> bool:
    return not (is_blank(text) or is_awaited(text) or is_bare_claim(text))


class Evidence(Fields):
    """A document, with what is known of its standing."""

    document: str = Field(default="", description="Its title or number")
    status: str | None = Field(default=None, description="Accepted, approved, issued or final; no other attests")
    loads: dict[str, str] = Field(default_factory=dict, description="The loads that it was made for, by value id")

    _take_quantities = field_validator("loads", mode="before")(_quantities_as_text)


def require_document(text: str) -> None:
    if is_bare_claim(text):
        raise ParseError(f"found {quoted(text)}; expected the title or number of a document")


class Component(CheckedFields):
    """A part of the design that rules can be applied to."""

    _said_none: frozenset[str] = PrivateAttr(default=frozenset())
    substantiated: dict[str, Substantiation] = Field(
        default_factory=dict, description="Figures that replace a rule's own, by value id"
    )
    evidence: dict[str, str | Evidence] = Field(
        default_factory=dict, description="The document of an analysis or a review item, by id"
    )
    extra: dict[str, str] = Field(default_factory=dict, description="Inputs that a user's own pack declares, by name")

    _take_quantities = field_validator("extra", mode="before")(_quantities_as_text)

    @property
    def said_none(self) -> frozenset[str]:
        """The names of the parts and collections for which the design says `none`."""
        names: frozenset[str] = (self.__pydantic_private__ or {})["_said_none"]
        return names

    @model_validator(mode="wrap")
    @classmethod
    def _take_none(cls, given: Any, build: ModelWrapValidatorHandler[Self]) -> Self:
        if not isinstance(given, Mapping):
            return build(given)
        absent = parts_said_none(cls, given)
        made = build({name: entry for name, entry in given.items() if name not in absent})
        made._said_none = absent
        return made

    @field_validator("evidence")
    @classmethod
    def _names_documents(cls, evidence: dict[str, str | Evidence]) -> dict[str, str | Evidence]:
        for entry in evidence.values():
            require_document(entry if isinstance(entry, str) else entry.document)
        return evidence

    @model_serializer(mode="wrap")
    def _dump(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        """Keeps what `load` needs to read the dump again: the unit of each number, and each `none`."""
        content: dict[str, Any] = dump(self)
        declared = slots(type(self))
        for name, value in content.items():
            if isinstance(value, float) and name in declared and declared[name].spec.unit:
                content[name] = FloatWithUnit(value, declared[name].spec.unit)
        return content | dict.fromkeys(sorted(self.said_none), NONE)

    def _as_given(self) -> dict[str, Any]:
        return {**super()._as_given(), **dict.fromkeys(self.said_none, NONE)}


def parts_said_none(model: type[Fields], content: Mapping[str, Any]) -> frozenset[str]:
    declared = slots(model)
    return frozenset(
        name for name, entry in content.items() if is_none(entry) and name in declared and declared[name].model
    )
