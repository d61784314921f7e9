"""The validation report: what a society asks for before it accepts a program."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import TYPE_CHECKING

from classcheck.editions.writers import phrases as comparison_phrases
from classcheck.reports.pdf.render import render
from classcheck.schemas.compiled import CompiledRule
from classcheck.validation.trials import ORIGINS, OWN_CALCULATION, PackValidation, Trial
from classcheck.validation.writers.records import given_text

if TYPE_CHECKING:
    from classcheck.validation.result import Validation


@dataclass(frozen=True)
class Chapter:
    """What is printed of one edition. With a `base` in the same report, that is only what the base does not show."""

    found: PackValidation
    base: PackValidation | None
    trials: list[Trial]
    remarked: list[CompiledRule]

    @property
    def standings(self) -> str:
        counts = Counter(line.standing for line in self.found.ledger)
        return ", ".join(f"{count} {standing}" for standing, count in counts.most_common())


def document(found: Validation) -> bytes:
    by_name = {pack.pack.header.name: pack for pack in found.packs}
    # An example or rule that several editions share counts once in the headline.
    trials = [trial for pack in found.packs for trial in pack.trials]
    return render(
        "validation/writers/validation.html",
        title="Validation report",
        found=found,
        run=len(set(map(_identity, trials))),
        failed=len({_identity(trial) for trial in trials if not trial.passed}),
        untried=len({(rule.name, rule.entry.written.place) for pack in found.packs for rule in pack.untried}),
        chapters=[_chapter(pack, by_name.get(pack.pack.header.based_on or "")) for pack in found.packs],
        origins=[o for o in ORIGINS if o != OWN_CALCULATION or any(pack.count(o) for pack in found.packs)],
        words=comparison_phrases,
        given_text=given_text,
    )


def _identity(trial: Trial) -> tuple[str, ...]:
    return trial.place, trial.rule.name, given_text(trial.example.given)


def _chapter(found: PackValidation, base: PackValidation | None) -> Chapter:
    shown = {(trial.place, trial.computed) for trial in base.trials if trial.passed} if base else set()
    remarks = {rule.name: (rule.written.errata, rule.written.doubts) for rule in base.rules} if base else {}
    remarked = [rule for rule in found.rules if rule.written.errata or rule.written.doubts]
    return Chapter(
        found,
        base,
        [trial for trial in found.trials if (trial.place, trial.computed) not in shown],
        [rule for rule in remarked if remarks.get(rule.name) != (rule.written.errata, rule.written.doubts)],
    )
