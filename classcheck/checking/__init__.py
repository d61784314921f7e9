"""The job of `check`: one design, and what has changed since its last revision."""
