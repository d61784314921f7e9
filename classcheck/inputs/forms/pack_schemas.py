"""The JSON Schemas of a pack's files: those of their models, widened to the short forms that may be written."""

from typing import Any

from pydantic import BaseModel

from classcheck.schemas.amendment import Amendments
from classcheck.schemas.pack import Header, Section
from classcheck.schemas.rule import RULE_KINDS

# An editor's parser makes numbers and booleans of what classcheck takes as text.
SCALAR: dict[str, Any] = {"type": ["string", "number", "boolean"]}
_FLAG = {"enum": ["yes", "no", "true", "false", True, False]}
_SHORT_FORMS = {"Clause": SCALAR, "LoadCases": {"type": "array", "items": SCALAR}}


def pack_schema() -> dict[str, Any]:
    """An edition that is based on another takes its title from there."""
    either = [{"required": ["title"]}, {"required": ["based_on"]}]
    return _schema(Header) | {"required": ["pack", "edition"], "anyOf": either}


def changes_schema() -> dict[str, Any]:
    schema = _schema(Amendments)
    schema["properties"]["changes"]["type"] = ["array", "null"]
    return schema


def section_schema() -> dict[str, Any]:
    schema = _schema(Section)
    definitions = schema["definitions"]
    for name, short in _SHORT_FORMS.items():
        definitions[name] = {"anyOf": [short, definitions[name]]}
    for owner in (schema, definitions["Rule"]):
        owner["properties"]["for_each"] = {"anyOf": [{"type": "string"}, owner["properties"]["for_each"]]}
    rule = definitions["Rule"]
    rule["oneOf"] = [{"required": [kind]} for kind in RULE_KINDS]
    rule["properties"]["examples"]["type"] = ["array", "null"]
    definitions["Input"]["oneOf"] = [{"required": ["from"]}, {"required": ["use"]}, {"required": ["is_none"]}]
    return _with_groups(schema)


def _with_groups(schema: dict[str, Any]) -> dict[str, Any]:
    """Widen the schema of one group to that of a file, which is one group or has `groups` and nothing else."""
    group = {key: value for key, value in schema.items() if key != "definitions"}
    groups = {"type": "array", "minItems": 1, "items": {"$ref": "#/definitions/Group"}}
    file = {key: value for key, value in group.items() if key != "required"}
    return file | {
        "properties": group["properties"] | {"groups": groups},
        "if": {"required": ["groups"]},
        "then": {"maxProperties": 1},
        "else": {"required": group["required"]},
        "definitions": schema["definitions"] | {"Group": group},
    }


def _schema(model: type[BaseModel]) -> dict[str, Any]:
    schema = model.model_json_schema(ref_template="#/definitions/{model}")
    definitions = {name: _widened(one) for name, one in schema.pop("$defs", {}).items()}
    return _widened(schema) | {"definitions": definitions}


def _widened(schema: dict[str, Any]) -> dict[str, Any]:
    wide = {key: value for key, value in schema.items() if key not in ("title", "default", "format")}
    for key in ("items", "additionalProperties"):
        if isinstance(wide.get(key), dict):
            wide[key] = _widened(wide[key])
    if "properties" in wide:
        wide["properties"] = {name: _widened(one) for name, one in wide["properties"].items()}
    if "anyOf" in wide:
        wide["anyOf"] = [_widened(one) for one in wide["anyOf"]]
    return _widened_type(wide)


def _widened_type(schema: dict[str, Any]) -> dict[str, Any]:
    if str(schema.get("const")).isdecimal():
        return {"enum": [int(schema["const"]), schema["const"]]}
    match schema.get("type"):
        case "string" if "enum" not in schema:
            return schema | SCALAR
        case "boolean":
            return _FLAG
        case "number" | "integer":
            return {"type": ["number", "string"]}
        case "array" if schema["items"] == SCALAR:
            return {"anyOf": [SCALAR, schema, {"type": "null"}]}
    return schema
