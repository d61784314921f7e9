"""One step as an engineer would write it out: the formula, the numbers put in, the result and the conditions."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from classcheck.expressions import tree as x
from classcheck.reports.phrases import SIGNS, row_digits, utilisation_text
from classcheck.reports.typesetting import notation
from classcheck.reports.typesetting.conditions import condition_lines, values_of
from classcheck.reports.typesetting.substitution import with_numbers
from classcheck.reports.typesetting.typeset import Setter
from classcheck.schemas.compiled import Branch, CompiledRule, Formula
from classcheck.schemas.result import Row
from classcheck.schemas.trace import Step
from classcheck.units.text import DIGITS, typeset_unit

_LINE_LENGTH = 105


@dataclass(frozen=True)
class Working:
    """`statement` is in symbols. `numbers` and `outcome` each start with the sign or word that joins them on."""

    statement: Markup
    numbers: Markup
    outcome: Markup
    conditions: tuple[Markup, ...]
    arguments: tuple[Markup, ...]
    units: Markup
    has_formula: bool

    @property
    def rest(self) -> Markup:
        """The numbers and the outcome, as they start a line."""
        return (self.numbers + self.outcome).lstrip(",;: ")

    @property
    def is_long(self) -> bool:
        """Whether the numbers need a line of their own."""
        return bool(self.numbers) and len((self.statement + self.numbers + self.outcome).striptags()) > _LINE_LENGTH


def working_of(
    step: Step, steps: Sequence[Step], row: Row | None = None, setter: Setter | None = None, stacked: bool = True
) -> Working:
    """Without `stacked`, the numbers are set on one line, as suits a list of them under one formula."""
    rule, setter = step.node.rule, setter or Setter()
    assert rule is not None
    branch = shown_branch(step)
    formula = branch.formula if branch else None
    numbers = Markup()
    if branch and step.branch:
        numbers = _numbers(step, steps, branch, setter, row_digits(row) if row else DIGITS, stacked)
    outcome = _finding(row) if row else _result(step)
    conditions = tuple(condition_lines(step, steps, setter))
    arguments = _arguments(step, steps, setter)
    return Working(
        _statement(rule, branch, setter), numbers, outcome, conditions, arguments, _units(rule, formula), bool(branch)
    )


def shown_branch(step: Step) -> Branch | None:
    """A rule with one formula shows it, even where it could not be reached."""
    branches = step.node.rule.branches if step.node.rule and step.origin != "input" else ()
    return step.branch or (branches[0] if len(branches) == 1 and step.status != "not-applicable" else None)


def status_mark(status: str) -> Markup:
    return Markup('<span class="{0}">{0}</span>').format(status)


def provided_and_required(row: Row) -> tuple[Markup, Markup]:
    """Both are empty for a row with no values."""
    if row.limit is None or not (row.provided or row.required):
        return Markup(), Markup()
    provided, required = (
        notation.figure(amount and amount.value, row.limit.unit, row_digits(row))
        for amount in (row.provided, row.required)
    )
    return provided, SIGNS[row.limit.operator] + "\xa0" + required


def _statement(rule: CompiledRule, branch: Branch | None, setter: Setter) -> Markup:
    formula = branch and branch.formula
    if rule.kind != "value":
        return "Criterion: " + setter.html(formula.written) if formula else Markup("Criterion")
    name = notation.symbol(rule.name)
    if branch and branch.method:
        return Markup("{} = {}, by the method {}").format(name, branch.method.output, branch.method.call)
    if not formula or isinstance(formula.written, x.Number | x.Word):
        return name
    return name + (": " if rule.spec.kind == "flag" else " = ") + setter.html(formula.written)


def _numbers(step: Step, steps: Sequence[Step], branch: Branch, setter: Setter, digits: int, stacked: bool) -> Markup:
    """A formula of words and flags reads better with a list of its values than with them put in."""
    formula = branch.formula
    if formula is None:
        return Markup()
    if _is_logical(step, formula):
        return values_of(step, branch.keys, steps, setter)
    if not formula.keys or (_is_bare(formula.written) and not step.replacement):
        return Markup()
    return (" = " if step.node.kind == "value" else "; that is ") + with_numbers(formula, step, steps, digits, stacked)


def _arguments(step: Step, steps: Sequence[Step], setter: Setter) -> tuple[Markup, ...]:
    """What a method was handed, as in `power: P = 7200 kW`."""
    said = []
    for name, argument in step.branch.method.arguments.items() if step.branch and step.branch.method else ():
        numbers = " = " + with_numbers(argument, step, steps, stacked=False) if argument.keys else ""
        said.append(f"{name}: " + setter.html(argument.written) + numbers)
    return tuple(said)


def _is_logical(step: Step, formula: Formula) -> bool:
    assert step.node.rule is not None
    terms = [step.node.rule.terms[key] for key in formula.keys]
    worded = any(t.takes == "given" or t.spec.kind not in ("quantity", "whole", "taper") for t in terms)
    return worded or (step.node.kind == "value" and step.node.spec.kind in ("flag", "text", "choice"))


def _is_bare(tree: x.Expression) -> bool:
    """The result says all that the numbers would."""
    if isinstance(tree, x.Comparison) and len(tree.operands) == 2:
        return all(isinstance(side, x.Symbol | x.Number) for side in tree.operands)
    return isinstance(tree, x.Symbol)


def _result(step: Step) -> Markup:
    if not step.known:
        return ": " + status_mark(step.status) + (f" ({step.reason})" if step.reason and not step.gate else "")
    value = Markup("<b>{}</b>").format(notation.figure(step.outcome, step.unit))
    joint = " → " if step.branch and (step.branch.method or _ends_in_words(step)) else " = "
    if replacement := step.replacement:
        remark = "" if replacement.allowed else "; the clause does not provide for this"
        words = Markup("{}{} by the rule<br><mark>Substantiated</mark>: {} ({}{})")
        by_rule = notation.figure(replacement.by_rule, step.unit, DIGITS + 1)
        return words.format(joint, by_rule, value, notation.text(replacement.source), remark)
    marks = {"default": Markup(" <mark>default of the clause</mark>"), "input": Markup(" (input)")}
    return joint + value + marks.get(step.origin, "")


def _ends_in_words(step: Step) -> bool:
    formula = step.branch and step.branch.formula
    return bool(formula and formula.keys and _is_logical(step, formula))


def _finding(row: Row) -> Markup:
    provided, required = provided_and_required(row)
    said = [Markup("provided <b>{}</b>, required <b>{}</b>").format(provided, required)] if provided else []
    said += [Markup("utilisation {}").format(utilisation_text(row))] if row.utilisation is not None else []
    return " → " + Markup("; ").join(said) + (": " if said else "") + status_mark(row.status)


def _units(rule: CompiledRule, formula: Formula | None) -> Markup:
    """An empirical formula is right only in these."""
    if not formula or not formula.empirical:
        return Markup()
    units = {rule.terms[key].name: rule.terms[key].spec.unit for key in formula.keys}
    pairs = [notation.symbol(name) + f" in {typeset_unit(unit)}" for name, unit in units.items() if unit]
    return "Plain numbers: " + Markup(", ").join(pairs) + "." if pairs else Markup()
