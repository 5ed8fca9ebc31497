"""Runs pytest inside FreeCAD; `./structcheck test` starts this."""

import os
import sys
from pathlib import Path

import pytest

cache = Path(os.environ.get("STRUCTCHECK_TEST_CACHE", ".pytest_cache"))

# FreeCAD's own messages would bury pytest's.
cache.mkdir(parents=True, exist_ok=True)
with (cache / "freecad.log").open("w") as file:
    for stream in (1, 2):
        os.dup2(file.fileno(), stream)

sys.path.pop(0)  # this folder, whose modules are imported as tests.*
sys.exit(int(pytest.main(["--capture=sys", "-p", "no:faulthandler", "-o", f"cache_dir={cache}", *sys.argv[1:]])))
