"""The conditions that led a step to its formula, or stopped it, with the values that decided them."""

from collections.abc import Iterable, Iterator, Sequence

from markupsafe import Markup

from classcheck.expressions import tree as x
from classcheck.reports.typesetting import notation
from classcheck.reports.typesetting.substitution import term_figure
from classcheck.reports.typesetting.typeset import Setter
from classcheck.schemas.compiled import Formula
from classcheck.schemas.trace import Step


def applying(step: Step) -> dict[str, Formula]:
    """The conditions for applying of the `pack`, the `file` and the `rule`, if they were met."""
    rule = step.node.rule
    if rule is None or step.gate in rule.applies or step.node.fixed is not None:
        return {}
    written = {"pack": rule.pack.header.applies, "file": rule.entry.section.applies, "rule": rule.written.applies}
    return dict(zip((layer for layer, text in written.items() if text), rule.applies, strict=True))


def applying_texts(steps: Iterable[Step], layer: str) -> list[Markup]:
    """Each once, for they are the same for many steps."""
    found = {met.text: met for step in steps if (met := applying(step).get(layer))}
    return [Setter(stacked=False).html(condition.written) for condition in found.values()]


def deciding_keys(step: Step, skipped: Sequence[str]) -> list[str]:
    """The terms of the formula and of the conditions, but for the conditions for applying of some layers."""
    left_out = [condition for layer, condition in applying(step).items() if layer in skipped]
    tested = (key for condition in step.conditions() if condition not in left_out for key in condition.keys)
    return list(dict.fromkeys((*step.keys(conditions=False), *tested)))


def condition_lines(step: Step, steps: Sequence[Step], setter: Setter) -> Iterator[Markup]:
    rule = step.node.rule
    assert rule is not None

    def said(words: str, condition: Formula, holds: bool = True) -> Markup:
        keys = [key for key in condition.keys if not holds or key not in _settled(condition.written)]
        values = values_of(step, keys, steps, setter, ", with " if holds else "; here ")
        return words + setter.html(condition.written) + values

    if step.gate is not None:
        words = {"not-applicable": "Applies only if ", "out-of-range": "Valid only for "}
        decided = step.status == "not-applicable" or step.gate is rule.valid
        yield said(words[step.status] if decided else "Not known whether ", step.gate, False)
        return
    tested = list(step.conditions())
    if rule.valid and rule.valid in tested:
        yield said("Valid for ", rule.valid)
    yield from (said("Ruled out: ", when, False) for when in _ruled_out(step, tested))
    if step.branch and (step.branch.when or step.branch.title):
        title, when = step.branch.title, step.branch.when
        yield said(f"{title}: " if title else "Case taken: ", when) if when else Markup("{}").format(title)


def values_of(step: Step, keys: Iterable[str], steps: Sequence[Step], setter: Setter, joint: str = ", with ") -> Markup:
    """As in `, with D = 6 m, n = 2 rps`."""
    pairs = [_reading(step, key, steps, setter) for key in keys]
    return joint + Markup(", ").join(pairs) if pairs else Markup()


def flag_meanings(step: Step, condition: Formula) -> Iterator[Markup]:
    """What each yes or no in a condition stands for, as its name alone says little away from its sheet."""
    assert step.node.rule is not None
    terms = (step.node.rule.terms[key] for key in condition.keys)
    flags = {t.name: t.spec.description for t in terms if t.spec.kind == "flag" and t.takes != "given"}
    words = Markup("{} stands for “{}”")
    return (words.format(notation.symbol(name), notation.text(said)) for name, said in flags.items() if said)


def term_symbol(step: Step, key: str, setter: Setter) -> Markup:
    assert step.node.rule is not None
    term = step.node.rule.terms[key]
    symbol = x.Symbol(term.name, term.case if "[" in key else None)
    return setter.html(symbol if term.takes == "one" else x.Aggregate(term.takes, symbol))


def _reading(step: Step, key: str, steps: Sequence[Step], setter: Setter) -> Markup:
    assert step.node.rule is not None
    name, value = term_symbol(step, key, setter), term_figure(step, key, steps)
    if step.node.rule.terms[key].takes == "given":
        return name.removesuffix(" is given") + (" given" if value == "yes" else " not given")
    return name + " = " + value


def _ruled_out(step: Step, tested: Sequence[Formula]) -> Iterator[Formula]:
    """The earlier cases, except those that the values of the case taken already explain."""
    rule, taken = step.node.rule, step.branch and step.branch.when
    if rule is None or (rule.written.table and step.branch):
        return
    earlier = [b.when for b in rule.branches if b is not step.branch and b.when in tested and b.when]
    if rule.written.table:
        earlier = earlier[-1:]
    yield from (when for when in earlier if not taken or not set(when.keys) <= set(taken.keys))


def _settled(tree: x.Expression) -> set[str]:
    """The keys whose values follow from a condition's being true, and so need not be printed."""
    match tree:
        case x.Symbol() | x.Aggregate(function="given" | "applies"):
            return {tree.key}
        case x.Unary(operator="not", operand=x.Symbol() | x.Aggregate(function="given" | "applies") as denied):
            return {denied.key}
        case x.Comparison(operators=("==",), operands=(x.Symbol() as symbol, x.Word() | x.Number())):
            return {symbol.key}
        case x.Logic(operator="and"):
            return set().union(*map(_settled, tree.operands))
    return set()
