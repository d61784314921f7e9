"""The files with which a new pack or edition starts. They lint and run as they are."""

from importlib.resources import files
from string import Template

from classcheck.engine.packs.reader import CHANGES, HEADER

_PACK = {HEADER: "pack.txt", "1-general.yaml": "section.txt"}
_EDITION = {HEADER: "edition.txt", CHANGES: "changes.txt"}


def starter_files(pack: str, edition: str, base: str | None) -> dict[str, str]:
    """Their texts by name. With a `base`, they are those of an edition that is written as changes to it."""
    folder = files(__package__) / "starters"
    return {
        name: Template((folder / source).read_text("utf-8")).substitute(pack=pack, edition=edition, base=base)
        for name, source in (_EDITION if base else _PACK).items()
    }
