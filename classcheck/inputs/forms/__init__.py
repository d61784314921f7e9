"""Writing design and claims files, and their JSON Schemas."""
