"""The ice waterlines of a hull, and the mark that shows the upper one."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import quantity


class IceWaterline(Component):
    """The form of the hull at one ice waterline."""

    draught: float | None = quantity("Draught amidships at this waterline", "m", 0.5, 30)
    bow_length: float | None = quantity("Length of the bow, forward of the parallel midbody", "m", 1, 250)
    parallel_length: float | None = quantity("Length of the parallel midbody", "m", 0, 450)
    bow_area: float | None = quantity("Waterplane area of the bow, both sides", "m2", 1, 12000)
    waterline_angle: float | None = quantity("Angle of the waterline to the centreline, at B/4", "deg", 2, 90)
    stem_rake: float | None = quantity("Angle of the stem to the horizontal, at the centreline", "deg", 2, 90)
    bow_rake: float | None = quantity("Angle of the bow's buttock to the horizontal, at B/4", "deg", 2, 90)


class UpperIceWaterline(IceWaterline):
    """The envelope of the deepest waterlines in ice (UIWL)."""

    ordered = ("least_draught <= draught", "breadth < length", "bow_length < length", "parallel_length < length")

    length: float | None = quantity("Length between perpendiculars at the upper ice waterline", "m", 5, 500)
    breadth: float | None = quantity("Greatest breadth at the upper ice waterline", "m", 2, 90)
    displacement: float | None = quantity("Greatest displacement at the upper ice waterline", "t", 10, 700000)
    least_draught: float | None = quantity(
        "Draught of the upper ice waterline where it lies lowest along the ship", "m", 0.3, 30
    )


class LowerIceWaterline(IceWaterline):
    """The envelope of the lightest waterlines in ice (LIWL)."""

    forward_draught: float | None = quantity(
        "Draught of the lower ice waterline at the forward perpendicular", "m", 0.1, 30
    )


class DraughtMark(Component):
    """The warning triangle and the ice class draught mark on the ship's side."""

    draught: float | None = quantity("Draught amidships at which the ice mark is placed", "m", 0.5, 30)
    offset: float | None = quantity(
        "Distance of the ice mark abaft the centre of the load line ring, or the timber mark's upright", "mm", 50, 5000
    )
    length: float | None = quantity("Length of the ice mark's line", "mm", 20, 2000)
    line_width: float | None = quantity("Width of the lines of the ice mark and the triangle", "mm", 2, 200)
    triangle_side: float | None = quantity("Side of the warning triangle", "mm", 20, 2000)
    triangle_height: float | None = quantity(
        "Height of the triangle's upper edge above the fresh water summer load line", "mm", 10, 5000
    )
    deck_line_height: float | None = quantity(
        "Height of the deck line above the fresh water summer load line", "mm", 10, 40000
    )
    thickness: float | None = quantity("Thickness of the plate that the marks are cut from", "mm", 0.5, 50)
