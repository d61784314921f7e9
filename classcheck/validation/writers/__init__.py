"""The listings and the validation report of packs."""
