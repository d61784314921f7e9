"""The template for some packs and sections: a line for all that their rules read, and for nothing else."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from classcheck.engine.compile.needs import Need, needs_of, reached
from classcheck.engine.compile.rulebook import Rulebook
from classcheck.errors import Fault, InputError, nearest, quoted
from classcheck.inputs.forms.filled_form import FORMAT
from classcheck.inputs.forms.form import Form, Line, rule_lines
from classcheck.inputs.keys import field_name, reads_as_a_path
from classcheck.schemas.claims import FILE_FIELDS
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.design.fields import Analysis, Spec
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.design.slots import Fields, Path, Slot, slots
from classcheck.schemas.design.structure import every_field, is_inside, slot_at
from classcheck.schemas.pack import clause_order, lies_in

_CLAUSES_SHOWN = 10
_SHARED_MEMBERS = 3  # of a collection whose members other parts name


def blank_form(book: Rulebook, selections: Sequence[Selection], names: Mapping[str, Sequence[str]]) -> Form:
    """`names` has the members of collections, each under its name or the end of its path."""
    chosen = [rule for selection in selections for rule in _selected(book, selection)]
    rules = reached(book, chosen)
    asker = _Asker(_general_needs() | needs_of(rules), names)
    for rule in chosen:
        asker.ask_for_evidence(rule)
    asker.ask_for_analyses(chosen)
    for rule in rules:
        asker.offer_substantiation(rule)
    lines = (FORMAT, *rule_lines(selections, ()), *asker.lines())
    title = "Design for " + ", ".join(f"{s.pack} {book.pack(s.pack).edition}" for s in selections)
    return Form(title, lines, tuple(_claim_lines(rules)), is_template=True)


def _selected(book: Rulebook, selection: Selection) -> list[CompiledRule]:
    pack, sections = book.pack(selection.pack), selection.sections
    clauses = {*pack.clauses, *(clause for entry in pack.entries.values() for clause in entry.rule.clauses)}
    for section in sections or ():
        if not any(lies_in(clause, section) for clause in clauses):
            raise InputError(f"{pack.id} has no section {section}. {nearest(section, clauses)}")
    wanted = (
        name
        for name, entry in pack.entries.items()
        if sections is None or any(lies_in(clause, section) for clause in entry.rule.clauses for section in sections)
    )
    return [book.rule(f"{pack.id}/{name}") for name in wanted]


def _general_needs() -> dict[Path, Need]:
    """The title block, and what decides how the file is read and which editions apply."""
    block = (path for path, _ in every_field() if path[0] == "project")
    return {p: Need(slot_at(p).spec) for p in (("decimal_mark",), *block, tuple(Design.CONTRACT_DATE.split(".")))}


class _Asker:
    def __init__(self, needs: Mapping[Path, Need], names: Mapping[str, Sequence[str]]) -> None:
        self.needs, self.names, self.used = needs, names, set[str]()
        self.annotations: dict[Path, list[Line]] = {}
        self.wanted = dict.fromkeys(path[:length] for path in needs for length in range(1, len(path) + 1))
        self.shared = {need.spec.target for need in needs.values() if need.spec.target}
        self.collections = [path for path, slot in every_field() if slot.spec.kind == "parts" and path in self.wanted]
        for path, need in needs.items():
            if path[-2:-1] == ("extra",):
                self.annotations.setdefault(path[:-2], []).append(_line(path[-2:], need))

    def ask_for_evidence(self, rule: CompiledRule) -> None:
        if rule.kind == "review":
            spec = Spec("text", f"{rule.title}: {' '.join(rule.written.text.split())}")
            self._annotate(rule, [Line(("evidence", rule.id), spec, clauses=_cited([rule]))])

    def ask_for_analyses(self, rules: Sequence[CompiledRule]) -> None:
        """One line for each analysis, on the smallest component that holds all its results."""
        places: dict[Analysis, list[Path]] = {}
        for path, need in self.needs.items():
            if need.spec.analysis:
                places.setdefault(need.spec.analysis, []).append(path[:-2] if "extra" in path else path[:-1])
        for analysis, components in places.items():
            shared = tuple(names[0] for names in itertools.takewhile(_all_equal, zip(*components, strict=False)))
            reviews = [rule for rule in rules if analysis.id in rule.written.documents]
            if not any(is_inside(shared, scope) for rule in reviews for scope in rule.scopes.values()):
                spec = Spec("text", f"Title or number of the {analysis.title}")
                line = Line(("evidence", analysis.id), spec, need="if its results are given")
                self.annotations.setdefault(shared, []).append(line)

    def offer_substantiation(self, rule: CompiledRule) -> None:
        for case in _cases(rule) if rule.written.substantiable else ():
            keys = ("substantiated", f"{rule.id}[{case}]" if case else rule.id)
            value = Line((*keys, "value"), rule.spec, need="optional", clauses=_cited([rule]))
            self._annotate(rule, [value, Line((*keys, "source"), Spec("text", "The analysis or test behind it"))])

    def _annotate(self, rule: CompiledRule, lines: list[Line]) -> None:
        for scope in set(rule.scopes.values()):
            self.annotations.setdefault(scope, []).extend(lines)

    def lines(self) -> list[Line]:
        found = list(self._component(Design, (), ()))
        known = [".".join(path) for path in self.collections]
        short = {path[-1] for path in self.collections}
        message = "the chosen rules read no such collection. "
        if unused := [
            Fault(message + nearest(key, {*known, *short}), path=key) for key in self.names.keys() - self.used
        ]:
            raise InputError(*sorted(unused, key=str))
        return found

    def _component(self, model: type[Fields], pattern: Path, keys: Path) -> Iterator[Line]:
        """Its own figures come before its parts, which at the top are in the order in which the rules ask."""
        fields = slots(model)
        order = fields if pattern else [path[0] for path in self.wanted if len(path) == 1 and path[0] in fields]
        asked = [(name, fields[name]) for name in order if (*pattern, name) in self.wanted]
        yield from (_line((*keys, name), self.needs[*pattern, name]) for name, slot in asked if slot.model is None)
        annotations = sorted(self.annotations.get(pattern, ()), key=lambda line: line.keys[0])
        yield from (replace(line, keys=(*keys, *line.keys)) for line in annotations)
        for name, slot in asked:
            yield from self._parts(slot, (*pattern, name), (*keys, name))

    def _parts(self, slot: Slot, pattern: Path, keys: Path) -> Iterator[Line]:
        if slot.model is None:
            return
        heading = Spec("part", slot.spec.description)
        if slot.spec.kind == "part":
            yield Line(keys, heading)
            yield from self._component(slot.model, pattern, keys)
            return
        named = self._named(keys)
        for name in self._unnamed(keys) if named is None else named:
            yield Line((*keys, name), heading, "" if named is None else "yes")
            yield from self._component(slot.model, (*pattern, "*"), (*keys, name))

    def _named(self, keys: Path) -> Sequence[str] | None:
        """The longest of the keys that fit the end of the path wins."""
        fitting = sorted((key for key in self.names if _ends(keys, tuple(key.split(".")))), key=_precision)
        self.used.update(fitting)
        if not fitting:
            return None
        names = self.names[fitting[-1]]
        if wrong := [name for name in names if reads_as_a_path(name) or names.count(name) > 1]:
            raise InputError(Fault(f"{quoted(wrong[0])} is repeated, or reads as a path", path=fitting[-1]))
        return names

    def _unnamed(self, keys: Path) -> Sequence[str]:
        if keys[0] in self.shared:
            return [f"{keys[0].removesuffix('s')} {number + 1}" for number in range(_SHARED_MEMBERS)]
        return ["main" if len(keys) == 1 else "1"]


def _all_equal(names: Sequence[str]) -> bool:
    return len(set(names)) == 1


def _ends(keys: Path, end: Path) -> bool:
    pairs = zip(keys[-len(end) :], end, strict=False)
    return len(end) <= len(keys) and end[-1] != "*" and all(t == "*" or key in (t, field_name(t)) for key, t in pairs)


def _precision(key: str) -> tuple[int, int]:
    return key.count("."), -key.count("*")


def _line(keys: Path, need: Need) -> Line:
    if need.required:
        word = ""
    elif need.defaults:
        word = f"optional: default in {_cited(need.defaults)}"
    else:
        word = "as the calculation needs" if need.for_a_method else "where it applies" if need.readers else "optional"
    return Line(keys, need.spec, need=word, clauses=_cited(need.readers))


def _cited(rules: Iterable[CompiledRule]) -> str:
    """As `pack 6.1, 6.2; other 3`."""
    packs: dict[str, set[str]] = {}
    for rule in rules:
        packs.setdefault(rule.pack.id, set()).add(rule.clause)
    return "; ".join(f"{pack} {_shortened(sorted(clauses, key=clause_order))}" for pack, clauses in packs.items())


def _shortened(clauses: list[str]) -> str:
    more = len(clauses) - _CLAUSES_SHOWN
    return ", ".join(clauses[:_CLAUSES_SHOWN]) + f" and {more} more" if more > 1 else ", ".join(clauses)


def _cases(rule: CompiledRule) -> list[str]:
    """Of load cases that the design counts, the first stands for all."""
    members = (rule.pack.load_cases[name].members or ("1",) for name in rule.over)
    return [", ".join(combination) for combination in itertools.product(*members)]


def _claim_lines(rules: Sequence[CompiledRule]) -> Iterator[Line]:
    """A row for each value and check, in the order of their packs. A value that only repeats an input has none."""
    yield from (
        Line((name,), Spec("text", text)) for name, text in FILE_FIELDS.items() if name not in ("format", "claims")
    )
    packs = list(dict.fromkeys(rule.pack.id for rule in rules))
    stated = (rule for rule in rules if rule.kind in ("value", "check") and rule.branches)
    ordered = sorted(stated, key=lambda rule: (packs.index(rule.pack.id), clause_order(rule.clause)))
    for number, (rule, case) in enumerate(((one, case) for one in ordered for case in _cases(one)), 1):
        verdicts = Spec("choice", rule.title, choices=dict.fromkeys(("pass", "fail", "not applicable"), ()))
        yield Line(("claims", str(number), "id"), text=rule.id)
        yield Line(("claims", str(number), "case"), text=case)
        yield Line(
            ("claims", str(number), "stated"), verdicts if rule.kind == "check" else rule.spec, clauses=rule.clause
        )
