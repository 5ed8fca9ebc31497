"""Rolled and welded steel members, to SP 16.13330 and EN 1993-1-1."""
