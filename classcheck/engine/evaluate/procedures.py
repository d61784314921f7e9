"""Calling the numerical methods that rules name."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from classcheck.expressions.operations import failure, gap_in
from classcheck.expressions.unknown import Unknown
from classcheck.methods import MethodError, MissingFieldsError, find_method
from classcheck.schemas.compiled import Procedure
from classcheck.schemas.trace import Node

# Most of these come from a pack that passes the wrong arguments, so they are errors of its rule too.
_METHOD_ERRORS = (MethodError, MissingFieldsError, LookupError, ArithmeticError, ValueError, TypeError, AttributeError)


class Procedures:
    """Runs each method once for the same arguments, however many values take an output of it."""

    def __init__(self) -> None:
        self._done: dict[tuple[str, str], Mapping[str, Any] | Exception] = {}

    def copy(self) -> "Procedures":
        """Return a copy that knows the calls made so far, and keeps its further calls to itself."""
        copy = Procedures()
        copy._done = dict(self._done)
        return copy

    def call(
        self, procedure: Procedure, values: Sequence[Any], node: Node, nodes: Sequence[Node]
    ) -> tuple[Any, Mapping[str, Any] | None]:
        """Return the outcome in the rule's unit, and all that the method gave."""
        arguments = {name: formula.run(*values) for name, formula in procedure.arguments.items()}
        if (gap := gap_in(arguments.values())) is not None:
            return gap, None
        key = (procedure.call, repr(sorted(arguments.items())))
        if key not in self._done:
            self._done[key] = _attempt(procedure.call, arguments)
        outputs = self._done[key]
        if isinstance(outputs, MissingFieldsError):
            missing = tuple(_design_path(path, procedure, node, nodes) for path in outputs.paths)
            return Unknown("incomplete", missing), None
        if isinstance(outputs, Exception):
            return failure(f"{procedure.call}: {outputs}"), None
        return _convert_output(procedure, outputs, node), outputs


def _attempt(call: str, arguments: Mapping[str, Any]) -> Mapping[str, Any] | Exception:
    try:
        return find_method(call)(**arguments)
    except _METHOD_ERRORS as error:
        return error


def _convert_output(procedure: Procedure, outputs: Mapping[str, Any], node: Node) -> Any:
    """Return the output that the rule takes, as the rule's kind of value and in its unit."""
    output = outputs.get(procedure.output)
    if output is not None:
        with suppress(TypeError, ValueError):
            if node.spec.kind == "flag":
                return bool(output)
            if node.spec.kind in ("text", "choice"):
                return str(output)
            return float(output) * procedure.factor
    return failure(f"{procedure.call} gives no single value named {procedure.output}")


def _design_path(path: str, procedure: Procedure, node: Node, nodes: Sequence[Node]) -> str:
    """Return the path in the design of a field that a method names from one of its arguments."""
    argument, dot, rest = path.partition(".")
    keys = procedure.arguments[argument].keys if argument in procedure.arguments else ()
    return nodes[node.links[keys[0]].nodes[0]].path + dot + rest if keys else path
