"""Starts FreeCAD for the command line, and keeps its chatter out of our output. Needs only the standard library."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from freecad_workbench import ROOT
from freecad_workbench.arguments import NOT_CHECKABLE, needs_gui, parse

# Settings of our own leave the user's alone. They skip the Start page, on which 0.20 dies when run as root, and
# BIM's welcome, which would wait for a click.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General">
  <FCText Name="AutoloadModule">PartWorkbench</FCText><FCBool Name="ShowSplasher" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="View">
  <FCBool Name="UseAutoRotation" Value="0"/><FCBool Name="UseNavigationAnimations" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="Document">
  <FCBool Name="RecoveryEnabled" Value="0"/><FCBool Name="AutoSaveEnabled" Value="0"/>
</FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="BIM"><FCBool Name="FirstTime" Value="0"/></FCParamGroup>
<FCParamGroup Name="Start">
  <FCBool Name="ShowOnStartup" Value="0"/><FCBool Name="Migration2024Complete" Value="1"/>
</FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""
_START = """import sys
sys.path.insert(0, {root!r})
from freecad_workbench.session import run_session
run_session({arguments!r}, {output}, {errors}, {status!r})
"""


def _program(gui: bool) -> list[str] | None:
    names = ("freecad", "FreeCAD") if gui else ("freecadcmd", "FreeCADCmd")
    program = next(filter(None, map(shutil.which, names)), None)
    if program and gui and shutil.which("xvfb-run"):
        return ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1100x24", program]
    has_screen = sys.platform != "linux" or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    return [program] if program and (has_screen or not gui) else None


def launch(arguments: list[str]) -> int:
    gui = needs_gui(parse(arguments))
    program = _program(gui)
    if program is None:
        missing = "FreeCAD, or a screen or Xvfb for it," if gui else "FreeCAD"
        print(f"structcheck: {missing} was not found. Run './structcheck demo' once to set it up.", file=sys.stderr)
        return NOT_CHECKABLE

    import fcntl

    with TemporaryDirectory(prefix="structcheck-") as name:
        folder = Path(name)
        settings, start, status, log = (folder / n for n in ("user.cfg", "structcheck_start.py", "status", "log"))
        # High numbers, since xvfb-run takes 3 for itself.
        output, errors = (fcntl.fcntl(stream, fcntl.F_DUPFD, 20) for stream in (1, 2))
        settings.write_text(_SETTINGS)
        start.write_text(
            _START.format(root=str(ROOT), arguments=arguments, output=output, errors=errors, status=str(status)),
            "utf-8",
        )
        environment = {key: value for key, value in os.environ.items() if key not in ("PYTHONHOME", "VIRTUAL_ENV")}
        environment["PYTHONUTF8"] = "1"
        if program[0] == "xvfb-run":
            environment["QT_QPA_PLATFORM"] = "xcb"
        with log.open("wb") as chatter:
            command = [*program, "-u", str(settings), "-M", str(ROOT), str(start)]
            subprocess.run(
                command, stdout=chatter, stderr=chatter, pass_fds=(output, errors), env=environment, check=False
            )
        if status.exists():
            return int(status.read_text())
        last_words = "\n".join(log.read_text(errors="replace").splitlines()[-15:])
        print(f"structcheck: FreeCAD stopped before it had finished.\n{last_words}", file=sys.stderr)
        return NOT_CHECKABLE


if __name__ == "__main__":
    try:
        sys.exit(launch(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
