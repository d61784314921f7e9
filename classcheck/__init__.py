"""Check a design against classification rules, clause by clause."""
