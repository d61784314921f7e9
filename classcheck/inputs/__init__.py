"""Design and claims files, read and written."""
