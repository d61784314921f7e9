"""Finding and reading packs, and choosing an edition."""
