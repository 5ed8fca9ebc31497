"""Member checks, one package a subject."""
