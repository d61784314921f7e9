"""Our formula trees as sympy objects, built node by node, as sympy's own parsers run code and misread `E*I`."""

from collections.abc import Callable, Mapping
from typing import Any

import sympy

from classcheck.schemas import expression as x
from classcheck.schemas.compiled import Branch, CompiledRule, Term

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": lambda a: sympy.Pow(a, sympy.S.Half, evaluate=False),
    "cbrt": lambda a: sympy.sign(a) * sympy.Pow(sympy.Abs(a), sympy.Rational(1, 3), evaluate=False),
    "abs": sympy.Abs,
    "min": lambda *a: sympy.Min(*a, evaluate=False),
    "max": lambda *a: sympy.Max(*a, evaluate=False),
    "ln": sympy.log,
    "log10": lambda a: sympy.log(a) / sympy.log(10),
    "ceil": sympy.ceiling,
}
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}


def rule_to_sympy(rule: CompiledRule) -> Any:
    """A Piecewise for several cases, an undefined function for a method, and None if there is no formula."""
    pieces = [(_body(b, rule.terms), to_sympy(b.when.scaled, rule.terms) if b.when else True) for b in rule.branches]
    if not pieces:
        return None
    if len(pieces) == 1 and pieces[0][1] is True:
        return pieces[0][0]
    if rule.kind == "check" or rule.spec.kind == "flag":
        chosen = sympy.false
        for body, when in reversed(pieces):
            chosen = _either(when, body, chosen)
        return chosen
    return sympy.Piecewise(*pieces, evaluate=False)


def _either(condition: Any, then: Any, otherwise: Any) -> Any:
    return sympy.Or(sympy.And(condition, then), sympy.And(sympy.Not(condition), otherwise))


def _body(branch: Branch, terms: Mapping[str, Term]) -> Any:
    if branch.method:
        arguments = (_argument(f.scaled, terms) for f in branch.method.arguments.values())
        return sympy.Function(f"{branch.method.call}.{branch.method.output}")(*arguments)
    return to_sympy(branch.formula.scaled, terms) if branch.formula else None


def _argument(tree: x.Expression, terms: Mapping[str, Term]) -> Any:
    made = to_sympy(tree, terms)
    return made if isinstance(made, sympy.Expr) else sympy.Piecewise((1, made), (0, True))


def word(text: str) -> Any:
    """A text in a formula: a symbol whose name is in quotes."""
    return sympy.Symbol(repr(text))


def symbol_name(node: x.Symbol | x.Survey) -> str:
    return node.key if isinstance(node, x.Symbol) else f"{node.function}({node.symbol.key})"


def _is_flag(tree: x.Expression, terms: Mapping[str, Term]) -> bool:
    match tree:
        case x.Symbol():
            return tree.key in terms and terms[tree.key].spec.kind == "flag"
        case x.Survey():
            return tree.function in ("given", "applies", "any_of", "all_of")
        case x.Word():
            return isinstance(tree.value, bool)
        case x.Choice():
            return _is_flag(tree.then, terms)
    return isinstance(tree, x.Comparison | x.Among | x.Logic) or (isinstance(tree, x.Unary) and tree.operator == "not")


def to_sympy(tree: x.Expression, terms: Mapping[str, Term]) -> Any:
    parts = [to_sympy(child, terms) for child in x.children(tree)]
    match tree:
        case x.Number():
            return sympy.pi if tree.text == "pi" else _exact(tree.value)
        case x.Word():
            return word(tree.value) if isinstance(tree.value, str) else sympy.true if tree.value else sympy.false
        case x.Symbol() | x.Survey():
            return sympy.Symbol(symbol_name(tree))
        case x.Scaled():
            return _exact(tree.factor) * parts[0]
        case x.Unary():
            return -parts[0] if tree.operator == "-" else sympy.Not(parts[0])
        case x.Binary():
            return _arithmetic(tree.operator, *parts)
        case x.Call():
            return (_FUNCTIONS.get(tree.function) or getattr(sympy, tree.function))(*parts)
        case x.Comparison() if _is_flag(tree.operands[0], terms):
            return sympy.Equivalent(*parts) if tree.operators[0] == "==" else sympy.Xor(*parts)
        case x.Comparison():
            return sympy.And(
                *(_RELATIONS[op](a, b) for op, a, b in zip(tree.operators, parts, parts[1:], strict=False))
            )
        case x.Among():
            among = sympy.Or(*(sympy.Eq(parts[0], option) for option in parts[1:]))
            return sympy.Not(among) if tree.negated else among
        case x.Logic():
            return (sympy.And if tree.operator == "and" else sympy.Or)(*parts)
    if _is_flag(tree, terms):
        return _either(*parts)
    return sympy.Piecewise((parts[1], parts[0]), (parts[2], True))


def _exact(number: float) -> Any:
    return sympy.Rational(repr(number))


def _arithmetic(operator: str, left: Any, right: Any) -> Any:
    if operator == "**":
        # A power of two numbers stays as written: sympy would rewrite the root, or hang on 9**9**9.
        return sympy.Pow(left, right, evaluate=not left.is_number and not (right.is_number and abs(right.evalf()) > 99))
    return (
        left + right
        if operator == "+"
        else left - right
        if operator == "-"
        else left * right
        if operator == "*"
        else left / right
    )
