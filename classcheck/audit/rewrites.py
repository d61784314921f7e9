"""Ways of misreading a formula: a factor or term left out, or the other arm of a choice."""

from collections.abc import Iterator

from classcheck.expressions import tree as x

Rewrite = tuple[str, str, x.Expression]
_ONE = x.Number(1.0, "1")
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3}


def rewrites(tree: x.Expression) -> Iterator[Rewrite]:
    """Each slip's kind, what it is in words, and the whole tree with it."""
    yield from _at_the_top(tree)
    for child in _arithmetic_children(tree):
        for kind, text, changed in rewrites(child):
            yield kind, text, _with(tree, child, changed)


def _with(tree: x.Expression, old: x.Expression, new: x.Expression) -> x.Expression:
    return x.rebuilt(tree, lambda child: new if child is old else child)


def _arithmetic_children(tree: x.Expression) -> tuple[x.Expression, ...]:
    if isinstance(tree, x.Choice):
        return tree.then, tree.otherwise
    return (tree.left,) if isinstance(tree, x.Binary) and tree.operator == "**" else x.children(tree)


def _at_the_top(tree: x.Expression) -> Iterator[Rewrite]:
    match tree:
        case x.Binary(operator="*" | "/"):
            for part, role in ((tree.left, "factor"), (tree.right, "factor" if tree.operator == "*" else "divisor")):
                if not _is_product(part) or role == "divisor":
                    yield "factor left out", f"the {role} {_bracketed(part, 3)} was left out", _with(tree, part, _ONE)
        case x.Binary(operator="+" | "-"):
            yield "term left out", f"the term {_bracketed(tree.right, 2)} was left out", tree.left
            if tree.operator == "+":
                yield "term left out", f"the term {_bracketed(tree.left, 2)} was left out", tree.right
        case x.Call(function="min" | "max"):
            for argument in tree.arguments:
                yield "branch", f"{text_of(argument)} was taken for {text_of(tree)}", argument
        case x.Choice():
            for arm, other in ((tree.then, tree.otherwise), (tree.otherwise, tree.then)):
                yield "branch", f"{text_of(arm)} was taken in place of {text_of(other)}", arm


def _is_product(tree: x.Expression) -> bool:
    return isinstance(tree, x.Binary) and tree.operator in ("*", "/")


def text_of(tree: x.Expression) -> str:
    """Arithmetic as it is written, without the unit factors that the engine supplied."""
    match tree:
        case x.Number():
            return f"{tree.text} {tree.unit}".strip()
        case x.Symbol():
            return tree.key
        case x.Aggregate():
            return f"{tree.function}({tree.symbol.key})"
        case x.Scaled():
            return text_of(tree.operand)
        case x.Unary():
            return f"-{_bracketed(tree.operand, 3)}"
        case x.Call():
            return f"{tree.function}({', '.join(map(text_of, tree.arguments))})"
        case x.Binary():
            binding, sign = _BINDING[tree.operator], "**" if tree.operator == "**" else f" {tree.operator} "
            return _bracketed(tree.left, binding + (binding == 3)) + sign + _bracketed(tree.right, binding + 1)
        case x.Choice():
            return f"({text_of(tree.then)} or {text_of(tree.otherwise)})"
    return "..."


def _bracketed(tree: x.Expression, binding: int) -> str:
    while isinstance(tree, x.Scaled):
        tree = tree.operand
    return f"({text_of(tree)})" if isinstance(tree, x.Binary) and _BINDING[tree.operator] < binding else text_of(tree)
