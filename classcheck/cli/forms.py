"""`template`, `convert` and `schema`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from classcheck.cli.common import RulesPath, assignments, show
from classcheck.forms import api as forms
from classcheck.output.files import require_writable, write_whole
from classcheck.reports.terminal import line


def template(
    output: Annotated[
        list[Path], typer.Option("-o", "--output", metavar="FILE", help="An .xlsx, .csv or .yaml file. Repeatable.")
    ],
    rules: Annotated[
        list[str], typer.Option("--rules", metavar="PACK[@EDITION]...", help="The packs to ask for. Repeatable.")
    ],
    more: Annotated[list[str] | None, typer.Argument(metavar="", hidden=True)] = None,
    sections: Annotated[
        list[str] | None,
        typer.Option("--sections", metavar="PACK=LIST", help="Only these sections, as in fsicr=5,6.5. Repeatable."),
    ] = None,
    names: Annotated[
        list[str] | None,
        typer.Option(
            "--name", metavar="COLLECTION=LIST", help="Its members, as in rudders=port,starboard. Repeatable."
        ),
    ] = None,
    rules_path: RulesPath = None,
) -> None:
    """Write an empty design file that asks for just what some packs read."""
    require_writable(output, forms.TEMPLATE_FORMATS)
    forms.template(
        [*rules, *(more or ())],
        sections=assignments(sections, "PACK=SECTION,SECTION"),
        names=assignments(names, "COLLECTION=NAME,NAME"),
        rules_path=rules_path or (),
    ).write(*output)
    show(line(f"Wrote {path}") for path in output)


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN", help="A design or claims file.", show_default=False)],
    target: Annotated[
        Path, typer.Argument(metavar="OUT", help="A .yaml, .json, .xlsx or .csv file.", show_default=False)
    ],
) -> None:
    """Write a design or claims file in another format, with its values as typed and its comments."""
    done = forms.convert(source, target)
    held = [f"design {done.design_sha256[:12]}"] if done.design_sha256 else []
    if done.claims or not held:
        held.append("1 claim" if done.claims == 1 else f"{done.claims} claims")
    show(line(text) for text in (f"Wrote {target}: {' and '.join(held)}", *done.remarks))


def schema(
    kind: Annotated[str, typer.Argument(metavar="design|claims|pack|section|changes", show_default=False)],
    output: Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="A .json file.")] = None,
) -> None:
    """Print the JSON Schema of a kind of file, for an editor's completion and checks."""
    text = json.dumps(forms.schema(kind), indent=1)
    if output is None:
        typer.echo(text)
        return
    require_writable([output], {".json": ""})
    write_whole({output: f"{text}\n".encode()})
    show([line(f"Wrote {output}")])
