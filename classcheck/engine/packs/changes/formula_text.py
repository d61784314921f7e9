"""Finding and changing a piece of a rule's formulas, or a cell of its table, in the rule as it is written."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from classcheck.errors import ParseError, nearest, quoted
from classcheck.schemas.amendment import Amendment
from classcheck.schemas.tree import Items, Map, map_at, scalars, text_at

Where = tuple[str | int, ...]
# A piece of a formula. The group matches if it is a number.
TOKEN = re.compile(r"""'[^']*'|"[^"]*"|\[[^]]*\]|[A-Za-z_]\w*|((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|\*\*|[<>=!]=|\S""")
_FORMULAS = ("formula", "require", "when", "applies", "valid", "rows", "arguments")
_HOLDERS = ("cases", "table", "method")


def formulas_in(tree: Any, where: Where = (), inside: bool = False) -> Iterator[tuple[Where, str]]:
    """Each formula, condition and table cell, with the keys that lead to it."""
    if isinstance(tree, str) and inside:
        yield where, tree
    elif isinstance(tree, list):
        for index, item in enumerate(tree):
            yield from formulas_in(item, (*where, index), inside)
    elif isinstance(tree, dict):
        for key, child in tree.items():
            if inside or key in _FORMULAS or key in _HOLDERS:
                yield from formulas_in(child, (*where, key), inside or key in _FORMULAS)


def symbols_in(rule: Map) -> set[str]:
    """Every name that a rule reads, with those in its table's keys, caution, misprints and figure."""
    texts = [text for _, text in formulas_in(rule)]
    texts += re.findall(r"\{(\w+)\}", str(rule.get("caution", "")))
    texts += scalars(rule["table"].get("keys") if isinstance(rule.get("table"), dict) else None)
    texts += [*_under(rule.get("errata"), ("as_printed",)), *_under(rule.get("panels"), ("x", "y"))]
    return {match[0] for text in texts for match in TOKEN.finditer(text) if match[0].isidentifier()}


def _under(tree: Any, keys: Sequence[str]) -> Iterator[str]:
    """Yield each text that stands under one of these keys, at any depth."""
    if isinstance(tree, list):
        for item in tree:
            yield from _under(item, keys)
    elif isinstance(tree, dict):
        for key, child in tree.items():
            if key in keys and isinstance(child, str):
                yield child
            else:
                yield from _under(child, keys)


def with_piece_changed(rule: Map, entry: Amendment, place: str) -> Map:
    """Raises ParseError unless `old` is there exactly as often as the entry says."""
    texts = [(where, text) for where, text in formulas_in(rule) if _is_meant(where, entry)]
    found = [(where, text, spans) for where, text in texts if (spans := _spans(text, entry.old))]
    if not found:
        there = "; ".join(text for _, text in texts[:6]) or "no such formula"
        raise ParseError(f"{quoted(entry.old)} is not in the rule, which has: {there}")
    if (count := sum(len(spans) for _, _, spans in found)) != entry.times:
        raise ParseError(
            f"{quoted(entry.old)} is there {'once' if count == 1 else f'{count} times'}, not {entry.times}, in: "
            f"{'; '.join(text for _, text, _ in found[:6])}. Quote more of the formula, narrow it with `case`, `in` "
            f"or `row`, or say `times: {count}`"
        )
    for where, text, spans in found:
        for start, end in reversed(spans):
            text = text[:start] + entry.new + text[end:]
        rule = with_put(rule, where, text_at(text, place), place)
    return rule


def _is_meant(where: Where, entry: Amendment) -> bool:
    in_case = entry.case is None or where[:2] == ("cases", entry.case - 1)
    return in_case and entry.part in (None, where[-1])


def _meanings(text: str) -> list[float | str]:
    """Split a formula into pieces that can be compared: 1.30 is 1.3, and spaces do not count."""
    return [float(match[1]) if match[1] else match[0] for match in TOKEN.finditer(text)]


def _spans(text: str, piece: str) -> list[tuple[int, int]]:
    """Return where a piece stands in a formula. Only whole numbers and symbols match: 1.3 is not in 11.35."""
    tokens = list(TOKEN.finditer(text))
    meanings = _meanings(text)
    wanted = _meanings(piece)
    spans: list[tuple[int, int]] = []
    for first, token in enumerate(tokens):
        overlaps_last = spans and token.start() < spans[-1][1]
        if meanings[first : first + len(wanted)] == wanted and not overlaps_last:
            spans.append((token.start(), tokens[first + len(wanted) - 1].end()))
    return spans


def with_put(tree: Any, where: Where, content: Any, place: str) -> Any:
    """Return a copy with `content` put in. All that leads to it gets `place`, so that a fault points at the change."""
    if not where:
        return content
    copy: Any = Items(tree) if isinstance(tree, list) else Map(tree)
    copy[where[0]], copy.place = with_put(tree[where[0]], where[1:], content, place), place
    return copy


def with_cell_changed(rule: Map, entry: Amendment, place: str) -> Map:
    if not isinstance(table := rule.get("table"), dict):
        raise ParseError("the rule has no table, so `row` has no meaning")
    keys = list(scalars(table.get("keys")))
    if len(entry.row) != len(keys):
        raise ParseError(f"`row` needs one heading for each key of the table: [{', '.join(keys)}]")
    changed: Map = with_put(rule, ("table", "rows"), _changed_rows(table.get("rows"), entry.row, entry, place), place)
    return changed


def _changed_rows(rows: Any, row: Sequence[str], entry: Amendment, place: str) -> Any:
    """Return the rows with one cell changed. A row `A | B` is split, so that only the heading named changes."""
    if not row:
        if _meanings(str(rows)) != _meanings(entry.old):
            raise ParseError(f"the cell holds {quoted(rows)}, not {quoted(entry.old)}")
        return text_at(entry.new, place)

    wanted = [_meanings(option) for option in _options(row[0])]
    target = _find_heading(rows, row[0])
    named = [option for option in _options(target) if _meanings(option) in wanted]
    others = [option for option in _options(target) if option not in named]
    changed = map_at(place)
    for heading, content in rows.items():
        if heading != target:
            changed[heading] = content
            continue
        changed[" | ".join(named)] = _changed_rows(content, row[1:], entry, place)
        if others:
            changed[" | ".join(others)] = content
    return changed


def _find_heading(rows: Any, name: str) -> str:
    """Return the first heading that has every option of `name`."""
    headings: list[str] = list(rows) if isinstance(rows, dict) else []
    for heading in headings:
        options = [_meanings(option) for option in _options(heading)]
        if all(_meanings(option) in options for option in _options(name)):
            return heading
    raise ParseError(f"the table has no row {quoted(name)}. {nearest(name, headings)}")


def _options(heading: str) -> list[str]:
    return [option.strip() for option in heading.split("|")]
