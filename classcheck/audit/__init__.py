"""The job of `audit`: which of a supplier's values are wrong, why, and whether it matters."""
