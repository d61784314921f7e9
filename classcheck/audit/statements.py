"""What a claim means: the step that it is about, and its value in that step's unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.errors import Fault, InputError, ParseError, nearest, quoted
from classcheck.expressions.unknown import Unknown
from classcheck.inputs.claims_reader import read_percentage
from classcheck.schemas.claims import Claim, Claims
from classcheck.schemas.compiled import CompiledRule
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.scalars import Fact, read_fact
from classcheck.schemas.result import matching
from classcheck.schemas.trace import Step
from classcheck.units.conversion import read_quantity
from classcheck.units.numbers import Mark

NOT_APPLICABLE = "not-applicable"
_NOISE = 1e-9
_CHECKED = Spec(
    "choice",
    "The verdict on a check",
    choices={
        "pass": ("passed", "passes", "ok", "complies", "compliant", "satisfied", "met", "yes", "y", "true"),
        "fail": ("failed", "fails", "not ok", "non-compliant", "not satisfied", "not met", "no", "n", "false"),
    },
)


@dataclass(frozen=True, eq=False)
class Statement:
    """`steps` is one, or all that a verdict covers, or none where the design lacks the component.

    `rounding` is half a unit of the last digit, and `allowed` how far off a value may be and still agree.
    """

    claim: Claim
    rule: CompiledRule | None
    steps: tuple[Step, ...]
    stated: Fact
    rounding: float = 0.0
    allowed: float = 0.0

    @property
    def is_verdict(self) -> bool:
        return self.rule is not None and self.rule.kind != "value"

    @property
    def index(self) -> int:
        return self.steps[0].node.index

    def fits(self, outcome: Any) -> bool:
        if isinstance(outcome, Unknown):
            return self.stated == NOT_APPLICABLE and outcome.applies is False
        if isinstance(self.stated, float) and isinstance(outcome, float):
            return abs(outcome - self.stated) <= self.allowed + abs(self.stated) * _NOISE
        return str(outcome).casefold() == str(self.stated).casefold()


def read_statements(claims: Claims, book: Rulebook, steps: Sequence[Step], faults: list[Fault]) -> list[Statement]:
    by_id: dict[str, list[Step]] = {}
    for step in steps:
        if step.node.kind in ("input", "value", "check", "review"):
            by_id.setdefault(step.id, []).append(step)
    found = (_ClaimReader(claim, claims, faults).read(book, by_id) for claim in claims.claims)
    return [statement for statement in found if statement]


class _ClaimReader:
    def __init__(self, claim: Claim, claims: Claims, faults: list[Fault]) -> None:
        self.claim, self.claims, self.faults = claim, claims, faults

    def read(self, book: Rulebook, by_id: dict[str, list[Step]]) -> Statement | None:
        """Return the statement, or None if the claim has a fault."""
        faults_before = len(self.faults)
        found = self._attempt("id", _rule_and_spec, self.claim.id, book, by_id)
        if found is None:
            return None
        rule, spec = found
        steps = self._choose_steps(by_id.get(self.claim.id, []), several=spec is _CHECKED)
        stated, last_digit = self._attempt("stated", self._read_stated, spec) or ("", 0.0)
        rounding = last_digit / 2
        allowed = 0.0
        if stated != "":
            allowed = self._attempt("tolerance", self._read_tolerance, stated, rounding, spec)
        if len(self.faults) > faults_before:
            return None
        return Statement(self.claim, rule, steps, stated, rounding, allowed)

    def _attempt(self, field: str, read: Any, *arguments: Any) -> Any:
        """Return what `read` gives, or record its fault under this field of the claim and return None."""
        try:
            return read(*arguments)
        except (ParseError, InputError) as error:
            self.faults.append(Fault(str(error), self.claim.places.get(field, ""), f"{self.claim.path}.{field}"))
            return None

    def _choose_steps(self, steps: list[Step], several: bool) -> tuple[Step, ...]:
        here = self._attempt("subject", _of_subject, steps, self.claim.subject) if steps else []
        found = self._attempt("case", _of_case, here, self.claim.case) if here else []
        if several or len(found or ()) < 2:
            return tuple(found or ())
        field = "subject" if len({step.subject for step in found}) > 1 else "case"
        return tuple(self._attempt(field, _the_one, found, field) or ())

    def _mark(self, text: str) -> Mark:
        return "point" if getattr(text, "exact", False) else self.claims.mark

    def _read_stated(self, spec: Spec) -> tuple[Fact, float]:
        """Return the value, and one unit of its last digit."""
        text = self.claim.stated
        if re.sub(r"[\s_-]", "", text).casefold() in ("notapplicable", "doesnotapply"):
            return NOT_APPLICABLE, 0.0
        if spec.kind == "quantity" or (spec.kind == "taper" and not re.search("[:/]", text)):
            quantity = read_quantity(text, spec.unit, self._mark(text))
            return quantity.number, quantity.step if quantity.number else 0.0  # zero has no last digit
        try:
            return read_fact(spec, text, self.claims.mark), 0.0
        except ParseError:
            if spec is not _CHECKED:
                raise
        raise ParseError(
            f"found {quoted(text)}; a check takes pass, fail or not applicable. Claim a figure under its value's id"
        )

    def _read_tolerance(self, stated: Fact, rounding: float, spec: Spec) -> float:
        text = self.claim.tolerance
        if not isinstance(stated, float) or spec.kind == "date":
            if text is not None:
                raise ParseError("only a number can have a tolerance")
            return 0.0
        if text is None:
            return max(rounding, abs(stated) * (self.claims.tolerance or 0))
        if (fraction := read_percentage(text, self._mark(text))) is not None:
            return abs(stated) * fraction
        allowed = read_quantity(text.removeprefix("±").removeprefix("+/-"), spec.unit, self._mark(text)).number
        if allowed < 0 or allowed > abs(stated) / 10 > 0:
            raise ParseError(f"{quoted(text)} is implausible; expected 0 to 10 % of the figure")
        return allowed


def _rule_and_spec(id: str, book: Rulebook, by_id: dict[str, list[Step]]) -> tuple[CompiledRule | None, Spec]:
    if id in by_id and by_id[id][0].node.rule is None:
        return None, by_id[id][0].node.spec
    if "/" not in id:
        alike = [known for known in by_id if known.endswith(f"/{id}")]
        hint = f"Did you mean {' or '.join(alike)}?" if alike else nearest(id, by_id)
        raise ParseError(f"{quoted(id)} is neither pack/name nor the path of an input that a rule reads. {hint}")
    rule = book.rule(id)
    if rule.kind == "figure":
        raise ParseError(f"{id} is a plot; expected a value or a check")
    return rule, rule.spec if rule.kind == "value" else _CHECKED


def _of_subject(steps: list[Step], subject: str | None) -> list[Step]:
    if found := matching(steps, steps[0].id, subject):
        return found
    known = [step.subject for step in steps if step.subject]
    hint = nearest(str(subject), known) if known else "It has no component: leave the subject out."
    raise ParseError(f"{steps[0].id} is not worked out for {quoted(subject)}. {hint}")


def _of_case(steps: list[Step], case: str | None) -> list[Step]:
    if case is None:
        return steps
    wanted = case.casefold().removesuffix(".0")
    exact = [step for step in steps if step.case == case]
    if found := exact or [step for step in steps if (step.case or "").casefold() == wanted]:
        return found
    # Load cases that a value counts have no names while that value is unknown.
    if uncounted := [s for s in steps if s.node.guards and not s.known and s.outcome.applies is not True]:
        return list({step.subject: step for step in uncounted}.values())
    known = [step.case for step in steps if step.case]
    hint = nearest(case, known) if known else "It has none: leave the case out."
    raise ParseError(f"{steps[0].id} has no load case {quoted(case)}. {hint}")


def _the_one(steps: list[Step], field: str) -> list[Step]:
    applying = [step for step in steps if step.status != NOT_APPLICABLE]
    if len(applying) < 2:
        return applying or steps[:1]
    names = list(dict.fromkeys(str(getattr(step, field)) for step in steps))
    listed = "; ".join(names[:12]) + ("; ..." if len(names) > 12 else "")
    raise ParseError(f"{steps[0].id} has several figures; give its {field}, one of: {listed}")
