"""Looking at the rules themselves, with no design."""

from collections.abc import Iterable, Mapping

from classcheck.api.checking import File, paths_of, selections_of
from classcheck.engine.calculation import calculate
from classcheck.engine.examples import trials_of
from classcheck.engine.ledger import ledger_of
from classcheck.engine.library import library_of
from classcheck.engine.lint import lint_pack
from classcheck.engine.rulebook import Rulebook
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.errors import Fault, InputError
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.numbers import mark_of
from classcheck.schemas.pack import Header
from classcheck.schemas.selection import selection_of
from classcheck.schemas.tree import scalars
from classcheck.schemas.validation import LedgerLine, Trial

Folders = File | Iterable[File]


def book_of(pack: str, rules_path: Folders = ()) -> tuple[Rulebook, str]:
    """The rulebook for `pack` or `pack@edition`, and the pack's id."""
    selection = selection_of(pack)
    named = {selection.pack: selection.edition} if selection.edition else {}
    return Rulebook(library_of(paths_of(rules_path)), named), selection.pack


def _addressed(id: str, rules_path: Folders) -> tuple[Rulebook, str]:
    pack, stroke, name = id.partition("/")
    book, pack = book_of(pack, rules_path)
    return book, pack + stroke + name


def edition_names(packs: str | Iterable[str], rules_path: Folders = ()) -> list[str]:
    """Each as `pack@edition`: those that are named, or every one on file."""
    library = library_of(paths_of(rules_path))
    headers = [library.edition(s.pack, s.edition).header for s in selections_of(packs)] or list_packs(
        rules_path=rules_path
    )
    return [f"{header.pack}@{header.edition}" for header in headers]


def list_packs(*, rules_path: Folders = ()) -> list[Header]:
    """Every edition on file."""
    library = library_of(paths_of(rules_path))
    return [edition.header for pack in library.pack_ids for edition in library.editions(pack)]


def list_rules(pack: str, *, rules_path: Folders = ()) -> list[CompiledRule]:
    """The rules of `pack` or `pack@edition`."""
    book, pack = book_of(pack, rules_path)
    return list(book.rules(pack))


def rule(id: str, *, rules_path: Folders = ()) -> CompiledRule:
    """The rule `pack/name` or `pack@edition/name`. Its `expression` is a sympy object."""
    book, id = _addressed(id, rules_path)
    return book.rule(id)


def calc(id: str, given: Mapping[str, object] | None = None, *, rules_path: Folders = ()) -> Calculation:
    """One rule on given figures, such as `{"D": "6 m"}`. A value that is not given is worked out from the others."""
    book, id = _addressed(id, rules_path)
    return calculate(book, id, given or {}, mark_of(None, scalars(dict(given or {}))))


def lint_rules(packs: str | Iterable[str] = (), *, examples: bool = True, rules_path: Folders = ()) -> list[Fault]:
    """What is wrong with these packs, or with all on file. `examples=False` overlooks missing examples."""
    faults: list[Fault] = []
    for name in edition_names(packs, rules_path):
        try:
            faults += lint_pack(*book_of(name, rules_path), examples)
        except InputError as error:
            faults += error.faults
    return list(dict.fromkeys(faults))


def run_examples(pack: str, *, rules_path: Folders = ()) -> list[Trial]:
    """Every example of a pack, run."""
    book, pack = book_of(pack, rules_path)
    return [trial for each in book.rules(pack) for trial in trials_of(book, each)]


def coverage(pack: str, *, rules_path: Folders = ()) -> list[LedgerLine]:
    """The ledger: what becomes of each numbered clause of the document."""
    book, pack = book_of(pack, rules_path)
    return ledger_of(book.pack(pack))
