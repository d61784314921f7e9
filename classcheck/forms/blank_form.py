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
    chosen = [rule for selection in selections for rule in _select_rules(book, selection)]
    rules = reached(book, chosen)
    builder = _TemplateBuilder(_general_needs() | needs_of(rules), names)
    for rule in chosen:
        builder.ask_for_evidence(rule)
    builder.ask_for_analyses(chosen)
    for rule in rules:
        builder.offer_substantiation(rule)
    lines = (FORMAT, *rule_lines(selections, ()), *builder.lines())
    editions = ", ".join(f"{selection.pack} {book.pack(selection.pack).edition}" for selection in selections)
    return Form(f"Design for {editions}", design=lines, claims=tuple(_claim_lines(rules)), is_template=True)


def _select_rules(book: Rulebook, selection: Selection) -> list[CompiledRule]:
    pack = book.pack(selection.pack)
    sections = selection.sections
    clauses = {*pack.clauses, *(clause for entry in pack.entries.values() for clause in entry.rule.clauses)}
    for section in sections or ():
        if not any(lies_in(clause, section) for clause in clauses):
            raise InputError(f"{pack.id} has no section {section}. {nearest(section, clauses)}")

    rules = []
    for name, entry in pack.entries.items():
        if sections is None or any(lies_in(clause, section) for clause in entry.rule.clauses for section in sections):
            rules.append(book.rule(f"{pack.id}/{name}"))
    return rules


def _general_needs() -> dict[Path, Need]:
    """Returns the fields that every template has: the decimal mark, the title block and the contract date."""
    title_block = [path for path, _ in every_field() if path[0] == "project"]
    paths = [("decimal_mark",), *title_block, tuple(Design.CONTRACT_DATE.split("."))]
    return {path: Need(slot_at(path).spec) for path in paths}


class _TemplateBuilder:
    def __init__(self, needs: Mapping[Path, Need], names: Mapping[str, Sequence[str]]) -> None:
        self.needs = needs
        self.names = names
        self.used: set[str] = set()  # the keys of `names` that fit a collection
        self.annotations: dict[Path, list[Line]] = {}
        self.wanted = dict.fromkeys(path[:length] for path in needs for length in range(1, len(path) + 1))
        self.shared = {need.spec.target for need in needs.values() if need.spec.target}
        self.collections = [path for path, slot in every_field() if slot.spec.kind == "parts" and path in self.wanted]
        for path, need in needs.items():
            if path[-2:-1] == ("extra",):
                self.annotations.setdefault(path[:-2], []).append(_input_line(path[-2:], need))

    def ask_for_evidence(self, rule: CompiledRule) -> None:
        if rule.kind == "review":
            spec = Spec("text", f"{rule.title}: {' '.join(rule.written.text.split())}")
            self._annotate(rule, [Line(("evidence", rule.id), spec, clauses=_cite_clauses([rule]))])

    def ask_for_analyses(self, rules: Sequence[CompiledRule]) -> None:
        """Adds a line for each analysis, on the smallest component that holds all its results."""
        places: dict[Analysis, list[Path]] = {}
        for path, need in self.needs.items():
            if need.spec.analysis:
                component = path[:-2] if "extra" in path else path[:-1]
                places.setdefault(need.spec.analysis, []).append(component)
        for analysis, components in places.items():
            shared = _common_start(components)
            reviews = [rule for rule in rules if analysis.id in rule.written.documents]
            if not any(is_inside(shared, scope) for rule in reviews for scope in rule.scopes.values()):
                spec = Spec("text", f"Title or number of the {analysis.title}")
                line = Line(("evidence", analysis.id), spec, need="if its results are given")
                self.annotations.setdefault(shared, []).append(line)

    def offer_substantiation(self, rule: CompiledRule) -> None:
        if not rule.written.substantiable:
            return
        for case in _load_cases(rule):
            keys = ("substantiated", f"{rule.id}[{case}]" if case else rule.id)
            value = Line((*keys, "value"), rule.spec, need="optional", clauses=_cite_clauses([rule]))
            source = Line((*keys, "source"), Spec("text", "The analysis or test behind it"))
            self._annotate(rule, [value, source])

    def _annotate(self, rule: CompiledRule, lines: list[Line]) -> None:
        for scope in set(rule.scopes.values()):
            self.annotations.setdefault(scope, []).extend(lines)

    def lines(self) -> list[Line]:
        """Returns the design's lines. Refuses names for a collection that the rules do not read."""
        found = list(self._component_lines(Design, pattern=(), keys=()))
        known = {".".join(path) for path in self.collections} | {path[-1] for path in self.collections}
        faults = [
            Fault(f"the chosen rules read no such collection. {nearest(key, known)}", path=key)
            for key in self.names.keys() - self.used
        ]
        if faults:
            raise InputError(*sorted(faults, key=str))
        return found

    def _component_lines(self, model: type[Fields], pattern: Path, keys: Path) -> Iterator[Line]:
        """Yields a component's own fields, then its parts. `pattern` is `keys` with a `*` for each member's name."""
        fields = slots(model)
        if pattern:
            names = [name for name in fields if (*pattern, name) in self.wanted]
        else:  # at the top, the order is that in which the rules ask
            names = [path[0] for path in self.wanted if len(path) == 1 and path[0] in fields]

        for name in names:
            if fields[name].model is None:
                yield _input_line((*keys, name), self.needs[*pattern, name])
        for line in sorted(self.annotations.get(pattern, ()), key=lambda line: line.keys[0]):
            yield replace(line, keys=(*keys, *line.keys))
        for name in names:
            yield from self._part_lines(fields[name], (*pattern, name), (*keys, name))

    def _part_lines(self, slot: Slot, pattern: Path, keys: Path) -> Iterator[Line]:
        if slot.model is None:
            return
        heading = Spec("part", slot.spec.description)
        if slot.spec.kind == "part":
            yield Line(keys, heading)
            yield from self._component_lines(slot.model, pattern, keys)
            return
        named = self._given_names(keys)
        members = self._default_names(keys) if named is None else named
        for name in members:
            yield Line((*keys, name), heading, text="" if named is None else "yes")
            yield from self._component_lines(slot.model, (*pattern, "*"), (*keys, name))

    def _given_names(self, keys: Path) -> Sequence[str] | None:
        """Returns the names that the user gave this collection's members. Of several keys, the most precise wins."""
        fitting = sorted((key for key in self.names if _ends_with(keys, tuple(key.split(".")))), key=_precision)
        self.used.update(fitting)
        if not fitting:
            return None
        names = self.names[fitting[-1]]
        if wrong := [name for name in names if reads_as_a_path(name) or names.count(name) > 1]:
            raise InputError(Fault(f"{quoted(wrong[0])} is repeated, or reads as a path", path=fitting[-1]))
        return names

    def _default_names(self, keys: Path) -> Sequence[str]:
        if keys[0] in self.shared:
            return [f"{keys[0].removesuffix('s')} {number + 1}" for number in range(_SHARED_MEMBERS)]
        return ["main" if len(keys) == 1 else "1"]


def _common_start(paths: Sequence[Path]) -> Path:
    common = []
    for names in zip(*paths, strict=False):
        if len(set(names)) > 1:
            break
        common.append(names[0])
    return tuple(common)


def _ends_with(keys: Path, end: Path) -> bool:
    """`end` is as the user typed it. A `*` in it fits any name, but may not come last."""
    if len(end) > len(keys) or end[-1] == "*":
        return False
    pairs = zip(keys[-len(end) :], end, strict=True)
    return all(typed == "*" or key in (typed, field_name(typed)) for key, typed in pairs)


def _precision(key: str) -> tuple[int, int]:
    return key.count("."), -key.count("*")


def _input_line(keys: Path, need: Need) -> Line:
    if need.required:
        word = ""
    elif need.defaults:
        word = f"optional: default in {_cite_clauses(need.defaults)}"
    elif need.for_a_method:
        word = "as the calculation needs"
    elif need.readers:
        word = "where it applies"
    else:
        word = "optional"
    return Line(keys, need.spec, need=word, clauses=_cite_clauses(need.readers))


def _cite_clauses(rules: Iterable[CompiledRule]) -> str:
    """Lists the rules' clauses, as `pack 6.1, 6.2; other 3`."""
    packs: dict[str, set[str]] = {}
    for rule in rules:
        packs.setdefault(rule.pack.id, set()).add(rule.clause)
    return "; ".join(f"{pack} {_shorten(sorted(clauses, key=clause_order))}" for pack, clauses in packs.items())


def _shorten(clauses: list[str]) -> str:
    more = len(clauses) - _CLAUSES_SHOWN
    if more > 1:
        return f"{', '.join(clauses[:_CLAUSES_SHOWN])} and {more} more"
    return ", ".join(clauses)


def _load_cases(rule: CompiledRule) -> list[str]:
    """Returns the name of each load case. Where the design decides their number, only the first is listed."""
    members = (rule.pack.load_cases[name].members or ("1",) for name in rule.over)
    return [", ".join(combination) for combination in itertools.product(*members)]


def _claim_lines(rules: Sequence[CompiledRule]) -> Iterator[Line]:
    """Yields a claim for each value and check, in the order of the packs. A value that repeats an input gets none."""
    for name, description in FILE_FIELDS.items():
        if name not in ("format", "claims"):
            yield Line((name,), Spec("text", description))

    packs = list(dict.fromkeys(rule.pack.id for rule in rules))
    calculated = [rule for rule in rules if rule.kind in ("value", "check") and rule.branches]
    calculated.sort(key=lambda rule: (packs.index(rule.pack.id), clause_order(rule.clause)))
    claims = [(rule, case) for rule in calculated for case in _load_cases(rule)]
    for number, (rule, case) in enumerate(claims, 1):
        spec = rule.spec
        if rule.kind == "check":
            spec = Spec("choice", rule.title, choices=dict.fromkeys(("pass", "fail", "not applicable"), ()))
        keys = ("claims", str(number))
        yield Line((*keys, "id"), text=rule.id)
        yield Line((*keys, "case"), text=case)
        yield Line((*keys, "stated"), spec, clauses=rule.clause)
