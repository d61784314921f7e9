"""Opening a design file, of whatever format."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from classcheck.errors import Fault, InputError
from classcheck.inputs.design_reader import design_from_tree
from classcheck.inputs.files import WORKBOOKS, is_spreadsheet
from classcheck.inputs.overrides import with_overrides
from classcheck.inputs.tables.report_files import is_report_workbook
from classcheck.inputs.tables.spreadsheets import read_spreadsheet
from classcheck.inputs.yaml_reader import read_tree
from classcheck.output.files import File
from classcheck.schemas.design.model import Design
from classcheck.schemas.tree import Tree, tree_of


def read_design(path: Path, overrides: Mapping[str, object] | None = None) -> Design:
    faults: list[Fault] = []
    tree = with_overrides(read_design_tree(path, faults), overrides or {}, faults)
    return design_from_tree(tree, str(path), faults)


def read_design_tree(path: Path, faults: list[Fault]) -> Tree:
    if not is_spreadsheet(path, "design"):
        return read_tree(path, faults)
    spreadsheet = read_spreadsheet(path)
    if path.suffix.lower() in WORKBOOKS and is_report_workbook(path):
        message = "is a report that classcheck wrote, not a design. Give the file it was made from"
        raise InputError(Fault(message, str(path)))
    tree, _ = spreadsheet.design(faults)
    return tree


def load(path: File | Mapping[str, Any], overrides: Mapping[str, object] | None = None) -> Design:
    """Reads a design from a file, or from a mapping laid out as the file would be.

    `overrides` sets inputs by path, as `--set` does; None takes one away. A value may be a pint quantity.
    Raises InputError with every fault.
    """
    if not isinstance(path, Mapping):
        return read_design(Path(path), overrides)
    faults: list[Fault] = []
    tree = with_overrides(tree_of(path), overrides or {}, faults)
    return design_from_tree(tree, faults=faults)


def design_of(design: Design | File) -> Design:
    return design if isinstance(design, Design) else load(design)
