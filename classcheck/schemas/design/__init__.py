"""The design model: a pydantic class for each kind of component."""
