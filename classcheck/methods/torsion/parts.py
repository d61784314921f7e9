"""How the parts of a shaft line map onto its torsional model.

A part names one spring or mesh, its `link`. A link is on the power path if it lies between a drive and the propeller.
"""

from collections.abc import Sequence
from typing import Any

from classcheck.methods.errors import MethodError
from classcheck.methods.torsion.tree import Fields, Node, walk


def place(model: Fields, link: str) -> dict[str, Any]:
    """Where a link lies. `wheel_factor` is the power of all pinions on a mesh's wheel over that of this mesh."""
    nodes, links = walk(model)
    if link not in links:
        raise MethodError(f"the torsional model has no spring or mesh '{link}'; it has {', '.join(links)}")
    near, far = nodes[links[link].near], nodes[links[link].far]
    meshes = model.get("meshes", {})
    share = _drive_share(model, nodes, link)
    wheel_factor = 1.0
    if link in meshes and share > 0:
        on_wheel = [name for name in meshes if links[name].near == links[link].near]
        wheel_factor = sum(_drive_share(model, nodes, name) for name in on_wheel) / share
    return {
        "is_mesh": link in meshes,
        "on_power_path": share > 0,
        "at_propeller": not near.path,
        "step": far.ratio / near.ratio,
        "wheel_factor": wheel_factor,
    }


def propeller(model: Fields) -> dict[str, Any]:
    """The inertia of the propeller's mass."""
    walk(model)
    return {"inertia": model["masses"][model["propeller"]]["inertia"]}


def damping(model: Fields, link: str) -> dict[str, Any]:
    """The inverse of a link's dynamic magnifier, or zero if it has none."""
    spring = model.get("springs", {}).get(link, {})
    return {"loss_factor": 1 / spring["magnifier"] if "magnifier" in spring else 0.0}


def limiter(model: Fields, link: str) -> dict[str, Any]:
    """Whether a link has a twist limiter, and the torque at which it engages."""
    spring = model.get("springs", {}).get(link, {})
    if "limiter_twist" not in spring:
        return {"fitted": False}
    walk(model)
    twist = spring["limiter_twist"]
    torque = spring["stiffness"] * twist
    torque += spring.get("cubic_stiffness", 0.0) * twist**3
    torque += spring.get("quintic_stiffness", 0.0) * twist**5
    return {"fitted": True, "torque": torque}


def springs_without_part(model: Fields, links: Sequence[str]) -> dict[str, Any]:
    """How many springs on the power path are not among `links`."""
    nodes, _ = walk(model)
    left = [name for name in model["springs"] if _drive_share(model, nodes, name) > 0 and name not in links]
    return _counted(left, "No shaft or elastic coupling has this model_link")


def meshes_without_gear(model: Fields, links: Sequence[str]) -> dict[str, Any]:
    """How many meshes on the power path are not among `links`. One gear stands for all pinions on its wheel."""
    nodes, ends = walk(model)
    driving = [name for name in model.get("meshes", {}) if _drive_share(model, nodes, name) > 0]
    described_wheels = {ends[name].near for name in driving if name in links}
    left = [name for name in driving if ends[name].near not in described_wheels]
    return _counted(left, "No gear has this model_link")


def shared_links(links: Sequence[str], others: Sequence[str]) -> dict[str, Any]:
    """How many of `links` are also among `others`."""
    return _counted(sorted(set(links) & set(others)), "Named by both")


def _drive_share(model: Fields, nodes: dict[str, Node], link: str) -> float:
    """The share of the drives whose power passes through the link on its way to the propeller."""
    beyond = [drive for drive in model["drives"].values() if link in nodes[drive["mass"]].path]
    return float(sum(drive.get("share", 1.0) for drive in beyond))


def _counted(names: Sequence[str], heading: str) -> dict[str, Any]:
    note = f"{heading}: {', '.join(names)}." if names else ""
    return {"count": float(len(names)), "note": note}
