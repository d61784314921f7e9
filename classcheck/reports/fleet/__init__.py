"""The summary of many designs."""
