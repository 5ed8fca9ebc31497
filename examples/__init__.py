"""Scripts that draw a structure, load it and check it."""
