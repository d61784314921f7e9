"""`rules list`, `show`, `lint`, `test` and `coverage`."""

from typing import Annotated

import typer

import classcheck
from classcheck.cli.common import Outputs, RulesPath, show
from classcheck.cli.explain import Id
from classcheck.engine.compile.rulebook import book_of
from classcheck.output.files import require_writable
from classcheck.reports.terminal import line
from classcheck.validation.api import validate
from classcheck.validation.catalogue import edition_names
from classcheck.validation.result import VALIDATION_FORMATS
from classcheck.validation.writers import terminal as rule_listing

Packs = Annotated[
    list[str] | None, typer.Argument(metavar="[PACK[@EDITION]]...", help="Packs; all on file if none is named.")
]


def list_(packs: Packs = None, rules_path: RulesPath = None) -> None:
    """List the packs on file, or the rules of a pack."""
    if not packs:
        show(rule_listing.editions(classcheck.list_packs(rules_path=rules_path or ())))
    for name in packs or ():
        book, pack = book_of(name, rules_path or ())
        show(rule_listing.rules(book.pack(pack)))


def show_(id: Id, rules_path: RulesPath = None) -> None:
    """Show one rule: formula, symbols, errata and examples."""
    show(rule_listing.rule_sheet(classcheck.rule(id, rules_path=rules_path or ())))


def lint(
    packs: Packs = None,
    examples: Annotated[bool, typer.Option(help="Also report rules and cases with no example.")] = True,
    rules_path: RulesPath = None,
) -> None:
    """Find dimension errors, undefined and unused symbols, cycles, wrong paths, old constants and missing examples."""
    faults = classcheck.lint_rules(packs or (), examples=examples, rules_path=rules_path or ())
    show([*(line(str(fault)) for fault in faults), line(f"{len(faults)} found" if faults else "Nothing found")])
    raise typer.Exit(int(bool(faults)))


def test(packs: Packs = None, output: Outputs = None, rules_path: RulesPath = None) -> None:
    """Run the examples that stand in the rules. With -o, write the validation report."""
    require_writable(output or [], VALIDATION_FORMATS)
    validation = validate(packs or (), rules_path=rules_path or ())
    show(text for pack in validation.packs for text in rule_listing.trials(pack))
    validation.write(*output or ())
    show(line(f"Wrote {path}") for path in output or ())
    raise typer.Exit(int(not validation.passed))


def coverage(packs: Packs = None, rules_path: RulesPath = None) -> None:
    """Show the ledger: what becomes of each numbered clause."""
    whole = True
    for name in edition_names(packs or (), rules_path or ()):
        lines = classcheck.coverage(name, rules_path=rules_path or ())
        whole &= all(entry.standing != "unaccounted" for entry in lines)
        show(rule_listing.ledger(name, lines))
    raise typer.Exit(int(not whole))
