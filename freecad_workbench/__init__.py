"""Everything that touches FreeCAD. Scripts use `freecad_workbench.api`; the rest may change."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
