"""The functions of numbers that a formula can call. To add one, add an entry to the table at the end of this file.

The parser, the dimension check, both evaluators, sympy, the workbook and the typeset page all read that table.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

TOLERANCE = 1e-9  # two numbers are equal if they differ by less than this fraction


@dataclass(frozen=True)
class DimensionRule:
    """What the arguments must be, and the dimension of the result.

    The arguments are `pure` numbers, or `angles`, or `alike`: all of one dimension, which the result has to `power`.
    An angle keeps its unit even in an empirical formula, so a function that `gives_angle` cannot be used in one.
    """

    arguments: Literal["pure", "angles", "alike"]
    power: float = 1.0
    gives_angle: bool = False


PURE = DimensionRule("pure")
OF_ANGLE = DimensionRule("angles")
TO_ANGLE = DimensionRule("pure", gives_angle=True)
SAME = DimensionRule("alike")


@dataclass(frozen=True)
class Notation:
    """How a function is typeset: as a `call` of `label`, as a `root` whose index is `label`, or between `bars`.

    The label is HTML.
    """

    label: str = ""
    shape: Literal["call", "root", "bars"] = "call"


@dataclass(frozen=True, kw_only=True)
class Function:
    """One function, in all its forms.

    - `arity` is the number of arguments; with `or_more`, the smallest number.
    - `python` takes finite floats. It raises ValueError if it has no answer, and `failure` then says why.
    - `numpy` and `sympy` take that library as their first argument, so that start-up need not import it.
    - `workbook` is a spreadsheet formula that needs no brackets around it. `{0}`, `{1}` are its arguments, each in
      brackets where needed, and `{all}` lists them. `workbook_if_positive` is a shorter form for positive arguments.
    - `domain` is where it is sure to have a finite answer: for `all` numbers, for `positive` ones, or only for `some`.
    - `positive_if` is `all` or `any`, if the result is positive when all or any of the arguments are.
    - `smooth` is false if its graph has a corner or a jump.
    """

    name: str
    arity: int = 1
    or_more: bool = False
    dimensions: DimensionRule
    python: Callable[..., float]
    numpy: Callable[..., Any]
    sympy: Callable[..., Any]
    workbook: str
    workbook_if_positive: str = ""
    notation: Notation
    domain: Literal["all", "positive", "some"] = "some"
    failure: str = "no answer"
    positive_if: Callable[[list[bool]], bool] | None = None
    smooth: bool = True


def _round_float(number: float, direction: Callable[[float], int]) -> float:
    """Round in this direction, unless the number is whole within the tolerance."""
    nearest = round(number)
    return float(nearest if math.isclose(number, nearest, rel_tol=TOLERANCE) else direction(number))


def _round_array(np: Any, numbers: Any, direction: Callable[[Any], Any]) -> Any:
    nearest = np.rint(numbers)
    is_whole = np.abs(numbers - nearest) <= TOLERANCE * np.abs(nearest)
    return np.where(is_whole, nearest, direction(numbers))[()]


_TABLE = (
    Function(
        name="sqrt",
        dimensions=DimensionRule("alike", power=1 / 2),
        python=math.sqrt,
        numpy=lambda np, a: np.sqrt(a),
        sympy=lambda sp, a: sp.Pow(a, sp.S.Half, evaluate=False),
        workbook="SQRT({all})",
        notation=Notation(shape="root"),
        domain="positive",
        failure="the square root of a negative number",
        positive_if=all,
    ),
    Function(
        name="cbrt",
        dimensions=DimensionRule("alike", power=1 / 3),
        python=math.cbrt,
        numpy=lambda np, a: np.cbrt(a),
        sympy=lambda sp, a: sp.sign(a) * sp.Pow(sp.Abs(a), sp.Rational(1, 3), evaluate=False),
        workbook="(SIGN({0})*ABS({0})^(1/3))",
        workbook_if_positive="({0}^(1/3))",
        notation=Notation("3", shape="root"),
        domain="all",
        positive_if=all,
    ),
    Function(
        name="abs",
        dimensions=SAME,
        python=abs,
        numpy=lambda np, a: np.abs(a),
        sympy=lambda sp, a: sp.Abs(a),
        workbook="ABS({all})",
        notation=Notation(shape="bars"),
        domain="all",
        positive_if=all,
        smooth=False,
    ),
    Function(
        name="min",
        arity=2,
        or_more=True,
        dimensions=SAME,
        python=min,
        numpy=lambda np, *numbers: reduce(np.minimum, numbers),
        sympy=lambda sp, *numbers: sp.Min(*numbers, evaluate=False),
        workbook="MIN({all})",
        notation=Notation("min"),
        domain="all",
        positive_if=all,
        smooth=False,
    ),
    Function(
        name="max",
        arity=2,
        or_more=True,
        dimensions=SAME,
        python=max,
        numpy=lambda np, *numbers: reduce(np.maximum, numbers),
        sympy=lambda sp, *numbers: sp.Max(*numbers, evaluate=False),
        workbook="MAX({all})",
        notation=Notation("max"),
        domain="all",
        positive_if=any,
        smooth=False,
    ),
    Function(
        name="exp",
        dimensions=PURE,
        python=math.exp,
        numpy=lambda np, a: np.exp(a),
        sympy=lambda sp, a: sp.exp(a),
        workbook="EXP({all})",
        notation=Notation("exp"),
    ),
    Function(
        name="ln",
        dimensions=PURE,
        python=math.log,
        numpy=lambda np, a: np.log(a),
        sympy=lambda sp, a: sp.log(a),
        workbook="LN({all})",
        notation=Notation("ln"),
        domain="positive",
        failure="the logarithm of a number that is not positive",
    ),
    Function(
        name="log10",
        dimensions=PURE,
        python=math.log10,
        numpy=lambda np, a: np.log10(a),
        sympy=lambda sp, a: sp.log(a) / sp.log(10),
        workbook="LOG10({all})",
        notation=Notation("log<sub>10</sub>"),
        domain="positive",
        failure="the logarithm of a number that is not positive",
    ),
    Function(
        name="sin",
        dimensions=OF_ANGLE,
        python=math.sin,
        numpy=lambda np, a: np.sin(a),
        sympy=lambda sp, a: sp.sin(a),
        workbook="SIN({all})",
        notation=Notation("sin"),
        domain="all",
    ),
    Function(
        name="cos",
        dimensions=OF_ANGLE,
        python=math.cos,
        numpy=lambda np, a: np.cos(a),
        sympy=lambda sp, a: sp.cos(a),
        workbook="COS({all})",
        notation=Notation("cos"),
        domain="all",
    ),
    Function(
        name="tan",
        dimensions=OF_ANGLE,
        python=math.tan,
        numpy=lambda np, a: np.tan(a),
        sympy=lambda sp, a: sp.tan(a),
        workbook="TAN({all})",
        notation=Notation("tan"),
        domain="all",
    ),
    Function(
        name="asin",
        dimensions=TO_ANGLE,
        python=math.asin,
        numpy=lambda np, a: np.arcsin(a),
        sympy=lambda sp, a: sp.asin(a),
        workbook="ASIN({all})",
        notation=Notation("arcsin"),
        failure="the arcsine of a number beyond 1",
    ),
    Function(
        name="acos",
        dimensions=TO_ANGLE,
        python=math.acos,
        numpy=lambda np, a: np.arccos(a),
        sympy=lambda sp, a: sp.acos(a),
        workbook="ACOS({all})",
        notation=Notation("arccos"),
        failure="the arccosine of a number beyond 1",
    ),
    Function(
        name="atan",
        dimensions=TO_ANGLE,
        python=math.atan,
        numpy=lambda np, a: np.arctan(a),
        sympy=lambda sp, a: sp.atan(a),
        workbook="ATAN({all})",
        notation=Notation("arctan"),
        domain="all",
    ),
    Function(
        name="floor",
        dimensions=PURE,
        python=lambda a: _round_float(a, math.floor),
        numpy=lambda np, a: _round_array(np, a, np.floor),
        sympy=lambda sp, a: sp.floor(a),
        workbook="IF(ABS({0}-ROUND({0},0))<=1E-9*ABS({0}),ROUND({0},0),INT({0}))",
        notation=Notation("floor"),
        domain="all",
        smooth=False,
    ),
    Function(
        name="ceil",
        dimensions=PURE,
        python=lambda a: _round_float(a, math.ceil),
        numpy=lambda np, a: _round_array(np, a, np.ceil),
        sympy=lambda sp, a: sp.ceiling(a),
        workbook="IF(ABS({0}-ROUND({0},0))<=1E-9*ABS({0}),ROUND({0},0),-INT(-{0}))",
        notation=Notation("ceil"),
        domain="all",
        smooth=False,
    ),
)
FUNCTIONS = {function.name: function for function in _TABLE}
