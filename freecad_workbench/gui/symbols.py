"""Small symbols that show supports, point loads and joints in the 3D view."""

from typing import Any

from pivy import coin

from calc_core.report.colours import colour_of
from freecad_workbench.objects import proxies

_SIZE = 200.0  # mm
_PLAIN = (0.45, 0.25, 0.55)


def _part(shape: Any, level: float, **sizes: float) -> Any:
    group, place = coin.SoSeparator(), coin.SoTranslation()
    place.translation = (0, level * _SIZE, 0)
    for name, size in sizes.items():
        setattr(shape, name, size * _SIZE)
    group.addChild(place)
    group.addChild(shape)
    return group


def symbol(obj: Any) -> list[Any]:
    """Coin's shapes stand along y, so each symbol is built pointing up y at the origin, and then turned."""
    colour = _PLAIN
    if proxies.is_a(obj, proxies.Component):
        direction, parts = (0.0, 0.0, 1.0), [_part(coin.SoSphere(), 0, radius=0.45)]
        if obj.Coloured and getattr(obj, "CheckStatus", ""):
            colour = colour_of(obj.CheckStatus, getattr(obj, "Utilisation", 0.0))
    elif proxies.is_a(obj, proxies.Support):
        direction = (0.0, 0.0, 1.0)
        if obj.Kind == "fixed":
            parts = [_part(coin.SoCube(), -0.15, width=2, height=0.3, depth=2)]
        else:
            parts = [_part(coin.SoCone(), -0.75, bottomRadius=0.7, height=1.5)]
            parts += [_part(coin.SoSphere(), -1.8, radius=0.3)] * (obj.Kind == "roller")
    elif proxies.is_a(obj, proxies.PointLoad) and obj.Force_kN.Length:
        direction = tuple(obj.Force_kN)
        parts = [
            _part(coin.SoCone(), -0.75, bottomRadius=0.35, height=1.5),
            _part(coin.SoCylinder(), -3, radius=0.1, height=3),
        ]
    else:
        return []
    place, paint = coin.SoTransform(), coin.SoBaseColor()
    place.translation = tuple(obj.Point)
    place.rotation = coin.SbRotation(coin.SbVec3f(0, 1, 0), coin.SbVec3f(*direction))
    paint.rgb = colour
    return [place, paint, *parts]
