"""`explain` and `calc`."""

from typing import Annotated

import typer

import classcheck
from classcheck.cli.common import DesignFile, Rules, RulesPath, Settings, assignments, show
from classcheck.errors import InputError
from classcheck.explaining.derivation import derivation, result_text
from classcheck.explaining.terminal import ranking_lines
from classcheck.reports.terminal import line

Id = Annotated[str, typer.Argument(metavar="ID", help="A rule, as pack/name.", show_default=False)]
_CALC_EXIT_CODES = {"known": 0, "pass": 0, "not-applicable": 0, "fail": 1}


def explain(
    design: DesignFile,
    id: Id,
    subject: Annotated[str | None, typer.Option(help="Only on this component: its path or name.")] = None,
    case: Annotated[str | None, typer.Option(help="Only in this load case.")] = None,
    depth: Annotated[int | None, typer.Option(min=1, help="Only so many steps back.")] = None,
    rank: Annotated[int, typer.Option(min=0, help="List so many of the inputs that move a check most.")] = 8,
    rules: Rules = None,
    settings: Settings = None,
    rules_path: RulesPath = None,
) -> None:
    """Show how one value or check is derived, down to the inputs, and which of them move a check most."""
    loaded = classcheck.load(design, assignments(settings))
    for found in classcheck.explain(
        loaded, id, subject=subject, case=case, rules=rules or (), rules_path=rules_path or ()
    ):
        show(derivation(found, depth))
        show([*(ranking_lines(found.ranking, rank) if rank else ()), line("")])


def calc(
    id: Id,
    given: Annotated[
        list[str] | None, typer.Argument(metavar="SYMBOL=VALUE...", help="Values, such as D=6m. Separate several by ;")
    ] = None,
    rules_path: RulesPath = None,
) -> None:
    """Work out one rule on given values, with no design."""
    texts = assignments(given, "SYMBOL=VALUE")
    values = {name: text.split(";") if ";" in text else text for name, text in texts.items()}
    found = classcheck.calc(id, values, rules_path=rules_path or ())
    if found.status == "incomplete":
        show(derivation(found), error=True)
        raise InputError(
            f"{id} needs {', '.join(found.missing)}; give each as SYMBOL=VALUE, or a value that rests on it"
        )
    name = id.rpartition("/")[2]
    show([*derivation(found), line(f"{name} = {found.status if found.row else result_text(found.step)}")])
    raise typer.Exit(_CALC_EXIT_CODES.get(found.status, 3))
