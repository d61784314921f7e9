"""What a run will read and write. Whatever would spoil the whole run is refused here, before a file is touched."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from classcheck.engine.packs.library import library_of
from classcheck.errors import Fault, InputError
from classcheck.fleet.members import PLACEHOLDER
from classcheck.fleet.naming import filled, folded, is_pattern, names_of
from classcheck.fleet.result import SUMMARY_FORMATS
from classcheck.fleet.tasks import Options, Task
from classcheck.inputs.design_folders import A_REPORT, Skipped, find_designs
from classcheck.inputs.files import DOCUMENTS, SPREADSHEETS
from classcheck.inputs.selection import selections_of
from classcheck.output.files import require_writable
from classcheck.reports.result import CHECK_FORMATS


@dataclass(frozen=True)
class Plan:
    tasks: tuple[Task, ...]
    summaries: tuple[Path, ...]
    skipped: tuple[Skipped, ...]
    inputs: tuple[Path, ...]

    @property
    def outputs(self) -> list[Path]:
        return [*self.summaries, *(report for task in self.tasks for report in task.reports)]


def build_plan(given: Sequence[Path], outputs: Sequence[Path], options: Options, against: Path | None) -> Plan:
    """Return a task for each design. `against` is the pattern for the names of the earlier reports."""
    if faults := list(_faults_in_names(outputs, against)):
        raise InputError(*faults)
    _require_rules(options)
    files, skipped = find_designs(given)
    patterns = [path for path in dict.fromkeys(outputs) if is_pattern(path)]
    summaries = [path for path in dict.fromkeys(outputs) if not is_pattern(path)]
    tasks = [
        Task(
            name=name,
            file=file,
            reports=tuple(filled(pattern, name) for pattern in patterns),
            options=options,
            against=filled(against, name) if against else None,
        )
        for name, file in zip(names_of(files), files, strict=True)
    ]
    earlier = [task.against for task in tasks if task.against]
    if against and not any(file.exists() for file in earlier):
        raise InputError(Fault(f"no design has an earlier report of this name, such as {earlier[0]}", str(against)))
    not_reports = [other.file for other in skipped if other.reason != A_REPORT]
    other_inputs = [file for file in not_reports if file.suffix.lower() in DOCUMENTS + SPREADSHEETS]
    plan = Plan(
        tasks=tuple(tasks),
        summaries=tuple(summaries),
        skipped=tuple(skipped),
        inputs=(*files, *earlier, *other_inputs),
    )
    require_writable(plan.outputs, CHECK_FORMATS)
    if faults := list(_clashes(plan)):
        raise InputError(*faults)
    return plan


def _faults_in_names(outputs: Sequence[Path], against: Path | None) -> Iterator[Fault]:
    for path in outputs:
        suffix, example = path.suffix.lower(), path.parent / f"{PLACEHOLDER}{path.suffix}"
        if not is_pattern(path) and (misspelt := re.search(r"\{\w*\}", str(path))):
            yield Fault(f"found {misspelt[0]}; the one placeholder is {PLACEHOLDER}", str(path))
        elif suffix not in CHECK_FORMATS:
            yield Fault(f"the extension picks the format; expected {', '.join(CHECK_FORMATS)}", str(path))
        elif not is_pattern(path) and suffix not in SUMMARY_FORMATS:
            formats = ", ".join(SUMMARY_FORMATS)
            yield Fault(f"the summary of a fleet is {formats}. For a report of each design, give {example}", str(path))
    if against and not is_pattern(against):
        yield Fault(f"each design has its own earlier report; give a name such as old/{PLACEHOLDER}.json", str(against))


def _require_rules(options: Options) -> None:
    """A pack that is not found here may still be in a design's own `rules_path`."""
    selections_of(options.rules)
    if options.folders:
        library_of(options.folders)


def _clashes(plan: Plan) -> Iterator[Fault]:
    taken = dict.fromkeys(map(_identity, plan.inputs), "is an input, and is not written over; choose another name")
    for path in plan.outputs:
        if (place := _identity(path)) in taken:
            yield Fault(taken[place], str(path))
        taken[place] = "is the name of two outputs; choose another"


def _identity(path: Path) -> str:
    return folded(os.path.realpath(path))
