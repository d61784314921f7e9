"""Shell plating that takes ice loads, and the frames behind it."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import Analysis, choice, flag, material_name, parts, quantity, stated

SIDE_STRUCTURE = Analysis("side-structure-analysis", "structural analysis of the members behind the ice plating")


class Frame(Component):
    """A main, intermediate or longitudinal frame. Section properties are the effective ones."""

    ordered = ("web_thickness < web_height", "span_in_zone <= span")

    material: str | None = material_name("Material of the frame")
    span: float | None = quantity("Span of the frame; the chord if it is curved", "m", 0.2, 15)
    span_in_zone: float | None = quantity(
        "Part of a transverse frame's span within the zone where framing must be ice-strengthened", "m", 0, 15
    )
    supports: str | None = choice(
        "How a transverse frame is held: fixed at both ends (as between wing tanks), fixed at one end (tank top to a "
        "single deck), continuous over several decks or stringers, or simply supported between two decks",
        ["both ends fixed", "one end fixed", "continuous", "simply supported"],
    )
    continuous: bool | None = flag("A longitudinal frame acts as a continuous beam with brackets")
    boundary_factor: float | None = stated(
        quantity("Boundary factor m of a longitudinal frame held otherwise", "", 2, 13.3), SIDE_STRUCTURE
    )
    profile: str | None = choice(
        "Shape of the section", {"flat bar": (), "tee": ("T",), "angle": ("L",), "bulb flat": ("bulb", "HP")}
    )
    web_angle: float | None = quantity("Smaller angle between the frame's web and the shell", "deg", 10, 90)
    web_height: float | None = quantity("Height of the frame's web", "mm", 30, 2000)
    web_thickness: float | None = quantity("Thickness of the frame's web", "mm", 2, 100)
    section_modulus: float | None = quantity("Section modulus of the frame with its attached plate", "cm3", 2, 50000)
    shear_area: float | None = quantity("Effective shear area of the frame, without brackets", "cm2", 0.5, 1000)
    bracket_thickness: float | None = quantity("Thickness of the frame's thinnest end bracket", "mm", 2, 100)
    bracketed: bool | None = flag("A transverse frame has brackets at its supports")
    tripping_spacing: float | None = quantity(
        "Greatest distance between supports against tripping; the span if there are none", "mm", 100, 15000
    )


class DeckEdge(Component):
    """A deck, tank boundary or bulkhead that takes the place of a frame."""

    material: str | None = material_name("Material of the plate")
    thickness: float | None = quantity("Thickness of the plate next to the shell", "mm", 2, 100)
    depth: float | None = quantity("Distance from the shell over which the plate has that thickness", "mm", 30, 90000)


class Plating(Component):
    """A field of shell plating with one thickness and one frame spacing."""

    framing: str | None = choice(
        "Direction of the frames", {"transverse": ("vertical",), "longitudinal": ("horizontal",)}
    )
    spacing: float | None = quantity("Frame spacing along the plate, counting intermediate frames", "m", 0.1, 2)
    material: str | None = material_name("Material of the plating")
    thickness: float | None = quantity("Thickness of the plating, as built", "mm", 2, 150)


class Panel(Plating):
    """A field of plating with its frames."""

    frames: dict[str, Frame] = parts("Frames of the panel, one for each section or span")
    decks: dict[str, DeckEdge] = parts("Decks, tank boundaries and bulkheads that stand in for a frame")
