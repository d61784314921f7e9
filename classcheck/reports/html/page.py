"""A result as one HTML file to explore offline. Its policy lets it run its own script and fetch nothing."""

from __future__ import annotations

import base64
import hashlib
from typing import TYPE_CHECKING

from classcheck.reports.html.cards import cards_of, step_button
from classcheck.reports.overview import overview
from classcheck.reports.templating import asset, filled
from classcheck.schemas.result import STATUSES

if TYPE_CHECKING:
    from classcheck.reports.result import Result


def page(result: Result) -> bytes:
    style, script = asset("explorer.css", "marks.css", "formula.css"), asset("explorer.js")
    policy = (
        f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}; "
        "img-src data:; base-uri 'none'; form-action 'none'"
    )
    used = set(result.used)
    values = [step for step in result.values if step in used]
    found = {row.status for row in result.checks}
    subjects = {step.subject for step in (*values, *(row.step for row in result.checks))}
    return filled(
        "explorer.html",
        **overview(result),
        policy=policy,
        style=style,
        script=script,
        values=values,
        cards=cards_of(result),
        step_button=step_button,
        statuses=[status for status in STATUSES if status in found],
        components=sorted(subjects - {""}),
    ).encode()


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
