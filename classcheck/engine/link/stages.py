"""The stages in which a rule is worked out, and their order.

The evaluator, the array evaluator and the workbook each have a handler for every stage. None of them knows the order:
they follow `stages_of`. A stage either decides the outcome or passes on to the next, and the last one always decides.
"""

from enum import IntEnum, auto

from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.trace import Node


class Stage(IntEnum):
    EXEMPT_COMPONENT = auto()  # the component is absent, and the rule's file says that it does not apply then
    APPLICABILITY = auto()  # the conditions under `applies`
    ABSENT_COMPONENT = auto()  # the rule needs a component that is absent, or an edition that is not on file
    COUNTS = auto()  # each value that counts load cases must be a whole number
    SUBSTANTIATION = auto()  # a substantiated value replaces what the later stages give
    OWN_INPUT = auto()  # the field under `from`, if the design gives it
    VALIDITY = auto()  # the condition under `valid`
    CASES = auto()  # the formula or method of the first case whose condition holds
    NO_FORMULA = auto()  # a review item or a plot, of which it is only asked whether it applies


Stages = tuple[Stage, ...]


def stages_of(node: Node, replaceable: bool = False) -> Stages:
    """Return the stages of a rule's node, in order. It is `replaceable` if a stated result may take its place."""
    rule = node.rule
    assert rule is not None
    if node.fixed is not None and node.fixed.applies is False:
        return (Stage.EXEMPT_COMPONENT,)

    stages = []
    if rule.applies:
        stages.append(Stage.APPLICABILITY)
    if node.fixed is not None:
        return (*stages, Stage.ABSENT_COMPONENT)
    if node.guards:
        stages.append(Stage.COUNTS)
    if replaceable:
        stages.append(Stage.SUBSTANTIATION)
    return (*stages, *_outcome_stages(rule, rule.own_input is not None))


def calculation_stages(rule: CompiledRule) -> Stages:
    """Return the stages that work out a rule that applies, leaving out any stated result that replaces its formula."""
    if rule.own_input is None:
        return _outcome_stages(rule, reads_own_input=False)
    is_stated_result = rule.terms[rule.own_input].spec.analysis is not None
    return _outcome_stages(rule, reads_own_input=not (is_stated_result and rule.branches))


def _outcome_stages(rule: CompiledRule, reads_own_input: bool) -> Stages:
    stages = []
    if reads_own_input:
        stages.append(Stage.OWN_INPUT)
    if rule.branches and rule.valid:
        stages.append(Stage.VALIDITY)
    if rule.branches:
        stages.append(Stage.CASES)
    return tuple(stages) or (Stage.NO_FORMULA,)
