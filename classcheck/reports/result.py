"""The result of checking one design."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.evaluate.evidence import notes_on_evidence
from classcheck.engine.evaluate.plots import plot_of
from classcheck.engine.evaluate.rows import is_silent
from classcheck.engine.job import Job
from classcheck.errors import InputError, nearest
from classcheck.output.files import File, paths_of, write_reports
from classcheck.reports import records
from classcheck.reports.phrases import place_text
from classcheck.schemas.changes import Changes
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.design.model import Design
from classcheck.schemas.facts import Facts, design_hash, lies_under, note_path
from classcheck.schemas.omissions import UnusedInput, find_undescribed_parts, find_unused_inputs
from classcheck.schemas.paperwork import Paperwork
from classcheck.schemas.result import (
    OPEN_STATUSES,
    Found,
    PackUse,
    Plot,
    Row,
    Verdict,
    matching,
)
from classcheck.schemas.trace import Step, upstream
from classcheck.version import __version__

if TYPE_CHECKING:
    import pandas

CHECK_FORMATS = (".xlsx", ".pdf", ".html", ".json", ".csv")


@dataclass(eq=False, repr=False)
class Result:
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

    @classmethod
    def from_job(cls, job: Job, evaluation: Evaluation | None = None) -> "Result":
        """Evaluates the job, unless its finished `evaluation` is given."""
        evaluation = evaluation or job.evaluation().run()
        steps = evaluation.steps
        rows = job.with_disputes(evaluation, job.rows(evaluation))
        shown = tuple(row for row in rows if not is_silent(row))
        return cls(
            design=job.design,
            facts=job.facts,
            packs=job.packs_used(evaluation, shown),
            steps=steps,
            checks=shown,
            value_order=job.plan.values,
            plots=tuple(plot for index in job.plan.figures if (plot := plot_of(steps[index], steps))),
            notes=(*job.targets.notes, *notes_on_evidence(job.facts)),
            silent_checks=tuple(row for row in rows if is_silent(row)),
            paperwork=job.paperwork,
        )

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
        """The rules with errata or doubts that gave a value or a status."""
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
            shared = [above for above in self.facts.components if all(lies_under(place, above) for place, _ in places)]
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
        """Returns the one step of this value, whether or not it could be worked out."""
        return _pick_one([self.steps[index] for index in self.value_order], id, subject, case)

    def row(self, id: str, subject: str | None = None, case: object = None) -> Row:
        """Returns the one row of this check or review item."""
        return _pick_one(self.checks, id, subject, case)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self.verdict}, {len(self.checks)} rows>"

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        from classcheck.reports.notebook import matrix_html

        return matrix_html(self)

    def to_frame(self) -> "pandas.DataFrame":
        """The matrix, a row for each check."""
        return records.frame(self)

    def to_dict(self) -> dict[str, Any]:
        """What the JSON report holds."""
        return records.result_record(self)

    def write(self, *paths: File) -> None:
        """Writes a report to each path, in the format of its extension. No input is written over."""
        inputs = [Path(self.design.origin.file)]
        if self.changes:
            inputs.append(Path(self.changes.file))
        write_reports(paths_of(paths), CHECK_FORMATS, self.render, inputs)

    def render(self, suffix: str) -> bytes:
        """The content of the file with this extension. Each writer is imported only when it is used."""
        if suffix == ".xlsx":
            from classcheck.reports.workbook.book import workbook

            return workbook(self)
        if suffix == ".pdf":
            from classcheck.reports.pdf.document import document

            return document(self)
        if suffix == ".html":
            from classcheck.reports.html.page import page

            return page(self)
        if suffix == ".json":
            return records.json_bytes(self)
        return records.csv_bytes(self)


def _pick_one(items: Sequence[Found], id: str, subject: str | None, case: object) -> Found:
    found = matching(items, id, subject, case)
    if len(found) == 1:
        return found[0]
    candidates = found or matching(items, id)
    if not candidates:
        raise InputError(f"the result has no {id}. {nearest(id, (item.id for item in items))}")
    places = "; ".join(place_text(item) for item in candidates[:12])
    raise InputError(f"{id} needs a subject or case that picks one of: {places}")
