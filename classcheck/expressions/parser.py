"""From the text of a formula to its tree, through a whitelist over Python's grammar. Nothing is ever run."""

import ast
import math
import re
import warnings
from functools import lru_cache

from classcheck.errors import ParseError, nearest, quoted
from classcheck.expressions import tree as x
from classcheck.expressions.functions import FUNCTIONS, Function
from classcheck.units.dates import day_number, read_date

LENGTH_LIMIT = 2000
DEPTH_LIMIT = 48
AGGREGATES = frozenset(
    {"max_of", "min_of", "sum_of", "count_of", "any_of", "all_of", "which_max", "which_min", "each", "given", "applies"}
)
CONSTANTS: dict[str, x.Expression] = {"pi": x.Number(math.pi, "pi"), "yes": x.Word(True), "no": x.Word(False)}

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_QUOTED_TEXT = re.compile(r"""'[^']*'|"[^"]*\"""")
# A number with its unit, as in `20 [J]`. A quoted text matches too, so that nothing inside it is taken for one.
_QUANTITY = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) ?\[([^][]+)\]""")


@lru_cache(maxsize=8192)
def read_expression(text: str) -> x.Expression:
    """Return the tree of a formula. Raises ParseError."""
    if len(text) > LENGTH_LIMIT:
        raise ParseError(f"the formula is over the limit of {LENGTH_LIMIT:,} characters")
    source = _QUANTITY.sub(_quantity_as_call, " ".join(text.split()))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            parsed = ast.parse(source, mode="eval").body
        reader = _Reader(source.encode())
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ParseError(f"{quoted(text)} is not a formula. Write products with *, and units as in 20 [J]") from None
    if "#" in _QUOTED_TEXT.sub("", source):
        raise ParseError(f"{quoted(text)} has a #, which a formula cannot hold")
    return reader.read(parsed, 0)


def _quantity_as_call(match: re.Match[str]) -> str:
    """Rewrite `20 [J]` as `__unit(20, 'J')`, which Python's grammar can read."""
    number, unit = match.groups()
    return f"__unit({number}, {unit.strip()!r})" if number else match[0]


class _Reader:
    """Turns Python's syntax tree into ours, and refuses all that a formula cannot hold."""

    def __init__(self, source: bytes) -> None:
        self.source = source

    def read(self, node: ast.expr, depth: int) -> x.Expression:
        if depth > DEPTH_LIMIT:
            raise ParseError(f"the formula is over the limit of {DEPTH_LIMIT} levels; split it into values")

        def each(*nodes: ast.expr) -> tuple[x.Expression, ...]:
            return tuple(self.read(child, depth + 1) for child in nodes)

        match node:
            case ast.Constant(value=str(word)):
                return x.Word(word)
            case ast.Constant():
                return self._number(node)
            case ast.Name(id=name) if name in CONSTANTS:
                return CONSTANTS[name]
            case ast.Name() | ast.Subscript():
                return self._symbol(node)
            case ast.UnaryOp(op=ast.USub() | ast.Not()):
                return x.Unary("-" if isinstance(node.op, ast.USub) else "not", *each(node.operand))
            case ast.BinOp() if type(node.op) in _ARITHMETIC:
                return x.Binary(_ARITHMETIC[type(node.op)], *each(node.left, node.right))
            case ast.BoolOp():
                return x.Logic("and" if isinstance(node.op, ast.And) else "or", each(*node.values))
            case ast.IfExp():
                return x.Choice(*each(node.test, node.body, node.orelse))
            case ast.Compare(ops=[ast.In() | ast.NotIn() as op], comparators=[ast.Tuple(elts=[_, *_] as options)]):
                item = self.read(node.left, depth + 1)
                return x.Among(item, each(*options), negated=isinstance(op, ast.NotIn))
            case ast.Compare() if all(type(op) in _RELATIONS for op in node.ops):
                return x.Comparison(tuple(_RELATIONS[type(op)] for op in node.ops), each(node.left, *node.comparators))
            case ast.Call(func=ast.Name(id=name), keywords=[]) if name in FUNCTIONS:
                return _call(FUNCTIONS[name], each(*node.args))
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self._special(name, node)
        hint = ". Write a power with **" if isinstance(getattr(node, "op", None), ast.BitXor) else ""
        raise ParseError(f"{quoted(self._text(node))} is not allowed in a formula{hint}")

    def _special(self, name: str, node: ast.Call) -> x.Expression:
        """Read a call that is not of a function of numbers: a quantity, a date or an aggregate."""
        match name, node.args:
            case "__unit", [ast.Constant() as number, ast.Constant(value=str(unit))]:
                return self._number(number, unit)
            case "date", [ast.Constant(value=str(text))]:
                return x.Number(day_number(read_date(text)), text, "date")
            case _, [argument] if name in AGGREGATES:
                return x.Aggregate(name, self._symbol(argument))
        if name in AGGREGATES:
            raise ParseError(f"{name} takes one symbol")
        raise ParseError(f"there is no function {name}. {nearest(name, [*FUNCTIONS, *AGGREGATES])}")

    def _number(self, node: ast.Constant, unit: str = "") -> x.Number:
        text = self._text(node)
        if not re.fullmatch(r"[0-9.eE+-]+", text) or not math.isfinite(float(text)):
            raise ParseError(f"{quoted(text)} is not a number that a formula can hold. Write yes and no for truth")
        return x.Number(float(text), text, unit)

    def _symbol(self, node: ast.expr) -> x.Symbol:
        match node:
            case ast.Name(id=name) if name.isascii() and not name.startswith("_"):
                return x.Symbol(name)
            case ast.Subscript(value=ast.Name() as base, slice=ast.Constant(value=str() | int() as case)):
                return x.Symbol(self._symbol(base).name, str(case))
        raise ParseError(f"found {quoted(self._text(node))}; expected a symbol in ASCII, such as F_b or C_R['ahead']")

    def _text(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset].decode(errors="replace")


def _call(function: Function, arguments: tuple[x.Expression, ...]) -> x.Call:
    if len(arguments) == function.arity or (function.or_more and len(arguments) > function.arity):
        return x.Call(function.name, arguments)

    expected = {1: "one number", 2: "two numbers"}.get(function.arity, f"{function.arity} numbers")
    if function.or_more:
        expected += " or more"
    if f"{function.name}_of" in AGGREGATES:
        expected += f"; see {function.name}_of"
    raise ParseError(f"{function.name} takes {expected}")
