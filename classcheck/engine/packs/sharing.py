"""`like:`, by which a rule takes the formula of another, so that it is written once."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from classcheck.engine.packs.reader import PackTrees, rule_name
from classcheck.errors import Fault, InputError
from classcheck.schemas.tree import Map, map_at, place_of

_BODIES = ("formula", "require", "cases", "table", "method")
_SHARED = (*_BODIES, "unit", "type", "empirical", "valid")
_FORMULAS = ("formula", "require", "when", "valid", "keys", "rows", "arguments")
_ADDRESS = re.compile(r"(?:([^@/]+)(?:@([^/]+))?/)?(.+)")
_SYMBOL = re.compile(r"""'[^']*'|"[^"]*"|\[[^]]*\]|(?<![\w.])([A-Za-z]\w*)(?![\w(])""")


def shared_rule(rule: Map, home: tuple[str, str], trees: Callable[[str, str], PackTrees], depth: int = 0) -> Map:
    """Return the rule with what it shares filled in. `home` is its own pack and edition."""
    source_pack, original = _original(rule, home, trees, depth)
    if "like" in original:
        original = shared_rule(original, source_pack, trees, depth + 1)
    renamed = rule["with"] if isinstance(rule.get("with"), dict) else {}
    has_own_body = any(key in rule for key in _BODIES)
    shared = {}
    for key in _SHARED:
        if key in original and not (has_own_body and key in _BODIES):
            shared[key] = _copy(original[key], renamed, is_formula=key in _FORMULAS)
    return map_at(rule.place, shared | rule)


def _original(
    rule: Map, home: tuple[str, str], trees: Callable[[str, str], PackTrees], depth: int
) -> tuple[tuple[str, str], Map]:
    def refusal(message: str) -> InputError:
        return InputError(Fault(message, place_of(rule["like"]), rule_name(rule)))

    match = _ADDRESS.fullmatch(str(rule["like"]))
    if match is None or (match[1] not in (None, home[0]) and not match[2]):
        raise refusal("`like` names the edition, as in pack@edition/id, so that this rule never changes with another")
    if depth > 8:
        raise refusal("`like` leads round in a circle")
    source_pack = (match[1] or home[0], match[2] or home[1])
    try:
        original = trees(*source_pack).rule(match[3])
    except InputError as error:
        raise refusal(str(error)) from None
    if original is None:
        raise refusal(f"{source_pack[0]}@{source_pack[1]} has no rule {match[3]}")
    return source_pack, original


def _copy(tree: Any, renamed: Mapping[str, str], is_formula: bool) -> Any:
    """Return a copy with the symbols renamed, and without the other document's clause and table numbers."""
    if isinstance(tree, dict):
        kept = {key: child for key, child in tree.items() if is_formula or key not in ("clause", "name")}
        return {key: _copy(child, renamed, is_formula or key in _FORMULAS) for key, child in kept.items()}
    if isinstance(tree, list):
        return [_copy(child, renamed, is_formula) for child in tree]
    if not is_formula:
        return tree

    def rename(match: re.Match[str]) -> str:
        return _bracket_if_compound(str(renamed[match[1]])) if match[1] in renamed else match[0]

    return _SYMBOL.sub(rename, tree)


def _bracket_if_compound(text: str) -> str:
    return text if text.isidentifier() else f"({text})"
