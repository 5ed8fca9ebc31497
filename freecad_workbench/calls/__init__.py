"""The functions of `api`, by subject. Scripts import them from there."""
