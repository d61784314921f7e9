"""The work on one design. A worker writes nothing: it hands the reports back, so ending it leaves no part of a file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from classcheck.checking.against import marked
from classcheck.checking.api import check
from classcheck.checking.stored_result import StoredResult, read_result
from classcheck.errors import InputError
from classcheck.fleet.members import Finding, Member, Scope
from classcheck.inputs.design_file import load
from classcheck.reports.change_phrases import earlier_name, headline
from classcheck.reports.phrases import design_name, scope_text
from classcheck.reports.result import Result
from classcheck.schemas.design.model import Design
from classcheck.schemas.result import STATUSES, PackUse, Row


@dataclass(frozen=True)
class Options:
    """What holds for every design."""

    rules: tuple[str, ...] = ()
    folders: tuple[Path, ...] = ()
    overrides: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Task:
    name: str
    file: Path
    reports: tuple[Path, ...]
    options: Options
    against: Path | None = None

    def read(self) -> tuple[Design, StoredResult | None]:
        """A design that is new to the fleet has no earlier report."""
        design = load(self.file, self.options.overrides)
        return design, read_result(self.against) if self.against and self.against.exists() else None


@dataclass(frozen=True)
class Outcome:
    """`contents` has the bytes of the reports, by extension."""

    member: Member
    contents: Mapping[str, bytes] = field(default_factory=dict)


def faults_of(error: BaseException) -> tuple[str, ...]:
    if isinstance(error, InputError):
        return tuple(map(str, error.faults))
    return (f"classcheck itself failed on it ({type(error).__name__}: {error}). Check it alone to see where",)


def unchecked(task: Task, *faults: str) -> Outcome:
    return Outcome(Member(task.name, task.file, faults=faults))


def perform(task: Task) -> Outcome:
    try:
        return check_design(task, *task.read(), task.options.folders)
    except Exception as error:  # one design must not stop the rest
        return unchecked(task, *faults_of(error))


def check_design(task: Task, design: Design, earlier: StoredResult | None, folders: Sequence[Path]) -> Outcome:
    result = check(design, task.options.rules, rules_path=folders)
    result = marked(result, earlier, str(task.against)) if earlier else result
    member = _member(task, result)
    try:
        return Outcome(member, {suffix: result.render(suffix) for suffix in {r.suffix.lower() for r in task.reports}})
    except Exception as error:  # the verdict stands, though its reports are missing
        return Outcome(replace(member, faults=faults_of(error)))


def _member(task: Task, result: Result) -> Member:
    rows_by_check: dict[tuple[str, str], list[Row]] = {}
    for row in result.checks:
        rows_by_check.setdefault((row.id, row.level), []).append(row)
    return Member(
        name=task.name,
        file=task.file,
        verdict=result.verdict,
        title=design_name(result),
        design_sha256=result.design_sha256,
        packs=tuple(_scope(use) for use in result.packs),
        checks=tuple(_finding(rows) for rows in rows_by_check.values()),
        changes=_changes(task, result),
        not_described=result.not_described,
    )


def _scope(use: PackUse) -> Scope:
    narrowed = use.idle or (use.selected and use.sections is not None)
    return Scope(use.pack.id, use.pack.edition, use.pack.sha256, scope_text(use), narrowed)


def _finding(rows: Sequence[Row]) -> Finding:
    worst = min(rows, key=lambda row: STATUSES.index(row.status))
    highest = max((row.utilisation for row in rows if row.utilisation is not None), default=None)
    basis = "stated" if any(row.basis == "stated" for row in rows) else "calculated"
    return Finding(worst.id, worst.clause, worst.title, worst.level, worst.status, highest, basis)


def _changes(task: Task, result: Result) -> str:
    if (changes := result.changes) is None:
        return f"Not compared: there is no {task.against}." if task.against else ""
    return " ".join((f"Since {earlier_name(changes)}:", headline(changes, result.verdict), *changes.notes))
