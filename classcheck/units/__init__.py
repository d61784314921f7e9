"""Units, and how people spell numbers, units and dates."""
