"""Writing reports: the format by the extension, whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from classcheck.errors import Fault, InputError

File = str | os.PathLike[str]
Folders = File | Iterable[File]
Formats = Collection[str]  # the extensions that something can be written as


def require_writable(paths: Sequence[Path], formats: Formats, inputs: Iterable[Path] = ()) -> None:
    """Refuses what cannot be written, before any work is done."""
    sources = [path for path in inputs if path.is_file()]
    faults = []
    for path in paths:
        if problem := _find_problem(path, formats, sources):
            faults.append(Fault(problem, str(path)))
    if faults:
        raise InputError(*faults)


def _find_problem(path: Path, formats: Formats, sources: Sequence[Path]) -> str:
    if path.suffix.lower() not in formats:
        return f"the extension picks the format; expected {', '.join(formats)}"
    if path.is_dir():
        return "is a folder; expected the name of a file"
    if path.exists() and any(path.samefile(source) for source in sources):
        return "is an input, and is not written over; choose another name"
    return ""


def write_reports(
    paths: Sequence[Path], formats: Formats, render: Callable[[str], bytes], inputs: Iterable[Path] = ()
) -> None:
    """Renders every report before it writes one, so that a failure leaves the old set as it was."""
    require_writable(paths, formats, inputs)
    write_whole({path: render(path.suffix.lower()) for path in paths})


def write_whole(contents: Mapping[Path, bytes]) -> None:
    """Writes each file under a temporary name, and renames them once all are written."""
    drafts = {path: path.with_name(f".{secrets.token_hex(6)}.part") for path in contents}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with drafts[path].open("xb") as draft:
                draft.write(content)
                draft.flush()
                os.fsync(draft.fileno())
        for path in contents:
            drafts[path].replace(path)
    except OSError as error:
        hint = ". Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(Fault(f"cannot be written: {error.strerror}{hint}", str(path))) from None
    finally:
        for leftover in drafts.values():
            with suppress(OSError):
                leftover.unlink()


def paths_of(files: File | Iterable[File]) -> list[Path]:
    """Takes one file or several."""
    if isinstance(files, str | os.PathLike):
        return [Path(files)]
    return [Path(file) for file in files]
