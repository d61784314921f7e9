"""The tree of a formula, in the order and with the constants that were written.

One tree gives the number, the typeset formula, the Excel cell and the sympy expression.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, replace
from typing import Any, TypeAlias


@dataclass(frozen=True)
class Number:
    """`text` is as written: `1.30`, `1e8`, `pi`, or a date."""

    value: float
    text: str
    unit: str = ""


@dataclass(frozen=True)
class Word:
    """A text, or yes or no."""

    value: str | bool


@dataclass(frozen=True)
class Symbol:
    """`case` picks one load case, as in `C_R['ahead']`."""

    name: str
    case: str | None = None

    @property
    def key(self) -> str:
        return self.name if self.case is None else f"{self.name}[{self.case}]"


@dataclass(frozen=True)
class Aggregate:
    """A function of a symbol itself, not of its value: `max_of`, `which_min`, `given`, `applies` and the like."""

    function: str
    symbol: Symbol

    @property
    def key(self) -> str:
        """Names what the function is handed: whether the symbol is given, the symbol, or all its instances."""
        if self.function == "applies":
            return self.symbol.key
        return f"given({self.symbol.key})" if self.function == "given" else f"each({self.symbol.key})"


@dataclass(frozen=True)
class Unary:
    """`-` or `not`."""

    operator: str
    operand: "Expression"


@dataclass(frozen=True)
class Binary:
    """`+`, `-`, `*`, `/` or `**`."""

    operator: str
    left: "Expression"
    right: "Expression"


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Expression", ...]


@dataclass(frozen=True)
class Comparison:
    """A chain such as `a <= x < b`: one operand more than operators."""

    operators: tuple[str, ...]
    operands: tuple["Expression", ...]


@dataclass(frozen=True)
class Among:
    """`item in (options)`, or `not in`."""

    item: "Expression"
    options: tuple["Expression", ...]
    negated: bool = False


@dataclass(frozen=True)
class Logic:
    """`and` or `or`."""

    operator: str
    operands: tuple["Expression", ...]


@dataclass(frozen=True)
class Choice:
    """`then if condition else otherwise`."""

    condition: "Expression"
    then: "Expression"
    otherwise: "Expression"


@dataclass(frozen=True)
class Scaled:
    """A unit factor that the engine supplied."""

    factor: float
    operand: "Expression"


Expression: TypeAlias = (
    Number | Word | Symbol | Aggregate | Unary | Binary | Call | Comparison | Among | Logic | Choice | Scaled
)


def children(tree: Expression) -> tuple[Expression, ...]:
    match tree:
        case Number() | Word() | Symbol() | Aggregate():
            return ()
        case Unary() | Scaled():
            return (tree.operand,)
        case Binary():
            return (tree.left, tree.right)
        case Call():
            return tree.arguments
        case Among():
            return (tree.item, *tree.options)
        case Choice():
            return (tree.condition, tree.then, tree.otherwise)
    return tree.operands


def walk(tree: Expression) -> Iterator[Expression]:
    yield tree
    for child in children(tree):
        yield from walk(child)


def references(tree: Expression) -> dict[str, Symbol | Aggregate]:
    """What a formula reads, by key, in the order written."""
    found: dict[str, Symbol | Aggregate] = {}
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        if type(node) is Symbol or type(node) is Aggregate:
            found[node.key] = node
        else:
            waiting += children(node)[::-1]
    return found


def rebuilt(tree: Expression, change: Callable[[Expression], Expression]) -> Expression:
    """The tree with `change` applied to each of its children."""
    if not children(tree):
        return tree
    changed: dict[str, Any] = {}
    for field in fields(tree):
        content = getattr(tree, field.name)
        if isinstance(content, Expression):
            changed[field.name] = change(content)
        elif isinstance(content, tuple) and isinstance(content[0], Expression):
            changed[field.name] = tuple(map(change, content))
    return replace(tree, **changed)
