"""A user's mouse and keyboard: events go through the X server, so only what is in sight can be clicked."""

import ctypes
import os
from functools import cache

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

WINDOW = FreeCADGui.getMainWindow()
_KEYSYMS = {"Return": 0xFF0D, "Ctrl": 0xFFE3, "Shift": 0xFFE1}


def settle(milliseconds=250):
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(milliseconds, loop.quit)
    getattr(loop, "exec", loop.exec_)()
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def wait_for(condition):
    for _ in range(400):
        if found := condition():
            return found
        settle(50)
    raise AssertionError(f"This never came about: line {condition.__code__.co_firstlineno} of {condition.__module__}")


def widget(name):
    return next(found for found in WINDOW.findChildren(QtGui.QWidget, name) if found.isVisibleTo(WINDOW))


@cache
def _server():
    assert "xvfb-run" in os.environ.get("XAUTHORITY", ""), "These events are only for a screen of our own"
    xlib = ctypes.CDLL("libX11.so.6")
    xlib.XOpenDisplay.restype, xlib.XKeysymToKeycode.restype = ctypes.c_void_p, ctypes.c_ubyte
    return xlib, ctypes.CDLL("libXtst.so.6"), ctypes.c_void_p(xlib.XOpenDisplay(None))


def _send(kind, *values):
    xlib, xtest, display = _server()
    getattr(xtest, f"XTestFake{kind}Event")(display, *values, ctypes.c_ulong(0))
    xlib.XSync(display, 0)


def _on_screen(target, point):
    """In the screen's own pixels, which Qt scales."""
    xlib, _, display = _server()
    inside, x, y = target.mapTo(target.window(), point) * target.devicePixelRatioF(), ctypes.c_int(), ctypes.c_int()
    windows = (ctypes.c_ulong(own) for own in (int(target.window().winId()), xlib.XDefaultRootWindow(display)))
    answers = map(ctypes.byref, (x, y, ctypes.c_ulong()))
    xlib.XTranslateCoordinates(display, *windows, inside.x(), inside.y(), *answers)
    return x.value, y.value


def _press(target, point, times):
    x, y = _on_screen(target, point)
    # No window manager hands out the focus.
    target.window().activateWindow()
    for shift in (2, 0):
        _send("Motion", -1, x + shift, y)
        settle(60)
    for is_down in (1, 0) * times:
        _send("Button", 1, is_down)


def click(target, point=None, times=1):
    for area in WINDOW.findChildren(QtGui.QScrollArea):
        if area.widget() and area.widget().isAncestorOf(target):
            area.ensureWidgetVisible(target)
    _press(target, point or target.rect().center(), times)
    settle(450)  # longer than a double click


def _strike(*keys):
    xlib, _, display = _server()
    codes = []
    for key in keys:
        symbol = _KEYSYMS.get(key) or ord(key)
        code = xlib.XKeysymToKeycode(display, ctypes.c_ulong(symbol))
        if xlib.XKeycodeToKeysym(display, code, 0) != symbol:
            codes.append(xlib.XKeysymToKeycode(display, ctypes.c_ulong(_KEYSYMS["Shift"])))
        codes.append(code)
    for code, is_down in (*((code, 1) for code in codes), *((code, 0) for code in reversed(codes))):
        _send("Key", code, is_down)


def keys(*together):
    WINDOW.activateWindow()
    settle()
    _strike(*together)
    settle()


def _replace_text(text):
    _strike("Ctrl", "a")
    for letter in text:
        _strike(letter)


def type_into(name, text):
    click(widget(name))
    _replace_text(text)
    settle()


def choose(name, text):
    box = widget(name)
    click(box, QtCore.QPoint(box.width() - 8, box.height() // 2))
    view, index = box.view(), box.model().index(box.findText(text), 0)
    assert index.isValid(), text
    view.scrollTo(index)
    click(view.viewport(), QtCore.QPoint(15, view.visualRect(index).center().y()))


def tool(command):
    def find():
        buttons = (b for bar in WINDOW.findChildren(QtGui.QToolBar) for b in bar.findChildren(QtGui.QToolButton))
        named = (b for b in buttons if b.defaultAction() and b.defaultAction().objectName() == command)
        return next((b for b in named if b.isVisible() and b.isEnabled()), None)

    click(wait_for(find))


def ok():
    boxes = (box for box in WINDOW.findChildren(QtGui.QDialogButtonBox) if box.isVisibleTo(WINDOW))
    click(next(boxes).button(QtGui.QDialogButtonBox.Ok))


def click_row(table, row, times=1):
    click(table.viewport(), table.visualRect(table.model().index(row, 0)).center(), times)


def click_model(point):
    """Where a point of the model appears in the 3D view."""
    x, y = FreeCADGui.ActiveDocument.ActiveView.getPointOnScreen(FreeCAD.Vector(*point))
    canvas = WINDOW.findChild(QtGui.QMdiArea).activeSubWindow().findChild(QtGui.QGraphicsView).viewport()
    scale = canvas.devicePixelRatioF()
    click(canvas, QtCore.QPoint(round(x / scale), round(canvas.height() - 1 - y / scale)))


def answer_questions():
    """From 1.0 FreeCAD offers to recompute an old file, and warns before saving it."""
    dialog = QtGui.QApplication.activeModalWidget()
    if box := dialog and dialog.findChild(QtGui.QDialogButtonBox, "qt_msgbox_buttonbox"):
        saving = (own for own in box.buttons() if own.text().replace("&", "") == "Save")
        button = box.button(QtGui.QDialogButtonBox.No) or next(saving, box.buttons()[0])
        _press(button, button.rect().center(), 1)


def with_file(path, action):
    """Do what opens a file dialog, and type the path into that."""
    timer, tries = QtCore.QTimer(interval=500), []

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if not (field := dialog and dialog.findChild(QtGui.QLineEdit, "fileNameEdit")):
            return
        tries.append(field.text())
        if len(tries) > 20:
            dialog.reject()  # or the test would hang
        elif field.text() == str(path):
            _strike("Return")
        elif field.hasFocus():
            _replace_text(str(path))
        else:
            _press(field, field.rect().center(), 1)

    timer.timeout.connect(answer)
    timer.start()
    try:
        action()
        wait_for(lambda: tries)
        settle(600)
    finally:
        timer.stop()
    assert tries[-1] == str(path), tries
    settle()
