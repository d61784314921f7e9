"""Check a design against classification rules, clause by clause. Only the names in `__all__` are public."""

from classcheck.api.checking import Result, check, explain, load
from classcheck.api.rules import calc, coverage, lint_rules, list_packs, list_rules, rule, run_examples
from classcheck.schemas.errors import InputError
from classcheck.schemas.model.design import Design
from classcheck.schemas.version import __version__

__all__ = [
    "Design",
    "InputError",
    "Result",
    "__version__",
    "calc",
    "check",
    "coverage",
    "explain",
    "lint_rules",
    "list_packs",
    "list_rules",
    "load",
    "rule",
    "run_examples",
]
