"""JSON Schemas for editors. They describe the files as people write them, not the models that they are read into."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from classcheck.inputs.claims_reader import VERDICT
from classcheck.inputs.forms.form import Line
from classcheck.inputs.forms.pack_schemas import SCALAR, changes_schema, pack_schema, section_schema
from classcheck.inputs.unfilled import EXISTS
from classcheck.schemas.claims import CLAIM_FIELDS, FILE_FIELDS
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.design.slots import Fields, Slot, slots

Schema = dict[str, Any]
_DRAFT = "http://json-schema.org/draft-07/schema#"  # the one that every editor knows
_NUMBER = r"^\s*[-+−–]?[.,]?[0-9]"
_FOR_EDITORS = {"$schema": {"type": "string"}, "$notes": {"type": "object", "description": "Remarks, by path"}}


def _any_spelling(words: Iterable[str]) -> str:
    """Returns a pattern for these words in any case and spacing. JSON Schema has no flag to ignore case."""
    patterns = []
    for word in sorted({re.sub(r"[\s_()-]", "", word).lower() for word in words}):
        letters = [f"[{sign}{sign.upper()}]" if sign.isalpha() else re.escape(sign) for sign in word]
        patterns.append("[ _()-]*".join(letters))
    return "^(" + "|".join(patterns) + r")\)?$"


_COMMON: dict[str, Schema] = {
    "blank": {"type": ["null", "string"], "pattern": r"^\s*([-–—]|[nN][/.][aA]\.?|[tT][bB][aAcCdD]|__+.*)?\s*$"},
    "quantity": {"type": "string", "pattern": _NUMBER + r".*[^0-9.,\s]"},
    "number": {"type": ["number", "string"], "pattern": _NUMBER},
    "flag": {
        "anyOf": [
            {"enum": ["yes", "no", True, False, 0, 1]},
            {"type": "string", "pattern": _any_spelling(("yes", "no", "y", "n", "true", "false", "0", "1"))},
        ]
    },
    "date": {"type": "string", "pattern": "[0-9]{4}"},
    "thread": {"type": "string", "pattern": "^[mM] ?[0-9]"},
    "text": SCALAR,
    "none": {"enum": ["none", "None", "NONE"], "description": "There is no such part"},
}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _or_blank(schema: Schema, description: str = "") -> Schema:
    either = {"anyOf": [schema, _ref("blank")]}
    return {"description": description, **either} if description else either


def _object(properties: dict[str, Schema], *required: str) -> Schema:
    schema = {"type": "object", "properties": properties, "additionalProperties": False}
    if required:
        schema["required"] = list(required)
    return schema


def _by_name(entry: Schema) -> Schema:
    return {"type": "object", "additionalProperties": _or_blank(entry)}


def _scalar(spec: Spec) -> Schema:
    expected = Line((), spec).expected
    description = f"{spec.description} ({expected})" if expected else spec.description
    if spec.kind == "choice":
        return _or_blank(_choice(spec), description)
    definition: str = spec.kind
    if spec.kind in ("whole", "taper") or (spec.kind == "quantity" and not spec.unit):
        definition = "number"
    elif spec.kind == "reference":
        definition = "text"
    return _or_blank(_ref(definition), description)


def _choice(spec: Spec) -> Schema:
    """An editor's YAML parser makes a number or a boolean of some choices."""
    words = [word for name, others in spec.choices.items() for word in (name, *others)]
    parsed = [float(w) for w in words if re.fullmatch(r"[0-9]+(\.[0-9]+)?", w)]
    parsed += [word == "yes" for word in words if word in ("yes", "no")]
    return {"anyOf": [{"enum": [*spec.choices, *parsed]}, {"type": "string", "pattern": _any_spelling(words)}]}


class _Definitions:
    def __init__(self) -> None:
        self.found: dict[str, Schema] = {}
        self._names: dict[type[Fields], str] = {}

    def component(self, model: type[Fields]) -> Schema:
        properties = {name: self._field(slot) for name, slot in slots(model).items()}
        for name in ("substantiated", "evidence", "extra"):
            if name in model.model_fields:
                properties[name] = _ref(name)
        properties[EXISTS] = _ref(EXISTS)
        return _object(properties)

    def _field(self, slot: Slot) -> Schema:
        if slot.model is None:
            return _scalar(slot.spec)
        if slot.model not in self._names:
            name = slot.model.__name__
            if name in self._names.values():  # two modules may have a class of one name
                name += str(len(self._names))
            self._names[slot.model] = name
            self.found[name] = self.component(slot.model)
        one = _ref(self._names[slot.model])
        described = one if slot.spec.kind == "part" else _by_name(one)
        return {"description": slot.spec.description, "anyOf": [described, _ref("none"), _ref("blank")]}


def _annotations() -> dict[str, Schema]:
    entries = {"substantiated": _object({"value": SCALAR, "source": SCALAR}, "value", "source")}
    detailed = _object({"document": SCALAR, "status": SCALAR, "loads": _by_name(SCALAR)})
    entries |= {"evidence": {"anyOf": [SCALAR, detailed]}, "extra": SCALAR}
    found = {name: _or_blank(_by_name(entry), _described(Design, name)) for name, entry in entries.items()}
    return found | {EXISTS: _or_blank({"enum": ["yes", True]}, "The component exists, though nothing is filled in")}


def _described(model: type[Fields], name: str) -> str:
    return model.model_fields[name].description or ""


def _one_or_more(item: Schema) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}]}


def _format() -> Schema:
    return _or_blank({"enum": [1, "1"]}, FILE_FIELDS["format"])


def design_schema() -> Schema:
    definitions = _Definitions()
    top = definitions.component(Design)
    parts = {"pack": SCALAR, "edition": SCALAR, "sections": _one_or_more(SCALAR)}
    selection = _object({name: _or_blank(part, _described(Selection, name)) for name, part in parts.items()}, "pack")
    lists = {"rules": {"anyOf": [{"type": "string"}, selection]}, "rules_path": SCALAR}
    general = {name: _or_blank(_one_or_more(item), _described(Design, name)) for name, item in lists.items()}
    top["properties"] = {"format": _format(), **general, **top["properties"], **_FOR_EDITORS}
    return top | {"definitions": _COMMON | _annotations() | definitions.found}


def claims_schema() -> Schema:
    claim = _object({name: _or_blank(SCALAR, text) for name, text in CLAIM_FIELDS.items()}, "id")
    properties = {name: _or_blank(SCALAR, text) for name, text in FILE_FIELDS.items()} | {
        "format": _format(),
        "decimal_mark": _scalar(slots(Design)["decimal_mark"].spec),
        "verdict": _scalar(VERDICT),
        "claims": _or_blank({"type": "array", "items": claim}, FILE_FIELDS["claims"]),
    }
    return _object(properties | _FOR_EDITORS) | {"definitions": {"blank": _COMMON["blank"]}}


def _titled(make: Callable[[], Schema], title: str) -> Callable[[], Schema]:
    return lambda: {"$schema": _DRAFT, **make(), "title": f"classcheck {title}, format 1"}


SCHEMAS = {
    "design": _titled(design_schema, "design file"),
    "claims": _titled(claims_schema, "claims file"),
    "pack": _titled(pack_schema, "pack.yaml"),
    "section": _titled(section_schema, "section file"),
    "changes": _titled(changes_schema, "changes.yaml"),
}
