"""What things are: quantities, the design model, the rule format and results; and reading them from files."""
