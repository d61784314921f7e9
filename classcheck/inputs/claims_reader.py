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
    """What can be read. The rest is added to `faults`, to be refused together with what only the rules can show."""
    return _ClaimsReader(faults).claims(tree, file)


def read_percentage(text: str, mark: Mark) -> float | None:
    """A tolerance such as `0.5 %` as a fraction; None if it is not a percentage."""
    figure = read_number(text.strip().removeprefix("±").removeprefix("+/-"), mark)
    if figure.rest != "%":
        return None
    if not 0 <= figure.number <= 10:
        raise ParseError(f"{quoted(text)} is implausible; expected 0 to 10 %")
    return figure.number / 100


class _ClaimsReader(KeyReader):
    def claims(self, tree: Tree, file: str) -> Claims:
        top = {name: entry for name, entry in self.fields(tree, FILE_FIELDS, "").items() if not is_blank(entry)}
        if str(top.get("format", "1")).strip() not in ("1", "1.0"):
            message = f"found {quoted(top['format'])}; this version of classcheck reads format 1"
            raise InputError(Fault(message, place_of(top["format"]), "format"))
        mark = mark_of(self._word(top, "decimal_mark", slots(Design)["decimal_mark"].spec), _figures(top))
        entries = self._entries(top.get("claims", []))
        found = (self._claim(entry, f"claims.{number}", mark) for number, entry in enumerate(entries, 1))
        claims = tuple(claim for claim in found if claim)
        verdict, tolerance = self._word(top, "verdict", VERDICT), self._tolerance(top, mark)
        document, supplier = (self._given(top, name, name) or "" for name in ("document", "supplier"))
        if not (claims or verdict or self.faults):
            self.faults.append(Fault("nothing is stated; expected entries with `id` and `stated`", file, "claims"))
        return Claims(claims, str(document), str(supplier), verdict, tolerance, len(entries) - len(claims), mark, file)

    def _entries(self, entry: object) -> list[Any]:
        if isinstance(entry, list):
            return [item for item in entry if not is_blank(item)]
        self.faults.append(Fault("expected a list of entries, each with `id` and `stated`", place_of(entry), "claims"))
        return []

    def _claim(self, entry: object, path: str, mark: Mark) -> Claim | None:
        given = self.fields(entry, CLAIM_FIELDS, path)
        typed = {name: self._given(given, name, f"{path}.{name}") for name in CLAIM_FIELDS}
        if typed["stated"] is None:
            return None
        if typed["id"] is None:
            self.faults.append(Fault("a claim needs an id, such as pack/name", place_of(entry), path))
            return None
        return Claim(
            str(typed["id"]), _with_unit(typed["stated"], typed["unit"], mark), typed["subject"], typed["case"],
            typed["tolerance"], str(typed["where"] or ""), path,
            {name: place_of(given.get(name)) or place_of(entry) for name in CLAIM_FIELDS},
        )  # fmt: skip

    def _given(self, given: Mapping[str, Any], name: str, path: str) -> str | None:
        if is_blank(entry := given.get(name, "")) or (text := self.text(entry, path)) is None:
            return None
        return text_at(text.strip(), place_of(text), getattr(text, "exact", False))

    def _word(self, top: Mapping[str, Any], name: str, spec: Spec) -> str | None:
        try:
            return None if (text := self._given(top, name, name)) is None else str(read_scalar(spec, text))
        except ParseError as error:
            self.faults.append(Fault(str(error), place_of(top[name]), name))
            return None

    def _tolerance(self, top: Mapping[str, Any], mark: Mark) -> float | None:
        if (text := self._given(top, "tolerance", "tolerance")) is None:
            return None
        try:
            if (fraction := read_percentage(text, mark)) is not None:
                return fraction
            raise ParseError(f"found {quoted(text)}; expected a percentage such as 0.5 %")
        except ParseError as error:
            self.faults.append(Fault(str(error), place_of(text), "tolerance"))
            return None


def _figures(top: Mapping[str, Any]) -> Iterable[str]:
    return scalars([top.get("tolerance", ""), top.get("claims", [])])


def _with_unit(stated: str, unit: str | None, mark: Mark) -> str:
    """A figure that carries the same unit already is left alone. With another, the two together are refused later."""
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
