"""The documents of a design in the form that the workbook and the sweeps take: with their loads as limits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from classcheck.engine.evaluate.evidence import RISE, Backing, Documents, Key, RecordedLoad, component_of, outwards
from classcheck.schemas.facts import Facts, lies_under, note_path
from classcheck.schemas.paperwork import HOLDS, NO_DOCUMENT, REFUSED, WANTED, LoadLimit, Paper
from classcheck.schemas.trace import Node, Replacement, Step


@dataclass(frozen=True, eq=False)
class DesignPaperwork:
    """`aliases` and `substantiated` are those of the job's `Targets`."""

    facts: Facts
    aliases: Mapping[str, Sequence[str]]
    nodes: Sequence[Node]
    loads: Mapping[Key, Sequence[RecordedLoad]]
    substantiated: Mapping[int, Key]

    def of_row(self, node: Node, suffix: str = "") -> Paper:
        return self._paper(self._at_any_load.of_row(node, suffix), node.path)

    def of_result(self, node: Node) -> Paper:
        return self._paper(self._at_any_load.of_results([node.index]), component_of(node.path))

    @cached_property
    def _at_any_load(self) -> Documents:
        """For a trace in which every stated result is in use."""
        steps = [Step(node, True) for node in self.nodes]
        for index, key in self.substantiated.items():
            steps[index].replacement = Replacement(self.facts.substantiated[key].source, None, True)
        return Documents(self.facts, self.aliases, {}, steps)

    def _paper(self, backing: Backing, subject: str) -> Paper:
        cited = {citation.path for citation in backing.citations}
        loads = (load for key, found in self.loads.items() if note_path(key, "evidence") in cited for load in found)
        return Paper(
            standing=_standing(backing),
            documents=tuple(dict.fromkeys(citation.document for citation in backing.citations)),
            limits=tuple(LoadLimit(abs(load.value) * RISE, self._nearest(load, subject)) for load in loads),
            load_checked=all(citation.load_checked for citation in backing.citations),
        )

    def _nearest(self, load: RecordedLoad, subject: str) -> tuple[int, ...]:
        for above in outwards(subject):
            if inside := tuple(index for index in load.nodes if lies_under(self.nodes[index].path, above)):
                return inside
        return ()


def _standing(backing: Backing) -> int:
    if backing.objections:
        return REFUSED
    if backing.requests:
        return WANTED
    return HOLDS if backing.citations else NO_DOCUMENT
