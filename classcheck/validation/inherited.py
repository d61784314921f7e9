"""What a derived edition inherits and its changes have outdated: examples, and constants that remain."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from classcheck.editions.changes import Side, changes_between
from classcheck.editions.old_constants import find_old_constants
from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.packs.reader import file_of
from classcheck.errors import Fault
from classcheck.schemas.compiled import CompiledRule, Formula
from classcheck.schemas.pack import Header
from classcheck.schemas.rule import Example
from classcheck.schemas.trace import Step
from classcheck.schemas.tree import map_at, place_of
from classcheck.validation.examples import trial_of
from classcheck.validation.trials import SetAside

_WORKING = ("formula", "constant", "table", "limit", "condition", "unit", "input", "load-cases", "withdrawn")


def lint_old_constants(book: Rulebook, pack: str) -> list[Fault]:
    """Return a fault for each place where a derived edition keeps a constant that it changes elsewhere."""
    edition = book.library.edition(pack, book.pack(pack).edition)
    old = _compile_base(book, book.library.lineage(edition)[1].header)
    new = Side(book, pack)
    faults = []
    for found in find_old_constants(old, new, changes_between(old, new, seconds=0)):
        if not found.meant_to_stay:
            message = f"{found.text}. Change it there too, or add `stays_in: [{found.name}]` to this entry"
            faults.append(Fault(message, found.entry_place or edition.written.place, found.id))
    return faults


def _compile_base(book: Rulebook, base: Header) -> Side:
    return Side(Rulebook(book.library, {base.pack: base.edition}, applied=[base.pack]), base.pack)


def set_aside(book: Rulebook, pack: str) -> list[SetAside]:
    """Takes out of the book's rules each example that was worked out for a formula which has since changed."""
    header = book.pack(pack).header
    aside: list[SetAside] = []
    for base in book.library.lineage(book.library.edition(pack, header.edition))[1:]:
        old = _compile_base(book, base.header)
        new = Side(book, pack)
        changes = (c for c in changes_between(old, new, seconds=0) if c.kind in _WORKING)
        changed = {name for change in changes for name in change.rules}
        if not changed:
            continue
        for rule in list(new.rules.values()):
            stale = dict(_stale(rule, old, book, changed, base.folder))
            aside += stale.values()
            if stale:
                book.replace(_without(rule, set(stale)))
    return aside


def _stale(
    rule: CompiledRule, old: Side, book: Rulebook, changed: set[str], base_folder: Path
) -> Iterator[tuple[int, SetAside]]:
    written = rule.entry.written.get("examples") or ()
    for index, (example, tree) in enumerate(zip(rule.written.examples, written, strict=True)):
        if file_of(tree).parent == base_folder and rule.name in old.rules:
            before, after = _path(old.book, old.rules[rule.name], example), _path(book, rule, example)
            if names := sorted({name for name, _ in before ^ after} & changed):
                yield index, SetAside(rule, example, place_of(tree), old.pack.header.name, tuple(names))


def _path(book: Rulebook, rule: CompiledRule, example: Example) -> set[tuple[str, object]]:
    """The rules that an example runs through, each with the formulas and conditions that it meets there."""
    found = trial_of(book, rule, example).calculation
    steps = (step for step in (found.steps if found else ()) if step.node.rule and step.node.rule.pack is rule.pack)
    return {(step.id.partition("/")[2], _working(step)) for step in steps}


def _working(step: Step) -> object:
    rule, branch = step.node.rule, step.branch
    assert rule is not None
    met: list[Formula | None] = [step.gate, rule.valid, *([branch.formula] if branch else ())]
    met += [branch.when] if branch and not rule.written.table else []
    met += branch.method.arguments.values() if branch and branch.method else ()
    formulas = tuple((f.scaled, tuple(rule.terms[key].spec.unit for key in f.keys)) for f in met if f)
    return formulas, step.unit, step.status, branch and branch.method and (branch.method.call, branch.method.output)


def _without(rule: CompiledRule, indices: set[int]) -> CompiledRule:
    entry = rule.entry
    kept = [index for index in range(len(rule.written.examples)) if index not in indices]
    written = map_at(entry.written.place, entry.written | {"examples": [entry.written["examples"][i] for i in kept]})
    model = entry.rule.model_copy(update={"examples": tuple(entry.rule.examples[i] for i in kept)})
    return replace(rule, entry=replace(entry, rule=model, written=written))
