"""A name for each design, to stand for `{design}`."""

import itertools
import os
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from classcheck.fleet.members import PLACEHOLDER


def folded(name: object) -> str:
    """Names that some file systems take for the same."""
    return unicodedata.normalize("NFC", str(name)).casefold()


def names_of(files: Sequence[Path]) -> list[str]:
    """The file's name without its extension. Equal names get the folders and extensions that tell them apart."""
    alike: dict[str, list[Path]] = defaultdict(list)
    for file in files:
        alike[folded(file.stem)].append(file)
    names = {group[0]: group[0].stem for group in alike.values() if len(group) == 1}
    taken = set(map(folded, names.values()))
    for group in (group for group in alike.values() if len(group) > 1):
        for file, name in zip(group, _distinct_names(group), strict=True):
            numbered = itertools.chain([name], (f"{name}-{number}" for number in itertools.count(2)))
            names[file] = next(free for free in numbered if folded(free) not in taken)
            taken.add(folded(names[file]))
    return [names[file] for file in files]


def _distinct_names(files: Sequence[Path]) -> list[str]:
    """Name files of one stem by as few folders as tell them apart, and by extension within one folder."""
    folders = [Path(os.path.normpath(file.absolute())).parent.parts[1:] for file in files]
    depth = 0
    while len({_last(folder, depth) for folder in folders}) < len(set(folders)):
        depth += 1
    names = []
    for file, folder in zip(files, folders, strict=True):
        parts = [*_last(folder, depth), file.stem]
        if folders.count(folder) > 1:
            parts.append(file.suffix[1:])
        names.append("-".join(parts))
    return names


def _last(parts: tuple[str, ...], count: int) -> tuple[str, ...]:
    return parts[-count:] if count else ()


def is_pattern(path: Path) -> bool:
    return PLACEHOLDER in str(path)


def filled(pattern: Path, name: str) -> Path:
    return Path(str(pattern).replace(PLACEHOLDER, name))
