"""From a base edition and a list of changes to the trees of the new edition."""

import hashlib
from collections.abc import Callable, Iterator

from classcheck.engine.packs.changes import rule_edits, section_edits, tidying
from classcheck.engine.packs.changes.draft import EditionDraft, TreeReader
from classcheck.engine.packs.reader import CHANGES, PackTrees, file_of, rule_name, rules_in, validated
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.schemas.amendment import Amendment, Amendments, read_address
from classcheck.schemas.pack import ChangeNote
from classcheck.schemas.tree import Map

_EDITS: dict[tuple[str, str], Callable[[EditionDraft, Amendment, Map], list[str]]] = {
    ("add", "rule"): rule_edits.add,
    ("replace", "rule"): rule_edits.replace,
    ("renumber", "rule"): rule_edits.renumber,
    ("withdraw", "rule"): rule_edits.withdraw,
    ("change", "rule"): rule_edits.change,
    ("change", "group"): rule_edits.change_group,
    ("renumber", "section"): section_edits.renumber,
    ("withdraw", "section"): section_edits.withdraw,
}


def derived_trees(own: PackTrees, base: PackTrees, read_trees: TreeReader) -> PackTrees:
    """Apply the changes in `own`, the edition's own files. Raises InputError with the faults of all entries."""
    groups_by_file: dict[str, list[Map]] = {}
    for group in own.sections:
        groups_by_file.setdefault(file_of(group).name, []).append(group)
    if CHANGES not in groups_by_file:
        raise InputError(Fault(f"has `based_on`, but there is no {CHANGES} beside it", own.header.place))
    entries = _read_entries(groups_by_file.pop(CHANGES)[0])

    draft = EditionDraft(own.header, base, read_trees)
    faults = _unnamed_files(groups_by_file, entries)
    notes = []
    for entry, written in entries:
        try:
            touched = _apply(draft, entry, written, groups_by_file)
        except ParseError as error:
            faults.append(Fault(str(error), written.place, f"{entry.verb} {getattr(entry, entry.verb)}"))
        except InputError as error:
            faults += error.faults
        else:
            notes.append(_make_note(entry, written, touched))
    if not faults:
        faults = [*tidying.find_withdrawn_but_read(draft), *_unknown_names_in_stays_in(draft, notes)]
    if faults:
        raise InputError(*faults)

    touched_names = {name for note in notes for name in note.names}
    tidying.drop_leftovers(draft, touched_names | _groups_holding(touched_names, draft, base))
    sha256 = hashlib.sha256("".join((own.sha256, *sorted(draft.hashes))).encode()).hexdigest()
    return PackTrees(own.header, tuple(draft.groups), sha256, (*base.change_notes, *notes))


def _read_entries(tree: Map) -> list[tuple[Amendment, Map]]:
    faults: list[Fault] = []
    amendments = validated(Amendments, tree, faults)
    if amendments is None:
        raise InputError(*faults)
    return list(zip(amendments.changes, tree["changes"] or (), strict=True))


def _unnamed_files(groups_by_file: dict[str, list[Map]], entries: list[tuple[Amendment, Map]]) -> list[Fault]:
    named = {name for entry, _ in entries for name in entry.files}
    message = f"no entry of {CHANGES} names this file. Write `add: section ...` or `replace: section ...` with `files`"
    return [Fault(message, groups[0].place) for name, groups in groups_by_file.items() if name not in named]


def _apply(draft: EditionDraft, entry: Amendment, written: Map, groups_by_file: dict[str, list[Map]]) -> list[str]:
    """Make one entry's change, and return the ids that it touched."""
    for name in entry.files:
        if name not in groups_by_file:
            raise ParseError(f"there is no file {name} beside {CHANGES}. {nearest(name, groups_by_file)}")
    if entry.files:
        withdrawn = section_edits.withdraw(draft, entry, written) if entry.replace else []
        groups = [group for name in entry.files for group in groups_by_file[name]]
        return [*withdrawn, *section_edits.add(draft, entry, groups)]
    unaccounted_before = tidying.unaccounted(draft)
    touched = _EDITS[entry.verb, entry.target](draft, entry, written)
    if entry.target == "rule" or entry.withdraw:
        tidying.drop_emptied_clauses(draft, unaccounted_before)
    return touched


def _make_note(entry: Amendment, written: Map, touched: list[str]) -> ChangeNote:
    addresses = [read_address(text) for text in entry.stays_in]
    return ChangeNote(
        text=" ".join(entry.note.split()),
        place=written.place,
        names=tuple(touched),
        section=entry.name if entry.target == "section" else "",
        renumbers=bool(entry.renumber),
        stays_in=tuple(name if kind == "rule" else f"{kind} {name}" for kind, name in addresses),
    )


def _unknown_names_in_stays_in(draft: EditionDraft, notes: list[ChangeNote]) -> Iterator[Fault]:
    known = set(draft.names())
    known.update(f"section {number}" for number in draft.clauses())
    known.update(f"group {group.get('id')}" for group in draft.groups)
    for note in notes:
        for name in note.stays_in:
            if name not in known:
                yield Fault(f"this edition has no {name}. {nearest(name, known)}", note.place, "stays_in")


def _groups_holding(names: set[str], draft: EditionDraft, base: PackTrees) -> set[str]:
    """Return the ids of the groups that hold one of these rules, before or after the changes."""
    groups = (*base.sections, *draft.groups)
    return {str(group.get("id")) for group in groups if names.intersection(map(rule_name, rules_in(group)))}
