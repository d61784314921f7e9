"""The documents that a design names, and which rows they settle."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from classcheck.schemas.design.documents import is_accepted, objection_to
from classcheck.schemas.design.fields import Analysis
from classcheck.schemas.facts import Facts, note_path
from classcheck.schemas.result import Citation
from classcheck.schemas.trace import Node, Step
from classcheck.units.text import value_text

Key = tuple[str, str]  # the path of a component, and an id under its `evidence`
RISE = 1.001  # a load that was recorded with four digits has not risen through rounding


@dataclass(frozen=True)
class RecordedLoad:
    """A load that a document was made for, in the unit of its value. `nodes` are the instances of that value."""

    id: str
    value: float
    nodes: tuple[int, ...]


@dataclass(frozen=True)
class Backing:
    """What the design's documents do for one row or one stated result.

    `objections` say why a cited document does not count. `requests` ask for a document that is missing, and `wanted`
    has the paths at which to name them.
    """

    citations: tuple[Citation, ...] = ()
    objections: tuple[str, ...] = ()
    requests: tuple[str, ...] = ()
    wanted: tuple[str, ...] = ()

    @property
    def holds(self) -> bool:
        return bool(self.citations) and not self.objections and not self.requests

    @classmethod
    def of_all(cls, parts: Iterable["Backing"]) -> "Backing":
        parts = list(parts)
        return cls(
            tuple(dict.fromkeys(citation for part in parts for citation in part.citations)),
            tuple(dict.fromkeys(objection for part in parts for objection in part.objections)),
            tuple(dict.fromkeys(request for part in parts for request in part.requests)),
            tuple(dict.fromkeys(path for part in parts for path in part.wanted)),
        )


NO_BACKING = Backing()


class Documents:
    """The evidence of one design, held against the loads of one evaluation.

    `aliases` has, for each analysis, the ids of the review items whose evidence is that analysis.
    """

    def __init__(
        self,
        facts: Facts,
        aliases: Mapping[str, Sequence[str]],
        loads: Mapping[Key, Sequence[RecordedLoad]],
        steps: Sequence[Step],
    ) -> None:
        self.evidence = facts.evidence
        self.substantiated = facts.substantiated
        self.aliases = aliases
        self.loads = loads
        self.steps = steps
        self._statuses = _statuses_by_title(facts)
        self._ids = {name.partition("[")[0] for _, name in facts.evidence}
        self._of_results: dict[int, Backing] = {}

    def of_row(self, node: Node, suffix: str = "") -> Backing:
        """The entry under the row's own id. One on a component holds for its parts too, and the nearest wins."""
        assert node.rule is not None
        id = node.rule.id + suffix
        if id not in self._ids or node.kind == "section":
            return NO_BACKING
        names = [f"{id}[{node.case}]", id] if node.case else [id]
        keys = ((above, name) for above in outwards(node.path) for name in names)
        key = next((key for key in keys if key in self.evidence), None)
        return self._of_entry(key, node.path, node.rule.written.holds_at_any_load) if key else NO_BACKING

    def of_results(self, indices: Iterable[int]) -> Backing:
        """The documents of these stated inputs and substantiated values."""
        return Backing.of_all(self._of_result(index) for index in sorted(indices))

    def _of_result(self, index: int) -> Backing:
        if index not in self._of_results:
            step = self.steps[index]
            analysis = step.node.spec.analysis
            if step.replacement:
                self._of_results[index] = _of_substantiation(step, self._statuses)
            elif analysis:
                self._of_results[index] = self._of_analysis(analysis, component_of(step.node.path))
        return self._of_results[index]

    def _of_analysis(self, analysis: Analysis, component: str) -> Backing:
        """The nearest component that names the analysis decides. Its own id goes before those of review items."""
        for above in outwards(component):
            for names in ([analysis.id], self.aliases.get(analysis.id, ())):
                if keys := [(above, name) for name in names if (above, name) in self.evidence]:
                    return Backing.of_all(self._of_entry(key, component, analysis.holds_at_any_load) for key in keys)
        path = note_path((component, analysis.id), "evidence")
        request = f"Rests on the {analysis.title}: name its document as evidence.{analysis.id}"
        return Backing(requests=(request,), wanted=(path,))

    def _of_entry(self, key: Key, subject: str, holds_at_any_load: bool) -> Backing:
        entry = self.evidence[key]
        citation = Citation(note_path(key, "evidence"), entry.document, holds_at_any_load or bool(entry.loads))
        if objection := objection_to(entry.document, self._statuses.get(_title(entry.document))):
            return Backing((citation,), (f"The evidence does not count: {objection}",))
        outdated = (f'"{entry.document}" was made for {text}' for text in self._risen(key, subject))
        return Backing((citation,), tuple(outdated))

    def _risen(self, key: Key, subject: str) -> Iterator[str]:
        """Yield a text for each recorded load of this entry that has risen, or can no longer be worked out."""
        for load in self.loads.get(key, ()):
            steps = _nearest([self.steps[index] for index in load.nodes], subject)
            applying = [step for step in steps if step.status != "not-applicable"]
            unit = steps[0].unit if steps else ""
            recorded = f"{load.id} = {value_text(load.value, unit)}"
            if not applying or not all(step.known for step in applying):
                yield f"{recorded}, which cannot be worked out for this design"
                continue
            present = max((step.outcome for step in applying), key=abs)
            if abs(present) > abs(load.value) * RISE:
                yield f"{recorded}, which is now {value_text(present, unit)}"


def _title(document: str) -> str:
    return " ".join(document.casefold().split())


def _statuses_by_title(facts: Facts) -> dict[str, str]:
    """A status belongs to the document, wherever it is cited. Of several, one that does not attest counts."""
    statuses: dict[str, str] = {}
    for entry in facts.evidence.values():
        title = _title(entry.document)
        if entry.status is not None and (title not in statuses or not is_accepted(entry.status)):
            statuses[title] = entry.status
    return statuses


def _of_substantiation(step: Step, statuses: Mapping[str, str]) -> Backing:
    assert step.replacement is not None
    source = step.replacement.source
    citation = Citation(note_path((step.subject, step.id), "substantiated"), source)
    status = statuses.get(_title(source))
    if status is not None and (objection := objection_to(source, status)):
        return Backing((citation,), (f"The source of {step.id} does not count: {objection}",))
    if objection_to(source, status):
        request = (
            f'The source of {step.id}, "{source}", does not read as an accepted document. '
            "If it is one, give it as evidence for this row, with `status: accepted`"
        )
        return Backing((citation,), requests=(request,))
    return Backing((citation,))


def component_of(field: str) -> str:
    """Return the path of the component that has this field or extra input."""
    parent = f".{field}".rpartition(".")[0]
    return parent.removesuffix(".extra").lstrip(".")


def outwards(path: str) -> Iterator[str]:
    """The path, then each one above it, up to the design as a whole."""
    while path:
        yield path
        path = path.rpartition(".")[0]
    yield ""


def _nearest(steps: Sequence[Step], subject: str) -> list[Step]:
    """The steps in the smallest component that holds both the subject and any of them."""
    for above in outwards(subject):
        if inside := [step for step in steps if above in outwards(step.subject)]:
            return inside
    return []


def notes_on_evidence(facts: Facts) -> Iterator[str]:
    """A line for each entry that attests nothing, whether or not a row needs it."""
    statuses = _statuses_by_title(facts)
    for key, entry in facts.evidence.items():
        if objection := objection_to(entry.document, statuses.get(_title(entry.document))):
            yield f"{note_path(key, 'evidence')} does not count: {objection}"
