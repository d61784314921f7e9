"""`rules new` and `rules diff`."""

from pathlib import Path
from typing import Annotated

import typer

from classcheck.cli.common import Outputs, RulesPath, show
from classcheck.editions import api as editions
from classcheck.editions.result import DIFF_FORMATS
from classcheck.errors import InputError
from classcheck.output.files import require_writable
from classcheck.reports.terminal import line


def new(
    name: Annotated[str, typer.Argument(metavar="PACK@EDITION", help="The name of the new pack or edition.")],
    based_on: Annotated[
        str | None,
        typer.Option(metavar="PACK@EDITION", help="Write it as changes to this; else to the pack's newest, if any."),
    ] = None,
    folder: Annotated[Path, typer.Option("--folder", metavar="FOLDER", help="Where your packs are kept.")] = Path(
        "rules"
    ),
    rules_path: RulesPath = None,
) -> None:
    """Start a pack of your own, or an edition of one that is on file."""
    written = editions.new_pack(name, folder, based_on=based_on, rules_path=rules_path or ())
    show(line(f"Wrote {path}") for path in written)
    folders = (f'"{path}"' if " " in str(path) else path for path in dict.fromkeys((*(rules_path or ()), folder)))
    options = " ".join(f"--rules-path {path}" for path in folders)
    show([line(f"Edit them, then run: classcheck rules lint {name} {options}")])


def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="An edition, as PACK@EDITION.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The edition to compare it with.")],
    designs: Annotated[
        list[Path] | None, typer.Argument(metavar="[DESIGN]...", help="Designs or folders of designs, after --impact.")
    ] = None,
    impact: Annotated[
        bool, typer.Option("--impact", help="Show what the changes do to the designs that follow.")
    ] = False,
    output: Outputs = None,
    rules_path: RulesPath = None,
    every_row: Annotated[bool, typer.Option("--all", help="List every check downstream, and every row.")] = False,
    proof_seconds: Annotated[
        float, typer.Option(min=0, max=3600, help="Time for sympy to prove one rewritten formula equal.")
    ] = 10.0,
) -> None:
    """Compare two editions, and see what the changes do to designs. Exits 1 if they differ."""
    from classcheck.editions.writers.terminal import comparison_lines

    if impact != bool(designs):
        raise InputError("--impact is followed by design files or folders, and designs follow only --impact")
    require_writable(output or [], DIFF_FORMATS, designs or ())
    found = editions.diff(old, new, designs or (), rules_path=rules_path or (), proof_seconds=proof_seconds)
    show(comparison_lines(found, every_row))
    found.write(*output or ())
    show(line(f"Wrote {path}") for path in output or ())
    raise typer.Exit(int(found.differs))
