"""Documents that an earlier revision already named, while the loads have risen since."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from classcheck.checking.stored_result import StoredResult
from classcheck.engine.evaluate.evidence import RISE
from classcheck.engine.evaluate.rows import sentences
from classcheck.reports.result import Result
from classcheck.schemas.design.model import Design
from classcheck.schemas.facts import Facts, lies_under
from classcheck.schemas.result import Row
from classcheck.units.text import value_text

_LOADS_SHOWN = 3


@dataclass(frozen=True)
class _Rise:
    """`assembly` is the top-level component that carries the load."""

    assembly: str
    ratio: float
    text: str


def reopen_outdated_rows(result: Result, earlier: StoredResult) -> tuple[Row, ...]:
    """The result's rows, with those in review again whose documents were made for lower loads."""
    rises = sorted(_rises(result, earlier), key=lambda rise: -rise.ratio)
    still_outdated = {(row.id, row.subject, row.case): row.outdated for row in earlier.checks}
    known = None if earlier.annotations is None else {str(note.value) for note in earlier.annotations}
    rows = []
    for row in result.checks:
        unchecked = (citation.document for citation in row.documents if not citation.load_checked)
        unchanged = [document for document in unchecked if known is None or document in known]
        if row.status in ("pass", "attested", "not-applicable") and unchanged:
            loads = _loads_on(row, rises, result.facts) or still_outdated.get((row.id, row.subject, row.case), [])
            row = _reopened(row, unchanged[0], loads) if loads else row
        rows.append(row)
    return tuple(rows)


def _rises(result: Result, earlier: StoredResult) -> Iterator[_Rise]:
    before = {(value.id, value.subject, value.case): value for value in earlier.values}
    for step in result.values:
        was = before.get((step.id, step.subject, step.case))
        if step.node.rule is None or not step.node.rule.written.load or was is None or was.unit != step.unit:
            continue
        if isinstance(was.value, float) and abs(step.outcome) > abs(was.value) * RISE:
            name = f"{step.id}[{step.case}]" if step.case else step.id
            text = f"{name} from {value_text(was.value, step.unit)} to {value_text(step.outcome, step.unit)}"
            ratio = abs(step.outcome / was.value) if was.value else float("inf")
            yield _Rise(_assembly(step.subject, result.facts), ratio, text)


def _assembly(subject: str, facts: Facts) -> str:
    """The member of a top-level collection, or the top-level part. Empty for the design or the vessel as a whole."""
    top = subject.partition(".")[0]
    members = (f"{top}.{name}" for name in facts.members.get(top, ()))
    whole = "" if top == Design.AS_A_WHOLE else top
    return next((member for member in members if lies_under(subject, member)), whole)


def _loads_on(row: Row, rises: Sequence[_Rise], facts: Facts) -> list[str]:
    own = _assembly(row.subject, facts)
    texts = (rise.text for rise in rises if not own or not rise.assembly or rise.assembly == own)
    return list(dict.fromkeys(texts))[:_LOADS_SHOWN]


def _reopened(row: Row, document: str, loads: Sequence[str]) -> Row:
    said = (
        f'"{document}" is as in the earlier revision, but loads have risen since: {"; ".join(loads)}',
        "Name its new revision, or record under `loads` the loads that it was made for",
    )
    return replace(row, status="review", reason=sentences(said), evidence="", outdated=tuple(loads))
