"""What a check leaves out: inputs that no rule read, and parts that the design does not describe."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from classcheck.schemas.design.model import Design
from classcheck.schemas.design.structure import bound
from classcheck.schemas.facts import Facts, lies_under, note_path
from classcheck.schemas.trace import Step

# These name the design, or say how to read its file.
_NOT_FOR_RULES = ("project", "decimal_mark", "vessel.name", Design.CONTRACT_DATE)


@dataclass(frozen=True)
class UnusedInput:
    path: str
    reason: str


def find_unused_inputs(
    facts: Facts, steps: Sequence[Step], used: Sequence[Step], cited: Collection[str]
) -> Iterator[UnusedInput]:
    """`used` are the steps that the result rests on, and `cited` the paths of the evidence that its rows cite."""
    read = _paths_read(facts, steps, used)
    readers = _first_readers(steps)
    for path in facts.values:
        is_thread_size = path.rpartition(".")[0] in facts.values
        if path in read or is_thread_size or any(lies_under(path, other) for other in _NOT_FOR_RULES):
            continue
        yield UnusedInput(path, _why_not_read(readers.get(path)))
    for key in facts.evidence:
        if (path := note_path(key, "evidence")) not in cited:
            yield UnusedInput(path, "No row rests on this document")
    replaced = [step for step in used if step.replacement]
    for component, name in facts.substantiated:
        id = name.partition("[")[0]
        if not any(step.id == id and lies_under(step.subject, component) for step in replaced):
            yield UnusedInput(note_path((component, name), "substantiated"), f"No rule that applies reads {id}")


def _paths_read(facts: Facts, steps: Sequence[Step], used: Sequence[Step]) -> set[str]:
    """A rule that waits for an input counts as reading all that it is linked to."""
    read: set[str] = set()
    seen = {step.node.index for step in used}
    waiting = list(used)
    while waiting:
        step = waiting.pop()
        node = step.node
        keys = tuple(node.links) if step.status in ("incomplete", "out-of-range", "error") else step.keys()
        for key in keys:
            if node.rule and node.rule.terms[key].takes == "given":
                continue
            read.update(_names_followed(facts, step, key))
            for source in (steps[index] for index in node.links[key].nodes):
                if source.node.kind == "input":
                    read.update((source.node.path, source.node.path.rpartition(".")[0]))
                elif source.node.index not in seen:
                    seen.add(source.node.index)
                    waiting.append(source)
    return read


def _names_followed(facts: Facts, step: Step, key: str) -> Iterator[str]:
    """The paths of the names of materials through which a term reads a property."""
    if step.node.rule is None:
        return
    subject = tuple(step.subject.split("."))
    for source in step.node.rule.terms[key].sources:
        pattern = bound(source.path[:-1], subject)
        if "*" not in pattern:
            yield ".".join(pattern)
            continue
        for path in facts.references:
            if bound(pattern, names := tuple(path.split("."))) == names:
                yield path


def _first_readers(steps: Sequence[Step]) -> dict[str, Step]:
    """For each input, a rule that is linked to it. A check or review item is preferred to a value."""
    readers: dict[str, Step] = {}
    for step in sorted(steps, key=lambda step: step.node.kind == "value"):
        if step.node.rule is None or step.node.rule.pack.header.always_runs:
            continue
        for link in step.node.links.values():
            for index in link.nodes:
                if steps[index].node.kind == "input":
                    readers.setdefault(steps[index].node.path, step)
    return readers


def _why_not_read(reader: Step | None) -> str:
    if reader is None:
        return "No rule of the chosen packs and sections reads it"
    if reader.status == "not-applicable":
        return f"{reader.id} would read it, but does not apply. {reader.reason}"
    if not reader.node.selected:
        return f"{reader.id} reads it, but no row of the chosen packs and sections rests on that"
    if reader.replacement:
        return f"{reader.id} would read it, but is substantiated"
    return f"{reader.id} does not need its value for this design"


def find_undescribed_parts(facts: Facts, steps: Sequence[Step], skipped: Iterable[Step]) -> tuple[str, ...]:
    """The absent parts because of which the `skipped` steps do not apply. Of nested parts, only the outermost."""
    present = {*facts.components, *(path for path, names in facts.members.items() if names)}
    found = set()
    for step in skipped:
        for path in _absent_parts(step, steps):
            names = path.split(".")
            ancestors = (".".join(names[: length + 1]) for length in range(len(names)))
            outermost = next((above for above in ancestors if above not in present), None)
            if outermost and not facts.says_none(outermost):
                found.add(outermost)
    return tuple(sorted(found))


def _absent_parts(step: Step, steps: Sequence[Step]) -> list[str]:
    """The step's own component, or those that its conditions ask for. None if it would not apply even with them."""
    rule = step.node.rule
    if rule is None:
        return []
    if not step.node.needs and not any(step.node.asks_if_given(key) for key in rule.terms):
        return []
    terms = {key: step.term(key, steps) for key in rule.terms}
    absent = [step.node.needs] if step.node.needs else []
    for key in step.gate.keys if step.gate else ():
        source = steps[step.node.links[key].nodes[0]] if step.node.asks_if_given(key) else None
        if source and source.node.kind == "component" and not source.known:
            absent.append(source.node.needs)
            terms[key] = True
    is_excluded = any(condition.run(*terms.values()) is False for condition in rule.applies)
    return [] if is_excluded else absent
