"""What a check of one design comes to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, TypeVar

from classcheck.schemas.changes import Changes
from classcheck.schemas.compiled import CompiledRule, Limit
from classcheck.schemas.errors import InputError, nearest
from classcheck.schemas.facts import Facts, design_hash, lies_under, note_path
from classcheck.schemas.model.design import Design
from classcheck.schemas.omissions import UnusedInput, find_undescribed_parts, find_unused_inputs
from classcheck.schemas.pack import Pack
from classcheck.schemas.paperwork import Paperwork
from classcheck.schemas.rule import Level, Panel, Series
from classcheck.schemas.trace import Step, upstream
from classcheck.schemas.version import __version__

Status = Literal["pass", "fail", "not-applicable", "incomplete", "review", "attested", "out-of-range", "error"]
Verdict = Literal["compliant", "non-compliant", "open"]
Basis = Literal["calculated", "stated"]
STATUSES: tuple[Status, ...] = (
    "fail",
    "error",
    "out-of-range",
    "incomplete",
    "review",
    "attested",
    "pass",
    "not-applicable",
)
OPEN_STATUSES = frozenset({"incomplete", "review", "out-of-range", "error"})
BY_CALCULATION = "-by-calculation"  # ends the id of a row that sets a calculation against a stated result
EXIT_CODES = {"compliant": 0, "non-compliant": 1, "open": 3}


@dataclass(frozen=True, slots=True)
class Amount:
    value: float
    unit: str


@dataclass(frozen=True, slots=True)
class Citation:
    """A document that a row rests on, and the path of the entry that names it.

    It is `load_checked` if it records the loads that it was made for, or holds at any load.
    """

    path: str
    document: str
    load_checked: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """One row of the matrix. `limit` is the comparison that governs, which `provided` and `required` come from.

    `evidence` is the document of an attested row, and `documents` are all that the row rests on. `needs_documents` has
    the path of each entry under `evidence` that it waits for. `outdated` tells of loads that have risen since an
    earlier revision. A row that `disputes` another, by id, shows that check as calculated, without the stated results.
    It shares the other row's `step`.
    """

    id: str
    pack: str
    clause: str
    title: str
    subject: str
    case: str | None
    level: Level
    status: Status
    step: Step = field(repr=False)
    reason: str = ""
    provided: Amount | None = None
    required: Amount | None = None
    utilisation: float | None = None
    missing: tuple[str, ...] = ()
    limit: Limit | None = field(default=None, repr=False)
    evidence: str = ""
    basis: Basis = "calculated"
    documents: tuple[Citation, ...] = ()
    needs_documents: tuple[str, ...] = ()
    outdated: tuple[str, ...] = ()
    disputes: str = ""


@dataclass(frozen=True)
class PackUse:
    """An edition and why it was chosen. One that is not `selected` only lent values to another.

    An `idle` one was named, but none of its rows applies.
    """

    pack: Pack
    why: str
    selected: bool = True
    sections: tuple[str, ...] | None = None
    idle: bool = False


@dataclass(frozen=True)
class Curve:
    """A series with its figures, in the units of its panel's axes. `x` is empty for bars and level lines."""

    series: Series
    label: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Plot:
    step: Step
    panels: tuple[tuple[Panel, tuple[Curve, ...]], ...]


Found = TypeVar("Found", Row, Step)


@dataclass(eq=False, repr=False)
class Assessment:
    """`steps` is the whole trace, by node index. `notes` are remarks on the input that a reader should see.

    `changes` is what differs from an earlier revision, where one was named. `silent_checks` are the rows of a pack
    that always runs which found nothing wrong; no report shows them.
    """

    design: Design
    facts: Facts
    packs: tuple[PackUse, ...]
    steps: Sequence[Step]
    checks: tuple[Row, ...]
    value_order: Sequence[int] = ()
    plots: tuple[Plot, ...] = ()
    notes: tuple[str, ...] = ()
    changes: Changes | None = None
    silent_checks: tuple[Row, ...] = ()
    paperwork: Paperwork | None = None

    tool_version = __version__

    @cached_property
    def verdict(self) -> Verdict:
        statuses = {row.status for row in self.checks if row.level == "requirement"} - {"not-applicable"}
        if "fail" in statuses:
            return "non-compliant"
        if not statuses or statuses & OPEN_STATUSES or any(use.idle for use in self.packs):
            return "open"
        return "compliant"

    @cached_property
    def unused_inputs(self) -> tuple[UnusedInput, ...]:
        """What the design gives and no rule that applies has read, each with the reason."""
        cited = {citation.path for row in self.checks for citation in row.documents}
        return tuple(find_unused_inputs(self.facts, self.steps, self.used, cited))

    @cached_property
    def not_described(self) -> tuple[str, ...]:
        """The paths of parts that the rules would check, which the design neither describes nor marks `none`."""
        skipped = [row.step for row in self.checks if row.status == "not-applicable"]
        return find_undescribed_parts(self.facts, self.steps, skipped)

    @cached_property
    def design_sha256(self) -> str:
        return design_hash(self.design)

    @cached_property
    def values(self) -> tuple[Step, ...]:
        """Every value that could be worked out, in the order of the packs."""
        return tuple(step for index in self.value_order if (step := self.steps[index]).known)

    @cached_property
    def used(self) -> tuple[Step, ...]:
        """The checks and values of the selected sections, and every step that they rest on."""
        roots = [row.step for row in self.checks] + [step for step in self.values if step.node.selected]
        return tuple(upstream(roots, self.steps))

    @cached_property
    def rules_with_remarks(self) -> tuple[CompiledRule, ...]:
        """The rules with errata or doubts that gave a figure or a status."""
        rules = (step.node.rule for step in self.used if step.known and step.origin != "input")
        return tuple(rule for rule in dict.fromkeys(rules) if rule and (rule.written.errata or rule.written.doubts))

    @cached_property
    def rows_by_node(self) -> dict[int, Row]:
        """The row of each step in the trace. A row that disputes another is not among them."""
        return {row.step.node.index: row for row in self.checks if not row.disputes}

    def missing_documents(self) -> dict[str, list[Row]]:
        """The rows that wait for the document of each analysis, by the one path at which it would serve them all."""
        by_analysis: dict[str, list[tuple[str, Row]]] = {}
        for row in self.checks:
            for path in row.needs_documents:
                component, _, analysis = f".{path}".rpartition(".evidence.")
                by_analysis.setdefault(analysis, []).append((component.lstrip("."), row))
        waiting = {}
        for analysis, places in by_analysis.items():
            shared = [c for c in self.facts.components if all(lies_under(place, c) for place, _ in places)]
            path = note_path((max(shared, key=len), analysis), "evidence")
            waiting[path] = list(dict.fromkeys(row for _, row in places))
        return dict(sorted(waiting.items()))

    def missing_inputs(self) -> dict[str, list[Row]]:
        """The rows that wait for each field."""
        waiting: dict[str, list[Row]] = {}
        for row in self.checks:
            for path in row.missing:
                waiting.setdefault(path, []).append(row)
        return dict(sorted(waiting.items()))

    def value(self, id: str, subject: str | None = None, case: object = None) -> Step:
        """The one step of this value, whether or not it has a figure."""
        return _only([self.steps[index] for index in self.value_order], id, subject, case)

    def row(self, id: str, subject: str | None = None, case: object = None) -> Row:
        """The one row of this check or review item."""
        return _only(self.checks, id, subject, case)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.verdict}, {len(self.checks)} rows>"


def matching(items: Sequence[Found], id: str, subject: str | None = None, case: object = None) -> list[Found]:
    """Those of this id. A subject is a component's whole path, or any run of names in it."""
    found = [item for item in items if item.id == id and (case is None or item.case == str(case))]
    if subject is None:
        return found
    return [i for i in found if i.subject == subject] or [i for i in found if f".{subject}." in f".{i.subject}."]


def _only(items: Sequence[Found], id: str, subject: str | None, case: object) -> Found:
    found = matching(items, id, subject, case)
    if len(found) == 1:
        return found[0]
    if not (every := found or matching(items, id)):
        raise InputError(f"the result has no {id}. {nearest(id, (item.id for item in items))}")
    known = "; ".join(" ".join(filter(None, (item.subject, item.case and f"[{item.case}]"))) for item in every[:12])
    raise InputError(f"{id} needs a subject or case that picks one of: {known}")
