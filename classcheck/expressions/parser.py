"""From the text of a formula to its tree, through a whitelist over Python's grammar. Nothing is ever run."""

import ast
import math
import re
import warnings
from functools import lru_cache

from classcheck.errors import ParseError, nearest, quoted
from classcheck.expressions import tree as x
from classcheck.units.dates import day_number, read_date

LENGTH_LIMIT = 2000
DEPTH_LIMIT = 48
FUNCTIONS = frozenset("sqrt cbrt abs min max exp ln log10 sin cos tan asin acos atan floor ceil".split())  # noqa: SIM905
SURVEYS = frozenset("max_of min_of sum_of count_of any_of all_of which_max which_min each given applies".split())  # noqa: SIM905
CONSTANTS: dict[str, x.Expression] = {"pi": x.Number(math.pi, "pi"), "yes": x.Word(True), "no": x.Word(False)}

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_QUANTITY = re.compile(r"""'[^']*'|"[^"]*"|(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) ?\[([^][]+)\]""")


@lru_cache(maxsize=8192)
def read_expression(text: str) -> x.Expression:
    """Raises ParseError."""
    if len(text) > LENGTH_LIMIT:
        raise ParseError(f"the formula is over the limit of {LENGTH_LIMIT:,} characters")
    source = _QUANTITY.sub(lambda m: f"__unit({m[1]}, {m[2].strip()!r})" if m[1] else m[0], " ".join(text.split()))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            parsed = ast.parse(source, mode="eval").body
        reader = _Reader(source.encode())
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ParseError(f"{quoted(text)} is not a formula. Write products with *, and units as in 20 [J]") from None
    if "#" in re.sub(r"""'[^']*'|"[^"]*\"""", "", source):
        raise ParseError(f"{quoted(text)} has a #, which a formula cannot hold")
    return reader.read(parsed, 0)


class _Reader:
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
                return x.Among(*each(node.left), each(*options), isinstance(op, ast.NotIn))  # type: ignore[call-arg, arg-type]
            case ast.Compare() if all(type(op) in _RELATIONS for op in node.ops):
                return x.Comparison(tuple(_RELATIONS[type(op)] for op in node.ops), each(node.left, *node.comparators))
            case ast.Call(func=ast.Name(id=name), keywords=[]) if name in FUNCTIONS:
                return _call(name, each(*node.args))
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self._special(name, node)
        hint = ". Write a power with **" if isinstance(getattr(node, "op", None), ast.BitXor) else ""
        raise ParseError(f"{quoted(self._text(node))} is not allowed in a formula{hint}")

    def _special(self, name: str, node: ast.Call) -> x.Expression:
        match name, node.args:
            case "__unit", [ast.Constant() as number, ast.Constant(value=str(unit))]:
                return self._number(number, unit)
            case "date", [ast.Constant(value=str(text))]:
                return x.Number(day_number(read_date(text)), text, "date")
            case _, [argument] if name in SURVEYS:
                return x.Aggregate(name, self._symbol(argument))
        if name in SURVEYS:
            raise ParseError(f"{name} takes one symbol")
        raise ParseError(f"there is no function {name}. {nearest(name, FUNCTIONS | SURVEYS)}")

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


def _call(name: str, arguments: tuple[x.Expression, ...]) -> x.Call:
    several = name in ("min", "max")
    if len(arguments) < 2 if several else len(arguments) != 1:
        raise ParseError(f"{name} takes {f'two figures or more; see {name}_of' if several else 'one figure'}")
    return x.Call(name, arguments)
