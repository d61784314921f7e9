"""The hull of an ice-strengthened ship."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import choice, flag, material_name, part, parts, quantity
from classcheck.schemas.design.girder import Stringer, StructuralAnalysis, WebFrame
from classcheck.schemas.design.panel import Panel, Plating
from classcheck.schemas.design.waterline import DraughtMark, LowerIceWaterline, UpperIceWaterline


class HullRegion(Component):
    """The ice belt and its framing in the bow, midbody or stern region."""

    overlap: float | None = quantity(
        "How far the bow or midbody region reaches aft past its borderline of the parallel body", "m", 0, 100
    )
    belt_above: float | None = quantity("Height of the ice belt plating above the upper ice waterline", "m", 0, 20)
    belt_below: float | None = quantity("Depth of the ice belt plating below the lower ice waterline", "m", 0, 20)
    framing_above: float | None = quantity("Height of strengthened framing above the upper ice waterline", "m", 0, 20)
    framing_below: float | None = quantity("Depth of strengthened framing below the lower ice waterline", "m", 0, 20)
    deck_at_top: bool | None = flag("The strengthened framing ends above at a deck or tank boundary")
    deck_at_bottom: bool | None = flag("The strengthened framing ends below at a deck, tank top or tank boundary")
    framing_to_tank_top: bool | None = flag(
        "The strengthened framing reaches the tank top or below the top of the floors"
    )
    has_stringers: bool | None = flag("The region has ice stringers, or deck strips that serve as such")
    has_web_frames: bool | None = flag("The region has web frames that carry stringers or longitudinal frames")
    panels: dict[str, Panel] = parts("Fields of ice belt plating, with their frames")
    stringers: dict[str, Stringer] = parts("Ice stringers")
    web_frames: dict[str, WebFrame] = parts("Web frames")
    analyses: dict[str, StructuralAnalysis] = parts("Direct analyses")


class ForeFoot(Component):
    """The shell below the ice belt at the bow."""

    length: float | None = quantity(
        "How far the strengthening reaches abaft the point where the bow profile leaves the keel line", "m", 0, 100
    )
    main_frame_spacing: float | None = quantity("Spacing of the main frames at the fore foot", "m", 0.2, 5)
    panels: dict[str, Plating] = parts("Fields of plating")


class UpperBowBelt(Component):
    """The shell above the ice belt at the bow."""

    top: float | None = quantity("Height of the upper bow ice belt's top above the upper ice waterline", "m", 0, 25)
    length: float | None = quantity(
        "How far the upper bow ice belt reaches abaft the forward perpendicular", "m", 0, 300
    )
    panels: dict[str, Plating] = parts("Fields of plating")


class BowPlating(Component):
    """Plating that meets the ice head on."""

    material: str | None = material_name("Material of the stem or plating")
    thickness: float | None = quantity(
        "Plate thickness; for a bar stem, that of the shell plates it joins", "mm", 2, 150
    )
    spacing: float | None = quantity("Spacing of the members that support the plate", "m", 0.1, 3)
    vertical_member_spacing: float | None = quantity("Spacing of the vertical supporting members", "m", 0.1, 10)
    bracket_spacing: float | None = quantity("Spacing of the supporting floors or brackets", "m", 0.1, 5)
    bracket_thickness: float | None = quantity("Thickness of the supporting floors or brackets", "mm", 2, 100)


class Stem(BowPlating):
    """The stem."""

    construction: str | None = choice("How the stem is built", {"bar": (), "shaped plate": ("plate",)})
    top: float | None = quantity("Height of the stem's reinforcement above the upper ice waterline", "m", 0, 25)
    from_keel: bool | None = flag("The stem's reinforcement starts at the keel")


class SeaChest(Component):
    """The cooling water inlet chest that is arranged for ice."""

    volume: float | None = quantity("Volume of the sea chest", "m3", 0.05, 500)
    auxiliary_power: float | None = quantity("Output of the auxiliary engines needed to run the ship", "kW", 0, 100000)
    strainer_area: float | None = quantity("Open area of the strainer plates", "m2", 0.002, 50)
    pipe_area: float | None = quantity("Cross-section of the inlet pipe", "m2", 0.0005, 10)


class Hull(Component):
    """Form, ice belt and side structure."""

    ordered = (
        "lower_waterline.draught <= upper_waterline.draught",
        "lower_waterline.bow_length < upper_waterline.length",
        "lower_waterline.parallel_length < upper_waterline.length",
        "summer_draught <= fresh_water_draught",
    )

    bulbous_bow: bool | None = flag("The bow has a bulb")
    blunt: bool | None = flag("Somewhere on the bow the waterline angle is 30° or more and the flare angle 75° or more")
    form_unknown: bool | None = flag("The bow form of a ship begun before September 2003 is hard to obtain")
    summer_draught: float | None = quantity("Draught at the summer load line", "m", 0.5, 30)
    fresh_water_draught: float | None = quantity("Draught at the summer load line in fresh water", "m", 0.5, 31)
    upper_waterline: UpperIceWaterline | None = part("Upper ice waterline")
    lower_waterline: LowerIceWaterline | None = part("Lower ice waterline")
    draught_mark: DraughtMark | None = part("Ice class draught marking")
    bow: HullRegion | None = part("Bow region")
    midbody: HullRegion | None = part("Midbody region")
    stern: HullRegion | None = part("Stern region")
    fore_foot: ForeFoot | None = part("Fore foot")
    upper_bow_belt: UpperBowBelt | None = part("Upper bow ice belt")
    stem: Stem | None = part("Stem")
    blunt_bow: BowPlating | None = part("Blunt part of the bow")
    sea_chest: SeaChest | None = part("Sea chest for ice")
