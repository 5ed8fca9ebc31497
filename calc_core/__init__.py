"""Structural analysis and member checks, in SI units. Needs neither FreeCAD nor Qt."""
