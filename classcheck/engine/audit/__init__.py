"""Auditing a supplier's claims: which figures are wrong, why, and whether it matters."""
