"""Reference cases. An adapter takes a case's inputs, and returns a function from a result's name to its value."""
