"""The options and the output that the commands share."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.text import Text

from classcheck.errors import Fault, InputError

DesignFile = Annotated[Path, typer.Argument(metavar="DESIGN", help="A design file.", show_default=False)]
Outputs = Annotated[
    list[Path] | None,
    typer.Option("-o", "--output", metavar="FILE", help="Write a report; the extension picks the format. Repeatable."),
]
Rules = Annotated[
    list[str] | None,
    typer.Option("--rules", metavar="PACK[@EDITION]", help="Apply this pack in place of the design's own. Repeatable."),
]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="PATH=VALUE", help="Change one input for this run. Repeatable.")
]
RulesPath = Annotated[
    list[Path] | None, typer.Option("--rules-path", metavar="FOLDER", help="A folder of your own packs. Repeatable.")
]


def show(lines: Iterable[Text], error: bool = False) -> None:
    console = Console(stderr=error, highlight=False, soft_wrap=True)
    if listed := list(lines):
        console.print(Text("\n").join(listed))


def assignments(texts: Sequence[str] | None, form: str = "PATH=VALUE") -> dict[str, str]:
    found: dict[str, str] = {}
    faults = []
    for text in texts or ():
        name, sign, value = (part.strip() for part in text.partition("="))
        if not sign or not name:
            faults.append(Fault(f"found {text!r}; expected {form}, in quotes if it has a space"))
        elif found.setdefault(name, value) != value:
            faults.append(Fault("is given twice; give it once", path=name))
    if faults:
        raise InputError(*faults)
    return found
