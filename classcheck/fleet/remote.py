"""A task with all that it reads, for a worker that cannot see this machine's files."""

import hashlib
import os
import tempfile
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path

from classcheck.checking.stored_result import StoredResult
from classcheck.engine.packs.library import SHIPPED, edition_folders, library_of
from classcheck.errors import Fault, InputError
from classcheck.fleet.tasks import Outcome, Task, check_design, faults_of, unchecked
from classcheck.inputs.files import read_bytes, read_text
from classcheck.schemas.design.model import Design
from classcheck.version import __version__

# The folder of each of the user's editions, with the name and content of its files.
Editions = tuple[tuple[str, tuple[tuple[str, bytes], ...]], ...]
_ONE_AT_A_TIME = threading.Lock()  # the report libraries keep state, and a worker may have several threads


@dataclass(frozen=True)
class RemoteTask:
    """A task with its design, its earlier report and the user's packs. `release` must match the worker's."""

    task: Task
    design: Design
    earlier: StoredResult | None
    editions: Editions
    release: str


@cache
def release() -> str:
    """The version, and a hash of the packs that ship with it."""
    texts = sorted(read_text(file) for file in SHIPPED.rglob("*.yaml"))
    return f"{__version__} (packs {hashlib.sha256(''.join(texts).encode()).hexdigest()[:12]})"


def make_remote_task(task: Task) -> RemoteTask:
    design, earlier = task.read()
    roots = [*(task.file.parent / folder for folder in design.rules_path), *task.options.folders]
    library_of(roots)  # refuses what is no folder of packs
    folders = dict.fromkeys(folder.resolve() for root in roots for folder in edition_folders(root))
    own = [folder for folder in folders if not folder.is_relative_to(SHIPPED.resolve())]
    editions = tuple((str(folder), tuple(_files(folder))) for folder in own)
    return RemoteTask(task, design.with_rules(rules_path=()), earlier, editions, release())


def _files(folder: Path) -> Iterator[tuple[str, bytes]]:
    for file in sorted(folder.iterdir()):
        if file.suffix in (".yaml", ".yml") and not file.name.startswith("."):
            if not file.resolve().is_relative_to(folder):
                raise InputError(Fault("is a link that leads out of the pack's folder", str(file)))
            yield file.name, read_bytes(file)


@lru_cache(maxsize=8)
def _unpack(editions: Editions) -> tuple["tempfile.TemporaryDirectory[str]", list[Path]]:
    """Write the packs to a temporary folder, once for the fleet. It is deleted when the cache drops it."""
    keeper = tempfile.TemporaryDirectory(prefix="classcheck-")
    folders = [Path(keeper.name).resolve() / f"{number:06}" for number in range(len(editions))]
    for folder, (_, files) in zip(folders, editions, strict=True):
        folder.mkdir()
        for name, content in files:
            (folder / Path(name).name).write_bytes(content)
    return keeper, folders


def run_remote_task(remote_task: RemoteTask) -> Outcome:
    """Check the design. This runs on the worker."""
    if remote_task.release != release():
        message = f"the worker has classcheck {release()}, not {remote_task.release}. Install the same"
        return unchecked(remote_task.task, message)
    with _ONE_AT_A_TIME:
        _, folders = _unpack(remote_task.editions)
        try:
            outcome = check_design(remote_task.task, remote_task.design, remote_task.earlier, folders)
        except Exception as error:  # one design must not stop the rest
            outcome = unchecked(remote_task.task, *faults_of(error))
    faults = tuple(_restore_user_paths(fault, folders, remote_task.editions) for fault in outcome.member.faults)
    return replace(outcome, member=replace(outcome.member, faults=faults))


def _restore_user_paths(fault: str, folders: Sequence[Path], editions: Editions) -> str:
    """Make a fault in a pack name the user's file, not the worker's copy."""
    for folder, (home, _) in zip(folders, editions, strict=True):
        fault = fault.replace(os.fspath(folder), home)
    return fault
