"""The rod between a pitch servo and the crosshead, with its joints and stress raisers."""

from classcheck.schemas.design.bolts import Bolts
from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, material_name, part, parts, quantity

WELDS = {"ground butt": (), "butt": (), "ground transverse butt": (), "other": ("unspecified",)}


class RodSleeve(Component):
    """A sleeve that joins two lengths of the rod."""

    ordered = ("bore < outer_diameter",)

    material: str | None = material_name("Material of the sleeve")
    outer_diameter: float | None = quantity("Outer diameter of the sleeve", "mm", 10, 1000)
    bore: float | None = quantity("Largest inner diameter of the sleeve", "mm", 5, 900)


class RodThread(Component):
    """One threaded member of a joint: the rod's end, or the sleeve or nut on it."""

    ordered = ("bore < diameter", "diameter < outer_diameter")

    member: str | None = choice("Part that the thread is cut in", {"rod": (), "sleeve": ("nut",)})
    diameter: float | None = quantity("Diameter of the thread at its root", "mm", 8, 800)
    length: float | None = quantity("Length of thread in engagement", "mm", 5, 1500)
    bore: float | None = quantity("Bore of the rod under the thread; 0 mm if solid", "mm", 0, 700)
    outer_diameter: float | None = quantity("Outer diameter of the sleeve", "mm", 10, 1000)
    material: str | None = material_name("Material of the sleeve")


class CrossheadFit(Component):
    """The crosshead, shrunk onto the rod."""

    ordered = ("bore < diameter", "diameter < crosshead_width", "least_interference <= greatest_interference")

    material: str | None = material_name("Material of the crosshead")
    diameter: float | None = quantity("Diameter of the rod in the fit", "mm", 10, 900)
    bore: float | None = quantity("Bore of the rod in the fit; 0 mm if solid", "mm", 0, 700)
    length: float | None = quantity("Effective thickness of the crosshead along the rod", "mm", 10, 2000)
    crosshead_width: float | None = quantity("Width of the crosshead without its walls or pins", "mm", 20, 2500)
    least_interference: float | None = quantity("Least effective interference, on the diameter", "mm", 0, 5)
    greatest_interference: float | None = quantity("Greatest interference, on the diameter", "mm", 0, 5)
    condition: str | None = choice("State of the faces in the fit", ["dry", "lubricated"])


class RodNotch(Component):
    """A stress raiser in the rod."""

    ordered = ("bore < diameter", "diameter < shoulder_diameter")

    kind: str | None = choice("Kind of stress raiser", {"shoulder fillet": ("fillet",), "radial bore": ("boring",)})
    diameter: float | None = quantity("Diameter of the rod at the stress raiser", "mm", 10, 900)
    bore: float | None = quantity("Axial bore of the rod there; 0 mm if solid", "mm", 0, 700)
    radius: float | None = quantity("Radius of the fillet, or of the radial bore", "mm", 0.2, 200)
    shoulder_diameter: float | None = quantity("Diameter of the shoulder or flange", "mm", 10, 2000)
    roughness: float | None = quantity("Mean roughness Ra in the stress raiser", "µm", 0.2, 100)


class RodWeld(Component):
    """A welded joint in the rod."""

    ordered = ("bore < diameter",)

    kind: str | None = choice("Kind of weld; a ground one has also been tested non-destructively", WELDS)
    diameter: float | None = quantity("Diameter of the rod at the weld", "mm", 10, 900)
    bore: float | None = quantity("Bore of the rod at the weld; 0 mm if solid", "mm", 0, 700)


class PushPullRod(Component):
    """The push-pull rod."""

    ordered = ("bore < least_diameter", "least_diameter <= diameter")

    material: str | None = material_name("Material of the rod")
    diameter: float | None = quantity("Diameter that represents the rod in buckling", "mm", 10, 900)
    least_diameter: float | None = quantity("Diameter of the rod's smallest section", "mm", 10, 900)
    bore: float | None = quantity("Bore of the rod; 0 mm if solid", "mm", 0, 700)
    support_spacing: float | None = quantity("Greatest distance between radial supports", "mm", 30, 30000)
    crosshead_joint: str | None = choice(
        "How the crosshead is fixed to the rod", ["thread", "bolts", "shrink fit", "weld", "one piece"]
    )
    sleeves: dict[str, RodSleeve] = parts("Sleeves")
    threads: dict[str, RodThread] = parts("Threaded members")
    bolted_joints: dict[str, Bolts] = parts("Bolted joints")
    shrink_fit: CrossheadFit | None = part("Shrink fit of the crosshead")
    notches: dict[str, RodNotch] = parts("Fillets and radial bores")
    welds: dict[str, RodWeld] = parts("Welds")
