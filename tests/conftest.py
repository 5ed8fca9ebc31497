import os
from pathlib import Path

import pytest


@pytest.fixture
def doc():
    """A new document. All that are open afterwards are closed."""
    FreeCAD = pytest.importorskip("FreeCAD", reason="run by ./structcheck test, inside FreeCAD")
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    yield document
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    if FreeCAD.GuiUp:
        from PySide import QtCore

        # No event loop runs between tests, so the closed views would keep their memory.
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


@pytest.fixture
def shared_model():
    def find(name):
        path = Path(os.environ.get("STRUCTCHECK_MODELS", "")) / name
        if not path.is_file():
            pytest.skip(f"{name} is someone else's model: point STRUCTCHECK_MODELS at its folder")
        return path.resolve()

    return find
