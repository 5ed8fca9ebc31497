"""Runs pytest inside FreeCAD; `./structcheck test` starts this."""

import sys

import pytest

sys.path.pop(0)  # this folder, whose modules are imported as tests.*
sys.exit(int(pytest.main(["--capture=sys", "-p", "no:faulthandler", *sys.argv[1:]])))
