"""The Jinja templates of the PDF and HTML reports. Whatever is not already markup is printed as inert text."""

from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from classcheck.reports import change_phrases, phrases
from classcheck.reports.typesetting import notation, typeset
from classcheck.units.text import typeset_unit
from classcheck.version import __version__


def filled(template: str, /, **context: Any) -> str:
    """Fill a template of reports/templates, or a job's own, which is named by its path: `audit/writers/audit.html`."""
    return _environment().get_template(template).render(context)


def asset(*names: str) -> Markup:
    """The text of stylesheets or scripts in the folder of templates."""
    return Markup("".join((files("classcheck.reports") / "templates" / name).read_text("utf-8") for name in names))


def _printed(value: Any) -> Markup:
    return value if isinstance(value, Markup) else notation.text("" if value is None else value)


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=ChoiceLoader([PackageLoader("classcheck.reports"), PackageLoader("classcheck", package_path="")]),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printed,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(asset=asset, phrases=phrases, revised=change_phrases, version=__version__)
    environment.filters.update(
        symbol=notation.symbol, figure=notation.figure, formula=typeset.formula, unit=typeset_unit, sentence=_sentence
    )
    return environment
