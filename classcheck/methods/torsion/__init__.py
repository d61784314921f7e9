"""Torsional vibration of a shaft line. Rules call `api` and `parts`; `parts` and `tree` need no NumPy."""
