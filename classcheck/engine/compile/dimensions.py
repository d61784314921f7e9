"""Checks the kinds and dimensions in a formula, and supplies its unit factors."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from classcheck.errors import ParseError, nearest
from classcheck.expressions import tree as x
from classcheck.expressions.to_python import constant_value
from classcheck.schemas.compiled import Term
from classcheck.schemas.design.fields import Spec
from classcheck.units.conversion import NO_DIMENSION, Dimension, si_name, tidy, unit_of

_SORTS = dict.fromkeys(("quantity", "whole", "taper", "date"), "number") | {
    "flag": "flag",
    "part": "component",
    "parts": "component",
}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


@dataclass(frozen=True)
class Typed:
    """A scaled tree, whose figure times `scale` is in SI units. `unit` names that scale, where it has a name."""

    tree: x.Expression
    sort: str = "number"
    scale: float = 1.0
    dimension: Dimension = NO_DIMENSION
    unit: str | None = None
    choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.sort != "number":
            return {"flag": "yes or no", "text": "a text", "component": "a component"}[self.sort]
        return self.unit or si_name(self.dimension) or "a pure number"


def typed_as(tree: x.Expression, spec: Spec, plain: bool = False) -> Typed:
    sort = _SORTS.get(spec.kind, "text")
    if sort != "number":
        return Typed(tree, sort, choices=tuple(spec.choices))
    return Typed(tree) if plain else _in_unit(tree, spec.unit)


def _in_unit(tree: x.Expression, unit: str) -> Typed:
    return Typed(tree, "number", unit_of(unit).scale, unit_of(unit).dimension, unit)


def rescaled(typed: Typed, scale: float) -> x.Expression:
    times = tidy(typed.scale / scale) if scale else math.inf
    if not 0 < times < math.inf:
        raise ParseError("its unit factor is too large or too small for a number")
    return typed.tree if math.isclose(times, 1, rel_tol=1e-13) else x.Scaled(times, typed.tree)


class Dimensions:
    """With `plain`, symbols are pure numbers in their declared units, as in an empirical formula."""

    def __init__(self, terms: Mapping[str, Term], plain: bool = False) -> None:
        self.terms, self.plain = terms, plain

    def fitted(self, tree: x.Expression, spec: Spec) -> x.Expression:
        """The tree that gives its figure in the spec's unit."""
        wanted = typed_as(tree, spec, self.plain)
        if wanted.sort == "number" and isinstance(tree, x.Choice):
            return x.Choice(
                self.condition(tree.condition), self.fitted(tree.then, spec), self.fitted(tree.otherwise, spec)
            )
        if wanted.sort == "number" and _is_bare(tree):
            return tree
        found = self.typed(tree)
        if found.sort != wanted.sort or not _same(found.dimension, wanted.dimension):
            hint = (
                f"say `type: {found.sort}`"
                if found.sort != wanted.sort
                else "a formula whose constants carry units is `empirical`"
            )
            raise ParseError(f"dimension error: it gives {found}, not {wanted}; {hint}")
        return rescaled(found, wanted.scale)

    def condition(self, tree: x.Expression) -> x.Expression:
        return Dimensions(self.terms)._expect(tree, "flag").tree

    def typed(self, tree: x.Expression) -> Typed:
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
                return self._survey(tree)
            case x.Unary():
                inner = self._expect(tree.operand, "number" if tree.operator == "-" else "flag")
                return replace(inner, tree=x.Unary(tree.operator, inner.tree))
            case x.Binary():
                return self._binary(tree)
            case x.Call():
                return self._call(tree)
            case x.Comparison():
                sort = None if set(tree.operators) <= {"==", "!="} else "number"
                return Typed(x.Comparison(tree.operators, self.alike(tree.operands, sort, True)[1]), "flag")
            case x.Among():
                item, *options = self.alike(x.children(tree), None, True)[1]
                return Typed(x.Among(item, tuple(options), tree.negated), "flag")
            case x.Logic():
                return Typed(x.Logic(tree.operator, tuple(self._expect(o, "flag").tree for o in tree.operands)), "flag")
            case x.Choice():
                common, (then, otherwise) = self.alike((tree.then, tree.otherwise), None)
                return replace(common, tree=x.Choice(self.condition(tree.condition), then, otherwise), choices=())
        raise ParseError("a formula is scaled once")

    def alike(
        self, trees: Sequence[x.Expression], sort: str | None, compared: bool = False
    ) -> tuple[Typed, tuple[x.Expression, ...]]:
        """What several operands have in common, and each of them in that unit. Zero fits any unit."""
        found = [self._expect(tree, sort) if sort else self.typed(tree) for tree in trees]
        telling = [typed for typed in found if not _is_zero(typed.tree)] or found
        common = min(telling, key=lambda t: (_is_constant(t.tree), t.unit is None))
        for typed in found:
            if typed.sort != common.sort or typed.sort == "component":
                raise ParseError(f"{typed} and {common} do not go together")
        for typed in telling:
            _require_alike(typed, common, compared)
        return common, tuple(t.tree if _is_zero(t.tree) else rescaled(t, common.scale) for t in found)

    def _expect(self, tree: x.Expression, sort: str) -> Typed:
        typed = self.typed(tree)
        if typed.sort != sort:
            raise ParseError(f"found {typed} where {'a number' if sort == 'number' else 'yes or no'} is expected")
        return typed

    def _survey(self, tree: x.Aggregate) -> Typed:
        function, each = tree.function, typed_as(tree, self.terms[tree.key].spec, self.plain)
        if function == "each":
            raise ParseError("each() is only for a method's argument")
        if function in ("given", "applies", "count_of"):
            return Typed(tree, "number" if function == "count_of" else "flag")
        if each.sort != ("flag" if function in ("any_of", "all_of") else "number"):
            raise ParseError(f"{function} cannot take {each}")
        return Typed(tree, "text") if function.startswith("which") else each

    def _binary(self, tree: x.Binary) -> Typed:
        if tree.operator in ("+", "-"):
            common, (a, b) = self.alike((tree.left, tree.right), "number")
            return replace(common, tree=x.Binary(tree.operator, a, b))
        left, right = self._expect(tree.left, "number"), self._expect(tree.right, "number")
        if tree.operator == "**":
            return self._power(left, _pure(right, "an exponent"))
        sign = 1 if tree.operator == "*" else -1
        dimension = tuple(a + sign * b for a, b in zip(left.dimension, right.dimension, strict=True))
        unit = left.unit if _is_pure(right) else right.unit if _is_pure(left) and sign == 1 else None
        return Typed(
            x.Binary(tree.operator, left.tree, right.tree), "number", left.scale * right.scale**sign, dimension, unit
        )

    def _power(self, base: Typed, exponent: x.Expression) -> Typed:
        if _same(base.dimension, NO_DIMENSION):
            return Typed(x.Binary("**", rescaled(base, 1), exponent))
        power = None if x.references(exponent) else constant_value(exponent)
        if power is None or abs(power) > 24:
            raise ParseError(f"dimension error: {base} can only be raised to a modest constant power")
        return _raised(base, power, x.Binary("**", base.tree, exponent))

    def _call(self, tree: x.Call) -> Typed:
        name = tree.function
        if name in ("min", "max", "abs"):
            common, arguments = self.alike(tree.arguments, "number")
            return replace(common, tree=x.Call(name, arguments))
        reader = Dimensions(self.terms) if name in ("sin", "cos", "tan") else self
        inner = reader._expect(tree.arguments[0], "number")
        if name in _ROOTS:
            return _raised(inner, _ROOTS[name], x.Call(name, (inner.tree,)))
        if name in ("asin", "acos", "atan") and self.plain:
            raise ParseError(f"{name} gives an angle, so it belongs in a value that is not empirical")
        return Typed(x.Call(name, (_pure(inner, f"the argument of {name}"),)))


def _raised(base: Typed, power: float, tree: x.Expression) -> Typed:
    try:
        return Typed(tree, "number", base.scale**power, tuple(d * power for d in base.dimension))
    except (OverflowError, ZeroDivisionError):
        raise ParseError("its unit factor is too large or too small for a number") from None


def _pure(typed: Typed, what: str) -> x.Expression:
    if not _same(typed.dimension, NO_DIMENSION):
        raise ParseError(f"dimension error: {what} is {typed}, not a pure number")
    return rescaled(typed, 1)


def _require_alike(typed: Typed, common: Typed, compared: bool) -> None:
    if not _same(typed.dimension, common.dimension):
        raise ParseError(f"dimension error: {typed} and {common} do not go together; a constant's unit goes in [ ]")
    if compared and common.unit in ("deg", "%") and isinstance(typed.tree, x.Number) and not typed.unit:
        if typed.tree.text != "pi":
            raise ParseError(f"{typed.tree.text} stands beside a figure in {common.unit}; give its unit in [ ]")
    elif (
        typed.unit and common.unit and any(common.dimension) and unit_of(typed.unit).angle != unit_of(common.unit).angle
    ):
        raise ParseError(f"{typed} and {common} differ by 2π or a radian; read both in the same unit")
    if compared and common.choices and isinstance(typed.tree, x.Word) and typed.tree.value not in common.choices:
        raise ParseError(
            f"{typed.tree.value!r} is not one of the choices. {nearest(str(typed.tree.value), common.choices)}"
        )


def _same(first: Dimension, second: Dimension) -> bool:
    return first == second or all(abs(a - b) < 1e-9 for a, b in zip(first, second, strict=True))


def _is_pure(typed: Typed) -> bool:
    return typed.scale == 1 and typed.dimension == NO_DIMENSION and not typed.unit


def _is_constant(tree: x.Expression) -> bool:
    return not isinstance(tree, x.Symbol | x.Aggregate) and all(map(_is_constant, x.children(tree)))


def _is_zero(tree: x.Expression) -> bool:
    return isinstance(tree, x.Number) and tree.value == 0 and not tree.unit


def _is_bare(tree: x.Expression) -> bool:
    """Whether it is arithmetic on plain numbers alone."""
    if isinstance(tree, x.Number):
        return not tree.unit
    return isinstance(tree, x.Binary | x.Unary) and tree.operator != "not" and all(map(_is_bare, x.children(tree)))
