"""The words beside a figure. They are formulas too, so that none is left behind by a change of input."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from classcheck.reports.excel.entries import notes_for
from classcheck.reports.excel.lines import Line
from classcheck.reports.excel.syntax import BLANK, KNOWN, NO, Code, TooLargeError, choose, fitting, when, worst
from classcheck.schemas.result import Row
from classcheck.schemas.rule import PLACEHOLDER

Caption = tuple[Code, str | float]
_LISTED = 12
_UNALLOWED = "Rests on a substantiated figure that its clause does not provide for. "
_GAPS = (
    "An input is missing; see the calculation. ",
    "Outside the range that the rule covers; see the calculation. ",
    "A step has no answer; see the calculation. ",
    "No formula can follow this change: run classcheck again. ",
    "An input cannot be used; see Inputs. ",
)


def clause_of(line: Line) -> Caption:
    workings, own = line.trace.workings, line.outline.rule.clause
    return workings.chosen(line.route, [workings.text(r.branch.clause if r.branch else own) for r in line.routes])


def formula_of(line: Line) -> Caption:
    return line.trace.workings.chosen(line.route, [line.trace.workings.text(route.text) for route in line.routes])


def terms_of(line: Line) -> Caption:
    """The figures that the route reads, in the rule's units."""
    with suppress(TooLargeError):
        return line.trace.workings.chosen(line.route, [_listed(line, route.shows) for route in line.routes])
    return BLANK, ""


def _listed(line: Line, keys: Sequence[str]) -> Code:
    workings, named = line.trace.workings, dict(pair for key in keys for pair in _named(line, key))
    parts = [
        part
        for place, (name, figure) in enumerate(named.items())
        for part in (workings.text(f"{'; ' * bool(place)}{name} = "), figure)
    ]
    stored = "".join(str(workings.stored(part)) for part in parts)
    return workings.cell("Figures put in", "&".join(map(str, parts)) or BLANK, stored)


def _named(line: Line, key: str) -> Iterator[tuple[str, Code]]:
    link, term = line.node.links[key], line.outline.rule.terms[key]
    name = f"{term.name}[{term.case}]" if term.case else term.name
    for label, index, factor in list(zip(link.labels or [""], link.nodes, link.factors, strict=False))[:_LISTED]:
        unit = line.trace.result.steps[index].unit if term.takes == "given" else term.spec.unit
        yield f"{name}[{label}]" if label else name, line.trace.printed(index, factor, unit)
    if len(link.nodes) > _LISTED:
        yield f"{name}[others]", line.trace.workings.text(f"{len(link.nodes) - _LISTED} more")


def remark_of(line: Line, row: Row, noted: bool) -> Caption:
    """The engine's own remark until an input behind the row changes. `noted` says that a method added to it."""
    workings = line.trace.workings
    checked = " ".join(filter(None, (_sentence(row.reason), f"Missing: {_paths(row)}" if row.missing else "")))
    fresh = [_by_status(line), workings.text("Run classcheck again for the notes of its methods. " * noted)]
    with suppress(TooLargeError):
        fresh.append(fitting(when(line.own.gate, "=", NO, BLANK, _caution(line))))
    formula = "&".join(str(part) for part in fresh if part != BLANK)
    with suppress(TooLargeError):
        return fitting(when(line.own.touched, "=", 0, workings.text(checked), formula)), checked
    return when(line.own.touched, "=", 0, workings.text(checked), BLANK), checked


def _sentence(text: str) -> str:
    return text + "." if text and text[-1] not in ".?!" else text


def _paths(row: Row) -> str:
    """Those in the row's own component go by their short names."""
    return ", ".join(path.removeprefix(f"{row.subject}.") for path in row.missing)


def _by_status(line: Line) -> Code:
    text, own, evidence = line.trace.workings.text, line.own, line.trace.result.facts.evidence
    attested = [f"Attested by {evidence[key].document}. " for key in notes_for(line.node, evidence)[:1]]
    judged = text("".join(attested) + _UNALLOWED)
    known = text(attested[0] if attested else f"{line.outline.rule.written.text} ")
    if line.node.kind == "check":
        known = str(when(own.blocked, ">", 0, judged, BLANK))
    exempt = f"{when(own.blocked, '>', 0, judged, BLANK)}&{formula_of(line)[0]}"
    return when(own.state, "=", KNOWN, known, choose(worst(own.state, own.gate), [*map(text, _GAPS), exempt]))


def _caution(line: Line) -> Code:
    runs = PLACEHOLDER.split(line.outline.rule.written.caution)
    parts = (next(_named(line, run))[1] if n % 2 else line.trace.workings.text(run) for n, run in enumerate(runs))
    return "&".join(map(str, parts))
