"""The jobs of `rules list`, `show`, `lint`, `test` and `coverage`."""
