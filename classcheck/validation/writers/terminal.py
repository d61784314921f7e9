"""Packs and rules in the terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rich.text import Text

from classcheck.reports.terminal import line
from classcheck.schemas.compiled import CompiledRule, Term
from classcheck.schemas.pack import Header, Pack
from classcheck.validation.trials import ORIGINS, OWN_CALCULATION, LedgerLine, PackValidation


def editions(headers: Sequence[Header]) -> Iterator[Text]:
    width = max((len(h.pack + h.edition) for h in headers), default=0) + 1
    for header in headers:
        facts = (header.in_force.text, "draft" * header.draft, header.based_on and f"derived from {header.based_on}")
        said = "; ".join(filter(None, facts))
        yield line((header.name.ljust(width), "bold"), f"  {header.title}", f" ({said})" if said else "")


def rules(pack: Pack) -> Iterator[Text]:
    width = max((len(name) for name in pack.entries), default=0)
    for name, entry in pack.entries.items():
        rule = entry.rule
        yield line((f"{pack.id}/{name:{width}}", "bold"), f"  {rule.kind:6}  {rule.clause}  {rule.title}")


def rule_sheet(rule: CompiledRule) -> Iterator[Text]:
    written, unit = rule.written, f" [{rule.unit}]" if rule.unit else ""
    yield line((rule.id, "bold"), f"  {rule.title}{unit}")
    level = f", {rule.level}" if rule.kind in ("check", "review") else ""
    yield line(f"{rule.kind}{level}; {rule.pack.header.title}, {rule.pack.edition}, {', '.join(written.clauses)}")
    facts = {
        "for each": ", ".join(".".join(pattern) or "design" for pattern in rule.scopes.values()),
        "load cases": ", ".join(rule.over),
        "applies if": "; and ".join(formula.text for formula in rule.applies),
        "valid for": rule.valid.text if rule.valid else "",
        "given by": f"{written.path}{', else as below' if rule.branches else ''}" if written.path else "",
        "shared with": written.like or "",
        "may be substantiated": "yes" if written.substantiable else "",
        "to judge": written.text,
        "note": written.note,
        "caution": written.caution,
        "changed": " ".join(note.text for note in rule.pack.change_notes if rule.name in note.names),
    }
    yield from (line((f"{name}: ", "dim"), text) for name, text in facts.items() if text)
    for branch in rule.branches:
        body = branch.formula.text if branch.formula else f"method {branch.method and branch.method.call}"
        yield line(f"  {body}", (f"   when {branch.when.text}" if branch.when else "", "cyan"))
    yield from (line(f"    {_term(term)}") for key, term in rule.terms.items() if key != rule.own_input)
    yield from (
        line(("erratum: ", "yellow"), f"printed {e.printed}; applied {e.applied}. {e.reason}") for e in written.errata
    )
    yield from (line(("doubt: ", "yellow"), doubt) for doubt in written.doubts)
    for example in written.examples:
        given = ", ".join(f"{name}={figure}" for name, figure in example.given.items())
        yield line(("example: ", "dim"), f"{given} gives {example.expect} ({example.source})")


def _term(term: Term) -> str:
    source = term.target or " or ".join(dict.fromkeys(".".join(source.path) for source in term.sources))
    unit = f" [{term.spec.unit}]" if term.spec.unit else ""
    return f"{term.key}{unit}  {term.spec.description}" + (f"  ({source})" if source else "")


def ledger(name: str, lines: Sequence[LedgerLine]) -> Iterator[Text]:
    width = max((len(entry.clause) for entry in lines), default=0)
    for entry in lines:
        standing = (f"{entry.standing:12}", "red" if entry.standing == "unaccounted" else "")
        yield line(
            f"{entry.clause:{width}}  ", standing, entry.title, (f"  needs {entry.needs}" if entry.needs else "", "dim")
        )
    counts = Counter(entry.standing for entry in lines)
    yield line((f"{name}: {len(lines)} clauses: " + ", ".join(f"{n} {s}" for s, n in counts.most_common()), "bold"))


def trials(found: PackValidation) -> Iterator[Text]:
    for trial in found.failures:
        yield line(
            (f"{trial.place}: {trial.rule.id}: ", "red"), f"expected {trial.expected}, computed {trial.computed}"
        )
    for rule in found.unvouched:
        yield line(
            (f"{rule.entry.written.place}: {rule.id}: ", "red"),
            f"its examples were worked out before the change. In your changes.yaml, add an entry "
            f"`change: {rule.name}` with new `examples`",
        )
    agree = f"{len(found.trials) - len(found.failures)} of {len(found.trials)} examples agree"
    origins = ", ".join(f"{found.count(o)} {o}" for o in ORIGINS if found.count(o) or o != OWN_CALCULATION)
    aside = f"; {len(found.set_aside)} set aside, as what they ran through has changed" if found.set_aside else ""
    yield line(f"{found.pack.header.name}: {agree} ({origins}){aside}")
