"""Reading a design or claims file with its figures as typed and its remarks, to write it again."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from classcheck.errors import Fault, InputError, ParseError
from classcheck.inputs.claims_reader import claims_from_tree
from classcheck.inputs.design_reader import design_from_tree
from classcheck.inputs.files import is_spreadsheet, read_text
from classcheck.inputs.forms.filled_form import claim_lines, design_lines
from classcheck.inputs.forms.form import Form, Line
from classcheck.inputs.forms.notes import notes_of_comments, with_notes
from classcheck.inputs.keys import field_name
from classcheck.inputs.tables.sheet_tables import CLAIMS, DESIGN
from classcheck.inputs.tables.spreadsheets import read_spreadsheet
from classcheck.inputs.unfilled import without_unfilled
from classcheck.inputs.yaml_reader import read_tree
from classcheck.schemas.claims import Claims
from classcheck.schemas.design.model import Design
from classcheck.schemas.tree import Tree, without_editor_keys


@dataclass(frozen=True)
class Contents:
    """A workbook may hold both a design and claims."""

    form: Form
    design: Design | None
    claims: Claims | None


@dataclass(frozen=True)
class _Source:
    """`notes` is None where they are still comments in the file."""

    tree: Tree
    notes: dict[str, str] | None
    faults: list[Fault]

    def noted(self, placed: Sequence[tuple[Line, str]], path: Path) -> tuple[Line, ...]:
        notes = notes_of_comments(read_text(path), self.tree, placed) if self.notes is None else self.notes
        return with_notes((line for line, _ in placed), notes)


def read_contents(path: Path, folder: Path) -> Contents:
    """`folder` is where the form will be written, from which the folders of the design's own packs must be found."""
    of_design, of_claims = _sheets(path) if is_spreadsheet(path, "design or claims") else _document(path)
    design, claims, lines, stated = None, None, tuple[Line, ...](), tuple[Line, ...]()
    if of_design:
        design = design_from_tree(of_design.tree, str(path), of_design.faults)
        folders = [seen_from(folder, path.parent, own) for own in design.rules_path]
        tree = without_unfilled(without_editor_keys(of_design.tree))
        lines = of_design.noted(design_lines(tree, design, folders), path)
    if of_claims:
        claims = claims_from_tree(tree := without_editor_keys(of_claims.tree), str(path), of_claims.faults)
        try:
            stated = of_claims.noted(claim_lines(tree, claims.mark), path)
        except ParseError as error:
            raise InputError(Fault(str(error), str(path), "claims")) from None
    title = (design and design.project and design.project.name) or (claims and claims.document) or path.stem
    marks = [mark for mark in (design and design.origin.mark, claims and claims.mark) if mark]
    return Contents(Form(title, lines, stated, min(marks)), design, claims)  # a comma sorts first, and is the stricter


def seen_from(folder: Path, home: Path, own: str) -> str:
    """The path `own`, which starts from `home`, as it is written in a file in `folder`."""
    if Path(own).is_absolute() or folder.resolve() == home.resolve():
        return own
    try:
        return Path(os.path.relpath((home / own).resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return (home / own).resolve().as_posix()


def _document(path: Path) -> tuple[_Source | None, _Source | None]:
    faults: list[Fault] = []
    tree = read_tree(path, faults)
    if not isinstance(tree, dict):
        raise InputError(Fault("expected a design or claims: a map of `name: value`", tree.place))
    kept = tree.get("$notes")
    notes = {str(k): str(v) for k, v in kept.items()} if isinstance(kept, dict) else {}
    source = _Source(tree, notes if path.suffix.lower() == ".json" else None, faults)
    return (None, source) if {"claims", "verdict"} & set(map(field_name, tree)) else (source, None)


def _sheets(path: Path) -> tuple[_Source | None, _Source | None]:
    book, design, claims = read_spreadsheet(path), None, None
    if book.has(DESIGN) or not book.has(CLAIMS):
        tree, notes = book.design(faults := list[Fault]())
        design = _Source(tree, {".".join(keys): note for keys, note in notes.items()}, faults)
    if book.has(CLAIMS):
        tree, notes = book.claims(faults := list[Fault]())
        if design is None or tree["claims"] or "verdict" in tree or faults:
            claims = _Source(tree, {".".join(keys): note for keys, note in notes.items()}, faults)
    return design, claims
