"""Checks of cables, and of what they ask of their anchors."""
