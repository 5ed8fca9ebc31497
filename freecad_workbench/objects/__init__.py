"""Our document objects. Saved files hold these module, class and property names, so they never change."""
