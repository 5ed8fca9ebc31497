"""The legend, drawn over the 3D view so that it is in every picture of it."""

from typing import Any

from pivy import coin

from calc_core.report.colours import Colour

_ROW, _MARGIN, _WIDTH, _SWATCH = 22, 12, 280, 26  # pixels; wide enough for Coin's fallback font


class Legend:
    """Laid out in pixels from the top left corner, whatever the size of the view or the picture."""

    def __init__(self) -> None:
        self.node = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self._overlay = coin.SoAnnotation()
        self._camera = coin.SoOrthographicCamera()
        self._camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
        self._camera.nearDistance, self._camera.farDistance = 0.1, 10
        self.node.addChild(self._overlay)

    def show(self, rows: list[tuple[Colour | None, str]]) -> None:
        self._overlay.removeAllChildren()
        if not rows:
            return
        width = max(_WIDTH, *(9 * len(text) + 2 * _MARGIN + _SWATCH * bool(colour) for colour, text in rows))
        fit, picking, light, font = coin.SoCallback(), coin.SoPickStyle(), coin.SoLightModel(), coin.SoFont()
        fit.setCallback(self._fit)
        picking.style, light.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
        font.name, font.size = "DejaVu Sans", 14
        for node in (fit, self._camera, picking, light, font):
            self._overlay.addChild(node)
        self._add(_rectangle(_MARGIN, _MARGIN, width, _ROW * len(rows) + _MARGIN), (0.97, 0.97, 0.97))
        for n, (colour, text) in enumerate(rows):
            left, top = 1.7 * _MARGIN, 1.6 * _MARGIN + n * _ROW
            if colour:
                self._add(_rectangle(left, top, _SWATCH, _ROW - 4), colour)
            self._add(_text(left + (_SWATCH + 8 if colour else 0), top + 14, text), (0.0, 0.0, 0.0))

    def _add(self, nodes: list[Any], colour: Colour) -> None:
        group, paint = coin.SoSeparator(), coin.SoBaseColor()
        paint.rgb = colour
        for node in (paint, *nodes):
            group.addChild(node)
        self._overlay.addChild(group)

    def _fit(self, _: object, action: Any) -> None:
        if action.isOfType(coin.SoGLRenderAction.getClassTypeId()):
            size = coin.SoViewportRegionElement.get(action.getState()).getViewportSizePixels()
            width, height = size[0], size[1]
            # Silently, or each drawing would ask for the next.
            self._camera.enableNotify(False)
            self._camera.height, self._camera.aspectRatio = height, width / max(height, 1)
            self._camera.position = (width / 2, -height / 2, 5)
            self._camera.enableNotify(True)


def _rectangle(left: float, top: float, width: float, height: float) -> list[Any]:
    corners = coin.SoCoordinate3()
    xs, ys = (left, left, left + width, left + width), (top, top + height, top + height, top)
    corners.point.setValues(0, 4, [(x, -y, 0) for x, y in zip(xs, ys, strict=True)])
    return [corners, coin.SoFaceSet()]


def _text(left: float, baseline: float, text: str) -> list[Any]:
    place, label = coin.SoTranslation(), coin.SoText2()
    place.translation, label.string = (left, -baseline, 0), text
    return [place, label]
