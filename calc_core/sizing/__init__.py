"""Finding the lightest catalogue sections that pass."""
