"""Tools for those who maintain the shipped packs. They are not installed with the package."""
