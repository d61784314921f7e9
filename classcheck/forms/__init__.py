"""The jobs of `template`, `convert` and `schema`."""
