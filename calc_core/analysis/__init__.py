"""Analysis of the frame: statics, sway and the forces along each member."""
