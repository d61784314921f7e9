"""Working through the graph, and turning its steps into the rows of the matrix."""
