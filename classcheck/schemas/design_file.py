"""Opening a design file, of whatever format."""

from collections.abc import Mapping
from pathlib import Path

from classcheck.schemas.design_reader import design_from_tree
from classcheck.schemas.errors import Fault
from classcheck.schemas.files import is_spreadsheet
from classcheck.schemas.model.design import Design
from classcheck.schemas.overrides import with_overrides
from classcheck.schemas.spreadsheets import read_spreadsheet
from classcheck.schemas.tree import Tree
from classcheck.schemas.yaml_reader import read_tree


def read_design(path: Path, overrides: Mapping[str, object] | None = None) -> Design:
    faults: list[Fault] = []
    tree = with_overrides(read_design_tree(path, faults), overrides or {}, faults)
    return design_from_tree(tree, str(path), faults)


def read_design_tree(path: Path, faults: list[Fault]) -> Tree:
    if is_spreadsheet(path, "design"):
        return read_spreadsheet(path).design(faults)[0]
    return read_tree(path, faults)
