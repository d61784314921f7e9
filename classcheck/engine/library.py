"""The packs on file: those that ship, and those in the user's folders."""

import datetime
import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from classcheck.engine.sharing import shared_rule
from classcheck.schemas.errors import Fault, InputError, nearest
from classcheck.schemas.pack import Header, Pack, clause_order
from classcheck.schemas.pack_reader import HEADER, PackTrees, build_pack, read_header_tree, read_trees, validated

SHIPPED = Path(__file__).parent.parent / "rules"


@dataclass(frozen=True)
class Edition:
    header: Header
    folder: Path


class Library:
    """Finds editions by their pack.yaml, and reads the rest of each only when it is asked for."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self._editions: dict[str, dict[str, Edition]] = {}
        self._trees: dict[tuple[str, str], PackTrees] = {}
        self._packs: dict[tuple[str, str], Pack] = {}
        faults: list[Fault] = []
        for folder in dict.fromkeys(found.resolve() for root in (SHIPPED, *folders) for found in _pack_folders(root)):
            if header := validated(Header, read_header_tree(folder), faults):
                self._add(Edition(header, folder), faults)
        if faults:
            raise InputError(*faults)

    def _add(self, edition: Edition, faults: list[Fault]) -> None:
        header = edition.header
        first = self._editions.setdefault(header.pack, {}).setdefault(header.edition, edition)
        if first is not edition:
            message = f"{header.pack}@{header.edition} is already in {first.folder}; give this edition its own name"
            faults.append(Fault(message, str(edition.folder / HEADER)))

    @property
    def pack_ids(self) -> list[str]:
        return sorted(self._editions)

    def editions(self, pack: str) -> list[Edition]:
        """Oldest first."""
        if pack not in self._editions:
            raise InputError(f"there is no pack {pack!r}. {nearest(pack, self._editions)}")
        return sorted(self._editions[pack].values(), key=_age)

    def edition(self, pack: str, name: str | None = None) -> Edition:
        """The edition of this name, or the newest."""
        editions = self.editions(pack)
        if name is not None and name not in self._editions[pack]:
            raise InputError(
                f"{pack} has no edition {name!r}. On file: {', '.join(e.header.edition for e in editions)}"
            )
        return editions[-1] if name is None else self._editions[pack][name]

    def trees(self, pack: str, name: str | None = None) -> PackTrees:
        edition = self.edition(pack, name)
        if (key := (pack, edition.header.edition)) not in self._trees:
            self._trees[key] = read_trees(edition.folder)
        return self._trees[key]

    def pack(self, pack: str, name: str | None = None) -> Pack:
        key = (pack, self.edition(pack, name).header.edition)
        if key not in self._packs:
            self._packs[key] = self._build(key)
        return self._packs[key]

    def _build(self, key: tuple[str, str]) -> Pack:
        """The hash covers the packs whose formulas it shares."""
        hashes = {self.trees(*key).sha256}

        def lender(pack: str, edition: str) -> PackTrees:
            hashes.add(self.trees(pack, edition).sha256)
            return self.trees(pack, edition)

        def sha256() -> str:
            return hashlib.sha256("".join(sorted(hashes)).encode()).hexdigest()

        return build_pack(self.trees(*key), lambda rule: shared_rule(rule, key, lender), sha256)


def _age(edition: Edition) -> tuple[object, ...]:
    return edition.header.in_force.first or datetime.date.min, clause_order(edition.header.edition)


def _pack_folders(root: Path) -> list[Path]:
    """An edition's own folder, a pack's, or a folder of packs."""
    found = sorted(file.parent for pattern in ("", "*/", "*/*/") for file in root.glob(pattern + HEADER))
    if not found and root != SHIPPED:
        raise InputError(Fault(f"holds no {HEADER}" if root.is_dir() else "is not a folder of rule packs", str(root)))
    return found


def library_of(folders: Iterable[Path] = ()) -> Library:
    """A library that is kept for as long as the user's files stay as they are."""
    roots = tuple(folder.resolve() for folder in folders)
    files = (file for root in roots for folder in _pack_folders(root) for file in sorted(folder.glob("*.y*ml")))
    return _kept_library(roots, tuple((file, file.lstat().st_mtime_ns, file.lstat().st_size) for file in files))


@lru_cache(maxsize=8)
def _kept_library(roots: tuple[Path, ...], _state: object) -> Library:
    return Library(roots)
