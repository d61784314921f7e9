"""Check a design against classification rules, clause by clause. Only the names in `__all__` are public."""

from typing import TYPE_CHECKING

from classcheck.audit.api import audit
from classcheck.audit.result import Audit
from classcheck.checking.against import mark_changes
from classcheck.checking.api import check
from classcheck.checking.examples import list_examples, write_example
from classcheck.editions.api import diff, new_pack
from classcheck.editions.result import Difference
from classcheck.errors import InputError
from classcheck.explaining.api import explain
from classcheck.fleet.api import check_fleet
from classcheck.fleet.result import Fleet
from classcheck.forms.api import Conversion, Template, convert, schema, template
from classcheck.inputs.design_file import load
from classcheck.reports.result import Result
from classcheck.schemas.design.model import Design
from classcheck.sizing.api import size, sweep
from classcheck.sizing.sizing_result import Sizing
from classcheck.sizing.sweep_result import Sweep
from classcheck.validation.api import validate
from classcheck.validation.catalogue import calc, coverage, lint_rules, list_packs, list_rules, rule, run_examples
from classcheck.validation.result import Validation
from classcheck.version import __version__

if TYPE_CHECKING:
    from classcheck.units.registry import ureg

__all__ = [
    "Audit",
    "Conversion",
    "Design",
    "Difference",
    "Fleet",
    "InputError",
    "Result",
    "Sizing",
    "Sweep",
    "Template",
    "Validation",
    "__version__",
    "audit",
    "calc",
    "check",
    "check_fleet",
    "convert",
    "coverage",
    "diff",
    "explain",
    "lint_rules",
    "list_examples",
    "list_packs",
    "list_rules",
    "load",
    "mark_changes",
    "new_pack",
    "rule",
    "run_examples",
    "schema",
    "size",
    "sweep",
    "template",
    "ureg",
    "validate",
    "write_example",
]

if not TYPE_CHECKING:  # a type checker would accept any name of a module that has __getattr__

    def __getattr__(name: str) -> object:
        """Makes `ureg` on first use, because pint is slow to import."""
        if name == "ureg":
            from classcheck.units.registry import ureg

            return ureg
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
