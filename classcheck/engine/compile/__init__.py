"""From a rule as written to one that can be evaluated."""
