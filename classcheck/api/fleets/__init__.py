"""The parts of `check_fleet`: finding the designs, naming the outputs, and sharing out the work."""
