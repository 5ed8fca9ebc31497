"""Kinds of load and their combinations."""
