"""Cold-formed thin-walled members, to EN 1993-1-3 and to the Direct Strength Method of AISI S100."""
