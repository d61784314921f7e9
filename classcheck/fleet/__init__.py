"""The job of `check` on many designs at once."""
