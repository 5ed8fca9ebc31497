"""Results as tables and text. Knows nothing of any code."""
