"""A rudder as a beam on its bearings, and its outline for a sketch."""
