"""The comments of a YAML file, which its parser passes over."""

from collections.abc import Iterator

import yaml

from classcheck.inputs.yaml_reader import LOADER

_OTHER_BREAKS = str.maketrans("\x85\u2028\u2029", "\n\n\n")  # YAML counts these as ends of lines too


def comments_in(text: str) -> Iterator[tuple[int, str]]:
    """Each comment with its line. A # inside a scalar is text, so only what follows a line's last token is searched."""
    lines, free = text.removeprefix("\ufeff").translate(_OTHER_BREAKS).split("\n"), {}
    for token in yaml.scan(text, LOADER):
        start, end = token.start_mark, token.end_mark
        if (start.line, start.column) != (end.line, end.column):
            free.update({line: len(lines[line]) for line in range(start.line, min(end.line, len(lines)))})
            free[end.line] = end.column
    for number, line in enumerate(lines):
        _, sign, comment = line[free.get(number, 0) :].partition("#")
        if sign and comment.strip():
            yield number + 1, comment.strip()
