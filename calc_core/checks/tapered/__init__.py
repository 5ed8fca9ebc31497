"""Members whose section changes along them."""
