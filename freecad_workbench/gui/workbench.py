"""The workbench. This module is loaded at every start of FreeCAD, so it imports nothing heavy."""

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
        from freecad_workbench import missing_packages

        missing = missing_packages.announce(self)
        if missing_packages.stops_work(missing):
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
