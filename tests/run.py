"""Runs pytest inside FreeCAD; `./structcheck test` starts this."""

import os
import sys
from pathlib import Path

import pytest

# FreeCAD's own messages would bury pytest's.
log = Path(".pytest_cache/freecad.log")
log.parent.mkdir(exist_ok=True)
with log.open("w") as file:
    for stream in (1, 2):
        os.dup2(file.fileno(), stream)

sys.path.pop(0)  # this folder, whose modules are imported as tests.*
sys.exit(int(pytest.main(["--capture=sys", "-p", "no:faulthandler", *sys.argv[1:]])))
