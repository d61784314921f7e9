"""Varying a design's inputs: sizing, sweeps on arrays, and the ranking of influences."""
