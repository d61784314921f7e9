"""`size` and `sweep`."""

from typing import Annotated

import typer
from rich.console import Console

import classcheck
from classcheck.cli.common import DesignFile, Outputs, Rules, RulesPath, Settings, assignments, show
from classcheck.output.files import require_writable
from classcheck.reports.terminal import line
from classcheck.sizing import api as sizing
from classcheck.sizing.sizing_result import SIZING_FORMATS
from classcheck.sizing.solution import SIZING_EXIT_CODES
from classcheck.sizing.sweep_result import SWEEP_FORMATS

Guidance = Annotated[bool, typer.Option(help="Count guidance as well as requirements.")]
_STEPS = "PATH=FROM:TO:COUNT"


def size(
    design: DesignFile,
    path: Annotated[str, typer.Argument(metavar="PATH", help="The input to solve for.", show_default=False)],
    guidance: Guidance = True,
    within: Annotated[str | None, typer.Option(metavar="FROM:TO", help="Search only between these values.")] = None,
    output: Outputs = None,
    rules: Rules = None,
    settings: Settings = None,
    rules_path: RulesPath = None,
    every_row: Annotated[bool, typer.Option("--all", help="Shorten no list.")] = False,
) -> None:
    """Find the range of one input in which its checks pass. Exits 0 if there is one, 1 if not, 3 if that is open."""
    from classcheck.sizing.writers.sizing import solution_lines

    require_writable(output or [], SIZING_FORMATS, [design])
    loaded = classcheck.load(design, assignments(settings))
    with Console(stderr=True).status("Searching; with a simulation behind a check this takes minutes"):
        found = sizing.size(
            loaded, path, guidance=guidance, within=within, rules=rules or (), rules_path=rules_path or ()
        )
    show(solution_lines(found, every_row))
    found.write(*output or ())
    show(line(f"Wrote {file}") for file in output or ())
    raise typer.Exit(SIZING_EXIT_CODES[found.outcome])


def sweep(
    design: DesignFile,
    vary: Annotated[
        list[str] | None, typer.Option(metavar=_STEPS, help="An input and its steps, or PATH=A;B;C. Repeatable.")
    ] = None,
    output: Outputs = None,
    value: Annotated[list[str] | None, typer.Option(metavar="ID", help="A value to add. Repeatable.")] = None,
    check: Annotated[list[str] | None, typer.Option(metavar="ID", help="Only this check. Repeatable.")] = None,
    guidance: Guidance = True,
    rules: Rules = None,
    settings: Settings = None,
    rules_path: RulesPath = None,
) -> None:
    """Check a grid of variants, to a table (.csv, .xlsx) or a plot (.png, .svg)."""
    from classcheck.sizing.writers.terminal import sweep_lines

    require_writable(output or [], SWEEP_FORMATS, [design])
    found = sizing.sweep(
        classcheck.load(design, assignments(settings)),
        assignments(vary, _STEPS),
        values=value or (),
        checks=check or (),
        guidance=guidance,
        rules=rules or (),
        rules_path=rules_path or (),
    )
    show(sweep_lines(found))
    found.write(*output or ())
    show(line(f"Wrote {file}") for file in output or ())
