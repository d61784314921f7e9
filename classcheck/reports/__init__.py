"""How a result looks. Reports only read a result."""
