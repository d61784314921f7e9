"""An edition that is written as changes to another."""
