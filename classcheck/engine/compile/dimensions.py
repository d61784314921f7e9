"""The earlier home of the dimension check."""

from classcheck.expressions.dimensions import Dimensions

__all__ = ["Dimensions"]
