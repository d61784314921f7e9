"""Every single slip that could be made in one step, with the value that it gives."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from classcheck.audit import mix_ups
from classcheck.audit.rewrites import rewrites
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.errors import ParseError
from classcheck.expressions.dimensions import Dimensions
from classcheck.expressions.parser import read_expression
from classcheck.expressions.to_python import program
from classcheck.schemas.compiled import Branch, CompiledRule, Formula
from classcheck.schemas.trace import Step
from classcheck.units.text import value_text

Slip = tuple[str, str, Any]


def slips_in(step: Step, evaluation: Evaluation) -> Iterator[Slip]:
    """The kind of each, what it is in words, and the step's outcome with it."""
    rule, name = step.node.rule, step.node.rule.name if step.node.rule else step.id
    if not isinstance(step.outcome, float):
        yield from _other_choices(step, name)
        return
    if rule is not None:
        values = evaluation.graph.fetches[step.node.index](evaluation.outcomes)
        yield from _misprints(rule, values)
        yield from _other_branches(step, rule, values)
        if step.replacement:
            yield "branch", f"{name} is the rule's own figure, not the substantiated one", step.replacement.by_rule
        elif step.branch and step.branch.formula:
            yield from _in_formula(rule, step.branch.formula, values)
    if step.node.spec.kind == "quantity":
        for kind, text, times in (mix_ups.of_result if rule else mix_ups.of_operand)(step.node.spec):
            yield kind, f"{name} {text}", step.outcome * times


def _other_choices(step: Step, name: str) -> Iterator[Slip]:
    spec = step.node.spec
    options: Sequence[Any] = (True, False) if spec.kind == "flag" else list(spec.choices)
    for option in options if step.known else ():
        if option != step.outcome:
            yield "choice", f"{name} was taken as {value_text(option)}, not {value_text(step.outcome)}", option


def _misprints(rule: CompiledRule, values: Sequence[Any]) -> Iterator[Slip]:
    for erratum in rule.written.errata:
        if erratum.as_printed:
            with suppress(ParseError):
                tree = Dimensions(rule.terms, plain=True).fitted(read_expression(erratum.as_printed), rule.spec)
                text = f"{rule.name} copies a misprint (printed: {erratum.printed}; right: {erratum.applied})"
                yield "misprint", text, program(tree, tuple(rule.terms))(*values)


def _other_branches(step: Step, rule: CompiledRule, values: Sequence[Any]) -> Iterator[Slip]:
    table = rule.written.table
    if table and table.interpolate:  # a span's formula means nothing outside the span
        return
    right = f", in place of {step.branch.formula.text}" if step.branch and step.branch.formula else ""
    for branch in rule.branches:
        if branch.formula and branch is not step.branch:
            text = f"{rule.name} was taken as {branch.formula.text}, {_which(branch, bool(table))}{right}"
            yield "table row" if table else "branch", text, branch.formula.run(*values)


def _which(branch: Branch, in_table: bool) -> str:
    if branch.when is None:
        return "the rule's last case"
    return f"the {'row' if in_table else 'case'} for {branch.when.text}"


def _in_formula(rule: CompiledRule, formula: Formula, values: Sequence[Any]) -> Iterator[Slip]:
    keys = tuple(rule.terms)
    for kind, text, tree in rewrites(formula.scaled):
        yield kind, f"in {rule.name}, {text}", program(tree, keys)(*values)
    for key in formula.keys:
        place, term = keys.index(key), rule.terms[key]
        if isinstance(values[place], float) and term.spec.kind == "quantity":
            for kind, text, times in mix_ups.of_operand(term.spec):
                changed = [*values[:place], values[place] * times, *values[place + 1 :]]
                yield kind, f"in {rule.name}, {key} {text}", formula.run(*changed)
