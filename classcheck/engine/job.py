"""Checking a design: choosing the rules, linking them, and evaluating."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.evaluate.annotations import (
    Targets,
    add_extra_inputs,
    load_ids,
    read_substantiated,
    recorded_loads,
    targets_of,
)
from classcheck.engine.evaluate.disputes import find_disputes
from classcheck.engine.evaluate.evaluator import Evaluation
from classcheck.engine.evaluate.evidence import Documents, Key, RecordedLoad
from classcheck.engine.evaluate.paperwork import DesignPaperwork
from classcheck.engine.evaluate.rows import Support, remarks_of, row_of
from classcheck.engine.evaluate.stated import results_behind
from classcheck.engine.link.design_linker import Sections
from classcheck.engine.link.linker import Counts, link_until_counted, read_counts
from classcheck.engine.link.plan import Plan, build_plan
from classcheck.engine.packs.library import Library, library_of
from classcheck.errors import Fault, InputError
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.design.documents import is_awaited
from classcheck.schemas.design.model import Design, Selection
from classcheck.schemas.facts import Facts, facts_of
from classcheck.schemas.result import PackUse, Row


@dataclass(frozen=True, eq=False)
class Job:
    """A design linked to its rules. Evaluate it as often as needed, with other values too."""

    design: Design
    facts: Facts
    book: Rulebook
    sections: Sections
    plan: Plan
    targets: Targets

    def evaluation(self) -> Evaluation:
        """Return an evaluation that has not been run yet, on its own copy of the inputs."""
        nodes = self.plan.graph.nodes
        substantiated = read_substantiated(self.targets, nodes, self.facts, self.design.origin)
        return Evaluation(self.plan.graph, dict(self.facts.values), substantiated)

    @cached_property
    def loads(self) -> dict[Key, list[RecordedLoad]]:
        """The loads that each entry under `evidence` records."""
        return recorded_loads(self.plan.graph.nodes, self.facts, self.book, self.design.origin)

    @cached_property
    def paperwork(self) -> DesignPaperwork:
        return DesignPaperwork(
            facts=self.facts,
            aliases=self.targets.aliases,
            nodes=self.plan.graph.nodes,
            loads=self.loads,
            substantiated=self.targets.substantiated,
        )

    def count_load_cases(self) -> Counts:
        """Return the number of load cases that each counting value gives."""
        if not self.plan.counters:
            return {}
        evaluation = self.evaluation().run(self.plan.counting)
        return read_counts(self.plan.counters, evaluation.outcomes)

    def documents(self, evaluation: Evaluation) -> Documents:
        return Documents(self.facts, self.targets.aliases, self.loads, evaluation.steps)

    def rows(self, evaluation: Evaluation, indices: Iterable[int] | None = None) -> tuple[Row, ...]:
        """Return the row of each check and review item, the silent ones too."""
        nodes = self.plan.graph.nodes
        levels = self.plan.rows
        remarks = remarks_of(evaluation.steps)
        documents = self.documents(evaluation)
        results = results_behind(evaluation.steps, self.targets.stated)
        rows = []
        for index in levels if indices is None else indices:
            stated = documents.of_results(results[index]) if index in results else None
            support = Support(documents.of_row(nodes[index]), stated)
            rows.append(row_of(evaluation, index, levels[index], remarks.get(index, ()), support))
        return tuple(rows)

    def with_disputes(self, evaluation: Evaluation, rows: Sequence[Row]) -> tuple[Row, ...]:
        """Return the rows, each followed by a further one if it passes as stated but fails as calculated."""
        by_node = {row.step.node.index: row for row in rows}
        disputes = find_disputes(evaluation, by_node, self.targets.stated, self.documents(evaluation))
        merged = []
        for index, row in by_node.items():
            merged.append(row)
            if index in disputes:
                merged.append(disputes[index])
        return tuple(merged)

    def packs_used(self, evaluation: Evaluation, rows: Sequence[Row]) -> tuple[PackUse, ...]:
        """Return the editions that gave a row or a value. Raises InputError if a row needs one that is not on file."""
        applying = {row.pack for row in rows if row.status != "not-applicable"}
        uses = []
        for id, sections in self.sections.items():
            chosen = self.book.chosen(id)
            idle = id not in applying and sections != () and not chosen.pack.header.always_runs
            uses.append(PackUse(chosen.pack, chosen.why, selected=True, sections=sections, idle=idle))
        for id in sorted(applying - self.sections.keys()):
            uses.append(PackUse(self.book.pack(id), "it always runs"))
        for id, indices in self.plan.source_packs.items():
            chosen = self.book.chosen(id)
            if chosen.refusal and any(_lacks_edition(row, id) for row in rows):
                raise _date_error(chosen.refusal, self.design)
            if any(evaluation.steps[index].known for index in indices):
                uses.append(PackUse(chosen.pack, chosen.why, selected=False))
        return tuple(uses)


def prepare(
    design: Design, rules: Sequence[Selection] = (), folders: Iterable[Path] = (), every_value: bool = True
) -> Job:
    """`rules` replace the design's own list; a pack that is in both keeps the design's edition and sections."""
    selections = _select_packs(design, rules)
    book = rulebook_for(design, selections, folders)
    sections = {selection.pack: selection.sections for selection in selections}
    for pack in sections:
        _require_edition(book, pack, design)
    facts = facts_of(design)
    if facts.extra:
        add_extra_inputs(facts, [book.pack(pack) for pack in sections], book, design.origin)
    return job_of(design, facts, book, sections, every_value)


def job_of(design: Design, facts: Facts, book: Rulebook, sections: Sections, every_value: bool = True) -> Job:
    """Link a design to its rules. Designs that differ only in their numbers share one plan."""
    loads = load_ids(facts, book, design.origin)
    shape = (
        tuple(sections.items()),
        facts.shape(),
        tuple(facts.substantiated),
        tuple((key, is_awaited(entry.document)) for key, entry in facts.evidence.items()),
        loads,
        every_value,
    )

    def build(counts: Counts) -> tuple[Plan, Targets]:
        plan = build_plan(book, facts, sections, counts, every_value, loads)
        uncounted = bool(plan.counters) and not counts
        return plan, targets_of(plan.graph, facts, book, design.origin, uncounted)

    def link(counts: Counts) -> Job:
        plan, targets = book.plan_for((shape, tuple(counts.items())), lambda: build(counts))
        return Job(design, facts, book, sections, plan, targets)

    return link_until_counted(link, Job.count_load_cases)


def rulebook_for(design: Design, selections: Sequence[Selection], folders: Iterable[Path] = ()) -> Rulebook:
    """Return the rulebook for a design. Designs with the same packs and contract date share one."""
    own_folders = [Path(design.origin.file).parent / folder for folder in design.rules_path]
    library = library_of([*own_folders, *folders], examples=False)
    named = {selection.pack: selection.edition for selection in (*design.rules, *selections) if selection.edition}
    applied = tuple(selection.pack for selection in selections)
    return _shared_rulebook(library, tuple(named.items()), design.contract_date, applied)


@lru_cache(maxsize=32)
def _shared_rulebook(
    library: Library, named: tuple[tuple[str, str], ...], date: datetime.date | None, applied: tuple[str, ...]
) -> Rulebook:
    return Rulebook(library, dict(named), date, applied)


def _select_packs(design: Design, rules: Sequence[Selection]) -> Sequence[Selection]:
    own = {selection.pack: selection for selection in design.rules}
    chosen = []
    for selection in rules:
        if selection.pack in own and selection.sections is None:
            selection = selection.model_copy(update={"sections": own[selection.pack].sections})
        chosen.append(selection)

    selections = chosen or design.rules
    place = design.origin.places.get("rules", design.origin.file)
    if not selections:
        raise InputError(Fault("no pack is named. List them under `rules`, or give --rules", place, "rules"))
    if len({selection.pack for selection in selections}) < len(selections):
        raise InputError(Fault("a pack is listed twice; list it once, with all its sections", place, "rules"))
    return selections


def _require_edition(book: Rulebook, pack: str, design: Design) -> None:
    try:
        refusal = book.chosen(pack).refusal
    except InputError as error:
        place = design.origin.places.get("rules", design.origin.file)
        faults = [fault if fault.place else Fault(fault.message, place, "rules") for fault in error.faults]
        raise InputError(*faults) from None
    if refusal:
        raise _date_error(refusal, design)


def _date_error(refusal: str, design: Design) -> InputError:
    place = design.origin.places.get(Design.CONTRACT_DATE, design.origin.file)
    return InputError(Fault(refusal, place, Design.CONTRACT_DATE))


def _lacks_edition(row: Row, pack: str) -> bool:
    """Return whether the row has no answer because no edition of this pack covers the contract date."""
    outcome = row.step.outcome
    return isinstance(outcome, Unknown) and outcome.source == pack
