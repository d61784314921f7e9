"""Opening a design file, of whatever format."""

from collections.abc import Mapping
from pathlib import Path

from classcheck.schemas.errors import Fault, InputError
from classcheck.schemas.model.design import Design
from classcheck.schemas.reading.design_reader import design_from_tree
from classcheck.schemas.reading.files import WORKBOOKS, is_spreadsheet
from classcheck.schemas.reading.overrides import with_overrides
from classcheck.schemas.reading.report_files import is_report_workbook
from classcheck.schemas.reading.spreadsheets import read_spreadsheet
from classcheck.schemas.reading.yaml_reader import read_tree
from classcheck.schemas.tree import Tree


def read_design(path: Path, overrides: Mapping[str, object] | None = None) -> Design:
    faults: list[Fault] = []
    tree = with_overrides(read_design_tree(path, faults), overrides or {}, faults)
    return design_from_tree(tree, str(path), faults)


def read_design_tree(path: Path, faults: list[Fault]) -> Tree:
    if is_spreadsheet(path, "design"):
        spreadsheet = read_spreadsheet(path)
        if path.suffix.lower() in WORKBOOKS and is_report_workbook(path):
            raise InputError(
                Fault("is a report that classcheck wrote, not a design. Give the file it was made from", str(path))
            )
        return spreadsheet.design(faults)[0]
    return read_tree(path, faults)
