"""The workbench. This module is loaded at every start of FreeCAD, so it imports nothing heavy."""

from importlib.util import find_spec

import FreeCAD
import FreeCADGui

from freecad_workbench import ROOT


def icon(name: str) -> str:
    return str(ROOT / "icons" / f"{name}.svg")


def add_resources() -> None:
    FreeCADGui.addIconPath(str(ROOT / "icons"))
    FreeCADGui.addLanguagePath(str(ROOT / "translations"))
    FreeCADGui.updateLocale()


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
        from freecad_workbench.gui.commands import TOOLBARS, register
        from freecad_workbench.gui.preferences import PreferencePage

        FreeCADGui.addPreferencePage(PreferencePage, "StructCheck")
        menu = []
        for title, commands in TOOLBARS.items():
            names = register(commands)
            self.appendToolbar(title, names)
            menu += ["Separator", *names]
        self.appendMenu("Struct&Check", menu[1:])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
