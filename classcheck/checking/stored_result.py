"""Reading a JSON report back, as far as a comparison of revisions needs it."""

import json
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from classcheck.errors import Fault, InputError, quoted
from classcheck.inputs.files import read_text
from classcheck.schemas.result import Status, Verdict
from classcheck.schemas.rule import Level

_EXPECTED = "expected the report that `classcheck check DESIGN -o FILE.json` wrote for the earlier revision"
_MOST_FAULTS = 10


class _Stored(BaseModel):
    """Keys that a later version adds are passed over."""

    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False)


class StoredAmount(_Stored):
    value: float
    unit: str


class StoredInput(_Stored):
    path: str
    value: float | str | bool | None
    unit: str


class StoredPack(_Stored):
    id: str
    edition: str
    sha256: str
    selected: bool = True
    sections: list[str] | None = None


class StoredRule(_Stored):
    id: str
    clause: str
    title: str = ""
    subject: str
    case: str | None


class StoredCheck(StoredRule):
    level: Level
    status: Status
    reason: str
    provided: StoredAmount | None
    operator: str | None = None
    required: StoredAmount | None
    utilisation: float | None
    missing: list[str]
    outdated: list[str] = Field(default_factory=list)


class StoredValue(StoredRule):
    value: float | str | bool | None
    unit: str
    origin: str


class StoredResult(_Stored):
    format: Literal[1]
    verdict: Verdict
    tool_version: str
    design_sha256: str
    packs: list[StoredPack]
    inputs: list[StoredInput]
    annotations: list[StoredInput] | None = None
    checks: list[StoredCheck]
    values: list[StoredValue]


def read_result(path: Path) -> StoredResult:
    if path.suffix.lower() != ".json":
        raise InputError(Fault(f"is not a .json file; {_EXPECTED}", str(path)))
    text = read_text(path)
    _require_report(_parsed(text, path), path)
    try:
        return StoredResult.model_validate_json(text)
    except ValidationError as error:
        raise InputError(*(_fault(problem, path) for problem in error.errors()[:_MOST_FAULTS])) from None


def _parsed(text: str, path: Path) -> object:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(Fault(f"not valid JSON: {error.msg}; {_EXPECTED}", f"{path}:{error.lineno}")) from None
    except (RecursionError, ValueError):
        return None


def _require_report(content: object, path: Path) -> None:
    if not isinstance(content, dict) or not {"tool_version", "design_sha256", "checks"} <= content.keys():
        raise InputError(Fault(f"is not the report of one design; {_EXPECTED}", str(path)))
    if content.get("format") != 1:
        message = f"found {quoted(content.get('format'))}; this version of classcheck reads format 1"
        raise InputError(Fault(message, str(path), "format"))


def _fault(problem: Any, path: Path) -> Fault:
    where = ".".join(str(step) for step in problem["loc"] if step not in ("float", "str", "bool"))
    return Fault(f"the report is damaged: {problem['msg']}", str(path), where)
