"""The Excel report, with live formulas."""
