"""From drawn solids to a joined, supported frame."""
