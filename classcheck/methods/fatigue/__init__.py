"""S-N curves, and the damage that a spectrum of loads does."""
