"""The version that every report states."""

__version__ = "1.0.0"
