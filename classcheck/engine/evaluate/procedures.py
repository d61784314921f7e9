"""Calling the numerical methods that rules name."""

from collections.abc import Mapping, Sequence
from typing import Any

from classcheck.expressions.operations import failure, gap_in
from classcheck.expressions.unknown import Unknown
from classcheck.methods import MethodError, MissingFieldsError, find_method
from classcheck.schemas.compiled import Procedure
from classcheck.schemas.trace import Node


class Procedures:
    """Runs each method once for the same arguments, however many values take an output of it."""

    def __init__(self) -> None:
        self._done: dict[tuple[str, str], Mapping[str, Any] | Exception] = {}

    def copy(self) -> "Procedures":
        """One that knows the calls made so far, and keeps its further calls to itself."""
        copy = Procedures()
        copy._done = dict(self._done)
        return copy

    def call(
        self, procedure: Procedure, figures: Sequence[Any], node: Node, nodes: Sequence[Node]
    ) -> tuple[Any, Mapping[str, Any] | None]:
        """The outcome in the rule's unit, and all that the method gave."""
        arguments = {name: formula.run(*figures) for name, formula in procedure.arguments.items()}
        if (gap := gap_in(arguments.values())) is not None:
            return gap, None
        key = (procedure.call, repr(sorted(arguments.items())))
        if key not in self._done:
            self._done[key] = _attempt(procedure.call, arguments)
        outputs = self._done[key]
        if isinstance(outputs, MissingFieldsError):
            return Unknown("incomplete", tuple(_design_path(p, procedure, node, nodes) for p in outputs.paths)), None
        if isinstance(outputs, Exception):
            return failure(f"{procedure.call}: {outputs}"), None
        return _output(procedure, outputs, node), outputs


def _attempt(call: str, arguments: Mapping[str, Any]) -> Mapping[str, Any] | Exception:
    try:
        return find_method(call)(**arguments)
    except (
        MethodError,
        MissingFieldsError,
        LookupError,
        ArithmeticError,
        ValueError,
        TypeError,
        AttributeError,
    ) as error:
        return error  # the last few come of a pack that passes the wrong arguments, and are its error too


def _output(procedure: Procedure, outputs: Mapping[str, Any], node: Node) -> Any:
    figure = outputs.get(procedure.output)
    try:
        if figure is None:
            raise TypeError
        if node.spec.kind == "flag":
            return bool(figure)
        return str(figure) if node.spec.kind in ("text", "choice") else float(figure) * procedure.factor
    except (TypeError, ValueError):
        return failure(f"{procedure.call} gives no single figure named {procedure.output}")


def _design_path(path: str, procedure: Procedure, node: Node, nodes: Sequence[Node]) -> str:
    argument, dot, rest = path.partition(".")
    keys = procedure.arguments[argument].keys if argument in procedure.arguments else ()
    return nodes[node.links[keys[0]].nodes[0]].path + dot + rest if keys else path
