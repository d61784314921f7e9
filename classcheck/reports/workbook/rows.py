"""The status of each row of the matrix, with its basis, documents and remark. It follows the engine's `rows`."""

from contextlib import suppress
from dataclasses import dataclass

from classcheck.reports.workbook import captions
from classcheck.reports.workbook.limits import LimitCells, fixed_limit_cells, limit_cells
from classcheck.reports.workbook.lines import VALUE, Line
from classcheck.reports.workbook.reliance import Reliance
from classcheck.reports.workbook.syntax import (
    BLANK,
    ERROR,
    KNOWN,
    NO,
    RERUN,
    Code,
    TooLargeError,
    address,
    call,
    fitting,
    when,
    worst,
)
from classcheck.schemas.paperwork import HOLDS, NO_DOCUMENT, REFUSED, WANTED
from classcheck.schemas.result import BY_CALCULATION, Row
from classcheck.schemas.trace import Node

SILENT = "no finding"  # the status of a consistency check that `check` would not show
_UNALLOWED = "Rests on a substantiated value that its clause does not provide for. "
_REFUSED = "A document that it rests on does not count, or a load has risen since it was made. "
_RERUN = "No formula can follow this change: run classcheck again. "
_MAY_FAIL = "Holds on a stated result, but may fail as calculated: run classcheck again. "


@dataclass(frozen=True)
class RowCells:
    """A row's formulas. `at` is its row on Calculations, and `status` the cell there that has `formula`."""

    row: Row
    line: Line
    at: int
    formula: Code
    status: str
    stored: str
    basis: Code
    limit: LimitCells
    document: captions.Caption
    remark: captions.Caption


def cells_of(row: Row, line: Line, reliance: Reliance, noted: bool) -> RowCells:
    """`noted` says that a method added to the row's remark."""
    judge = _Judge(row, line, reliance)
    if row.disputes:
        formula = judge.disputed()
        limit = fixed_limit_cells(line, row)
    else:
        formula = judge.own()
        limit = limit_cells(line, row)
    basis = '"stated"' if row.disputes or row.outdated else judge.basis()
    return RowCells(
        row=row,
        line=line,
        at=judge.at,
        formula=fitting(formula),
        status=judge.status,
        stored=judge.stored,
        basis=basis,
        limit=limit,
        document=judge.document(basis),
        remark=judge.remark(noted),
    )


def _by_standing(standing: Code, word: Code) -> Code:
    """Return this status while the documents hold, and otherwise `review` or `rerun`."""
    return when(standing, ">", REFUSED, '"rerun"', when(standing, ">", HOLDS, '"review"', word))


class _Judge:
    """Makes the formulas of one row.

    `entry` is how the document under the row's own id stands, and `backing` how those of its stated results do.
    """

    def __init__(self, row: Row, line: Line, reliance: Reliance) -> None:
        self.row = row
        self.line = line
        self.reliance = reliance
        self.workings = line.trace.workings
        self.rule = line.outline.rule
        self.node = line.node
        self.at = line.row + 1 if row.disputes else line.row
        self.status = address("Calculations", self.at, VALUE)
        self.may_be_silent = self.rule.pack.header.always_runs
        self.stored = SILENT if self.may_be_silent and row.status in ("pass", "not-applicable") else row.status
        self.paper = reliance.paperwork.of_row(self.node, BY_CALCULATION if row.disputes else "")
        results = () if row.disputes else reliance.results.get(self.node.index, ())
        self.results = sorted(results, key=lambda node: node.index)
        own = [self.paper] if self.paper.documents else []
        self.papers = list(dict.fromkeys((*own, *map(reliance.paperwork.of_result, self.results))))
        self.support = reliance.support.get(self.node.index, NO_DOCUMENT)
        self.aged = self._aged()
        self.entry = worst(reliance.standing(self.paper), self.aged) if own else NO_DOCUMENT
        self.backing = self._backing()
        self.doubt = self._doubt()

    def _aged(self) -> Code:
        """Against an earlier revision, a document that records no loads stops counting when any load rises."""
        if self.row.outdated:
            return REFUSED
        if not self.line.trace.result.changes or all(paper.load_checked for paper in self.papers):
            return NO_DOCUMENT
        cited = {citation.document for citation in self.row.documents if self.row.status in ("pass", "attested")}
        tested = all(cited.issuperset(paper.documents) for paper in self.papers)
        return worst(self.reliance.loads_risen, KNOWN if tested else when(self.line.own.touched, ">", 0, RERUN, KNOWN))

    def _backing(self) -> Code:
        """An entry under the row's own id serves for any document that is missing. It overrules no objection."""
        rest = when(self.support, "=", WANTED, HOLDS, self.support) if self.paper.documents else self.support
        standing = worst(rest, self.entry, self.aged)
        return standing if standing == self.support else when(self.support, "=", NO_DOCUMENT, NO_DOCUMENT, standing)

    def _doubt(self) -> Code:
        """Above 0 once a change may have given the row another one, by calculation."""
        if self.node.kind != "check" or self.may_be_silent or self.node.index in self.line.trace.disputed:
            return 0
        return when(self.line.own.touched, "=", 0, 0, self.reliance.overrules[self.node.index])

    def _judged(self, word: Code = '"attested"') -> Code:
        return _by_standing(self.entry, word) if self.paper.documents else '"review"'

    def _met(self, word: str) -> Code:
        """The status of a row whose criterion holds, or which does not apply."""
        met, attested = (when(self.doubt, ">", 0, '"rerun"', f'"{one}"') for one in (word, "attested"))
        return when(self.line.own.blocked, ">", 0, self._judged(attested), _by_standing(self.backing, met))

    def own(self) -> Code:
        """Return the status of an ordinary row."""
        own, word = self.line.own, self.line.word
        failure = self.rule.written.on_failure
        failed = self._judged() if failure == "review" else f'"{failure}"'
        if self.may_be_silent and self.node.kind != "review":
            found = call("IF", self.line.outcome, f'"{SILENT}"', failed)
            return when(own.state, "=", KNOWN, found, when(own.state, ">", ERROR, word, f'"{SILENT}"'))
        if self.node.kind == "check":
            known: Code = call("IF", self.line.outcome, self._met("pass"), failed)
        else:
            known = self._judged()
        exempt = self._met(SILENT if self.may_be_silent else "not-applicable")
        unknown = word if exempt == '"not-applicable"' else when(own.gate, "=", NO, exempt, word)
        return when(own.state, "=", KNOWN, known, unknown)

    def disputed(self) -> Code:
        """The calculation without the stated results is not in the workbook."""
        return when(self.line.own.touched, ">", 0, '"rerun"', self._judged())

    def basis(self) -> Code:
        other = self._if("attested", '"stated"', '"calculated"') if self.paper.documents else '"calculated"'
        if self.node.kind == "review":
            other = when(self.line.own.state, "=", KNOWN, '"stated"', other)
        return when(self.support, ">", NO_DOCUMENT, '"stated"', other)

    def _if(self, status: str, then: Code, otherwise: Code = BLANK) -> Code:
        return then if then == otherwise else call("IF", f'{self.status}="{status}"', then, otherwise)

    def _as_checked(self, text: str, otherwise: Code) -> captions.Caption:
        """The engine's own words, until an input behind the row or its status changes."""
        if otherwise == (checked := self.workings.text(text)):
            return checked, text
        return call("IF", f'AND({self.line.own.touched}=0,{self.status}="{self.stored}")', checked, otherwise), text

    def document(self, basis: Code) -> captions.Caption:
        possible = "; ".join(dict.fromkeys(document for paper in self.papers for document in paper.documents))
        listed = self.workings.text(f"Perhaps: {possible}" if possible and len(self.papers) > 1 else possible)
        otherwise = call("IF", f'{basis}="stated"', listed, BLANK) if possible else BLANK
        return self._as_checked("; ".join(dict.fromkeys(one.document for one in self.row.documents)), otherwise)

    def remark(self, noted: bool) -> captions.Caption:
        checked = "" if self.stored == SILENT else captions.reason_of(self.row)
        with suppress(TooLargeError):
            caption = self._as_checked(checked, self._fresh_remark(noted))
            return fitting(caption[0]), checked
        return self._as_checked(checked, BLANK)

    def _fresh_remark(self, noted: bool) -> Code:
        text, own = self.workings.text, self.line.own
        if self.row.disputes:
            return self._if("rerun", text(_RERUN), text(_REFUSED))
        attested = text(f"Attested by {self.paper.documents[0]}. ") if self.paper.documents else BLANK
        unfollowed = when(own.state, ">", ERROR, BLANK, when(self.doubt, ">", 0, text(_MAY_FAIL), text(_RERUN)))
        judged = self._if("attested", attested, self._if("review", self._why_review(), self._if("rerun", unfollowed)))
        unallowed = when(own.blocked, ">", 0, self._if("fail", BLANK, text(_UNALLOWED)), BLANK)
        parts = [judged, unallowed, captions.gap_of_row(self.line)]
        parts.append(text("Run classcheck again for the notes of its methods. " if noted else ""))
        with suppress(TooLargeError):
            parts.append(fitting(captions.caution_of(self.line)))
        said = "&".join(str(part) for part in parts if part != BLANK)
        return self._if(SILENT, BLANK, said) if self.may_be_silent else said

    def _why_review(self) -> Code:
        text = self.workings.text
        analyses = (node.spec.analysis for node in self.results if self._lacks_document(node))
        ids = " or ".join(dict.fromkeys(f"evidence.{analysis.id}" for analysis in analyses if analysis))
        where = f" as {ids}" if ids else ""
        wanted = text(f"Rests on a stated result: name its document{where}. ")
        refused = when(worst(self.entry, self.backing), "=", REFUSED, text(_REFUSED), BLANK)
        said = when(self.backing, "=", WANTED, wanted, refused)
        if self.node.kind != "review":
            return said
        return when(self.line.own.state, "=", KNOWN, f"{text(self.rule.written.text + ' ')}&{refused}", said)

    def _lacks_document(self, node: Node) -> bool:
        return self.reliance.paperwork.of_result(node).standing == WANTED
