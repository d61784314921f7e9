"""Numerical procedures that a rule may call by name.

A method takes keyword arguments in SI units and returns a mapping of outputs in SI units. Only those in `table.py` can
be called, so a rule pack runs no code of its own.
"""

from classcheck.methods.errors import MethodError, MissingFieldsError
from classcheck.methods.table import Method, find_method

__all__ = ["Method", "MethodError", "MissingFieldsError", "find_method"]
