"""What follows from the changes: the ledger, inputs and files that nothing needs any more, and rules left hanging."""

from collections.abc import Iterator, Mapping
from typing import Any

from classcheck.engine.packs.changes.draft import EditionDraft, cited_by
from classcheck.engine.packs.changes.formula_text import symbols_in
from classcheck.engine.packs.reader import file_of, rule_name
from classcheck.errors import Fault
from classcheck.schemas.pack import clause_parts
from classcheck.schemas.tree import Map, map_at, scalars


def unaccounted(work: EditionDraft) -> set[str]:
    """The clauses that no rule cites, that have no status and that head no others."""
    clauses = work.clauses()
    cited = {number for rule in work.rules() for number in cited_by(rule)}
    headings = {parts[:length] for parts in map(clause_parts, clauses) for length in range(len(parts))}
    marked = {number for number, clause in clauses.items() if isinstance(clause, dict) and clause.get("status")}
    return {number for number in clauses.keys() - cited - marked if clause_parts(number) not in headings}


def drop_emptied_clauses(work: EditionDraft, before: set[str]) -> None:
    """A clause goes with its last rule. One that was unaccounted for `before` stays, for lint to find."""
    while emptied := unaccounted(work) - before:
        for file in work.files:
            file["clauses"] = map_at(file.place, {n: c for n, c in file["clauses"].items() if n not in emptied})


def drop_leftovers(work: EditionDraft, touched: set[str]) -> None:
    """`touched` has the ids of the files and rules that the changes reached."""
    repeated = {
        name for tree in (*work.files, *work.rules()) if tree.get("rules", 1) for name in scalars(tree.get("over"))
    }
    work.files = [f for f in work.files if f["rules"] or f["clauses"] or repeated & set(f.get("load_cases") or ())]
    for file in (file for file in work.files if file.get("id") in touched):
        read = symbols_in(file)
        for index, rule in enumerate(file["rules"]):
            symbols = symbols_in(work.spelt_out(rule))
            read |= symbols - _inputs(rule).keys()
            file["rules"][index] = map_at(rule.place, rule | _needed_inputs(work, rule, symbols))
        file.update(_needed_inputs(work, file, read))


def _inputs(tree: Map) -> Mapping[str, Any]:
    return tree["inputs"] if isinstance(tree.get("inputs"), dict) else {}


def _needed_inputs(work: EditionDraft, tree: Map, read: set[str]) -> dict[str, Any]:
    """An input that this edition itself declares stays, for lint to find if it is not used."""
    folder, inputs = file_of(work.header).parent, _inputs(tree)
    kept = {name: each for name, each in inputs.items() if name in read or file_of(each).parent == folder}
    return {"inputs": map_at(tree.place, kept)} if len(kept) < len(inputs) else {}


def hanging(work: EditionDraft) -> Iterator[Fault]:
    """A withdrawn value that a remaining rule still reads."""
    gone = work.withdrawn.keys() - set(work.names())
    readers: dict[str, list[str]] = {}
    for file in work.files if gone else ():
        for rule in file["rules"]:
            for name in sorted(_values_read(work, file, rule) & gone):
                readers.setdefault(name, []).append(rule_name(rule))
    for name, rules in readers.items():
        message = f"is withdrawn, but still read by {', '.join(rules)}. Change or withdraw those too"
        yield Fault(message, work.withdrawn[name], name)


def _values_read(work: EditionDraft, file: Map, rule: Map) -> set[str]:
    inputs = {**_inputs(work.header), **_inputs(file), **_inputs(rule)}
    symbols = symbols_in(work.spelt_out(rule)) | symbols_in(file)
    uses = (str(inputs[name].get("use", "")) for name in symbols & inputs.keys() if isinstance(inputs[name], dict))
    return (symbols - inputs.keys()) | {use.partition("[")[0].removeprefix(f"{work.home[0]}/") for use in uses}
