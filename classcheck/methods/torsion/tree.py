"""How the masses of a torsional model are joined, seen from the propeller."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from classcheck.methods.errors import MethodError, MissingFieldsError

Fields = Mapping[str, Any]

REQUIRED = {
    "masses": ("inertia",),
    "springs": ("input", "output", "stiffness"),
    "meshes": ("input", "output", "ratio"),
    "drives": ("mass",),
}


@dataclass(frozen=True)
class Node:
    """A mass: its speed over the propeller's, its rigid body, and the links between it and the propeller."""

    ratio: float
    body: int
    path: tuple[str, ...]


@dataclass(frozen=True)
class Link:
    """A spring or mesh, with the mass at the end that is nearer to the propeller and the one at the other."""

    near: str
    far: str


def absent(fields: Fields, path: str, *names: str) -> list[str]:
    """Returns the path of each of these fields that is not given."""
    return [f"{path}.{name}" for name in names if fields.get(name) in (None, {})]


def absent_in_each(fields: Fields, path: str, group: str, *names: str) -> list[str]:
    members = fields.get(group, {}).items()
    return [gap for name, member in members for gap in absent(member, f"{path}.{group}.{name}", *names)]


def require(gaps: list[str]) -> None:
    if gaps:
        raise MissingFieldsError(*gaps)


def walk(model: Fields) -> tuple[dict[str, Node], dict[str, Link]]:
    """Returns every mass and link, in order from the propeller. The model must be one connected tree."""
    require(list(_gaps(model)))
    _check_names(model)
    nodes = {model["propeller"]: Node(ratio=1.0, body=0, path=())}
    links: dict[str, Link] = {}
    waiting = {**model["springs"], **model.get("meshes", {})}
    while True:
        touching = [name for name, link in waiting.items() if link["input"] in nodes or link["output"] in nodes]
        if not touching:
            break
        name = touching[0]
        links[name] = _attach(name, waiting.pop(name), nodes)

    loose = [name for name in model["masses"] if name not in nodes]
    if loose:
        raise MethodError(f"no spring or mesh joins {', '.join(loose)} to the propeller")
    return nodes, links


def _attach(name: str, link: Fields, nodes: dict[str, Node]) -> Link:
    """Adds the mass at the far end of this link to `nodes`."""
    if link["input"] in nodes and link["output"] in nodes:
        raise MethodError(f"'{name}' closes a loop; lump parallel paths into one")
    if link["output"] in nodes:
        near, far, exponent = link["output"], link["input"], 1
    else:
        near, far, exponent = link["input"], link["output"], -1
    ratio = nodes[near].ratio * link.get("ratio", 1.0) ** exponent

    is_mesh = "ratio" in link
    body = nodes[near].body if is_mesh else 1 + max(node.body for node in nodes.values())
    nodes[far] = Node(ratio, body, path=(*nodes[near].path, name))
    return Link(near, far)


def _gaps(model: Fields) -> Iterator[str]:
    yield from absent(model, "model", "propeller", "masses", "springs", "drives")
    for group, names in REQUIRED.items():
        yield from absent_in_each(model, "model", group, *names)
    if len(model.get("drives", {})) > 1:
        yield from absent_in_each(model, "model", "drives", "share")
    for name, spring in model.get("springs", {}).items():
        if "limiter_twist" in spring or "limiter_stiffness" in spring:
            yield from absent(spring, f"model.springs.{name}", "limiter_twist", "limiter_stiffness")


def _check_names(model: Fields) -> None:
    springs, meshes = model["springs"], model.get("meshes", {})
    if shared := sorted(set(springs) & set(meshes)):
        raise MethodError(f"'{shared[0]}' names both a spring and a mesh")
    ends = [link[end] for link in (*springs.values(), *meshes.values()) for end in ("input", "output")]
    for name in (model["propeller"], *ends, *(drive["mass"] for drive in model["drives"].values())):
        if name not in model["masses"]:
            raise MethodError(f"the torsional model has no mass '{name}'; it has {', '.join(model['masses'])}")
