"""Looking at the rules themselves, with no design."""

from collections.abc import Iterable, Mapping

from classcheck.engine.compile.rulebook import Rulebook, book_of
from classcheck.engine.evaluate.calculation import calculate
from classcheck.engine.packs.library import library_of
from classcheck.errors import Fault, InputError
from classcheck.inputs.selection import selections_of
from classcheck.output.files import Folders, paths_of
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.explanation import Calculation
from classcheck.schemas.pack import Header
from classcheck.schemas.tree import scalars
from classcheck.units.numbers import mark_of
from classcheck.validation.examples import trials_of
from classcheck.validation.ledger import ledger_of
from classcheck.validation.lint import lint_pack
from classcheck.validation.trials import LedgerLine, SetAside, Trial


def examined(pack: str, rules_path: Folders = ()) -> tuple[Rulebook, str, list[SetAside]]:
    """As `book_of`, but without the inherited examples that a change has overtaken, which are given apart."""
    book, pack = book_of(pack, rules_path)
    if not book.pack(pack).header.based_on:
        return book, pack, []
    from classcheck.validation.inherited import set_aside

    return book, pack, set_aside(book, pack)


def _find_rule(id: str, rules_path: Folders) -> tuple[Rulebook, str]:
    pack, slash, name = id.partition("/")
    book, pack = book_of(pack, rules_path)
    return book, pack + slash + name


def edition_names(packs: str | Iterable[str], rules_path: Folders = ()) -> list[str]:
    """Return each named pack as `pack@edition`; or every edition on file, if none is named."""
    library = library_of(paths_of(rules_path))
    headers = [library.edition(selection.pack, selection.edition).header for selection in selections_of(packs)]
    if not headers:
        headers = list_packs(rules_path=rules_path)
    return [header.name for header in headers]


def list_packs(*, rules_path: Folders = ()) -> list[Header]:
    """Every edition on file."""
    library = library_of(paths_of(rules_path))
    packs = (*library.baseless, *library.pack_ids)
    return [edition.header for pack in packs for edition in library.editions(pack)]


def list_rules(pack: str, *, rules_path: Folders = ()) -> list[CompiledRule]:
    """The rules of `pack` or `pack@edition`."""
    book, pack = book_of(pack, rules_path)
    return list(book.rules(pack))


def rule(id: str, *, rules_path: Folders = ()) -> CompiledRule:
    """The rule `pack/name` or `pack@edition/name`. Its `expression` is a sympy object."""
    pack, slash, name = id.partition("/")
    book, pack, _ = examined(pack, rules_path)
    return book.rule(pack + slash + name)


def calc(id: str, given: Mapping[str, object] | None = None, *, rules_path: Folders = ()) -> Calculation:
    """One rule on given values, such as `{"D": "6 m"}`. A value that is not given is worked out from the others."""
    book, id = _find_rule(id, rules_path)
    return calculate(book, id, given or {}, mark_of(None, scalars(dict(given or {}))))


def lint_rules(packs: str | Iterable[str] = (), *, examples: bool = True, rules_path: Folders = ()) -> list[Fault]:
    """What is wrong with these packs, or with all on file. `examples=False` overlooks missing examples."""
    faults: list[Fault] = []
    for name in edition_names(packs, rules_path):
        try:
            faults += _lint(name, examples, rules_path)
        except InputError as error:
            faults += error.faults
    return list(dict.fromkeys(faults))


def _lint(name: str, examples: bool, rules_path: Folders) -> list[Fault]:
    book, pack = book_of(name, rules_path)
    if faults := lint_pack(book, pack, examples=False) or list(_unnamed_editions(book, pack)):
        return faults
    if book.pack(pack).header.based_on:
        from classcheck.validation.inherited import lint_old_constants

        faults += lint_old_constants(book, pack)
    if examples:
        book, pack, _ = examined(name, rules_path)
        faults += lint_pack(book, pack)
    return faults


def _unnamed_editions(book: Rulebook, pack: str) -> Iterable[Fault]:
    """Yield a fault for each pack that is read but not listed under `uses`: its next edition would change results."""
    edition = book.library.edition(pack, book.pack(pack).edition)
    used = {term.target.partition("/")[0] for each in book.rules(pack) for term in each.terms.values() if term.target}
    for source in sorted(used - {pack} - edition.header.uses.keys()):
        example = f"`uses: {{{source}: {book.pack(source).edition}}}`"
        yield Fault(f"takes values from {source}; name the edition, as in {example}", edition.written.place, pack)


def run_examples(pack: str, *, rules_path: Folders = ()) -> list[Trial]:
    """Every example of a pack, run."""
    book, pack, _ = examined(pack, rules_path)
    return [trial for each in book.rules(pack) for trial in trials_of(book, each)]


def coverage(pack: str, *, rules_path: Folders = ()) -> list[LedgerLine]:
    """The ledger: what becomes of each numbered clause of the document."""
    book, pack = book_of(pack, rules_path)
    return ledger_of(book.pack(pack))
