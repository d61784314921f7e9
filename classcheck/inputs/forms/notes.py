"""Carrying remarks from one format to another: YAML's comments, a table's notes column, JSON's `$notes`."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import yaml

from classcheck.inputs.forms.form import Line
from classcheck.inputs.unfilled import without_unfilled
from classcheck.inputs.yaml_reader import LOADER
from classcheck.schemas.tree import Tree, place_of

_OTHER_BREAKS = str.maketrans("\x85\u2028\u2029", "\n\n\n")  # YAML counts these as ends of lines too


def notes_of_comments(text: str, tree: Tree, placed: Sequence[tuple[Line, str]]) -> dict[str, str]:
    """A comment belongs to the first entry on its line or below it. A copy made by an alias gets none.

    What stands beside an unfilled gap is the template's own guidance, and goes with the gap.
    """
    owners: dict[int, str] = {}
    for line, place in placed:
        owners.setdefault(_line_number(place), line.path)
    numbers = sorted(owners)
    notes: dict[str, list[str]] = {}
    unfilled = set(_key_lines(tree)) - set(_key_lines(without_unfilled(tree)))
    for number, comment in _find_comments(text):
        if number not in unfilled:
            position = min(bisect_left(numbers, number), len(numbers) - 1)
            owner = owners[numbers[position]]
            notes.setdefault(owner, []).append(comment)
    return {path: "\n".join(comments) for path, comments in notes.items()}


def _line_number(place: str) -> int:
    return int(place.rpartition(":")[2] or 0)


def _key_lines(tree: object) -> Iterator[int]:
    """Yields the line number of every key in the tree."""
    if isinstance(tree, dict):
        for key, child in tree.items():
            yield _line_number(place_of(key))
            yield from _key_lines(child)
    elif isinstance(tree, list):
        for child in tree:
            yield from _key_lines(child)


def _find_comments(text: str) -> Iterator[tuple[int, str]]:
    """Yields each comment with its line number. A # inside a scalar is text, so a comment follows the last token."""
    lines = text.removeprefix("\ufeff").translate(_OTHER_BREAKS).split("\n")
    end_of_tokens = {}  # the column at which a comment may start, by line
    for token in yaml.scan(text, LOADER):
        start, end = token.start_mark, token.end_mark
        if (start.line, start.column) == (end.line, end.column):
            continue
        for index in range(start.line, min(end.line, len(lines))):
            end_of_tokens[index] = len(lines[index])
        end_of_tokens[end.line] = end.column

    for index, line in enumerate(lines):
        _, _, comment = line[end_of_tokens.get(index, 0) :].partition("#")
        if comment.strip():
            yield index + 1, comment.strip()


def with_notes(lines: Iterable[Line], notes: Mapping[str, str]) -> tuple[Line, ...]:
    """Adds each note to its line. A note whose path has no line goes to the component around it, or to the top."""
    found = {line.path: line for line in lines}
    for path, note in notes.items():
        around = (path.rsplit(".", depth)[0] for depth in range(min(path.count("."), 32) + 1))
        owner = found[next((known for known in around if known in found), "format")]
        text = note if owner.path == path else f"{path}: {note}"
        found[owner.path] = replace(owner, note=f"{owner.note}\n{text}".strip())
    return tuple(found.values())
