"""Numerical procedures that a rule may call by name, as `module.function`.

A method takes keyword arguments in SI units and returns a mapping of outputs in SI units. Only the functions that a
module of this package lists in `__all__` can be called, so a rule pack runs no code of its own.
"""

import importlib
import re
from collections.abc import Callable, Mapping
from typing import Any, cast

Method = Callable[..., Mapping[str, Any]]


class MethodError(Exception):
    """The procedure has no answer: it diverged, or the model makes no sense."""


class MissingFieldsError(Exception):
    """A component that was passed whole lacks fields. Each path starts with the argument's name."""

    def __init__(self, *paths: str) -> None:
        super().__init__(", ".join(paths))
        self.paths = paths


def find_method(name: str) -> Method:
    """The method of this name. Raises LookupError if there is none."""
    if match := re.fullmatch(r"([a-z][a-z0-9_]*)\.([a-z][a-z0-9_]*)", name):
        try:
            module = importlib.import_module(f"{__name__}.{match[1]}")
        except ModuleNotFoundError as error:
            raise LookupError(f"there is no method {name}") from error
        if match[2] in getattr(module, "__all__", ()):
            return cast(Method, getattr(module, match[2]))
    raise LookupError(f"there is no method {name}")
