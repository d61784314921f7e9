"""The reports of a sizing or a sweep."""
