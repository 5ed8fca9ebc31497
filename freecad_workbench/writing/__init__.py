"""From results to properties and colours on the model."""
