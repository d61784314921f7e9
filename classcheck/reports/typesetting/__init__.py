"""Formulas, and the steps that use them, as HTML for the PDF and the browser."""
