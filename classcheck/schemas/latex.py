"""A rule or a calculation as LaTeX, for a notebook. sympy prints the formulas, and all text is escaped."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import sympy
from sympy.printing.latex import LatexPrinter, greek_letters_set

from classcheck.expressions.to_sympy import to_sympy
from classcheck.expressions.unknown import Unknown
from classcheck.units.text import DIGITS, digits_to_differ, typeset_unit, value_text

if TYPE_CHECKING:
    from classcheck.schemas.compiled import Branch, CompiledRule, Formula
    from classcheck.schemas.result import Row
    from classcheck.schemas.trace import Step

# MathJax and KaTeX differ on escapes inside \text{}, so these characters are written outside it.
_ESCAPES = {
    "_": r"\_",
    "%": r"\%",
    "#": r"\#",
    "&": r"\&",
    "{": r"\{",
    "}": r"\}",
    "<": r"\lt ",
    ">": r"\gt ",
    "\\": r"\backslash ",
    "^": r"\wedge ",
    "~": r"\sim ",
}
_CAPITAL_GREEK = frozenset({"Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega"})
_SYMBOL = re.compile(r"(?P<letters>[A-Za-z]+)(?P<digits>[0-9]*)(?P<index>(?:_[A-Za-z0-9]+)*)")
_MOST_DECIMALS = 12


def rule_latex(rule: CompiledRule) -> str:
    """Shows the rule's conditions, its formula in each case, and the meaning and unit of each symbol."""
    lines = [_heading(rule)]
    lines += [_text("Applies if ") + _formula(condition, rule) for condition in rule.applies]
    if rule.valid:
        lines.append(_text("Valid if ") + _formula(rule.valid, rule))
    lines += _cases(rule)
    if rule.written.text:
        lines.append(_text(rule.written.text))

    specs = {term.name: term.spec for term in rule.terms.values()}
    for name, spec in specs.items():
        lines.append(_symbol(name) + _text(f": {spec.description}") + _in_unit(spec.unit))
    return _display(lines)


def calculation_latex(step: Step, steps: Sequence[Step], row: Row | None) -> str:
    """Shows the formula that was used, the values that went into it, and the outcome."""
    rule = step.node.rule
    if rule is None:
        return _display([_text(f"{step.id}: {step.status}")])
    lines = [_heading(rule)]
    if place := ", ".join(filter(None, (step.subject, step.case))):
        lines.append(_text(place))

    if step.replacement:
        lines.append(_text(f"Substantiated by {step.replacement.source}"))
    elif step.branch:
        lines.append(_body(step.branch, rule))
        if step.branch.when:
            lines.append(_text("Case: ") + _formula(step.branch.when, rule))
        lines += _inputs(step, rule, step.branch, steps)
    lines += _row_outcome(row) if row else _value_outcome(step, rule)
    return _display(lines)


def _inputs(step: Step, rule: CompiledRule, branch: Branch, steps: Sequence[Step]) -> Iterator[str]:
    condition_keys = branch.when.keys if branch.when else ()
    for key in dict.fromkeys((*branch.keys, *condition_keys)):
        term = rule.terms[key]
        if term.spec.kind in ("part", "parts") and term.takes != "given":
            continue
        values = [step.term(key, steps)] if term.takes == "given" else step.term_values(key, steps)
        shown = r",\ ".join(_value(value, term.spec.unit) for value in values)
        yield f"{_symbol(term.name if term.takes == 'each' else key)} = {shown}"


def _value_outcome(step: Step, rule: CompiledRule) -> Iterator[str]:
    if not step.known:
        yield from _status(step.status, step.reason, step.missing)
        return
    origin = "" if step.origin == "calculated" else _text(f" ({step.origin})")
    yield f"{_symbol(rule.name)} = {_value(step.value, step.unit)}{origin}"


def _row_outcome(row: Row) -> Iterator[str]:
    if row.provided and row.required:
        digits = digits_to_differ(row.provided.value, row.required.value)
        provided = _value(row.provided.value, row.provided.unit, digits)
        required = _value(row.required.value, row.required.unit, digits)
        yield _text("Provided ") + provided + _text(", required ") + required
    yield from _status(row.status, row.reason, row.missing)


def _status(status: str, reason: str, missing: Sequence[str]) -> Iterator[str]:
    yield _text(f"{status}: {reason}" if reason else status)
    if missing:
        yield _text(f"Missing: {', '.join(missing)}")


def _heading(rule: CompiledRule) -> str:
    return _text(f"{rule.title} ({rule.id}, {rule.clause})")


def _cases(rule: CompiledRule) -> Iterator[str]:
    """The first case that holds is taken, so each later one is an "else if"."""
    for number, branch in enumerate(rule.branches):
        if branch.when:
            word = "else if" if number else "if"
            yield _body(branch, rule) + _text(f", {word} ") + _formula(branch.when, rule)
        else:
            yield _body(branch, rule) + (_text(", otherwise") if number else "")


def _body(branch: Branch, rule: CompiledRule) -> str:
    body = ""
    if branch.method:
        body = _text(f"{branch.method.output} by the method {branch.method.call}")
    elif branch.formula:
        body = _formula(branch.formula, rule)
    if rule.kind == "value":
        return f"{_symbol(rule.name)} = {body}{_in_unit(rule.unit)}"
    return body


def _formula(formula: Formula, rule: CompiledRule) -> str:
    printer = _Printer({"mul_symbol": r"\,", "ln_notation": True, "inv_trig_style": "full"})
    return str(printer.doprint(to_sympy(formula.scaled, rule.terms)))


class _Printer(LatexPrinter):  # type: ignore[misc]
    """Prints decimals as a rule book does, and names with our own escapes: sympy passes a name on as LaTeX."""

    def _print_Symbol(self, symbol: Any, style: str = "plain") -> str:
        return _symbol(symbol.name)

    def _print_Rational(self, number: Any) -> str:
        return _decimal(number) or str(super()._print_Rational(number))

    def _print_Mul(self, product: Any) -> str:
        coefficient, rest = product.as_coeff_Mul()
        if not coefficient.is_Rational or abs(coefficient.p) == 1:
            return str(super()._print_Mul(product))
        if multiplier := _decimal(coefficient):
            printed = rf"\left({self._print(rest)}\right)" if rest.is_Add else self._print(rest)
            return rf"{multiplier} \cdot {printed}"
        if coefficient.q > 1 and (divisor := _decimal(1 / coefficient)):
            return rf"\frac{{{self._print(rest)}}}{{{divisor}}}"
        return str(super()._print_Mul(product))


def _decimal(fraction: Any) -> str | None:
    """Writes 13/10 as 1.3. Returns None for a whole number, and for a fraction with no short decimal form."""
    if fraction.q == 1:
        return None
    digits = f"{float(fraction):.{_MOST_DECIMALS}f}".rstrip("0")
    return digits if sympy.Rational(digits) == fraction else None


def _symbol(name: str) -> str:
    """Writes `sigma_ref` as a Greek letter with an index. A name in words, such as `ice_class`, is text."""
    match = _SYMBOL.fullmatch(name)
    if match is None:
        return "{" + _text(name) + "}"
    letters = match["letters"]
    if letters in greek_letters_set or letters in _CAPITAL_GREEK:
        letters = "\\" + letters
    elif len(letters) > 1:
        return "{" + _text(name) + "}"
    index = ",".join(filter(None, (match["digits"], *match["index"].split("_"))))
    return rf"{{{letters}_{{\mathrm{{{index}}}}}}}" if index else f"{{{letters}}}"


def _value(value: object, unit: str, digits: int = DIGITS) -> str:
    shown = None if isinstance(value, Unknown) else value
    return _text(value_text(shown, typeset_unit(unit), digits))


def _in_unit(unit: str) -> str:
    return _text(f" [{typeset_unit(unit)}]") if unit else ""


def _text(text: str) -> str:
    """Writes any text so that it is only shown. `$` would end the formula, so it becomes its full-width form."""
    one_line = re.sub(r"\s+", " ", text).replace("$", "＄").replace("`", "'")
    printable = "".join(character if character.isprintable() else "?" for character in one_line)
    pieces = []
    for is_special, run in itertools.groupby(printable, key=lambda character: character in _ESCAPES):
        if is_special:
            pieces += [_ESCAPES[character] for character in run]
        else:
            pieces.append(r"\text{" + "".join(run) + "}")
    return "".join(pieces)


def _display(lines: Sequence[str]) -> str:
    rows = r" \\ ".join(rf"\displaystyle {line}" for line in lines)
    return rf"$\begin{{array}}{{l}} {rows} \end{{array}}$"
