"""From a file's tree to Claims, with every fault listed at once."""

from collections.abc import Iterable, Mapping
from typing import Any

from classcheck.errors import Fault, InputError, ParseError, quoted
from classcheck.inputs.keys import KeyReader
from classcheck.schemas.claims import CLAIM_FIELDS, FILE_FIELDS, Claim, Claims
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.scalars import is_blank, read_scalar
from classcheck.schemas.design.slots import slots
from classcheck.schemas.tree import Tree, place_of, scalars, text_at
from classcheck.units.numbers import Mark, mark_of, read_number

VERDICT = Spec(
    "choice",
    FILE_FIELDS["verdict"],
    choices={
        "compliant": ("complies", "pass", "passed", "ok"),
        "non-compliant": ("not compliant", "fail", "failed", "not ok"),
    },
)


def claims_from_tree(tree: Tree, file: str = "", faults: Iterable[Fault] = ()) -> Claims:
    """`faults` are those already found in the file, to be reported with the rest."""
    found = list(faults)
    claims = readable_claims(tree, file, found)
    if found:
        raise InputError(*found)
    return claims


def readable_claims(tree: Tree, file: str, faults: list[Fault]) -> Claims:
    """Returns the claims that can be read, and adds the rest to `faults`. The caller may find more, and raises."""
    return _ClaimsReader(faults).claims(tree, file)


def read_percentage(text: str, mark: Mark) -> float | None:
    """Reads a tolerance such as `0.5 %` as a fraction. Returns None if it is not a percentage."""
    typed = read_number(text.strip().removeprefix("±").removeprefix("+/-"), mark)
    if typed.rest != "%":
        return None
    if not 0 <= typed.number <= 10:
        raise ParseError(f"{quoted(text)} is implausible; expected 0 to 10 %")
    return typed.number / 100


class _ClaimsReader(KeyReader):
    def claims(self, tree: Tree, file: str) -> Claims:
        top = {name: entry for name, entry in self.fields(tree, FILE_FIELDS, "").items() if not is_blank(entry)}
        if str(top.get("format", "1")).strip() not in ("1", "1.0"):
            message = f"found {quoted(top['format'])}; this version of classcheck reads format 1"
            raise InputError(Fault(message, place_of(top["format"]), "format"))

        stated_mark = self._choice(top, "decimal_mark", slots(Design)["decimal_mark"].spec)
        mark = mark_of(stated_mark, scalars([top.get("tolerance", ""), top.get("claims", [])]))
        entries = self._entries(top.get("claims", []))
        claims = []
        for number, entry in enumerate(entries, 1):
            if claim := self._claim(entry, f"claims.{number}", mark):
                claims.append(claim)

        verdict = self._choice(top, "verdict", VERDICT)
        tolerance = self._tolerance(top, mark)
        document = self._given(top, "document", "document") or ""
        supplier = self._given(top, "supplier", "supplier") or ""
        if not (claims or verdict or self.faults):
            self.faults.append(Fault("nothing is stated; expected entries with `id` and `stated`", file, "claims"))
        return Claims(
            claims=tuple(claims),
            document=str(document),
            supplier=str(supplier),
            verdict=verdict,
            tolerance=tolerance,
            blank=len(entries) - len(claims),
            mark=mark,
            file=file,
        )

    def _entries(self, entry: object) -> list[Any]:
        if isinstance(entry, list):
            return [item for item in entry if not is_blank(item)]
        self.add_fault("expected a list of entries, each with `id` and `stated`", entry, "claims")
        return []

    def _claim(self, entry: object, path: str, mark: Mark) -> Claim | None:
        given = self.fields(entry, CLAIM_FIELDS, path)
        typed = {name: self._given(given, name, f"{path}.{name}") for name in CLAIM_FIELDS}
        if typed["stated"] is None:
            return None
        if typed["id"] is None:
            self.add_fault("a claim needs an id, such as pack/name", entry, path)
            return None
        return Claim(
            id=str(typed["id"]),
            stated=_with_unit(typed["stated"], typed["unit"], mark),
            subject=typed["subject"],
            case=typed["case"],
            tolerance=typed["tolerance"],
            where=str(typed["where"] or ""),
            path=path,
            places={name: place_of(given.get(name)) or place_of(entry) for name in CLAIM_FIELDS},
        )

    def _given(self, given: Mapping[str, Any], name: str, path: str) -> str | None:
        entry = given.get(name, "")
        text = None if is_blank(entry) else self.text(entry, path)
        if text is None:
            return None
        return text_at(text.strip(), place_of(text), exact=getattr(text, "exact", False))

    def _choice(self, top: Mapping[str, Any], name: str, spec: Spec) -> str | None:
        text = self._given(top, name, name)
        if text is None:
            return None
        try:
            return str(read_scalar(spec, text))
        except ParseError as error:
            self.add_fault(str(error), text, name)
            return None

    def _tolerance(self, top: Mapping[str, Any], mark: Mark) -> float | None:
        if (text := self._given(top, "tolerance", "tolerance")) is None:
            return None
        try:
            if (fraction := read_percentage(text, mark)) is not None:
                return fraction
            raise ParseError(f"found {quoted(text)}; expected a percentage such as 0.5 %")
        except ParseError as error:
            self.add_fault(str(error), text, "tolerance")
            return None


def _with_unit(stated: str, unit: str | None, mark: Mark) -> str:
    """Appends the unit, unless the value has it already. A value that ends up with two units is refused later."""
    if unit is None:
        return stated
    exact = getattr(stated, "exact", False)
    try:
        if read_number(stated, "point" if exact else mark).rest == unit:
            return stated
    except ParseError:
        if not any(sign.isdigit() for sign in stated):
            return stated
    return text_at(f"{stated} {unit}", place_of(stated), exact)
