"""Comparing two editions: the changes between them, and their impact on designs."""
