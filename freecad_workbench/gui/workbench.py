"""The workbench. This module is loaded at every start of FreeCAD, so it imports nothing heavy."""

from importlib.util import find_spec

import FreeCAD
import FreeCADGui

from freecad_workbench import ROOT


def icon(name: str) -> str:
    return str(ROOT / "icons" / f"{name}.svg")


class StructCheckWorkbench(FreeCADGui.Workbench):
    MenuText = "StructCheck"
    ToolTip = "Analyse and check the structure that you have drawn"
    Icon = icon("StructCheck")

    def Initialize(self) -> None:
        missing = [name for name in ("numpy", "scipy") if find_spec(name) is None]
        if missing:
            FreeCAD.Console.PrintError(
                f"StructCheck needs {' and '.join(missing)}. Install that for FreeCAD's Python.\n"
            )
            return
        from freecad_workbench.gui.commands import COMMANDS, FRAME_COMMANDS, register

        names, for_frame = register(COMMANDS), register(FRAME_COMMANDS)
        self.appendToolbar("StructCheck", names)
        self.appendToolbar("StructCheck frame", for_frame)
        self.appendMenu("Struct&Check", [*names, "Separator", *for_frame])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
