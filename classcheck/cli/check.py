"""`check`."""

from typing import Annotated

import typer

import classcheck
from classcheck.cli.common import DesignFile, Outputs, Rules, RulesPath, Settings, assignments, show
from classcheck.reports.output import CHECK_FORMATS, require_writable
from classcheck.reports.terminal import line, summary
from classcheck.schemas.result import EXIT_CODES


def check(
    design: DesignFile,
    output: Outputs = None,
    rules: Rules = None,
    settings: Settings = None,
    rules_path: RulesPath = None,
    every_row: Annotated[bool, typer.Option("--all", help="List every row, not only those that need work.")] = False,
) -> None:
    """Check a design. Exits 0 if it is compliant, 1 if not, 3 if that is still open."""
    require_writable(output or [], CHECK_FORMATS, [design])
    result = classcheck.check(classcheck.load(design, assignments(settings)), rules or (), rules_path=rules_path or ())
    show(summary(result, every_row))
    result.write(*output or ())
    show(line(f"Wrote {path}") for path in output or ())
    raise typer.Exit(EXIT_CODES[result.verdict])
