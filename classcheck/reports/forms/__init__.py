"""Input files, written: templates, and designs and claims in another format."""
