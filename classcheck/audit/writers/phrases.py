"""The words that all reports of an audit share."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from classcheck.audit.findings import SIDES, AuditedClaim, Effect, Finding
from classcheck.reports.phrases import comparison_text, utilisation_text
from classcheck.schemas.result import Row
from classcheck.units.text import DIGITS, digits_to_differ, number_text, value_text

if TYPE_CHECKING:
    from classcheck.audit.result import Audit

TONES = {"differences": "differs", "open": "open", "clean": "agrees"}
OUTCOMES = {"differences": "Differences found", "open": "Open", "clean": "No differences"}
SIDE_WORDS = {
    "unsafe": "unsafe side",
    "safe": "safe side",
    "mixed": "mixed",
    "unknown": "side not known",
    "neutral": "no effect",
    None: "",
}
METHOD = (
    "A figure agrees if it is right to the digits stated, or to a stated tolerance. It is inherited if it follows from "
    "a wrong figure of the supplier's upstream. A difference is on the unsafe side if it makes a check look better "
    "than it is. A likely cause is one slip that reproduces the figure to 0.1 %: it is for the supplier to confirm."
)
UNADDRESSED = (
    "Applicable checks with no stated verdict. One that does not fail is left out if a figure in it is stated."
)
SCOPE = "The scope shown is that of the design's verdict. To judge the claims, each pack that they name is run whole."
_COUNTED = {"differs": "differ", "agrees": "agree"}
_TURNS = {"2π": math.tau, "(2π)²": math.tau**2}
_SHOWN = 3


def counts_text(audit: Audit) -> str:
    said = [f"{n} {status if n == 1 else _COUNTED.get(status, status)}" for status, n in audit.counts.items() if n]
    blank = f" Entries left blank: {audit.source.blank}." if audit.source.blank else ""
    return f"Claims: {', '.join(said)}.{blank}"


def document_name(audit: Audit) -> str:
    return ", ".join(filter(None, (audit.source.document, audit.source.supplier))) or "Unnamed calculation"


def claim_name(claim: AuditedClaim) -> str:
    return claim.id + (f" [{claim.case}]" if claim.case else "")


def stated_text(claim: AuditedClaim) -> str:
    """As typed, with the figure in the rule's unit where that is another."""
    typed = str(claim.claim.stated)
    converted = isinstance(claim.stated, float) and claim.unit not in ("", "date")
    return f"{typed} ({value_text(claim.stated, claim.unit, 7)})" if converted and not _in(typed, claim.unit) else typed


def _in(typed: str, unit: str) -> bool:
    return typed.replace("²", "2").replace("³", "3").lstrip("0123456789.,' \u00a0\u202f+-−eE") == unit


def computed_text(claim: AuditedClaim) -> str:
    if claim.computed is None:
        return "not known"
    stated, computed, digits = claim.stated, claim.computed, DIGITS
    if claim.status != "agrees" and isinstance(stated, float) and isinstance(computed, float):
        digits = digits_to_differ(stated, computed)
    return value_text(computed, claim.unit, digits)


def size_text(claim: AuditedClaim) -> str:
    stated, computed, ratio = claim.stated, claim.computed, claim.ratio
    if claim.status == "agrees" or not (isinstance(stated, float) and isinstance(computed, float)):
        return ""
    if ratio is None or ratio < 1e-300 or computed < 0 or claim.unit in ("degC", "date"):
        unit = {"date": "days", "degC": "K"}.get(claim.unit, claim.unit)
        return f"{value_text(abs(stated - computed), unit, 4)} too {'high' if stated > computed else 'low'}"
    if 0.5 < ratio < 2:
        return f"{number_text(abs(ratio - 1) * 100, 3)} % too {'high' if ratio > 1 else 'low'}"
    times = max(ratio, 1 / ratio)
    named = "".join(f" ≈ {name}" for name, turn in _TURNS.items() if math.isclose(times, turn, rel_tol=1e-3))
    return f"{number_text(times, 4)}{named} times too {'large' if ratio > 1 else 'small'}"


def cause_text(claim: AuditedClaim) -> str:
    if not claim.causes:
        searched = claim.status == "differs" and isinstance(claim.stated, float)
        return "No single slip was found that reproduces the figure." if searched else ""
    first, *others = claim.causes
    also = f"Or else: {'; or '.join(cause.text for cause in others)}." if others else ""
    likely = f"Likely cause (gives {value_text(first.figure, claim.unit)}): {first.text}."
    return " ".join(filter(None, (likely, first.detail, also)))


def effect_text(claim: AuditedClaim) -> str:
    """Name the side, and the checks that show it."""
    if claim.side is None:
        return ""
    is_verdict_on_check = claim.effects and claim.effects[0].row.id == claim.id
    if not is_verdict_on_check:
        return " ".join(filter(None, (_side_text(claim), _moves_text(claim.effects), _waiting_text(claim.waiting))))
    if claim.side == "neutral":
        return ""
    comparison = comparison_text(claim.effects[0].row)
    return f"On the {claim.side} side: {comparison}." if comparison else f"On the {claim.side} side."


def _side_text(claim: AuditedClaim) -> str:
    if claim.side == "neutral":
        return "It moves none of the checks that were run."
    if claim.side == "unknown":
        return "Whether it is on the safe side cannot be told."
    side = "Unsafe for some checks and safe for others" if claim.side == "mixed" else f"On the {claim.side} side"
    if any(effect.hides_failure for effect in claim.effects):
        return f"{side}, and it hides a failure."
    return f"{side}." if not claim.effects or any(e.flips for e in claim.effects) else f"{side}; no status changes."


def _moves_text(effects: Sequence[Effect]) -> str:
    """Name the checks that move most. If some move to the other side, one of those is among them."""
    if not effects:
        return ""
    by_check: dict[tuple[str, str], Effect] = {}
    for effect in effects:
        by_check.setdefault((effect.row.id, effect.side), effect)
    worst = list(by_check.values())
    on_other_side = [effect for effect in worst if effect.side != worst[0].side]
    shown = list(dict.fromkeys([*worst[: _SHOWN - 1], *on_other_side[:1], *worst]))[:_SHOWN]
    left_out = len(effects) - len(shown)
    more = f"; and {_rows(left_out)} more" if left_out else ""
    return f"With this figure, {'; '.join(map(move_text, shown))}{more}."


def move_text(effect: Effect) -> str:
    row, shown = effect.row, effect.as_stated
    name = row.id + (f" [{row.case}]" if row.case else "") + (" (guidance)" if row.level == "guidance" else "")
    if effect.flips:
        return f"{name} shows {shown.status}, not {row.status}"
    if row.utilisation is None or shown.utilisation is None:
        return f"{name} shows {comparison_text(shown)} in place of {comparison_text(row)}"
    digits = digits_to_differ(shown.utilisation, row.utilisation, 3)
    return (
        f"{name} shows utilisation {number_text(shown.utilisation, digits)}, not {number_text(row.utilisation, digits)}"
    )


def _waiting_text(rows: Sequence[Row]) -> str:
    if not rows:
        return ""
    ids = list(dict.fromkeys(row.id for row in rows))
    return f"Checks that rest on it but have no answer yet: {listed(ids)}."


def _rows(count: int) -> str:
    return f"{count} row{'s' * (count != 1)}"


def listed(names: Sequence[str], shown: int = _SHOWN) -> str:
    return ", ".join(names[:shown]) + (f" and {len(names) - shown} more" if len(names) > shown else "")


def explanation(claim: AuditedClaim) -> str:
    """Why it has its status: all of the note but the size and the effect."""
    roots = "; ".join(f"{claim_name(root)} = {root.claim.stated}" for root in claim.roots)
    follows = f"Follows from the supplier's {roots}." if roots else ""
    needs = f"Needs {listed(claim.missing, 12)}." if claim.missing else ""
    return " ".join(filter(None, (follows, cause_text(claim), claim.remark, needs)))


def note(claim: AuditedClaim) -> str:
    size = size_text(claim)
    return " ".join(filter(None, (size and f"{size}.", explanation(claim), effect_text(claim))))


def inherited_text(finding: Finding) -> str:
    names = [claim_name(claim) for claim in finding.inherited]
    return f"Inherited by {listed(names, 8)}." if names else ""


def row_figures(row: Row) -> str:
    """What a reader needs of a row that was not addressed."""
    rated = utilisation_text(row) and f"utilisation {utilisation_text(row)}"
    needs = f"needs {listed(row.missing)}" if row.missing else ""
    return "; ".join(filter(None, (comparison_text(row), rated, needs)))


def sources_text(claim: AuditedClaim) -> str:
    """Where to look, in the rules and in the supplier's document."""
    clause, where = claim.clause, claim.claim.where
    return "; ".join(filter(None, (clause and f"Clause {clause}", where and f"stated in {where}")))


def findings_text(audit: Audit) -> str:
    sides = Counter(finding.claim.side for finding in audit.findings)
    said = [f"{SIDE_WORDS[side] or 'unverifiable'}: {sides[side]}" for side in (*SIDES, None) if sides[side]]
    hiding = [str(f.number) for f in audit.findings if any(effect.hides_failure for effect in f.claim.effects)]
    hidden = f" A failure is hidden by no. {listed(hiding, 12)}." if hiding else ""
    return f"{'; '.join(said).capitalize()}.{hidden}" if said else "None."


def unaddressed_text(audit: Audit) -> str:
    counts = Counter(row.status for row in audit.unaddressed)
    return ", ".join(f"{count} {status}" for status, count in counts.items()) + "." if counts else "None."
