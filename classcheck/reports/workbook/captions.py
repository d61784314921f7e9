"""The words beside a value. They are formulas too, so that none is left behind by a change of input."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from classcheck.reports.workbook.lines import Line
from classcheck.reports.workbook.syntax import BLANK, KNOWN, NO, Code, TooLargeError, call, choose, when, worst
from classcheck.schemas.result import Row
from classcheck.schemas.rule import PLACEHOLDER

Caption = tuple[Code, str | float]
_LISTED = 12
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
    """The values that the route reads, in the rule's units."""
    with suppress(TooLargeError):
        return line.trace.workings.chosen(line.route, [_listed(line, route.shows) for route in line.routes])
    return BLANK, ""


def _listed(line: Line, keys: Sequence[str]) -> Code:
    workings = line.trace.workings
    named = dict(pair for key in keys for pair in _named(line, key))
    parts: list[Code] = []
    for name, value in named.items():
        separator = "; " if parts else ""
        parts += [workings.text(f"{separator}{name} = "), value]
    stored = "".join(str(workings.stored(part)) for part in parts)
    return workings.cell("Values put in", "&".join(map(str, parts)) or BLANK, stored)


def _named(line: Line, key: str) -> Iterator[tuple[str, Code]]:
    link, term = line.node.links[key], line.outline.rule.terms[key]
    name = f"{term.name}[{term.case}]" if term.case else term.name
    for label, index, factor in list(zip(link.labels or [""], link.nodes, link.factors, strict=False))[:_LISTED]:
        unit = line.trace.result.steps[index].unit if term.takes == "given" else term.spec.unit
        yield f"{name}[{label}]" if label else name, line.trace.printed(index, factor, unit)
    if len(link.nodes) > _LISTED:
        yield f"{name}[others]", line.trace.workings.text(f"{len(link.nodes) - _LISTED} more")


def reason_of(row: Row) -> str:
    return " ".join(filter(None, (_sentence(row.reason), f"Missing: {_paths(row)}" if row.missing else "")))


def _sentence(text: str) -> str:
    return text + "." if text and text[-1] not in ".?!" else text


def _paths(row: Row) -> str:
    """Those in the row's own component go by their short names."""
    return ", ".join(path.removeprefix(f"{row.subject}.") for path in row.missing)


def gap_of_row(line: Line) -> Code:
    """Why a row has no outcome."""
    gaps, own = map(line.trace.workings.text, _GAPS), line.own
    return when(own.state, "=", KNOWN, BLANK, choose(worst(own.state, own.gate), [*gaps, formula_of(line)[0]]))


def caution_of(line: Line) -> Code:
    """A check with its own `on_failure` shows it only where its criterion does not hold."""
    written = line.outline.rule.written
    parts = []
    for position, text in enumerate(PLACEHOLDER.split(written.caution)):
        is_symbol = position % 2 == 1
        parts.append(next(_named(line, text))[1] if is_symbol else line.trace.workings.text(text))
    caution = "&".join(map(str, parts))
    if written.on_failure == "fail" or not written.caution:
        return when(line.own.gate, "=", NO, BLANK, caution)
    return when(line.own.state, "=", KNOWN, call("IF", line.outcome, BLANK, caution), BLANK)
