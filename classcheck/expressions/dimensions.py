"""Checks the kinds and dimensions in a formula, and supplies its unit factors."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from classcheck.errors import ParseError, nearest
from classcheck.expressions import tree as x
from classcheck.expressions.functions import FUNCTIONS
from classcheck.expressions.to_python import constant_value
from classcheck.units.conversion import NO_DIMENSION, Dimension, si_name, tidy, unit_of

_SORT_OF_KIND = {  # any other kind is a text
    "quantity": "number",
    "whole": "number",
    "taper": "number",
    "date": "number",
    "flag": "flag",
    "part": "component",
    "parts": "component",
}
_SORT_NAMES = {"number": "a number", "flag": "yes or no", "text": "a text", "component": "a component"}
_HIGHEST_POWER = 24
_FACTOR_OUT_OF_RANGE = "its unit factor is too large or too small for a number"


class Declaration(Protocol):
    """What a symbol holds, or what a formula must give."""

    @property
    def kind(self) -> str: ...

    @property
    def unit(self) -> str: ...

    @property
    def choices(self) -> Collection[str]: ...


class Declared(Protocol):
    """A symbol of a formula."""

    @property
    def spec(self) -> Declaration: ...


@dataclass(frozen=True)
class Typed:
    """A scaled tree, whose value times `scale` is in SI units. `unit` names that scale, where it has a name."""

    tree: x.Expression
    sort: str = "number"
    scale: float = 1.0
    dimension: Dimension = NO_DIMENSION
    unit: str | None = None
    choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.sort != "number":
            return _SORT_NAMES[self.sort]
        return self.unit or si_name(self.dimension) or "a pure number"


def typed_as(tree: x.Expression, spec: Declaration, plain: bool = False) -> Typed:
    """Return the tree with the declared sort and unit. With `plain`, a number has no unit."""
    sort = _SORT_OF_KIND.get(spec.kind, "text")
    if sort != "number":
        return Typed(tree, sort, choices=tuple(spec.choices))
    return Typed(tree) if plain else _in_unit(tree, spec.unit)


def _in_unit(tree: x.Expression, name: str) -> Typed:
    unit = unit_of(name)
    return Typed(tree, scale=unit.scale, dimension=unit.dimension, unit=name)


def rescaled(typed: Typed, scale: float) -> x.Expression:
    """Return the tree that gives the same quantity in a unit of this size."""
    factor = tidy(typed.scale / scale) if scale else math.inf
    if not 0 < factor < math.inf:
        raise ParseError(_FACTOR_OUT_OF_RANGE)
    if math.isclose(factor, 1, rel_tol=1e-13):
        return typed.tree
    return x.Scaled(factor, typed.tree)


class Dimensions:
    """Checks formulas on these terms.

    With `plain`, symbols are pure numbers in their declared units, as in an empirical formula.
    """

    def __init__(self, terms: Mapping[str, Declared], plain: bool = False) -> None:
        self.terms = terms
        self.plain = plain

    def fitted(self, tree: x.Expression, spec: Declaration) -> x.Expression:
        """Return the tree that gives its value in the declared unit. A bare number is taken to be in that unit."""
        wanted = typed_as(tree, spec, self.plain)
        if wanted.sort == "number" and isinstance(tree, x.Choice):
            condition = self.condition(tree.condition)
            return x.Choice(condition, self.fitted(tree.then, spec), self.fitted(tree.otherwise, spec))
        if wanted.sort == "number" and _is_bare(tree):
            return tree

        found = self.typed(tree)
        if found.sort != wanted.sort:
            hint = f"say `type: {found.sort}`"
        elif not _same_dimension(found.dimension, wanted.dimension):
            hint = "a formula whose constants carry units is `empirical`"
        else:
            return rescaled(found, wanted.scale)
        raise ParseError(f"dimension error: it gives {found}, not {wanted}; {hint}")

    def condition(self, tree: x.Expression) -> x.Expression:
        """Return the scaled tree of a condition, which follows units even in an empirical formula."""
        return Dimensions(self.terms)._expect(tree, "flag").tree

    def typed(self, tree: x.Expression) -> Typed:
        """Return the scaled tree, with its sort and dimension. Raises ParseError."""
        match tree:
            case x.Number():
                if tree.unit and self.plain:
                    raise ParseError(f"an empirical formula takes plain numbers, not {tree.text} [{tree.unit}]")
                return _in_unit(tree, tree.unit) if tree.unit else Typed(tree)
            case x.Word():
                return Typed(tree, "text" if isinstance(tree.value, str) else "flag")
            case x.Symbol():
                return typed_as(tree, self.terms[tree.key].spec, self.plain)
            case x.Aggregate():
                return self._aggregate(tree)
            case x.Unary():
                operand = self._expect(tree.operand, "number" if tree.operator == "-" else "flag")
                return replace(operand, tree=x.Unary(tree.operator, operand.tree))
            case x.Binary():
                return self._binary(tree)
            case x.Call():
                return self._call(tree)
            case x.Comparison():
                sort = None if set(tree.operators) <= {"==", "!="} else "number"
                _, operands = self.alike(tree.operands, sort, compared=True)
                return Typed(x.Comparison(tree.operators, operands), "flag")
            case x.Among():
                _, (item, *options) = self.alike(x.children(tree), None, compared=True)
                return Typed(x.Among(item, tuple(options), tree.negated), "flag")
            case x.Logic():
                operands = tuple(self._expect(operand, "flag").tree for operand in tree.operands)
                return Typed(x.Logic(tree.operator, operands), "flag")
            case x.Choice():
                common, (then, otherwise) = self.alike((tree.then, tree.otherwise), None)
                return replace(common, tree=x.Choice(self.condition(tree.condition), then, otherwise), choices=())
        raise ParseError("a formula is scaled once")

    def alike(
        self, trees: Sequence[x.Expression], sort: str | None, compared: bool = False
    ) -> tuple[Typed, tuple[x.Expression, ...]]:
        """Return the operand whose unit they will all take, and each of them in that unit. Zero fits any unit."""
        operands = [self._expect(tree, sort) if sort else self.typed(tree) for tree in trees]
        nonzero = [operand for operand in operands if not _is_zero(operand.tree)] or operands
        # A symbol's unit is preferred to a constant's, and a unit that has a name to one that has none.
        common = min(nonzero, key=lambda operand: (_is_constant(operand.tree), operand.unit is None))
        for operand in operands:
            if operand.sort != common.sort or operand.sort == "component":
                raise ParseError(f"{operand} and {common} do not go together")
        for operand in nonzero:
            _require_alike(operand, common, compared)
        scaled = (operand.tree if _is_zero(operand.tree) else rescaled(operand, common.scale) for operand in operands)
        return common, tuple(scaled)

    def _expect(self, tree: x.Expression, sort: str) -> Typed:
        typed = self.typed(tree)
        if typed.sort != sort:
            raise ParseError(f"found {typed} where {_SORT_NAMES[sort]} is expected")
        return typed

    def _aggregate(self, tree: x.Aggregate) -> Typed:
        instance = typed_as(tree, self.terms[tree.key].spec, self.plain)
        if tree.function == "each":
            raise ParseError("each() is only for a method's argument")
        if tree.function in ("given", "applies"):
            return Typed(tree, "flag")
        if tree.function == "count_of":
            return Typed(tree)
        wanted_sort = "flag" if tree.function in ("any_of", "all_of") else "number"
        if instance.sort != wanted_sort:
            raise ParseError(f"{tree.function} cannot take {instance}")
        return Typed(tree, "text") if tree.function in ("which_max", "which_min") else instance

    def _binary(self, tree: x.Binary) -> Typed:
        if tree.operator in ("+", "-"):
            common, operands = self.alike((tree.left, tree.right), "number")
            return replace(common, tree=x.Binary(tree.operator, *operands))
        left = self._expect(tree.left, "number")
        right = self._expect(tree.right, "number")
        if tree.operator == "**":
            return _power(left, _as_pure_number(right, "an exponent"))
        return _product(left, tree.operator, right)

    def _call(self, tree: x.Call) -> Typed:
        name = tree.function
        rule = FUNCTIONS[name].dimensions
        if rule.gives_angle and self.plain:
            raise ParseError(f"{name} gives an angle, so it belongs in a value that is not empirical")

        if rule.arguments == "alike":
            common, arguments = self.alike(tree.arguments, "number")
            call = x.Call(name, arguments)
            return replace(common, tree=call) if rule.power == 1 else _raise_to(common, rule.power, call)

        checker = Dimensions(self.terms) if rule.arguments == "angles" else self
        numbers = (checker._expect(argument, "number") for argument in tree.arguments)
        return Typed(x.Call(name, tuple(_as_pure_number(number, f"the argument of {name}") for number in numbers)))


def _product(left: Typed, operator: str, right: Typed) -> Typed:
    """Return the type of a product or a quotient."""
    sign = 1 if operator == "*" else -1
    unit = None
    if _is_pure(right):
        unit = left.unit
    elif _is_pure(left) and operator == "*":
        unit = right.unit
    return Typed(
        x.Binary(operator, left.tree, right.tree),
        scale=left.scale * right.scale**sign,
        dimension=tuple(a + sign * b for a, b in zip(left.dimension, right.dimension, strict=True)),
        unit=unit,
    )


def _power(base: Typed, exponent: x.Expression) -> Typed:
    if _same_dimension(base.dimension, NO_DIMENSION):
        return Typed(x.Binary("**", rescaled(base, 1), exponent))
    power = None if x.references(exponent) else constant_value(exponent)
    if power is None or abs(power) > _HIGHEST_POWER:
        raise ParseError(f"dimension error: {base} can only be raised to a modest constant power")
    return _raise_to(base, power, x.Binary("**", base.tree, exponent))


def _raise_to(base: Typed, power: float, tree: x.Expression) -> Typed:
    """Return the tree with the unit of the base to this power."""
    try:
        scale = base.scale**power
    except (OverflowError, ZeroDivisionError):
        raise ParseError(_FACTOR_OUT_OF_RANGE) from None
    return Typed(tree, scale=scale, dimension=tuple(exponent * power for exponent in base.dimension))


def _as_pure_number(typed: Typed, role: str) -> x.Expression:
    if not _same_dimension(typed.dimension, NO_DIMENSION):
        raise ParseError(f"dimension error: {role} is {typed}, not a pure number")
    return rescaled(typed, 1)


def _require_alike(operand: Typed, common: Typed, compared: bool) -> None:
    if not _same_dimension(operand.dimension, common.dimension):
        raise ParseError(f"dimension error: {operand} and {common} do not go together; a constant's unit goes in [ ]")
    if _differ_by_angle(operand, common):
        raise ParseError(f"{operand} and {common} differ by 2π or a radian; read both in the same unit")
    if not compared:
        return

    tree = operand.tree
    if isinstance(tree, x.Number) and not operand.unit and tree.text != "pi" and common.unit in ("deg", "%"):
        raise ParseError(f"{tree.text} stands beside a value in {common.unit}; give its unit in [ ]")
    if isinstance(tree, x.Word) and common.choices and tree.value not in common.choices:
        raise ParseError(f"{tree.value!r} is not one of the choices. {nearest(str(tree.value), common.choices)}")


def _differ_by_angle(first: Typed, second: Typed) -> bool:
    """Return whether two units of one dimension differ as rpm and rad/s do."""
    if not first.unit or not second.unit or not any(second.dimension):
        return False
    return unit_of(first.unit).angle != unit_of(second.unit).angle


def _same_dimension(first: Dimension, second: Dimension) -> bool:
    return first == second or all(abs(a - b) < 1e-9 for a, b in zip(first, second, strict=True))


def _is_pure(typed: Typed) -> bool:
    return typed.scale == 1 and typed.dimension == NO_DIMENSION and not typed.unit


def _is_constant(tree: x.Expression) -> bool:
    return not isinstance(tree, x.Symbol | x.Aggregate) and all(map(_is_constant, x.children(tree)))


def _is_zero(tree: x.Expression) -> bool:
    return isinstance(tree, x.Number) and tree.value == 0 and not tree.unit


def _is_bare(tree: x.Expression) -> bool:
    """Return whether the tree is arithmetic on numbers that have no unit."""
    if isinstance(tree, x.Number):
        return not tree.unit
    is_arithmetic = isinstance(tree, x.Binary | x.Unary) and tree.operator != "not"
    return is_arithmetic and all(map(_is_bare, x.children(tree)))
