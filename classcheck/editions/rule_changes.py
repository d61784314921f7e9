"""Every way in which one rule can differ between two editions.

A change that comes from the rule's file or pack carries that one's id, so that it is reported once for all its rules.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

from classcheck.editions.bodies import body_changes, formula_changes
from classcheck.editions.findings import Change, ChangeKind
from classcheck.editions.pairing import Pair, source_of
from classcheck.schemas.compiled import CompiledRule, Formula, Term
from classcheck.schemas.pack import LoadCases

Describe = Callable[[CompiledRule], str]
RULE, FILE, PACK = range(3)


def rule_changes(pair: Pair) -> list[Change]:
    changes = [*_conditions(pair), *body_changes(pair), *_inputs(pair), *_settings(pair)]
    if not any(change.in_meaning for change in changes):
        changes += _compare_texts(pair, "input", "symbols read", lambda rule: _symbols_read(pair, rule))
    for kind, aspect, describe in _WORDINGS:
        changes += _compare_texts(pair, kind, aspect, describe)
    if not any(change.kind != "renumbered" for change in changes):
        changes += _compare_texts(pair, "editorial", "examples", _examples)
    return changes


def _compare_texts(
    pair: Pair, kind: ChangeKind, aspect: str, describe: Describe, layer: int = RULE
) -> Iterator[Change]:
    old, new = (" ".join(describe(rule).split()) for rule in (pair.old, pair.new))
    if old != new:
        yield _at_layer(Change(kind, aspect, old, new), pair.new, layer)


def _at_layer(change: Change, rule: CompiledRule, layer: int) -> Change:
    pack, section = rule.pack, rule.entry.section
    if layer == RULE:
        return change
    id, title = (f"{pack.id}/{section.id}", section.title) if layer == FILE else (pack.id, "The whole pack")
    return replace(change, id=id, title=title)


def _conditions(pair: Pair) -> Iterator[Change]:
    old, new = _conditions_by_layer(pair.old), _conditions_by_layer(pair.new)
    for layer in (PACK, FILE, RULE):
        for change in formula_changes(pair, "condition", "condition for applying", old[layer], new[layer]):
            yield _at_layer(change, pair.new, layer)
    yield from formula_changes(pair, "condition", "range of validity", pair.old.valid, pair.new.valid)


def _conditions_by_layer(rule: CompiledRule) -> dict[int, Formula | None]:
    written = {PACK: rule.pack.header.applies, FILE: rule.entry.section.applies, RULE: rule.written.applies}
    formulas = iter(rule.applies)
    return {layer: next(formulas) if text else None for layer, text in written.items()}


def _inputs(pair: Pair) -> Iterator[Change]:
    """A symbol that reads something else. Its unit matters only through the formulas, which are compared with it."""
    for key, new in pair.new.terms.items():
        if (old := pair.old.terms.get(key)) is None or key == pair.new.own_input:
            continue
        layer = min(_declared_in(pair.old, old), _declared_in(pair.new, new))
        if (before := source_of(old, pair.old)) != (after := source_of(new, pair.new)):
            yield _at_layer(Change("input", f"source of {new.name}", before, after), pair.new, layer)
        elif old.spec.unit != new.spec.unit and new.role == "field":
            yield _at_layer(Change("editorial", f"unit of {new.name}", old.spec.unit, new.spec.unit), pair.new, layer)


def _declared_in(rule: CompiledRule, term: Term) -> int:
    layers = (rule.written.inputs, rule.entry.section.inputs, rule.pack.header.inputs)
    return next((layer for layer, inputs in enumerate(layers) if term.name in inputs), RULE)


def _symbols_read(pair: Pair, rule: CompiledRule) -> str:
    """A formula that is equal may still wait for another input, as x·y/y does."""
    formulas = [*rule.applies, rule.valid, *(branch.when for branch in rule.branches)]
    keys = {key for f in formulas if f for key in f.keys} | {key for branch in rule.branches for key in branch.keys}
    return ", ".join(sorted({pair.old_keys[key] for key in keys} if rule is pair.new else keys))


def _settings(pair: Pair) -> Iterator[Change]:
    def layer(is_own: Callable[[CompiledRule], object], otherwise: int = FILE) -> int:
        return RULE if is_own(pair.old) or is_own(pair.new) else otherwise

    in_file = pair.old.entry.section.level or pair.new.entry.section.level
    yield from _compare_texts(
        pair, "level", "level", _level, layer(lambda r: r.written.level, FILE if in_file else PACK)
    )
    yield from _compare_texts(pair, "scope", "components", _scopes, layer(lambda r: r.written.for_each is not None))
    yield from _compare_texts(pair, "scope", "where the component is absent", lambda r: r.entry.section.if_absent, FILE)
    yield from _compare_texts(pair, "load-cases", "repeated over", _over, layer(lambda r: r.written.over is not None))
    for name in (name for name in pair.new.over if name in pair.old.over):
        if (old := _members(pair.old.pack.load_cases[name])) != (new := _members(pair.new.pack.load_cases[name])):
            yield _at_layer(Change("load-cases", f"load cases of {name}", old, new), pair.new, PACK)


def _level(rule: CompiledRule) -> str:
    return rule.level if rule.kind in ("check", "review") else ""


def _over(rule: CompiledRule) -> str:
    return ", ".join(rule.over)


def _members(cases: LoadCases) -> str:
    return f"1 to {cases.count}" if cases.count else ", ".join(cases.members)


def _scopes(rule: CompiledRule) -> str:
    paths = {label: ".".join(pattern) or "the design" for label, pattern in rule.scopes.items()}
    return "; ".join(f"{label}: {path}" if label else path for label, path in paths.items())


def _given_by(rule: CompiledRule) -> str:
    return source_of(rule.terms[rule.own_input], rule) if rule.own_input else ""


def _errata(rule: CompiledRule) -> str:
    return " ".join(
        f"Printed {e.printed}; applied {e.applied}. {e.reason}{' Unsafe as printed.' * e.unsafe} {e.as_printed or ''}"
        for e in rule.written.errata
    )


def _captions(rule: CompiledRule) -> str:
    table = rule.written.table
    return "; ".join(filter(None, (table.name if table else "", *(case.title for case in rule.written.cases))))


def _clauses(rule: CompiledRule) -> str:
    of_cases = [f"case {n}: {case.clause}" for n, case in enumerate(rule.written.cases, 1) if case.clause]
    return ", ".join((rule.clause, *rule.written.also, *of_cases))


def _examples(rule: CompiledRule) -> str:
    return "; ".join(
        f"{e.expect}{f' at {e.utilisation}' if e.utilisation else ''} ({e.source})" for e in rule.written.examples
    )


def _panels(rule: CompiledRule) -> str:
    return "; ".join(panel.model_dump_json(exclude_defaults=True) for panel in rule.written.panels)


_WORDINGS: tuple[tuple[ChangeKind, str, Describe], ...] = (
    ("unit", "unit", lambda rule: rule.unit or (rule.written.type if rule.written.type != "number" else "")),
    ("input", "given by", _given_by),
    ("input", "may be substantiated", lambda rule: "yes" if rule.written.substantiable else "no"),
    ("input", "is a design load", lambda rule: "yes" if rule.written.load else "no"),
    ("level", "status if it does not hold", lambda rule: " ".join((rule.written.on_failure, *rule.written.needs))),
    ("text", "analyses that it documents", lambda rule: ", ".join(rule.written.documents)),
    ("text", "holds at any load", lambda rule: "yes" if rule.written.holds_at_any_load else "no"),
    ("text", "what is to be judged", lambda rule: rule.written.text),
    ("text", "caution", lambda rule: rule.written.caution),
    ("renumbered", "clause", _clauses),
    ("editorial", "title", lambda rule: rule.title),
    ("editorial", "note", lambda rule: rule.written.note),
    ("editorial", "names of its table or cases", _captions),
    ("editorial", "unit shown", lambda rule: (rule.written.unit or "") if rule.kind == "check" else ""),
    ("editorial", "errata", _errata),
    ("editorial", "doubts", lambda rule: " ".join(rule.written.doubts)),
    ("editorial", "figure", _panels),
)
