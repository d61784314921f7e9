"""A rule's scaled trees as spreadsheet formulas on the cells that its node reads."""

import math
from collections.abc import Mapping

from classcheck.expressions import tree as x
from classcheck.reports.workbook import pieces
from classcheck.reports.workbook.aggregates import Instance, aggregate, aggregate_truth
from classcheck.reports.workbook.pieces import Piece, Sort
from classcheck.reports.workbook.syntax import ERROR, KNOWN, NO, Cells, Code, call, decided, opposite, when, worst
from classcheck.reports.workbook.workings import Workings
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.trace import Node

_TESTS = ("given", "applies", "any_of", "all_of")


def sort_of(spec: Spec) -> Sort:
    if spec.kind in ("quantity", "whole", "taper", "date"):
        return "number"
    return "flag" if spec.kind == "flag" else "text"


class Translation:
    """`cells` has every node that this one reads."""

    def __init__(self, node: Node, cells: Mapping[int, Cells], workings: Workings) -> None:
        assert node.rule is not None
        self.links, self.terms, self.cells, self.workings = node.links, node.rule.terms, cells, workings

    def sources(self, *keys: str) -> list[Cells]:
        return [self.cells[index] for key in keys for index in self.links[key].nodes]

    def term(self, key: str, position: int = 0) -> Piece:
        link, sort = self.links[key], sort_of(self.terms[key].spec)
        source = self.cells[link.nodes[position]]
        text = f'({source.value}="yes")' if sort == "flag" else source.value
        return pieces.scaled(Piece(text, sort, (source.state,), positive=source.positive), link.factors[position])

    def piece(self, tree: x.Expression) -> Piece:
        match tree:
            case x.Number():
                return Piece("PI()", positive=True) if tree.value == math.pi else pieces.constant(tree.value)
            case x.Word(value=str(text)):
                return Piece(self.workings.text(text), "text")
            case x.Word():
                return Piece("TRUE" if tree.value else "FALSE", "flag")
            case x.Symbol():
                return self.term(tree.key)
            case x.Aggregate() if tree.function not in _TESTS:
                return aggregate(tree.function, self._instances(tree))
            case x.Scaled():
                return pieces.scaled(self.piece(tree.operand), tree.factor)
            case x.Unary(operator="-"):
                return pieces.negative(self.piece(tree.operand))
            case x.Binary():
                return pieces.binary(tree.operator, self.piece(tree.left), self.piece(tree.right))
            case x.Call():
                return pieces.function(tree.function, [self.piece(argument) for argument in tree.arguments])
            case x.Comparison(operators=[operator], operands=[left, right]):
                return pieces.comparison(self.piece(left), operator, self.piece(right))
            case x.Among() if all(isinstance(option, x.Word) for option in tree.options):
                return self._among_words(tree)
            case x.Choice():
                return self._choice(tree)
        return pieces.flag(self.truth(tree))

    def truth(self, tree: x.Expression, negated: bool = False) -> Code:
        match tree:
            case x.Word():
                return KNOWN if bool(tree.value) != negated else NO
            case x.Unary(operator="not"):
                return self.truth(tree.operand, not negated)
            case x.Logic():
                some = tree.operator == "or"
                every = worst(*(self.truth(operand, some) for operand in tree.operands))
                return every if some == negated else opposite(every)
            case x.Comparison() if len(tree.operators) > 1:
                pairs = (x.Comparison((op,), tree.operands[n : n + 2]) for n, op in enumerate(tree.operators))
                return self.truth(x.Logic("and", tuple(pairs)), negated)
            case x.Among() if not all(isinstance(option, x.Word) for option in tree.options):
                tests = tuple(x.Comparison(("==",), (tree.item, option)) for option in tree.options)
                return self.truth(x.Logic("or", tests), negated != tree.negated)
            case x.Choice():
                return decided(self.truth(tree.condition), *(self.truth(t, negated) for t in x.children(tree)[1:]))
            case x.Aggregate():
                return opposite(self._test(tree)) if negated else self._test(tree)
        return self.piece(tree).truth(negated)

    def _test(self, tree: x.Aggregate) -> Code:
        if tree.function in ("any_of", "all_of"):
            return aggregate_truth(tree.function, self._instances(tree))
        source = self.sources(tree.key)[0]
        if tree.function == "applies":
            return source.gate
        return when(source.state, ">", ERROR, source.state, when(source.state, "=", KNOWN, KNOWN, NO))

    def _instances(self, tree: x.Aggregate) -> list[Instance]:
        labels, named = self.links[tree.key].labels or (), tree.function.startswith("which")
        return [
            Instance(self.workings.text(label) if named else "", self.term(tree.key, position), source.gate)
            for position, (label, source) in enumerate(zip(labels, self.sources(tree.key), strict=True))
        ]

    def _among_words(self, tree: x.Among) -> Piece:
        item = self.piece(tree.item)
        text = call("OR", *(pieces.comparison(item, "==", self.piece(option)).text for option in tree.options))
        return Piece(f"NOT({text})" if tree.negated else text, "flag", item.gaps)

    def _choice(self, tree: x.Choice) -> Piece:
        then, otherwise = self.piece(tree.then), self.piece(tree.otherwise)
        text = call("IF", self.piece(tree.condition).text, then.text, otherwise.text)
        state = decided(self.truth(tree.condition), then.state, otherwise.state)
        return Piece(text, then.sort, (state,), positive=then.positive and otherwise.positive)
