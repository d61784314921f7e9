"""Reading designs and claims from workbooks and CSV files."""
