"""The packs on file: those that ship, and those in the user's folders."""

import datetime
import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path

from classcheck.engine.packs.headers import resolved_headers
from classcheck.engine.packs.reader import (
    CHANGES,
    HEADER,
    PackTrees,
    build_pack,
    file_of,
    read_header_tree,
    read_trees,
    validated,
)
from classcheck.engine.packs.sharing import shared_rule
from classcheck.errors import Fault, InputError, nearest
from classcheck.schemas.design.structure import analyses
from classcheck.schemas.pack import Header, Pack, clause_order
from classcheck.schemas.tree import Map

SHIPPED = Path(__file__).parents[2] / "rules"


@dataclass(frozen=True)
class Edition:
    """`written` is its pack.yaml, with what it takes from its base."""

    header: Header
    folder: Path
    written: Map = field(repr=False, compare=False)

    @property
    def shipped(self) -> bool:
        return self.folder.is_relative_to(SHIPPED.resolve())


class Library:
    """Finds editions by their pack.yaml, and reads the rest of each only when it is asked for.

    `baseless` has the faults of editions whose base is not on file. They stop the use of their own pack only.
    With `examples` off, the shipped packs are read without theirs, which are half their text and of no use to a check.
    """

    def __init__(self, folders: Iterable[Path] = (), examples: bool = True) -> None:
        self._examples = examples
        self._editions: dict[str, dict[str, Edition]] = {}
        self._trees: dict[tuple[str, str], PackTrees] = {}
        self._packs: dict[tuple[str, str], Pack] = {}
        self.baseless: dict[str, list[Fault]] = {}
        self._deriving: set[str] = set()
        faults: list[Fault] = []
        found = dict.fromkeys(folder.resolve() for root in (SHIPPED, *folders) for folder in _pack_folders(root))
        written = {folder: read_header_tree(folder) for folder in found}
        for folder, tree in resolved_headers(written, self.baseless).items():
            if header := validated(Header, tree, faults):
                self._add(Edition(header, folder, tree), faults)
        if faults:
            raise InputError(*faults)

    def _add(self, edition: Edition, faults: list[Fault]) -> None:
        header = edition.header
        first = self._editions.setdefault(header.pack, {}).setdefault(header.edition, edition)
        if first is not edition:
            message = f"{header.name} is already in {first.folder}; give this edition its own name"
            faults.append(Fault(message, str(edition.folder / HEADER)))

    @property
    def pack_ids(self) -> list[str]:
        return sorted(self._editions)

    @property
    def always_running(self) -> list[str]:
        """The ids of the packs that run without being named."""
        return [
            id for id in self.pack_ids if any(e.header.always_runs for e in issued(list(self._editions[id].values())))
        ]

    @cached_property
    def analysis_ids(self) -> set[str]:
        """The ids of the analyses of the design model, and of those that the packs on file declare."""
        headers = (edition.header for editions in self._editions.values() for edition in editions.values())
        declared = (extra.stated_in for header in headers for extra in header.extra_inputs.values())
        return {*analyses(), *filter(None, declared)}

    def editions(self, pack: str) -> list[Edition]:
        """Return the editions of a pack, oldest first."""
        if pack in self.baseless:
            raise InputError(*self.baseless[pack])
        if pack not in self._editions:
            raise InputError(f"there is no pack {pack!r}. {nearest(pack, self._editions)}")
        return sorted(self._editions[pack].values(), key=_age)

    def edition(self, pack: str, name: str | None = None) -> Edition:
        """The edition of this name, or the newest. A draft is the newest only where there is nothing else."""
        editions = self.editions(pack)
        if name is not None and name not in self._editions[pack]:
            raise InputError(
                f"{pack} has no edition {name!r}. On file: {', '.join(e.header.edition for e in editions)}. "
                "For one of your own, give its folder with --rules-path"
            )
        return issued(editions)[-1] if name is None else self._editions[pack][name]

    def lineage(self, edition: Edition) -> list[Edition]:
        """The edition, its base, the base of that, and so on."""
        base = edition.header.based_on
        return [edition, *(self.lineage(self.edition(*base.split("@"))) if base else ())]

    def trees(self, pack: str, name: str | None = None) -> PackTrees:
        edition = self.edition(pack, name)
        if (key := (pack, edition.header.edition)) not in self._trees:
            self._trees[key] = self._derived(edition) if edition.header.based_on else self._whole(edition)
        return self._trees[key]

    def _whole(self, edition: Edition) -> PackTrees:
        trees = read_trees(edition.folder, self._examples or not edition.shipped)
        if stray := next((tree for tree in trees.sections if file_of(tree).name == CHANGES), None):
            raise InputError(Fault(f"lists changes, but {HEADER} does not say to what. Add `based_on`", stray.place))
        return trees

    def _derived(self, edition: Edition) -> PackTrees:
        from classcheck.engine.packs.changes.deriving import derived_trees

        header = edition.header
        if header.name in self._deriving:
            raise InputError(Fault("`like` leads round in a circle of editions", str(edition.folder / CHANGES)))
        self._deriving.add(header.name)
        try:
            own = replace(read_trees(edition.folder), header=edition.written)
            base = str(header.based_on).split("@")
            self.pack(*base)  # the changes are made on a base that is known to be well formed
            return derived_trees(own, self.trees(*base), self.trees)
        finally:
            self._deriving.discard(header.name)

    def pack(self, pack: str, name: str | None = None) -> Pack:
        key = (pack, self.edition(pack, name).header.edition)
        if key not in self._packs:
            self._packs[key] = self._build(key)
        return self._packs[key]

    def _build(self, key: tuple[str, str]) -> Pack:
        """Build a pack. Its hash also covers the packs whose formulas it shares."""
        hashes = {self.trees(*key).sha256}

        def read_source(pack: str, edition: str) -> PackTrees:
            hashes.add(self.trees(pack, edition).sha256)
            return self.trees(pack, edition)

        def sha256() -> str:
            return hashlib.sha256("".join(sorted(hashes)).encode()).hexdigest()

        return build_pack(self.trees(*key), lambda rule: shared_rule(rule, key, read_source), sha256)


def issued(editions: list[Edition]) -> list[Edition]:
    """Return the editions that may be chosen without being named."""
    return [edition for edition in editions if not edition.header.draft] or editions


def _age(edition: Edition) -> tuple[object, ...]:
    return edition.header.in_force.first or datetime.date.min, clause_order(edition.header.edition)


def edition_folders(root: Path) -> list[Path]:
    """`root` is an edition's own folder, a pack's, or a folder of packs."""
    return sorted(file.parent for pattern in ("", "*/", "*/*/") for file in root.glob(pattern + HEADER))


def _pack_folders(root: Path) -> list[Path]:
    found = edition_folders(root)
    if not found and root != SHIPPED:
        raise InputError(Fault(f"holds no {HEADER}" if root.is_dir() else "is not a folder of rule packs", str(root)))
    return found


def library_of(folders: Iterable[Path] = (), examples: bool = True) -> Library:
    """A library that is kept for as long as the user's files stay as they are."""
    if not (roots := tuple(folder.resolve() for folder in folders)):
        return _kept_library((), examples, ())
    files = (file for root in roots for folder in _pack_folders(root) for file in sorted(folder.glob("*.y*ml")))
    return _kept_library(roots, examples, tuple(map(_state_of, files)))


def _state_of(file: Path) -> tuple[Path, int, int]:
    state = file.stat() if file.exists() else file.lstat()
    return file, state.st_mtime_ns, state.st_size


@lru_cache(maxsize=8)
def _kept_library(roots: tuple[Path, ...], examples: bool, _state: object) -> Library:
    return Library(roots, examples)
