"""`audit`."""

from pathlib import Path
from typing import Annotated

import typer

from classcheck.audit import api as auditing
from classcheck.audit.findings import AUDIT_EXIT_CODES
from classcheck.audit.result import AUDIT_FORMATS
from classcheck.audit.writers.terminal import audit_summary
from classcheck.cli.common import DesignFile, Outputs, Rules, RulesPath, Settings, assignments, show
from classcheck.inputs.design_file import load
from classcheck.output.files import require_writable
from classcheck.reports.terminal import line


def audit(
    design: DesignFile,
    claims: Annotated[Path, typer.Argument(metavar="CLAIMS", help="What the supplier states.", show_default=False)],
    output: Outputs = None,
    rules: Rules = None,
    settings: Settings = None,
    rules_path: RulesPath = None,
    every_row: Annotated[bool, typer.Option("--all", help="List every claim, and every check not addressed.")] = False,
) -> None:
    """Recompute a supplier's figures. Exits 0 if all agree, 1 if any differs, 3 if some cannot be verified."""
    require_writable(output or [], AUDIT_FORMATS, [design, claims])
    source = load(design, assignments(settings)) if settings else design
    found = auditing.audit(source, claims, rules=rules or (), rules_path=rules_path or ())
    show(audit_summary(found, every_row))
    found.write(*output or ())
    show(line(f"Wrote {path}") for path in output or ())
    raise typer.Exit(AUDIT_EXIT_CODES[found.outcome])
