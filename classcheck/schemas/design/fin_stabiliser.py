"""A fin stabiliser."""

from classcheck.schemas.design.component import Component
from classcheck.schemas.design.fields import flag


class FinStabiliser(Component):
    """A fin, as far as it concerns the hull."""

    retractable: bool | None = flag("The fin retracts into the hull")
    beyond_breadth: bool | None = flag("The fin reaches outside the vessel's greatest breadth")
