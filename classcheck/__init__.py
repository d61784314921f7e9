"""Check a design against classification rules, clause by clause. Only the names in `__all__` are public."""

from classcheck.api.auditing import Audit, audit
from classcheck.api.checking import Result, check, explain, load
from classcheck.api.editions import Difference, diff, new_pack
from classcheck.api.examples import list_examples, write_example
from classcheck.api.fleet import Fleet, check_fleet
from classcheck.api.forms import Conversion, Template, convert, schema, template
from classcheck.api.revisions import mark_changes
from classcheck.api.rules import calc, coverage, lint_rules, list_packs, list_rules, rule, run_examples
from classcheck.api.sizing import Sizing, Sweep, size, sweep
from classcheck.api.validation import Validation, validate
from classcheck.schemas.errors import InputError
from classcheck.schemas.model.design import Design
from classcheck.schemas.version import __version__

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
    "validate",
    "write_example",
]
