"""Data only: the design model, the rule format, and the rows and trace of a result."""
