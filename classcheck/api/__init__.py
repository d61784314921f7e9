"""The functions behind `classcheck.__all__`: one for each command."""
