"""Finding what is wrong with a pack before it meets a design."""

import graphlib
import inspect
import itertools
from collections.abc import Iterator, Sequence

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.errors import Fault, InputError, ParseError, nearest
from classcheck.methods import find_method
from classcheck.schemas.compiled import CompiledRule, Procedure, Term
from classcheck.schemas.design.slots import Path
from classcheck.schemas.design.structure import bound, from_the_top, is_inside, slot_at
from classcheck.schemas.pack import Pack
from classcheck.units.conversion import factor, unit_of
from classcheck.validation.examples import AWAITED, trials_of
from classcheck.validation.ledger import ledger_of


def lint_pack(book: Rulebook, pack_id: str, examples: bool = True) -> list[Fault]:
    """Return the faults of one pack. The later tests run only where the earlier ones have found nothing."""
    pack = book.pack(pack_id)
    rules = []
    faults: list[Fault] = []
    for name in pack.entries:
        try:
            rules.append(book.rule(f"{pack_id}/{name}"))
        except InputError as error:
            faults += error.faults
    all_compiled = not faults
    for rule in rules:
        faults += _lint_rule(book, rule)
    faults += _unaccounted_clauses(pack)
    faults += _faulty_load_cases(pack)
    if all_compiled:
        faults += _unused_inputs(pack, rules)
    if not faults:
        faults += _cycles(book, rules)
    if examples and not faults:
        faults += [_at(rule, message) for rule in rules for message in _example_gaps(book, rule)]
    return list(dict.fromkeys(faults))


def _lint_rule(book: Rulebook, rule: CompiledRule) -> list[Fault]:
    try:
        messages = [*_ambiguous_terms(book, rule), *_faulty_keys(rule), *_unknown_analyses(book, rule)]
    except InputError as error:
        return list(error.faults)
    return [_at(rule, message) for message in messages]


def _at(rule: CompiledRule, message: str) -> Fault:
    return Fault(message, rule.entry.written.place, rule.id)


def _ambiguous_terms(book: Rulebook, rule: CompiledRule) -> Iterator[str]:
    """Each term that takes one value must find exactly one, from at least one of the rule's components."""
    for term in rule.terms.values():
        target = book.rule(term.target) if term.role == "value" else None
        if target and term.case is not None and not _has_case(target, term.case):
            yield f"{term.target} has no load case {term.case}"
        if term.takes == "each" or term.role not in ("value", "field"):
            continue
        if not any(_finds_one(term, target, scope) for scope in rule.scopes.values()):
            yield f"{term.name} stands for several components here; use max_of and the like, or move the rule"
        free = [name for name in target.over if name not in rule.over] if target else []
        if target and len(free) > (term.case is not None and term.case not in target.scopes):
            yield f"{term.name} has a figure for each {free[0]}; add `over: {free[0]}`, pick one, or use max_of"


def _has_case(target: CompiledRule, case: str) -> bool:
    axes = [target.pack.load_cases[name] for name in target.over]
    return case in target.scopes or any(case in axis.members or (axis.count and case.isdecimal()) for axis in axes)


def _finds_one(term: Term, target: CompiledRule | None, scope: Path) -> bool:
    subject = tuple("one" if step == "*" else step for step in scope)
    if target is None:
        return any("*" not in bound(source.path, subject) for source in term.sources)
    patterns = [target.scopes[term.case]] if term.case in target.scopes else list(target.scopes.values())
    return any(is_inside(subject, p) for p in patterns) or (
        len(patterns) == 1 and "*" not in bound(patterns[0], subject)
    )


def _faulty_keys(rule: CompiledRule) -> Iterator[str]:
    """Test what compiling does not: the clauses, the id, the methods, the unit, `needs` and the panels."""
    written = rule.written
    for clause in written.clauses:
        if clause not in rule.pack.clauses:
            yield f"the clause {clause} is not listed under `clauses`"
    if rule.name in rule.pack.section_places and rule.kind in ("check", "review"):
        yield "has the id of a section file or group, which names a row too"
    for branch in rule.branches:
        if branch.method:
            yield from _method(branch.method)
    try:
        unit_of(written.unit or "")
        for path, scope in itertools.product(written.needs, rule.scopes.values()):
            slot_at(from_the_top(tuple(path.split(".")), scope))
        for panel in written.panels:
            for series in panel.series:
                _require_unit_of_axis(rule, series.x, panel.x.unit)
                _require_unit_of_axis(rule, series.y, panel.y.unit)
    except (ParseError, KeyError) as error:
        yield str(error)


def _require_unit_of_axis(rule: CompiledRule, symbol: str | None, axis_unit: str) -> None:
    """Raise ParseError unless the symbol can be shown in the unit of the axis."""
    if symbol and "." not in symbol:
        factor(rule.terms[f"each({symbol})"].spec.unit, axis_unit)
    unit_of(axis_unit)


def _unknown_analyses(book: Rulebook, rule: CompiledRule) -> Iterator[str]:
    for id in rule.written.documents:
        if id not in book.library.analysis_ids:
            yield f"documents: there is no analysis {id}. {nearest(id, book.library.analysis_ids)}"


def _method(procedure: Procedure) -> Iterator[str]:
    try:
        inspect.signature(find_method(procedure.call)).bind(**procedure.arguments)
    except (LookupError, TypeError) as error:
        yield f"{procedure.call}: {error}"


def _unaccounted_clauses(pack: Pack) -> Iterator[Fault]:
    places = {clause: pack.section_places[section.id] for section in pack.sections for clause in section.clauses}
    for line in ledger_of(pack):
        if line.standing == "unaccounted":
            yield Fault(f"no rule cites the clause {line.clause}, and it has no status", places[line.clause], pack.id)


def _faulty_load_cases(pack: Pack) -> Iterator[Fault]:
    values = [name for name, entry in pack.entries.items() if entry.rule.value]
    for section in pack.sections:
        for name, cases in section.load_cases.items():
            if bool(cases.count) == bool(cases.members):
                yield Fault(f"the load case {name} needs either members or a count", pack.section_places[section.id])
            elif cases.count and cases.count not in values:
                message = f"{name} is counted by {cases.count}, which is not a value. {nearest(cases.count, values)}"
                yield Fault(message, pack.section_places[section.id])


def _unused_inputs(pack: Pack, rules: Sequence[CompiledRule]) -> Iterator[Fault]:
    read: dict[str, set[str]] = {}
    for rule in rules:
        names = {term.name for key, term in rule.terms.items() if key != rule.own_input}
        yield from (_at(rule, f"the input {name} is not used") for name in rule.written.inputs if name not in names)
        read.setdefault(rule.entry.section.id, set()).update(names - rule.written.inputs.keys())
    for section in pack.sections:
        for name in section.inputs:
            if name not in read.get(section.id, ()):
                yield Fault(f"the input {name} is not used", pack.section_places[section.id], pack.id)


def _cycles(book: Rulebook, rules: Sequence[CompiledRule]) -> list[Fault]:
    reads: dict[str, set[str]] = {}
    waiting = [rule.id for rule in rules]
    try:
        for id in waiting:
            if id not in reads:
                reads[id] = {term.target for term in book.rule(id).terms.values() if term.role == "value"}
                waiting += sorted(reads[id])
        graphlib.TopologicalSorter(reads).prepare()
    except InputError as error:
        return list(error.faults)
    except graphlib.CycleError as error:
        circle = error.args[1][::-1]
        return [_at(book.rule(circle[0]), f"depends on itself: {' -> '.join(circle)}")]
    return []


def _example_gaps(book: Rulebook, rule: CompiledRule) -> Iterator[str]:
    """Name the examples that a rule lacks. A method has tests of its own, so a case that calls one needs none."""
    if any(example.expect == AWAITED for example in rule.written.examples):
        yield "an example has no expected figure yet"
    calculations = [trial.calculation for trial in trials_of(book, rule) if trial.calculation]
    reached = {calculation.step.branch for calculation in calculations if calculation.step.known}
    for branch in rule.branches:
        if branch in reached or branch.method:
            continue
        if len(rule.branches) == 1:
            yield "has no example"
        else:
            yield f"no example reaches the case `{branch.when.text if branch.when else 'otherwise'}`"
    if rule.kind == "check" and reached:
        statuses = {calculation.status for calculation in calculations}
        for status in ("pass", rule.written.on_failure):
            if status not in statuses:
                yield f"has no example that gives {status}"
