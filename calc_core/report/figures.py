"""Pictures by matplotlib, which is imported only when one is drawn."""

from io import BytesIO
from typing import Any

from calc_core.errors import CheckError

WIDTH = 3.8  # inches, so that the lettering suits a task panel


def new_figure(height: float, pixels: int) -> Any:
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise CheckError("The picture needs the Python package matplotlib. Install it for FreeCAD's Python.") from None
    return Figure(figsize=(WIDTH, height), dpi=pixels / WIDTH, facecolor="white", constrained_layout=True)


def as_png(figure: Any) -> bytes:
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    file = BytesIO()
    FigureCanvasAgg(figure).print_png(file)
    return file.getvalue()
