"""`check`."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console

import classcheck
from classcheck.checking.against import mark_changes
from classcheck.cli.common import Rules, RulesPath, Settings, assignments, show
from classcheck.cli.interruption import interruptible
from classcheck.fleet.api import check_fleet
from classcheck.fleet.members import PLACEHOLDER
from classcheck.fleet.result import Fleet
from classcheck.output.files import require_writable
from classcheck.reports.result import CHECK_FORMATS
from classcheck.reports.terminal import line, summary
from classcheck.schemas.result import EXIT_CODES

_OUTPUT = (
    "Write a report; the extension picks the format. Repeatable. For many designs, a name with {design} in it "
    "is each one's report, and a name without is the summary."
)
_AGAINST = "Mark what has changed since this JSON report. For many designs, put {design} in the name."
_SCHEDULER = "Check the designs on the Dask cluster at this address."


def check(
    designs: Annotated[list[Path], typer.Argument(metavar="DESIGN...", help="Design files, or folders of them.")],
    output: Annotated[list[Path] | None, typer.Option("-o", "--output", metavar="FILE", help=_OUTPUT)] = None,
    rules: Rules = None,
    settings: Settings = None,
    rules_path: RulesPath = None,
    every_row: Annotated[bool, typer.Option("--all", help="List every row, not only those that need work.")] = False,
    against: Annotated[Path | None, typer.Option(metavar="OLD.json", help=_AGAINST)] = None,
    jobs: Annotated[int | None, typer.Option(metavar="N", min=1, help="Processes to use; else one a core.")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help=_SCHEDULER)] = None,
) -> None:
    """Check a design, or many. Exits 0 if compliant, 1 if not, 3 if that is still open, 2 on bad input."""
    outputs = output or []
    overrides = assignments(settings)
    rules = rules or []
    folders = rules_path or []
    if scheduler is None and _is_one_design(designs, [*outputs, against]):
        with interruptible(lambda: "No report was left half written."):
            require_writable(outputs, CHECK_FORMATS, filter(None, (*designs, against)))
            result = classcheck.check(classcheck.load(designs[0], overrides), rules, rules_path=folders)
            if against:
                result = mark_changes(result, against)
            raise typer.Exit(_report(result, outputs, every_row))
    counts: list[int] = []
    with interruptible(lambda: _interruption_text(counts, outputs)), _progress_bar(counts) as progress:
        fleet = check_fleet(
            designs,
            outputs,
            rules=rules,
            rules_path=folders,
            overrides=overrides,
            against=against,
            jobs=jobs,
            scheduler=scheduler,
            progress=progress,
        )
    raise typer.Exit(_report_fleet(fleet, outputs, every_row))


def _is_one_design(designs: Sequence[Path], names: Sequence[Path | None]) -> bool:
    return len(designs) == 1 and not designs[0].is_dir() and not any(PLACEHOLDER in str(name) for name in names)


def _report(result: classcheck.Result, outputs: Sequence[Path], every_row: bool) -> int:
    show(summary(result, every_row))
    result.write(*outputs)
    show(line(f"Wrote {path}") for path in outputs)
    return EXIT_CODES[result.verdict]


def _report_fleet(fleet: Fleet, outputs: Sequence[Path], every_row: bool) -> int:
    from classcheck.fleet.writers import terminal as fleet_terminal

    show(fleet_terminal.summary(fleet, every_row))
    share = f" for {sum(1 for member in fleet.designs if member.reports)} of {len(fleet.designs)} designs"
    show(line(f"Wrote {path}{share if PLACEHOLDER in str(path) else ''}") for path in outputs)
    return fleet.exit_code


def _interruption_text(counts: Sequence[int], outputs: Sequence[Path]) -> str:
    if not counts:
        return "No design was checked, and no report is new."
    files = " Each report is whole and new; earlier ones that were not replaced now end in .stale."
    return f"{counts[0]} of {counts[1]} designs were done.{files if outputs else ''}"


@contextmanager
def _progress_bar(counts: list[int]) -> Iterator[Callable[[int, int], None]]:
    """Keeps in `counts` how many are done, and of how many."""
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    console = Console(stderr=True)
    columns = ("Checking", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("", total=None)

        def advance(done: int, total: int) -> None:
            counts[:] = done, total
            bar.update(task, completed=done, total=total)

        yield advance
