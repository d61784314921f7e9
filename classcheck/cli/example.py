"""`example`."""

from pathlib import Path
from typing import Annotated

import typer

from classcheck.checking.examples import list_examples, write_example
from classcheck.cli.common import show
from classcheck.errors import InputError
from classcheck.reports.terminal import line


def example(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="The example to write out.")] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="PATH", help="A new file, or a folder; else this folder.")
    ] = None,
) -> None:
    """List the examples, or write one out to start from."""
    if name is not None:
        show([line(f"Wrote {write_example(name, output or '.')}")])
    elif output is not None:
        raise InputError("name the example to write; `classcheck example` lists them")
    else:
        titles = list_examples()
        width = max(map(len, titles), default=0)
        show(line((f"{known:{width}}", "bold"), f"  {title}") for known, title in titles.items())
        show([line("\n`classcheck example NAME` writes one into this folder.")])
