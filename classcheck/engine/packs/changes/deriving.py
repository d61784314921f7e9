"""From a base edition and a list of changes to the trees of the new edition."""

import hashlib
from collections.abc import Callable

from classcheck.engine.packs.changes import rule_edits, section_edits, tidying
from classcheck.engine.packs.changes.draft import EditionDraft, Lender
from classcheck.engine.packs.reader import CHANGES, PackTrees, file_of, rule_name, rules_in, validated
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.schemas.amendment import Amendment, Amendments
from classcheck.schemas.pack import ChangeNote
from classcheck.schemas.tree import Map

_EDITS: dict[tuple[str, str], Callable[[EditionDraft, Amendment, Map], list[str]]] = {
    ("add", "rule"): rule_edits.add,
    ("replace", "rule"): rule_edits.replace,
    ("renumber", "rule"): rule_edits.renumber,
    ("withdraw", "rule"): rule_edits.withdraw,
    ("change", "rule"): rule_edits.change,
    ("change", "file"): rule_edits.change_file,
    ("renumber", "section"): section_edits.renumber,
    ("withdraw", "section"): section_edits.withdraw,
}


def derived_trees(own: PackTrees, base: PackTrees, lender: Lender) -> PackTrees:
    """`own` holds the edition's own files. Raises InputError with the fault of every entry that has one."""
    files = {file_of(tree).name: tree for tree in own.sections}
    entries = _entries(files.pop(CHANGES, None), own.header)
    work, faults, notes = EditionDraft(own.header, base, lender), list(_unnamed(files, entries)), []
    for entry, written in entries:
        try:
            names = _apply(work, entry, written, files)
        except ParseError as error:
            faults.append(Fault(str(error), written.place, f"{entry.verb} {getattr(entry, entry.verb)}"))
        except InputError as error:
            faults += error.faults
        else:
            section = entry.name if entry.target == "section" else ""
            notes.append(
                ChangeNote(" ".join(entry.note.split()), written.place, tuple(names), section, bool(entry.renumber))
            )
    if faults := faults or list(tidying.hanging(work)):
        raise InputError(*faults)
    tidying.drop_leftovers(work, _files_touched(work, base, {name for note in notes for name in note.names}))
    sha256 = hashlib.sha256("".join((own.sha256, *sorted(work.hashes))).encode()).hexdigest()
    return PackTrees(own.header, tuple(work.files), sha256, (*base.change_notes, *notes))


def _entries(tree: Map | None, header: Map) -> list[tuple[Amendment, Map]]:
    if tree is None:
        raise InputError(Fault(f"has `based_on`, but there is no {CHANGES} beside it", header.place))
    faults: list[Fault] = []
    if (read := validated(Amendments, tree, faults)) is None:
        raise InputError(*faults)
    return list(zip(read.changes, tree["changes"] or (), strict=True))


def _unnamed(files: dict[str, Map], entries: list[tuple[Amendment, Map]]) -> list[Fault]:
    named = {name for entry, _ in entries for name in entry.files}
    message = f"no entry of {CHANGES} names this file. Write `add: section ...` or `replace: section ...` with `files`"
    return [Fault(message, tree.place) for name, tree in files.items() if name not in named]


def _apply(work: EditionDraft, entry: Amendment, written: Map, files: dict[str, Map]) -> list[str]:
    if absent := [name for name in entry.files if name not in files]:
        raise ParseError(f"there is no file {absent[0]} beside {CHANGES}. {nearest(absent[0], files)}")
    if entry.files:
        gone = section_edits.withdraw(work, entry, written) if entry.replace else []
        return [*gone, *section_edits.add(work, entry, [files[name] for name in entry.files])]
    before = tidying.unaccounted(work)
    names = _EDITS[entry.verb, entry.target](work, entry, written)
    if entry.target == "rule" or entry.withdraw:
        tidying.drop_emptied_clauses(work, before)
    return names


def _files_touched(work: EditionDraft, base: PackTrees, names: set[str]) -> set[str]:
    files = (*base.sections, *work.files)
    return names | {str(file.get("id")) for file in files if names & set(map(rule_name, rules_in(file)))}
