"""Small wrong changes to a pack: one constant or exponent raised by a tenth, or one comparison turned round."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from classcheck.engine.compile.compiler import compile_rule
from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.packs.changes.formula_text import formulas_in, with_put
from classcheck.errors import InputError
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.pack import Entry
from classcheck.schemas.rule import Rule
from classcheck.validation.examples import trial_of

_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|\[[^]]*\]|(?<![\w.])(\d+\.?\d*(?:[eE][-+]?\d+)?)|(<=|>=|==|!=|<|>)""")
_TURNED = {"<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class Mutant:
    """`where` leads through the rule's tree to the text `old`, which becomes `new`."""

    rule: CompiledRule
    where: tuple[str | int, ...]
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.rule.id}: {self.old}  ->  {self.new}"

    def entry(self) -> Entry:
        tree = with_put(self.rule.entry.written, self.where, self.new, self.rule.entry.written.place)
        return replace(self.rule.entry, rule=Rule.model_validate(tree))

    def compiled(self, book: Rulebook) -> CompiledRule | None:
        """None if it does not compile, as when a changed exponent upsets the dimensions."""
        try:
            return compile_rule(self.rule.pack, self.entry(), book.entry)
        except InputError:
            return None


def mutants_of(rule: CompiledRule) -> Iterator[Mutant]:
    for where, text in formulas_in(rule.entry.written):
        for match in _TOKEN.finditer(text):
            if match[1] or match[2]:
                token = _TURNED[match[2]] if match[2] else f"{float(match[1]) * 1.1 or 0.1:.10g}"
                yield Mutant(rule, where, text, text[: match.start()] + token + text[match.end() :])


def is_caught(book: Rulebook, mutant: Mutant) -> bool:
    """Whether `rules test` would fail on the mutant's own rule."""
    changed = mutant.compiled(book)
    if changed is None:
        return True
    book.replace(changed)
    try:
        return not all(trial_of(book, changed, example).passed for example in changed.written.examples)
    finally:
        book.replace(mutant.rule)
