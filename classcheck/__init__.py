"""Check a design against classification rules, clause by clause. Only the names in `__all__` are public."""

from classcheck.api.auditing import Audit, audit
from classcheck.api.checking import Result, check, explain, load
from classcheck.api.editions import Difference, diff, new_pack
from classcheck.api.forms import Conversion, Template, convert, schema, template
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
    "convert",
    "coverage",
    "diff",
    "explain",
    "lint_rules",
    "list_packs",
    "list_rules",
    "load",
    "new_pack",
    "rule",
    "run_examples",
    "schema",
    "size",
    "sweep",
    "template",
    "validate",
]
