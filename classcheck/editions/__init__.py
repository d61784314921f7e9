"""The jobs of `rules new` and `rules diff`: starting an edition, and comparing two."""
