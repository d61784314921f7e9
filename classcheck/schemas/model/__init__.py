"""The design model: every input that a rule can read, with its description, unit and plausible range."""
