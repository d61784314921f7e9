"""The command line: thin commands over the Python API."""

import importlib
import io
import pkgutil
import sys
from typing import Annotated

import typer

from classcheck.cli import check, explain, rules
from classcheck.cli.common import show
from classcheck.reports.terminal import line
from classcheck.schemas.errors import InputError
from classcheck.schemas.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
rules_app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Look at, test and change the rule packs.")

app.command()(check.check)
app.command()(explain.explain)
app.command()(explain.calc)
app.add_typer(rules_app, name="rules")
rules_app.command("list")(rules.list_)
rules_app.command("show")(rules.show_)
rules_app.command()(rules.lint)
rules_app.command()(rules.test)
rules_app.command()(rules.coverage)
for found in pkgutil.iter_modules(__path__):
    module = importlib.import_module(f"{__name__}.{found.name}")
    for group, table in ((app, "COMMANDS"), (rules_app, "RULES_COMMANDS")):
        for name, command in getattr(module, table, {}).items():
            group.command(name)(command)


def _version(asked: bool) -> None:
    if asked:
        show([line(f"classcheck {__version__}")])
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check propellers, shafts and rudders against classification rules, clause by clause.

    Exit codes: 0 compliant or nothing found, 1 non-compliant or something found, 2 bad input, 3 open.
    """


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console that lacks a sign shows a mark in its place
    try:
        app(arguments, prog_name="classcheck")
    except InputError as error:
        show((line(("error: ", "bold red"), str(fault)) for fault in error.faults), error=True)
        sys.exit(2)
