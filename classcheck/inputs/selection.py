"""Reading which packs a design asks for."""

import re
from collections.abc import Iterable

from classcheck.errors import Fault
from classcheck.inputs.keys import KeyReader
from classcheck.schemas.design.model import Selection
from classcheck.schemas.design.scalars import is_blank
from classcheck.schemas.tree import place_of


def selection_of(text: str) -> Selection:
    """From `fsicr` or `fsicr@2021`."""
    pack, _, edition = text.partition("@")
    return Selection(pack=pack.strip(), edition=edition.strip() or None)


def read_selections(entry: object, reader: KeyReader) -> tuple[Selection, ...]:
    items = entry if isinstance(entry, list) else listed(entry) if isinstance(entry, str) else [entry]
    found = (_selection(item, reader) for item in items if not is_blank(item))
    return tuple(selection for selection in found if selection)


def listed(text: str) -> list[str]:
    return [item.strip() for item in re.split("[,;]", text) if item.strip()]


def _selection(item: object, reader: KeyReader) -> Selection | None:
    if isinstance(item, str):
        return selection_of(item)
    given = reader.fields(item, Selection.model_fields, "rules")
    named, editions = (reader.texts(given.get(key, ""), f"rules.{key}") for key in ("pack", "edition"))
    if len(named) != 1 or len(editions) > 1:
        reader.faults.append(Fault("expected one pack and at most one edition", place_of(item), "rules"))
        return None
    sections = None
    if not is_blank(given.get("sections", "")):
        sections = tuple(s for text in reader.texts(given["sections"], "rules.sections") for s in listed(text))
    short = selection_of(named[0])
    return Selection(pack=short.pack, edition=editions[0] if editions else short.edition, sections=sections)


def selections_of(rules: str | Iterable[str]) -> list[Selection]:
    return [selection_of(text) for text in ([rules] if isinstance(rules, str) else rules)]
