"""Refusals: what was found, where, and what to do about it."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong. `place` is a file with its line or cell; `path` is the field or rule."""

    message: str
    place: str = ""
    path: str = ""

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.place, self.path, self.message)))


class InputError(Exception):
    """The input cannot be used. `faults` lists everything that is wrong with it."""

    def __init__(self, *faults: Fault | str) -> None:
        self.faults = tuple(dict.fromkeys(Fault(f) if isinstance(f, str) else f for f in faults))
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class ParseError(ValueError):
    """A piece of text is not what its reader expects. The caller knows where it stands, and makes a Fault of it."""


def in_file_order(fault: Fault) -> int:
    """Sorts faults by their line or row."""
    line = re.search(r"(?::|![A-Z]{1,3})([0-9]{1,9})$", fault.place)
    return int(line[1]) if line else 0


def nearest(name: str, names: Iterable[str]) -> str:
    """A sentence that points from a wrong name to the right one."""
    known = sorted(set(names))
    close = [n for n in known if n.lower() == name.lower()] or difflib.get_close_matches(name[:200], known, 1, 0.5)
    if close:
        return f"Did you mean {close[0]}?"
    if not known:
        return "There are none."
    return f"Expected one of: {', '.join(known[:12])}{', ...' if len(known) > 12 else ''}."


def quoted(found: object) -> str:
    """What was found, short enough for a message."""
    text = str(found)
    return repr(text if len(text) <= 60 else text[:57] + "...")
