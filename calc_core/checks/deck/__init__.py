"""Profiled steel deck, and composite slabs on it."""
