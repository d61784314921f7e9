"""Finding where a constant remains after it was changed in another place of the same clause."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from classcheck.editions.bodies import body_text
from classcheck.editions.changes import Side, notes_between
from classcheck.editions.findings import Change, OldConstant
from classcheck.engine.packs.changes.formula_text import TOKEN
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.pack import ChangeNote

_CHANGES_OF_FORMULAS = ("formula", "constant", "table", "limit", "condition")
# These come and go whenever a formula is rearranged, so they count only where nothing but numbers has changed.
_COMMON_NUMBERS = (0, 1, 2)
# The first alternative takes a reference such as "Table 1.3" or "6.5.1.3", which is no constant.
_NUMBER_IN_PROSE = re.compile(
    r"\b(?:table|figure|equation|formula|clause|section|sec\.|eq\.|fig\.) ?\d[\d.-]*|\d+(?:\.\d+){2,}"
    r"|(?<![\w.])(\d+(?:\.\d+)?)(?!\.?\d)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class _Constant:
    """An exponent is another constant than a factor of the same value."""

    value: float
    is_exponent: bool = False


@dataclass(frozen=True)
class _Holder:
    """A rule, clause or group, with the constants in each of its parts. `name` is how `stays_in` names it."""

    name: str
    id: str
    clause: str
    title: str
    parts: dict[str, set[_Constant]]


def find_old_constants(old: Side, new: Side, changes: Sequence[Change]) -> tuple[OldConstant, ...]:
    """Return each rule and title that still has a constant which one of the changes took away."""
    notes = notes_between(old, new)
    found: dict[tuple[str, _Constant], OldConstant] = {}
    for constant, causes in _changes_by_constant(changes, new).items():
        meant_to_stay = {name for change in causes for note in _notes_on(change, notes) for name in note.stays_in}
        for change in causes:
            for holder, parts in _places_with(constant, change, old, new):
                entries = _notes_on(change, notes)
                remaining = OldConstant(
                    value=constant.value,
                    name=holder.name,
                    id=holder.id,
                    clause=holder.clause,
                    title=holder.title,
                    parts=parts,
                    change=change,
                    entry_place=entries[-1].place if entries else "",
                    meant_to_stay=holder.name in meant_to_stay,
                )
                found.setdefault((holder.name, constant), remaining)
    return tuple(found.values())


def _notes_on(change: Change, notes: Sequence[ChangeNote]) -> list[ChangeNote]:
    """Return the entries of changes.yaml that made this change."""
    name = change.id.partition("/")[2]
    return [note for note in notes if name in note.names and not note.renumbers]


def _changes_by_constant(changes: Sequence[Change], new: Side) -> dict[_Constant, list[Change]]:
    by_constant: dict[_Constant, list[Change]] = {}
    for change in changes:
        is_of_whole_pack = change.id == new.pack.id
        if change.kind in _CHANGES_OF_FORMULAS and change.old and change.new and not is_of_whole_pack:
            for constant in _removed_constants(change.old, change.new):
                by_constant.setdefault(constant, []).append(change)
    return by_constant


def _removed_constants(old_formula: str, new_formula: str) -> list[_Constant]:
    before = Counter(_constants_in_formula(old_formula))
    after = Counter(_constants_in_formula(new_formula))
    removed = list(before - after)
    if _without_numbers(old_formula) == _without_numbers(new_formula):
        return removed
    return [constant for constant in removed if constant.value not in _COMMON_NUMBERS]


def _without_numbers(formula: str) -> list[str]:
    return [token[0] for token in TOKEN.finditer(formula) if not token[1]]


def _constants_in_formula(formula: str) -> Iterator[_Constant]:
    after_power = False
    for token in TOKEN.finditer(formula):
        if token[1]:
            yield _Constant(float(token[1]), is_exponent=after_power)
        if token[0] not in ("(", "-"):
            after_power = token[0] in ("**", "^")


def _constants_in_prose(*texts: str) -> set[_Constant]:
    matches = _NUMBER_IN_PROSE.finditer("\n".join(texts))
    return {_Constant(float(match[1])) for match in matches if match[1]}


def _places_with(
    constant: _Constant, change: Change, old: Side, new: Side
) -> Iterator[tuple[_Holder, tuple[str, ...]]]:
    """Yield what still has the constant near one change, with the names of the parts that have it."""
    changed = [new.rules[name] for name in change.rules]
    clauses = {rule.clause for rule in changed} | _clauses_of_changed_cases(change, changed)
    changed_ids = {rule.id for rule in changed}
    holders = []
    for rule in new.rules.values():
        if rule.name not in old.rules:
            continue
        in_clause = bool(clauses.intersection(rule.written.clauses))
        reads_changed_value = any(term.target in changed_ids for term in rule.terms.values())
        if not (in_clause or reads_changed_value):
            continue
        parts = _kept_parts(old.rules[rule.name], rule)
        if rule.id in changed_ids:
            parts.pop("table", None)  # each of its other cells is a constant of its own
        if not in_clause:
            parts = _title_unless_own_constant(constant, parts)
        holders.append(_Holder(rule.name, rule.id, rule.clause, rule.title, parts))
    for holder in (*holders, *_headings(clauses, changed, new)):
        if names := tuple(name for name, constants in holder.parts.items() if constant in constants):
            yield holder, names


def _clauses_of_changed_cases(change: Change, changed: Sequence[CompiledRule]) -> set[str]:
    if change.new_formula is None:
        return set()
    branches = (branch for rule in changed for branch in rule.branches)
    return {branch.clause for branch in branches if change.new_formula in (branch.formula, branch.when)}


def _title_unless_own_constant(constant: _Constant, parts: dict[str, set[_Constant]]) -> dict[str, set[_Constant]]:
    """A rule of another clause may quote a value that it reads in its title. Its own formulas are not in question."""
    if any(constant in parts.get(name, ()) for name in ("formula", "table", "condition")):
        return {}
    return {"title": parts["title"]}


def _headings(clauses: set[str], changed: Sequence[CompiledRule], new: Side) -> Iterator[_Holder]:
    """Yield the titles of the clauses and of the groups in which the changed rules stand."""
    pack = new.pack
    for number in sorted(clauses & pack.clauses.keys()):
        title = pack.clauses[number].title
        yield _Holder(f"section {number}", pack.id, number, title, {"title": _constants_in_prose(title)})
    for rule in changed:
        group = rule.entry.section
        parts = {"title": _constants_in_prose(group.title)}
        yield _Holder(f"group {group.id}", f"{pack.id}/{group.id}", rule.clause, group.title, parts)


def _kept_parts(old: CompiledRule, new: CompiledRule) -> dict[str, set[_Constant]]:
    """Return the constants in each part of a rule, without those that are new to the rule."""
    known = set().union(*_parts(old).values())
    return {name: constants & known for name, constants in _parts(new).items()}


def _parts(rule: CompiledRule) -> dict[str, set[_Constant]]:
    written = rule.written
    working = body_text(rule) if rule.branches else ""
    conditions = f"{written.applies or ''}; {written.valid or ''}"
    return {
        "table" if written.table else "formula": set(_constants_in_formula(working)),
        "condition": set(_constants_in_formula(conditions)),
        "title": _constants_in_prose(written.title, *(case.title for case in written.cases)),
        "text": _constants_in_prose(written.text),
        "caution": _constants_in_prose(written.caution),
        "note": _constants_in_prose(written.note),
    }
