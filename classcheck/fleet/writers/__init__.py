"""The summaries of a fleet."""
