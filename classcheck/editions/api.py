"""Starting a pack or an edition, and comparing two editions."""

import os
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

from classcheck.editions.result import Difference
from classcheck.engine.compile.rulebook import book_of
from classcheck.engine.packs.library import Library, edition_folders, library_of
from classcheck.errors import Fault, InputError
from classcheck.inputs.design_file import design_of
from classcheck.inputs.design_folders import find_designs
from classcheck.inputs.selection import selection_of
from classcheck.output.files import File, Folders, paths_of, write_whole
from classcheck.schemas.design.model import Design
from classcheck.schemas.pack import EDITION_NAME, PACK_ID

Item = TypeVar("Item")
Made = TypeVar("Made")


def diff(
    old: str,
    new: str,
    impact: Design | File | Iterable[Design | File] = (),
    *,
    rules_path: Folders = (),
    proof_seconds: float = 10.0,
) -> Difference:
    """Compares two editions, each written as `pack@edition`, and checks each design of `impact` against both.

    A folder in `impact` stands for the designs in it.
    `proof_seconds` is the time that sympy has for one formula; after it, the formula is compared by sampling.
    """
    from classcheck.editions.changes import Side, changes_between
    from classcheck.editions.impact import impact_on
    from classcheck.editions.old_constants import find_old_constants

    sources, notes = _expand_folders(impact)
    designs = _for_all(design_of, sources)
    folders = paths_of(rules_path)
    for design in designs:
        folders += [Path(design.origin.file).parent / folder for folder in design.rules_path]
    before = Side(*book_of(old, folders))
    after = Side(*book_of(new, folders))
    changes = changes_between(before, after, proof_seconds)
    packs = (before.pack, after.pack)
    impacts = _for_all(lambda design: impact_on(design, packs, changes, folders), designs)
    for fault in after.user_faults:
        notes.append(f"{fault.path} cannot be used with {after.pack.header.name}: {fault.message}")
    return Difference(
        old=before.pack,
        new=after.pack,
        changes=changes,
        impacts=tuple(impacts),
        notes=tuple(notes),
        old_constants=find_old_constants(before, after, changes),
    )


def _expand_folders(impact: Design | File | Iterable[Design | File]) -> tuple[list[Design | File], list[str]]:
    """Put the designs of each folder in its place. Also return a note on each other file in the folder."""
    if isinstance(impact, Design | str) or not isinstance(impact, Iterable):
        impact = [impact]
    sources: list[Design | File] = []
    notes = []
    for source in impact:
        if isinstance(source, str | os.PathLike) and Path(source).is_dir():
            designs, skipped = find_designs([Path(source)])
            sources += designs
            notes += [f"Skipped {other.file}: {other.reason}" for other in skipped]
        else:
            sources.append(source)
    return sources, notes


def _for_all(work: Callable[[Item], Made], items: Iterable[Item]) -> list[Made]:
    """Raises InputError with the faults of every item."""
    made: list[Made] = []
    faults: list[Fault] = []
    for item in items:
        try:
            made.append(work(item))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return made


def new_pack(name: str, folder: File = "rules", *, based_on: str | None = None, rules_path: Folders = ()) -> list[Path]:
    """Starts `pack@edition` under `folder`, and gives the files written.

    An edition of a pack that is on file is written as changes to its newest edition, or to `based_on`.
    """
    from classcheck.editions.starter import starter_files

    pack, edition = _new_name(name)
    folders = paths_of(rules_path)
    if edition_folders(Path(folder)):
        folders.append(Path(folder))
    library = library_of(folders)
    target = Path(folder) / pack / edition
    if pack in library.pack_ids and edition.lower() in (e.header.edition.lower() for e in library.editions(pack)):
        raise InputError(
            f"{pack}@{edition} is on file already, and an edition is never overwritten; choose another name"
        )
    if target.exists() and (not target.is_dir() or any(target.iterdir())):
        raise InputError(Fault("is there already, and is left as it is; choose another name or folder", str(target)))
    base = _base(library, pack, based_on)
    contents = {target / file: text.encode() for file, text in starter_files(pack, edition, base).items()}
    write_whole(contents)
    return list(contents)


def _new_name(name: str) -> tuple[str, str]:
    if (match := re.fullmatch(f"({PACK_ID})@({EDITION_NAME})", name.strip())) is None:
        raise InputError(
            f"found {name!r}; expected PACK@EDITION, such as yard-standard@2026. "
            "A pack's id has small letters, digits and hyphens; an edition may have capitals and dots too"
        )
    return match[1], match[2]


def _base(library: Library, pack: str, based_on: str | None) -> str | None:
    if based_on is None:
        return library.edition(pack).header.name if pack in library.pack_ids else None
    if "@" not in based_on and based_on not in library.pack_ids and pack in library.pack_ids:
        return library.edition(pack, based_on).header.name
    selection = selection_of(based_on)
    return library.edition(selection.pack, selection.edition).header.name
