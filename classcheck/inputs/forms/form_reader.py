"""Reading a design or claims file with its values as typed and its remarks, to write it again."""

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
from classcheck.inputs.tables.spreadsheets import Notes, read_spreadsheet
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

    def add_notes(self, placed: Sequence[tuple[Line, str]], path: Path) -> tuple[Line, ...]:
        notes = notes_of_comments(read_text(path), self.tree, placed) if self.notes is None else self.notes
        return with_notes((line for line, _ in placed), notes)


def read_contents(path: Path, folder: Path) -> Contents:
    """`folder` is where the form will be written. The paths of the design's own packs are made relative to it."""
    read = _read_sheets if is_spreadsheet(path, "design or claims") else _read_document
    design_source, claims_source = read(path)
    design, lines = _read_design(design_source, path, folder) if design_source else (None, ())
    claims, stated = _read_claims(claims_source, path) if claims_source else (None, ())

    title = path.stem
    if design and design.project and design.project.name:
        title = design.project.name
    elif claims and claims.document:
        title = claims.document
    marks = [mark for mark in (design and design.origin.mark, claims and claims.mark) if mark]
    strictest_mark = min(marks)  # a comma sorts first
    return Contents(Form(title, design=lines, claims=stated, mark=strictest_mark), design, claims)


def _read_design(source: _Source, path: Path, folder: Path) -> tuple[Design, tuple[Line, ...]]:
    design = design_from_tree(source.tree, str(path), source.faults)
    folders = [seen_from(folder, path.parent, own) for own in design.rules_path]
    tree = without_unfilled(without_editor_keys(source.tree))
    return design, source.add_notes(design_lines(tree, design, folders), path)


def _read_claims(source: _Source, path: Path) -> tuple[Claims, tuple[Line, ...]]:
    tree = without_editor_keys(source.tree)
    claims = claims_from_tree(tree, str(path), source.faults)
    try:
        return claims, source.add_notes(claim_lines(tree, claims.mark), path)
    except ParseError as error:
        raise InputError(Fault(str(error), str(path), "claims")) from None


def seen_from(folder: Path, home: Path, own: str) -> str:
    """Returns the path `own`, which starts from `home`, as it is written in a file in `folder`."""
    if Path(own).is_absolute() or folder.resolve() == home.resolve():
        return own
    try:
        return Path(os.path.relpath((home / own).resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return (home / own).resolve().as_posix()


def _read_document(path: Path) -> tuple[_Source | None, _Source | None]:
    """Returns the design and the claims of a YAML or JSON file, which holds only one of them."""
    faults: list[Fault] = []
    tree = read_tree(path, faults)
    if not isinstance(tree, dict):
        raise InputError(Fault("expected a design or claims: a map of `name: value`", tree.place))

    notes = None
    if path.suffix.lower() == ".json":
        kept = tree.get("$notes")
        notes = {str(key): str(note) for key, note in kept.items()} if isinstance(kept, dict) else {}
    source = _Source(tree, notes, faults)
    is_claims = any(field_name(key) in ("claims", "verdict") for key in tree)
    return (None, source) if is_claims else (source, None)


def _read_sheets(path: Path) -> tuple[_Source | None, _Source | None]:
    """Returns the design and the claims of a spreadsheet. An empty table of claims beside a design is ignored."""
    book = read_spreadsheet(path)
    design = None
    claims = None
    if book.has(DESIGN) or not book.has(CLAIMS):
        design_faults: list[Fault] = []
        tree, notes = book.design(design_faults)
        design = _Source(tree, _by_path(notes), design_faults)
    if book.has(CLAIMS):
        claims_faults: list[Fault] = []
        tree, notes = book.claims(claims_faults)
        if design is None or tree["claims"] or "verdict" in tree or claims_faults:
            claims = _Source(tree, _by_path(notes), claims_faults)
    return design, claims


def _by_path(notes: Notes) -> dict[str, str]:
    return {".".join(keys): note for keys, note in notes.items()}
