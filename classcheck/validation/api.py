"""The validation of packs: their examples, ledgers, errata and doubts."""

from collections.abc import Iterable

from classcheck.output.files import Folders
from classcheck.validation.catalogue import edition_names, examined
from classcheck.validation.examples import trials_of
from classcheck.validation.ledger import ledger_of
from classcheck.validation.result import Validation
from classcheck.validation.trials import PackValidation


def validate(packs: str | Iterable[str] = (), *, rules_path: Folders = ()) -> Validation:
    """Runs the examples of these packs, or of every edition on file."""
    return Validation(tuple(_validated(name, rules_path) for name in dict.fromkeys(edition_names(packs, rules_path))))


def _validated(name: str, rules_path: Folders) -> PackValidation:
    book, pack, aside = examined(name, rules_path)
    rules = tuple(book.rules(pack))
    trials = tuple(trial for rule in rules for trial in trials_of(book, rule))
    return PackValidation(book.pack(pack), rules, trials, tuple(aside), tuple(ledger_of(book.pack(pack))))
