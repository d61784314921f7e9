"""A form as YAML with comments, or as JSON."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from classcheck.inputs.forms.form import Form, Line
from classcheck.inputs.unfilled import EXISTS, GAP

_LISTS = ("rules", "rules_path", "claims")
_ADVICE = f"""\
# Put each figure in the place of its {GAP}, and change the unit if yours is another.
# What still has its {GAP} is not given, and a component with nothing filled in does not exist,
# unless it says `{EXISTS}: yes`.
"""
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
_WIDTH = 120


@dataclass
class _Node:
    line: Line | None = None
    children: dict[str, "_Node"] = field(default_factory=dict)


def _nested(lines: Sequence[Line]) -> _Node:
    """Builds the tree of the lines. A pack with no edition or sections is written as just its id."""
    top = _Node()
    for line in lines:
        node = top
        for key in line.keys:
            node = node.children.setdefault(key, _Node())
        node.line = line
    rules = top.children.get("rules", _Node()).children
    for number, selection in rules.items():
        if len(selection.children) == 1:
            rules[number] = selection.children["pack"]
    return top


def json_content(form: Form) -> bytes:
    lines = form.design or form.claims
    data = _data(_nested(lines), form)
    data |= {name: list(data[name].values()) for name in _LISTS if name in data}
    if notes := {line.path: line.note for line in lines if line.note}:
        data["$notes"] = notes
    return (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode(errors="replace")


def _data(node: _Node, form: Form) -> Any:
    line = node.line
    if line is None or line.is_heading:
        return {key: _data(child, form) for key, child in node.children.items()}
    if line.keys[0] == "rules" and line.keys[-1] == "sections":
        return line.text.split(", ")
    if form.is_number(line, line.text):
        number = json.loads(line.text)
        if json.dumps(number) == line.text:  # as a JSON number, 1.50 would lose its last digit
            return number
    return line.text


def yaml_content(form: Form) -> bytes:
    advice = f"# {_comments(form.title)[0]}\n{_ADVICE}" if form.is_template else ""
    lines: list[str] = []
    for key, node in _nested(form.design or form.claims).children.items():
        if key in _LISTS:
            lines += _list_lines(key, node, form)
        else:
            lines += _entry_lines(f"{key}:", node, "", form)
    return (advice + "\n".join(lines) + "\n").encode(errors="replace")


def _list_lines(key: str, node: _Node, form: Form) -> Iterator[str]:
    yield f"{key}:"
    for item in node.children.values():
        if not item.children:
            yield from _entry_lines("-", item, "  ", form)
        for number, (name, child) in enumerate(item.children.items()):
            if number == 0:
                yield from _entry_lines(f"- {name}:", child, "  ", form)
            else:
                yield from _entry_lines(f"{name}:", child, "    ", form)


def _entry_lines(head: str, node: _Node, indent: str, form: Form) -> Iterator[str]:
    """Writes an entry and all under it. Guidance or a short note follows the entry; a long note stands above it."""
    line = node.line
    text = indent + head
    comments: list[str] = []
    is_guidance = False
    if line:
        if not node.children:
            text += f" {_value_text(line, form)}"
        is_guidance = form.is_template and (line.is_heading or not line.text)
        comments = _comments(_guidance(line) if is_guidance else line.note)

    one_line = f"{text}  # {comments[0]}" if len(comments) == 1 else ""
    if one_line and (is_guidance or (len(one_line) <= _WIDTH and head != "format:")):
        yield one_line
    else:
        yield from (f"{indent}# {comment}" for comment in comments)
        yield text

    if line and line.text and is_guidance and node.children:
        yield f"{indent}  {EXISTS}: yes"
    for key, child in node.children.items():
        yield from _entry_lines(f"{_scalar(key)}:", child, indent + "  ", form)


def _value_text(line: Line, form: Form) -> str:
    if line.is_heading:
        return "{}" if line.text else f"{{{EXISTS}: {GAP}}}"
    if not line.text:
        _, unit = line.value_and_unit
        return f"{GAP} {unit}".strip()
    if line.keys[0] == "rules" and line.keys[-1] == "sections":
        sections = ", ".join(_quoted(section) for section in line.text.split(", "))
        return f"[{sections}]"

    is_flag = line.spec.kind == "flag" and line.text.isalpha()
    is_date = line.spec.kind == "date" and line.text[4:5] == "-"
    if form.is_number(line, line.text) or ((is_flag or is_date) and re.fullmatch(r"[\w-]+", line.text)):
        return line.text
    return _scalar(line.text)


def _scalar(text: str) -> str:
    """Puts the text in quotes if another YAML reader would take it for something other than text."""
    plain = yaml.safe_dump(str(text), allow_unicode=True, width=2**30)
    return text if plain == f"{text}\n...\n" else _quoted(text)


def _quoted(text: str) -> str:
    return yaml.safe_dump(str(text), default_style='"', allow_unicode=True, width=2**30).strip()


def _guidance(line: Line) -> str:
    parts = (line.spec.description.rstrip("."), line.expected, line.need, line.clauses)
    return " ".join(" | ".join(filter(None, parts)).split())


def _comments(note: str) -> list[str]:
    return [text for part in note.splitlines() if (text := _UNPRINTABLE.sub(" ", part).strip())]
