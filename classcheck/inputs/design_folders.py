"""Which files are designs. Only what is known to be something else is passed over: a broken design must be refused."""

import json
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from classcheck.errors import Fault, InputError
from classcheck.inputs.files import DOCUMENTS, SPREADSHEETS, WORKBOOKS, read_text
from classcheck.inputs.keys import field_name
from classcheck.inputs.tables.report_files import is_report_workbook
from classcheck.inputs.tables.sheet_tables import CLAIMS, DESIGN
from classcheck.inputs.tables.spreadsheets import read_spreadsheet
from classcheck.inputs.yaml_reader import read_tree
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.slots import slots

A_REPORT, A_CLAIMS_FILE = "an output of classcheck", "a claims file"
_MEANT_AS_DESIGNS = (*DOCUMENTS, *SPREADSHEETS, ".xls", ".xlsb", ".ods", ".fods", ".numbers")
_REPORT_COLUMNS = {"status", "verdict", "agrees", "downstream", "newly_needed"}


@dataclass(frozen=True)
class Skipped:
    """A file that is not a design. `reason` says what it is."""

    file: Path
    reason: str


def find_designs(given: Sequence[Path]) -> tuple[list[Path], list[Skipped]]:
    """Return the designs among these files and in these folders, and the other files."""
    designs, skipped, seen = [], [], set()
    for file, listed in _files(given):
        reason = "given twice" if (place := os.path.realpath(file)) in seen else _what_else(file, listed)
        seen.add(place)
        if reason:
            skipped.append(Skipped(file, reason))
        else:
            designs.append(file)
    if not designs:
        others = (Fault(f"is {other.reason}", str(other.file)) for other in skipped[:12])
        raise InputError(Fault("no design was found", ", ".join(map(str, given[:3]))), *others)
    return designs, skipped


def _files(given: Sequence[Path]) -> Iterator[tuple[Path, bool]]:
    """Each file, and whether it comes from the listing of a folder."""
    for path in given:
        try:
            yield from [(file, True) for file in sorted(path.iterdir())] if path.is_dir() else [(path, False)]
        except OSError as error:
            raise InputError(Fault(f"cannot be read: {error.strerror}", str(path))) from None


def _what_else(file: Path, listed: bool) -> str:
    if file.name.startswith(("~$", ".~lock.")):
        return "the lock file of an open workbook"
    if listed and file.name.startswith("."):
        return "hidden"
    if listed and file.is_dir():
        return "a folder within the folder; name it too, to have it checked"
    if listed and (file.suffix.lower() not in _MEANT_AS_DESIGNS or (file.exists() and not file.is_file())):
        return "not in a format of designs"
    try:
        return _by_content(file, listed)
    except Exception:  # whatever is wrong with it, the check will say, and for this file alone
        return ""


def _by_content(file: Path, listed: bool) -> str:
    if (suffix := file.suffix.lower()) in DOCUMENTS:
        return _document(file)
    if suffix in WORKBOOKS and is_report_workbook(file):
        return A_REPORT
    if suffix not in SPREADSHEETS or (sheets := read_spreadsheet(file)).has(DESIGN):
        return ""
    if suffix == ".csv" and _REPORT_COLUMNS & set(read_text(file).partition("\n")[0].split(",")):
        return A_REPORT
    if sheets.has(CLAIMS):
        return A_CLAIMS_FILE
    return "text with no table of a design" if listed and suffix == ".txt" else ""


def _document(file: Path) -> str:
    text = read_text(file)
    if file.suffix.lower() == ".json" and "tool_version" in dict(json.loads(text)):
        return A_REPORT
    if "claims" in text.lower() and isinstance(tree := read_tree(file, []), dict):
        keys = set(map(field_name, tree))
        if "claims" in keys and not keys & (slots(Design).keys() - {"decimal_mark"}):
            return A_CLAIMS_FILE
    return ""
