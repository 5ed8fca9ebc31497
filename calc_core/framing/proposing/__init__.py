"""Where a model stands if no support is given: on the ground, on raised feet, and on masonry that is left out."""
