"""changes.yaml: the entries by which an edition is written as changes to another."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from classcheck.schemas.rule import Example, Names, Written

VERBS = ("add", "replace", "renumber", "withdraw", "change")
_PIECE = ("old", "new", "times", "case", "part", "row")
# For each verb and what it acts on: the keys that it needs, and those that it may have.
_KEYS: dict[tuple[str, str], tuple[tuple[str, ...], tuple[str, ...]]] = {
    ("add", "rule"): (("rule", "after"), ()),
    ("add", "section"): (("files",), ()),
    ("replace", "rule"): (("rule",), ("sharers", "stays_in")),
    ("replace", "section"): (("files",), ("stays_in",)),
    ("renumber", "rule"): (("to",), ()),
    ("renumber", "section"): (("to",), ()),
    ("withdraw", "rule"): ((), ()),
    ("withdraw", "section"): ((), ()),
    ("change", "rule"): ((), (*_PIECE, "settings", "remove", "examples", "sharers", "stays_in")),
    ("change", "group"): ((), ("settings", "remove", "stays_in")),
}


def read_address(text: str) -> tuple[str, str]:
    """Return what the text names (`rule`, `section` or `group`), and its id or number."""
    match = re.fullmatch(r"(section|group|file)\s+(.+)", text.strip(), re.IGNORECASE)
    if match is None:
        return "rule", text.strip()
    word = match[1].lower()
    return ("group" if word == "file" else word), match[2]


class Amendment(Written):
    """One entry. Its verb is followed by the id of a rule, by `section` and a number, or by `group` and a group's id.

    `file` means the same as `group`. `stays_in` names where a constant that the entry changes is meant to stay.
    """

    add: str | None = None
    replace: str | None = None
    renumber: str | None = None
    withdraw: str | None = None
    change: str | None = None
    note: str = Field(pattern=r"\S")
    rule: dict[str, Any] | None = None
    after: str = ""
    files: Names = ()
    to: str = ""
    old: str = ""
    new: str = ""
    times: int = Field(default=1, ge=1)
    case: int | None = Field(default=None, ge=1)
    part: Literal["formula", "require", "when", "applies", "valid"] | None = Field(default=None, alias="in")
    row: Names = ()
    settings: dict[str, Any] = Field(default_factory=dict, alias="set")
    remove: Names = ()
    examples: tuple[Example, ...] = ()
    sharers: Literal["follow", "keep"] | None = None
    stays_in: Names = ()

    @property
    def verb(self) -> str:
        return next(verb for verb in VERBS if getattr(self, verb))

    @property
    def target(self) -> str:
        """`rule`, `section` or `group`."""
        return self._address[0]

    @property
    def name(self) -> str:
        return self._address[1]

    @property
    def _address(self) -> tuple[str, str]:
        return read_address(getattr(self, self.verb))

    @model_validator(mode="after")
    def _fits_its_verb(self) -> Self:
        if sum(bool(getattr(self, verb)) for verb in VERBS) != 1:
            raise ValueError(f"an entry starts with one of {', '.join(VERBS)}, and what that acts on")
        if (self.verb, self.target) not in _KEYS:
            targets = " or a ".join(target for verb, target in _KEYS if verb == self.verb)
            raise ValueError(f"`{self.verb}` acts on a {targets}, not on a {self.target}")
        needed, allowed = _KEYS[self.verb, self.target]
        if missing := [key for key in needed if not getattr(self, key)]:
            raise ValueError(f"to {self.verb} a {self.target}, give `{missing[0]}`")
        if stray := sorted(self.model_fields_set - {self.verb, "note", *needed, *allowed}):
            key = type(self).model_fields[stray[0]].alias or stray[0]
            raise ValueError(f"`{key}` has no meaning in an entry that is to {self.verb} a {self.target}")
        if self.change:
            self._require_something_to_change()
        return self

    def _require_something_to_change(self) -> None:
        if self.model_fields_set & set(_PIECE) and not (self.old.strip() and self.new.strip()):
            raise ValueError("give both `old` and `new`")
        if not (self.old or self.settings or self.remove or self.examples):
            raise ValueError("say what changes: `old` and `new`, `set`, `remove` or `examples`")
        if self.row and self.model_fields_set & {"times", "case", "part"}:
            raise ValueError("`row` names one cell, so it takes no `times`, `case` or `in`")
        if re.search(r"\d,\d", self.new):  # inside max(...) a decimal comma would silently make two figures
            raise ValueError(f"`new` is {self.new!r}. Write a decimal point, and a space after any other comma")


class Amendments(Written):
    changes: Annotated[tuple[Amendment, ...], BeforeValidator(lambda entries: entries or ())]
