"""Formulas: their tree, their parser, and their translations to Python, NumPy and sympy."""
