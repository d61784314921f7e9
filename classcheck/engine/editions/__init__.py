"""Editions: which one applies, and one that is written as changes to another."""
