"""Linking rules to the components and fields of a design, as a graph."""
