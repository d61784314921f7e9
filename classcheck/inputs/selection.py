"""Reading which packs a design asks for."""

import re
from collections.abc import Iterable

from classcheck.inputs.keys import KeyReader
from classcheck.schemas.design.model import Selection
from classcheck.schemas.design.scalars import is_blank


def selection_of(text: str) -> Selection:
    """Reads `fsicr` or `fsicr@2021`."""
    pack, _, edition = text.partition("@")
    return Selection(pack=pack.strip(), edition=edition.strip() or None)


def read_selections(entry: object, reader: KeyReader) -> tuple[Selection, ...]:
    """Reads the `rules` of a design: a list, one map, or a text with commas."""
    items: list[object] = [entry]
    if isinstance(entry, list):
        items = entry
    elif isinstance(entry, str):
        items = list(listed(entry))
    selections = (_read_selection(item, reader) for item in items if not is_blank(item))
    return tuple(selection for selection in selections if selection)


def listed(text: str) -> list[str]:
    return [item.strip() for item in re.split("[,;]", text) if item.strip()]


def _read_selection(item: object, reader: KeyReader) -> Selection | None:
    if isinstance(item, str):
        return selection_of(item)
    given = reader.fields(item, Selection.model_fields, "rules")
    packs = reader.texts(given.get("pack", ""), "rules.pack")
    editions = reader.texts(given.get("edition", ""), "rules.edition")
    if len(packs) != 1 or len(editions) > 1:
        reader.add_fault("expected one pack and at most one edition", item, "rules")
        return None

    sections = None
    if not is_blank(given.get("sections", "")):
        texts = reader.texts(given["sections"], "rules.sections")
        sections = tuple(section for text in texts for section in listed(text))
    named = selection_of(packs[0])
    edition = editions[0] if editions else named.edition
    return Selection(pack=named.pack, edition=edition, sections=sections)


def selections_of(rules: str | Iterable[str]) -> list[Selection]:
    texts = [rules] if isinstance(rules, str) else rules
    return [selection_of(text) for text in texts]
