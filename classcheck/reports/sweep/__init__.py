"""A sweep's tables and plots."""
