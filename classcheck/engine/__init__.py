"""Applying rules to a design. It knows nothing of ships."""
