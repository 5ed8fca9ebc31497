"""From an outline to its constants, family and plates."""
