"""The command line: thin commands over the Python API."""

import atexit
import gc
import io
import sys
from typing import Annotated

import typer

from classcheck.cli import audit, check, editions, example, explain, forms, rules, sizing
from classcheck.cli.common import show
from classcheck.errors import InputError
from classcheck.reports.terminal import line
from classcheck.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
rules_app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Look at, test and change the rule packs.")

app.command("check")(check.check)
app.command("explain")(explain.explain)
app.command("calc")(explain.calc)
app.command("audit")(audit.audit)
app.command("size")(sizing.size)
app.command("sweep")(sizing.sweep)
app.command("template")(forms.template)
app.command("convert")(forms.convert)
app.command("schema")(forms.schema)
app.command("example")(example.example)

rules_app.command("list")(rules.list_)
rules_app.command("show")(rules.show_)
rules_app.command("lint")(rules.lint)
rules_app.command("test")(rules.test)
rules_app.command("coverage")(rules.coverage)
rules_app.command("new")(editions.new)
rules_app.command("diff")(editions.diff)
app.add_typer(rules_app, name="rules")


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
    gc.set_threshold(50_000, 20)  # loading packs makes many objects, and no garbage to look for
    atexit.register(gc.freeze)  # nor is there any point in collecting them on the way out
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console that lacks a sign shows a mark in its place
    try:
        app(arguments, prog_name="classcheck")
    except InputError as error:
        show((line(("error: ", "bold red"), str(fault)) for fault in error.faults), error=True)
        sys.exit(2)
