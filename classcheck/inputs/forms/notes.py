"""Carrying remarks from one format to another: YAML's comments, a table's notes column, JSON's `$notes`."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from classcheck.inputs.forms.form import Line
from classcheck.inputs.unfilled import without_unfilled
from classcheck.inputs.yaml_comments import comments_in
from classcheck.schemas.tree import Tree, place_of


def notes_of_comments(text: str, tree: Tree, placed: Sequence[tuple[Line, str]]) -> dict[str, str]:
    """A comment belongs to the first entry on its line or below it. A copy made by an alias gets none.

    What stands beside an unfilled gap is the template's own guidance, and goes with the gap.
    """
    owners: dict[int, str] = {}
    for line, place in placed:
        owners.setdefault(_line_number(place), line.path)
    numbers, notes = sorted(owners), dict[str, list[str]]()
    unfilled = set(_key_lines(tree)) - set(_key_lines(without_unfilled(tree)))
    for number, comment in comments_in(text):
        if number not in unfilled:
            owner = owners[numbers[min(bisect_left(numbers, number), len(numbers) - 1)]]
            notes.setdefault(owner, []).append(comment)
    return {path: "\n".join(comments) for path, comments in notes.items()}


def _line_number(place: str) -> int:
    return int(place.rpartition(":")[2] or 0)


def _key_lines(tree: object) -> Iterator[int]:
    if isinstance(tree, dict):
        yield from (_line_number(place_of(key)) for key in tree)
    for child in tree.values() if isinstance(tree, dict) else tree if isinstance(tree, list) else ():
        yield from _key_lines(child)


def with_notes(lines: Iterable[Line], notes: Mapping[str, str]) -> tuple[Line, ...]:
    """A note on a path that has no line moves to the component around it, or to the top, and names its path."""
    found = {line.path: line for line in lines}
    for path, note in notes.items():
        around = (path.rsplit(".", depth)[0] for depth in range(min(path.count("."), 32) + 1))
        owner = found[next((known for known in around if known in found), "format")]
        text = note if owner.path == path else f"{path}: {note}"
        found[owner.path] = replace(owner, note=f"{owner.note}\n{text}".strip())
    return tuple(found.values())
