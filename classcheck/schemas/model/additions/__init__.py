"""Further fields of the main components, by topic."""
