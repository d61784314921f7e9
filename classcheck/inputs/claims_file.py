"""Opening a claims file, of whatever format."""

from pathlib import Path

from classcheck.errors import Fault
from classcheck.inputs.claims_reader import claims_from_tree
from classcheck.inputs.files import is_spreadsheet
from classcheck.inputs.tables.spreadsheets import read_spreadsheet
from classcheck.inputs.yaml_reader import read_tree
from classcheck.schemas.claims import Claims
from classcheck.schemas.tree import Tree, without_editor_keys


def read_claims(path: Path) -> Claims:
    faults: list[Fault] = []
    return claims_from_tree(read_claims_tree(path, faults), str(path), faults)


def read_claims_tree(path: Path, faults: list[Fault]) -> Tree:
    """A map of `FILE_FIELDS`, whose `claims` is a list with a map of `CLAIM_FIELDS` for each entry."""
    if is_spreadsheet(path, "claims"):
        return read_spreadsheet(path).claims(faults)[0]
    return without_editor_keys(read_tree(path, faults))
