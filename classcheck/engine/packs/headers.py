"""The pack.yaml of a derived edition, filled in from that of its base."""

from collections.abc import Mapping
from pathlib import Path

from classcheck.errors import Fault, InputError, nearest
from classcheck.schemas.tree import Map, map_at, place_of, text_at

_NOT_INHERITED = ("edition", "based_on", "draft", "in_force")
_MERGED = ("inputs", "extra_inputs", "uses")


def resolved_headers(trees: Mapping[Path, Map], faults: dict[str, list[Fault]]) -> dict[Path, Map]:
    """Leaves out an edition whose base cannot be found, and adds the reason to the `faults` of its pack."""
    by_name = {_name(tree): tree for tree in reversed(list(trees.values()))}
    headers = {}
    for folder, tree in trees.items():
        try:
            headers[folder] = _resolve(tree, by_name, ())
        except InputError as error:
            faults.setdefault(str(tree.get("pack")), []).extend(error.faults)
    return headers


def _name(tree: Map) -> str:
    return f"{tree.get('pack')}@{tree.get('edition')}"


def _resolve(tree: Map, by_name: Mapping[str, Map], derived: tuple[str, ...]) -> Map:
    if "based_on" not in tree:
        return tree
    written, place = str(tree["based_on"]), place_of(tree["based_on"])
    base = written if "@" in written else f"{tree.get('pack')}@{written}"
    if base not in by_name:
        others = by_name.keys() - {_name(tree)}
        hint = f"If it is in another folder, give that as a rules path too. {nearest(base, others)}"
        raise InputError(Fault(f"there is no edition {base}. {hint}", place, "based_on"))
    if base in (derived := (*derived, _name(tree))):
        raise InputError(Fault(f"leads round in a circle: {' -> '.join((*derived, base))}", place, "based_on"))
    merged = _merge(_resolve(by_name[base], by_name, derived), tree)
    return map_at(tree.place, merged | {"based_on": text_at(base, place)})


def _merge(base: Map, own: Map) -> dict[str, object]:
    merged = {key: value for key, value in base.items() if key not in _NOT_INHERITED} | own
    for key in _MERGED:
        if isinstance(base.get(key), dict) and isinstance(own.get(key), dict):
            merged[key] = map_at(own[key].place, base[key] | own[key])
    merged["notices"] = [*_listed(own.get("notices")), *_listed(base.get("notices"))]
    return merged


def _listed(notices: object) -> list[object]:
    if isinstance(notices, list):
        return notices
    return [notices] if notices else []
