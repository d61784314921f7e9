"""The ledger: what becomes of each numbered clause of a document. It is derived, never kept by hand."""

from classcheck.schemas.pack import Pack, clause_parts
from classcheck.validation.trials import LedgerLine, Standing


def ledger_of(pack: Pack) -> list[LedgerLine]:
    citing: dict[str, list[str]] = {}
    for name, entry in pack.entries.items():
        for number in entry.rule.clauses if entry.rule.kind != "figure" else ():
            citing.setdefault(number, []).append(name)
    headings = {parts[:length] for parts in map(clause_parts, pack.clauses) for length in range(len(parts))}
    lines = []
    for number, clause in pack.clauses.items():
        names = citing.get(number, [])
        kinds = {pack.entries[name].rule.kind for name in names}
        uncited: Standing = clause.status or ("heading" if clause_parts(number) in headings else "unaccounted")
        standing: Standing = "calculated" if kinds - {"review"} else "review" if kinds else uncited
        lines.append(LedgerLine(number, clause.title, standing, tuple(f"{pack.id}/{n}" for n in names), clause.needs))
    return lines
