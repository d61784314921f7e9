"""Looks for false passes by changing each compliant fixture in one way at a time. See docs/verification.md."""
