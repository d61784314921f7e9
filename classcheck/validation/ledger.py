"""The ledger: what becomes of each numbered clause of a document. It is derived, never kept by hand."""

from classcheck.schemas.pack import Clause, Pack, clause_parts
from classcheck.schemas.rule import Rule
from classcheck.validation.trials import LedgerLine, Standing


def ledger_of(pack: Pack) -> list[LedgerLine]:
    """Return a line for each clause, in the document's order."""
    citing: dict[str, list[Rule]] = {}
    for entry in pack.entries.values():
        if entry.rule.kind != "figure":
            for number in entry.rule.clauses:
                citing.setdefault(number, []).append(entry.rule)
    headings = {parts[:length] for parts in map(clause_parts, pack.clauses) for length in range(len(parts))}
    lines = []
    for number, clause in pack.clauses.items():
        rules = citing.get(number, [])
        standing = _standing(clause, rules, is_heading=clause_parts(number) in headings)
        ids = tuple(f"{pack.id}/{rule.name}" for rule in rules)
        lines.append(LedgerLine(number, clause.title, standing, ids, clause.needs))
    return lines


def _standing(clause: Clause, rules: list[Rule], is_heading: bool) -> Standing:
    if any(rule.kind != "review" for rule in rules):
        return "calculated"
    if rules:
        return "review"
    if clause.status:
        return clause.status
    return "heading" if is_heading else "unaccounted"
