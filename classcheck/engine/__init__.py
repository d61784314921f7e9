"""What follows from a design and the rules."""
