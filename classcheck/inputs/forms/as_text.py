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
    """A pack with no edition or sections is just its id."""
    top = _Node()
    for line in lines:
        node = top
        for key in line.keys:
            node = node.children.setdefault(key, _Node())
        node.line = line
    rules = top.children.get("rules", _Node()).children
    rules.update({n: node.children["pack"] for n, node in rules.items() if len(node.children) == 1})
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
    number = form.is_number(line, line.text) and json.dumps(json.loads(line.text)) == line.text
    return json.loads(line.text) if number else line.text


def yaml_content(form: Form) -> bytes:
    advice = f"# {_comments(form.title)[0]}\n{_ADVICE}" if form.is_template else ""
    lines = (
        text for key, node in _nested(form.design or form.claims).children.items() for text in _top(key, node, form)
    )
    return (advice + "\n".join(lines) + "\n").encode(errors="replace")


def _top(key: str, node: _Node, form: Form) -> Iterator[str]:
    if key not in _LISTS:
        yield from _entry(f"{key}:", node, "", form)
        return
    yield f"{key}:"
    for item in node.children.values():
        if not item.children:
            yield from _entry("-", item, "  ", form)
        for number, (name, child) in enumerate(item.children.items()):
            yield from _entry(f"{name}:" if number else f"- {name}:", child, "    " if number else "  ", form)


def _entry(head: str, node: _Node, indent: str, form: Form) -> Iterator[str]:
    """A short note follows its entry, and a long one stands above it. Guidance stays beside its gap."""
    line = node.line
    text = indent + head + (f" {_value(line, form)}" if line and not node.children else "")
    guidance = line and form.is_template and (line.is_heading or not line.text)
    comments = _comments(_guidance(line) if line and guidance else line.note if line else "")
    if len(comments) == 1 and (guidance or (len(text + comments[0]) + 4 <= _WIDTH and head != "format:")):
        yield f"{text}  # {comments[0]}"
    else:
        yield from (*(f"{indent}# {comment}" for comment in comments), text)
    if line and line.text and guidance and node.children:
        yield f"{indent}  {EXISTS}: yes"
    for key, child in node.children.items():
        yield from _entry(f"{_scalar(key)}:", child, indent + "  ", form)


def _value(line: Line, form: Form) -> str:
    if line.is_heading:
        return "{}" if line.text else f"{{{EXISTS}: {GAP}}}"
    if not line.text:
        return f"{GAP} {line.value_and_unit[1]}".strip()
    if line.keys[0] == "rules" and line.keys[-1] == "sections":
        return f"[{', '.join(_quoted(section) for section in line.text.split(', '))}]"
    natural = (line.spec.kind == "flag" and line.text.isalpha()) or (line.spec.kind == "date" and line.text[4:5] == "-")
    plain = form.is_number(line, line.text) or (natural and re.fullmatch(r"[\w-]+", line.text))
    return line.text if plain else _scalar(line.text)


def _scalar(text: str) -> str:
    """In quotes wherever another YAML reader would make something else of it."""
    plain = yaml.safe_dump(str(text), allow_unicode=True, width=2**30)
    return text if plain == f"{text}\n...\n" else _quoted(text)


def _quoted(text: str) -> str:
    return yaml.safe_dump(str(text), default_style='"', allow_unicode=True, width=2**30).strip()


def _guidance(line: Line) -> str:
    parts = (line.spec.description.rstrip("."), line.expected, line.need, line.clauses)
    return " ".join(" | ".join(filter(None, parts)).split())


def _comments(note: str) -> list[str]:
    return [text for part in note.splitlines() if (text := _UNPRINTABLE.sub(" ", part).strip())]
