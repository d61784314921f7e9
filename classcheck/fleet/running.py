"""Running a plan. Earlier reports are renamed first, so that no old file can be taken for a result of this run."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from pathlib import Path

from classcheck.errors import Fault, InputError
from classcheck.fleet.cluster import on_a_cluster
from classcheck.fleet.members import Member
from classcheck.fleet.planning import Plan
from classcheck.fleet.processes import cores, on_this_machine
from classcheck.fleet.result import Fleet
from classcheck.fleet.tasks import Outcome, Task, faults_of
from classcheck.output.files import write_whole


def run(plan: Plan, jobs: int | None, scheduler: str | None, progress: Callable[[int, int], None]) -> Fleet:
    tasks, members = {task.name: task for task in plan.tasks}, {}
    with _workers(plan.tasks, jobs, scheduler) as outcomes:
        _set_aside(plan.outputs)
        progress(0, len(tasks))
        for outcome in outcomes:
            members[outcome.member.name] = _write_reports(tasks[outcome.member.name], outcome)
            progress(len(members), len(tasks))
    fleet = Fleet(tuple(members[name] for name in tasks), plan.skipped, plan.inputs)
    fleet.write(*plan.summaries)
    _drop_stale(plan.summaries)
    return fleet


def _workers(
    tasks: Sequence[Task], jobs: int | None, scheduler: str | None
) -> AbstractContextManager[Iterator[Outcome]]:
    if jobs is not None and scheduler is not None:
        raise InputError(Fault("is for this machine, and a cluster has its own workers; give only one", "--jobs"))
    if jobs is not None and jobs < 1:
        raise InputError(Fault(f"found {jobs}; expected 1 or more", "--jobs"))
    return on_this_machine(tasks, jobs or cores()) if scheduler is None else on_a_cluster(tasks, scheduler)


def _stale(path: Path) -> Path:
    return path.with_name(f"{path.name}.stale")


def _set_aside(outputs: Sequence[Path]) -> None:
    """Rename the earlier reports to end in .stale. If one cannot be renamed, undo the others."""
    moved: list[Path] = []
    try:
        for path in outputs:
            with suppress(FileNotFoundError):
                path.replace(_stale(path))
                moved.append(path)
    except OSError as error:
        for earlier in moved:
            _stale(earlier).replace(earlier)
        hint = ". Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(Fault(f"cannot be written: {error.strerror}{hint}", str(path))) from None


def _drop_stale(written: Sequence[Path]) -> None:
    for path in written:
        with suppress(OSError):
            _stale(path).unlink()


def _write_reports(task: Task, outcome: Outcome) -> Member:
    member = replace(outcome.member, file=task.file)
    try:
        if not member.faults:
            write_whole({path: outcome.contents[path.suffix.lower()] for path in task.reports})
            _drop_stale(task.reports)
            return replace(member, reports=task.reports)
    except InputError as error:
        member = replace(member, faults=faults_of(error))
    return replace(member, stale=tuple(filter(Path.exists, map(_stale, task.reports))))
