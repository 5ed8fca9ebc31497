"""Tells which Python packages FreeCAD lacks, and how to install them for this kind of FreeCAD."""

import os
import shutil
import sys
from collections.abc import Mapping
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import FreeCAD

from freecad_workbench import ROOT

translate = FreeCAD.Qt.translate

REQUIRED, FOR_XLSX = ("numpy", "scipy"), "openpyxl"
# A Linux distribution's installer: its command, and what it puts before a Python package's name.
_INSTALLERS = {
    "apt-get": ("apt install", "python3-"),
    "dnf": ("dnf install", "python3-"),
    "zypper": ("zypper install", "python3-"),
    "pacman": ("pacman -S", "python-"),
}


def find_missing() -> list[str]:
    """The required ones are really imported: a scipy that was built for another numpy is found, but fails."""
    missing = []
    for name in REQUIRED:
        try:
            import_module(name)
        except (ImportError, ValueError):
            missing.append(name)
    return missing if find_spec(FOR_XLSX) else [*missing, FOR_XLSX]


def stops_work(missing: list[str]) -> bool:
    return any(name in REQUIRED for name in missing)


def install_command(missing: list[str], prefix: Path, environment: Mapping[str, str]) -> str:
    """For a terminal. `prefix` is the folder of FreeCAD's Python."""
    names = " ".join(missing)
    if environment.get("SNAP_NAME", "").startswith("freecad"):
        return f"{environment['SNAP_NAME']}.pip install {names}"
    if "FLATPAK_ID" in environment:
        return f"flatpak run --command=python3 {environment['FLATPAK_ID']} {_pip_arguments(missing)}"
    if Path(environment.get("CONDA_PREFIX", "")) == prefix:
        return f'conda install --prefix "{prefix}" --channel conda-forge {names}'
    if prefix == Path("/usr"):
        for program, (command, start) in _INSTALLERS.items():
            if shutil.which(program):
                return f"sudo {command} {' '.join(start + name for name in missing)}"
    # FreeCAD's own builds: sys.executable is FreeCAD itself, and their folder may be read-only.
    places = (prefix / name for name in ("python.exe", "bin/python.exe", "bin/python3", "bin/python"))
    return f'"{next(filter(Path.exists, places), "python3")}" {_pip_arguments(missing)}'


def _pip_arguments(missing: list[str]) -> str:
    folder = Path(FreeCAD.getUserAppDataDir()) / "AdditionalPythonPackages"
    if FreeCAD.Version()[:2] != ["0", "20"]:
        folder /= "py{}{}".format(*sys.version_info)
    # Otherwise pip takes a scipy for the newest numpy, not for FreeCAD's.
    pin = [f"numpy=={import_module('numpy').__version__}"] if "scipy" in missing and "numpy" not in missing else []
    return f'-m pip install --upgrade --target "{folder}" {" ".join(missing + pin)}'


def advice(missing: list[str]) -> str:
    if stops_work(missing):
        what = translate("StructCheck", "StructCheck cannot work until FreeCAD's Python has: {packages}.")
    else:
        what = translate("StructCheck", "XLSX export needs the Python package {packages}. Everything else works.")
    if "APPIMAGE" in os.environ:  # its Python exists only while it runs
        how = translate("StructCheck", "Run this in a terminal while FreeCAD is open, then restart FreeCAD:")
    elif sys.platform == "win32":
        how = translate("StructCheck", "Run this in the Command Prompt, then restart FreeCAD:")
    else:
        how = translate("StructCheck", "Run this in a terminal, then restart FreeCAD:")
    command = install_command(missing, Path(sys.prefix), os.environ)
    return f"{what.format(packages=', '.join(missing))}\n\n{how}\n\n{command}"


class _WhatToInstall:
    def __init__(self, missing: list[str]) -> None:
        self.missing = missing

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": str(ROOT / "icons" / "StructCheck.svg"),
            "MenuText": translate("StructCheck", "What to install"),
            "ToolTip": translate("StructCheck", "Which Python packages are missing, and how to install them"),
        }

    def Activated(self) -> None:
        import FreeCADGui
        from PySide import QtCore, QtGui

        text = advice(self.missing)
        box = QtGui.QMessageBox(FreeCADGui.getMainWindow())
        box.setObjectName("StructCheckMissingPackages")
        box.setWindowTitle("StructCheck")
        box.setIcon(QtGui.QMessageBox.Warning if stops_work(self.missing) else QtGui.QMessageBox.Information)
        box.setText(text)
        box.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        copy = box.addButton(translate("StructCheck", "Copy the command"), QtGui.QMessageBox.AcceptRole)
        copy.clicked.connect(lambda: QtGui.QApplication.clipboard().setText(text.splitlines()[-1]))
        box.addButton(QtGui.QMessageBox.Close)
        box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        box.setModal(False)  # a script that enters the workbench must not wait for a click
        box.show()


def announce(workbench: Any) -> list[str]:
    """Show the advice, and give the workbench a command that shows it again. Returns what is missing."""
    import FreeCADGui

    missing = find_missing()
    if not missing:
        return missing
    name, command = "StructCheck_WhatToInstall", _WhatToInstall(missing)
    FreeCADGui.addCommand(name, command)
    workbench.appendMenu("Struct&Check", [name])
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/StructCheck")
    if stops_work(missing):
        workbench.appendToolbar("StructCheck", [name])
        FreeCAD.Console.PrintError(advice(missing) + "\n")
        command.Activated()
    elif not settings.GetBool("ToldOfOpenpyxl"):  # once, since one can well do without XLSX
        settings.SetBool("ToldOfOpenpyxl", True)
        command.Activated()
    return missing
