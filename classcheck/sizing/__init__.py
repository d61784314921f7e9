"""The jobs of `size` and `sweep`: varying the inputs of a design."""
