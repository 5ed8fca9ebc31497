"""The panel of First look, and its three pages."""
