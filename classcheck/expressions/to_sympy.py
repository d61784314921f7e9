"""Our formula trees as sympy objects, built node by node, as sympy's own parsers run code and misread `E*I`."""

from collections.abc import Mapping
from typing import Any

import sympy

from classcheck.expressions import tree as x
from classcheck.expressions.dimensions import Declared
from classcheck.expressions.functions import FUNCTIONS

_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}


def either_of(condition: Any, then: Any, otherwise: Any) -> Any:
    """Return `then if condition else otherwise`, for truth values."""
    return sympy.Or(sympy.And(condition, then), sympy.And(sympy.Not(condition), otherwise))


def word(text: str) -> Any:
    """A text in a formula: a symbol whose name is in quotes."""
    return sympy.Symbol(repr(text))


def symbol_name(node: x.Symbol | x.Aggregate) -> str:
    return node.key if isinstance(node, x.Symbol) else f"{node.function}({node.symbol.key})"


def _is_flag(tree: x.Expression, terms: Mapping[str, Declared]) -> bool:
    match tree:
        case x.Symbol():
            return tree.key in terms and terms[tree.key].spec.kind == "flag"
        case x.Aggregate():
            return tree.function in ("given", "applies", "any_of", "all_of")
        case x.Word():
            return isinstance(tree.value, bool)
        case x.Choice():
            return _is_flag(tree.then, terms)
        case x.Comparison() | x.Among() | x.Logic() | x.Unary(operator="not"):
            return True
    return False


def to_sympy(tree: x.Expression, terms: Mapping[str, Declared]) -> Any:
    """Return the sympy expression of a scaled tree."""
    parts = [to_sympy(child, terms) for child in x.children(tree)]
    match tree:
        case x.Number():
            return sympy.pi if tree.text == "pi" else _exact(tree.value)
        case x.Word(value=str(text)):
            return word(text)
        case x.Word():
            return sympy.true if tree.value else sympy.false
        case x.Symbol() | x.Aggregate():
            return sympy.Symbol(symbol_name(tree))
        case x.Scaled():
            return _exact(tree.factor) * parts[0]
        case x.Unary():
            return -parts[0] if tree.operator == "-" else sympy.Not(parts[0])
        case x.Binary():
            return _arithmetic(tree.operator, *parts)
        case x.Call():
            return FUNCTIONS[tree.function].sympy(sympy, *parts)
        case x.Comparison() if _is_flag(tree.operands[0], terms):
            return sympy.Equivalent(*parts) if tree.operators[0] == "==" else sympy.Xor(*parts)
        case x.Comparison():
            pairs = zip(tree.operators, parts, parts[1:], strict=False)
            return sympy.And(*(_RELATIONS[operator](left, right) for operator, left, right in pairs))
        case x.Among():
            among = sympy.Or(*(sympy.Eq(parts[0], option) for option in parts[1:]))
            return sympy.Not(among) if tree.negated else among
        case x.Logic():
            return (sympy.And if tree.operator == "and" else sympy.Or)(*parts)
    if _is_flag(tree, terms):
        return either_of(*parts)
    return sympy.Piecewise((parts[1], parts[0]), (parts[2], True))


def _exact(number: float) -> Any:
    return sympy.Rational(repr(number))


def _arithmetic(operator: str, left: Any, right: Any) -> Any:
    match operator:
        case "+":
            return left + right
        case "-":
            return left - right
        case "*":
            return left * right
        case "/":
            return left / right
    # A power of a number stays as written: sympy would rewrite the root, or hang on 9**9**9.
    stays_as_written = left.is_number or (right.is_number and abs(right.evalf()) > 99)
    return sympy.Pow(left, right, evaluate=not stays_as_written)
