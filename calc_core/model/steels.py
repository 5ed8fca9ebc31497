"""Grades of structural and of sheet steel, with their strengths by thickness."""

from typing import NamedTuple

MPA = 1e6
STEEL_DENSITY = 7850.0


class Band(NamedTuple):
    """One row of a grade's table: its strengths in MPa, up to a thickness in mm."""

    thickness: float
    design: float  # Ry
    nominal: float  # Ryn or fy
    ultimate: float  # Run or fu


def _en(*bands: tuple[float, float, float]) -> tuple[Band, ...]:
    """Make the rows of an EN grade from its thickness, fy and fu. Under SP it has Ry = fy / 1.05."""
    return tuple(Band(thickness, fy / 1.05, fy, fu) for thickness, fy, fu in bands)


# SP 16.13330.2017 annex V for rolled shapes, and EN 1993-1-1 table 3.1.
STEELS: dict[str, tuple[Band, ...]] = {
    "C235": (Band(20, 230, 235, 360), Band(40, 220, 225, 360)),
    "C245": (Band(20, 240, 245, 370), Band(40, 230, 235, 370)),
    "C255": (Band(10, 250, 255, 380), Band(20, 240, 245, 370), Band(40, 230, 235, 370)),
    "C345": (Band(10, 340, 345, 470), Band(20, 320, 325, 470), Band(40, 300, 305, 460)),
    "C355": (Band(16, 350, 355, 470), Band(40, 340, 345, 470)),
    "C390": (Band(10, 380, 390, 520), Band(20, 370, 380, 500), Band(40, 360, 370, 490)),
    "C440": (Band(50, 430, 440, 540),),
    "S235": _en((40, 235, 360), (80, 215, 360)),
    "S275": _en((40, 275, 430), (80, 255, 410)),
    "S355": _en((40, 355, 490), (80, 335, 470)),
    "S420": _en((40, 420, 520), (80, 390, 500)),
    "S460": _en((40, 460, 540), (80, 430, 530)),
}
# ASTM's least strengths in its metric editions, and the commonest grades of China, Canada, Australia and Japan.
FOREIGN_STEELS: dict[str, tuple[Band, ...]] = {
    "A36": _en((200, 250, 400)),
    "A53-A": _en((60, 205, 330)),
    "A53-B": _en((60, 240, 415)),
    "A500-A": _en((25, 270, 310)),
    "A500-A round": _en((25, 230, 310)),
    "A500-B": _en((25, 315, 400)),
    "A500-B round": _en((25, 290, 400)),
    "A500-C": _en((25, 345, 425)),
    "A500-C round": _en((25, 315, 425)),
    "A501": _en((25, 250, 400)),
    "A529-50": _en((40, 345, 450)),
    "A529-55": _en((40, 380, 485)),
    "A572-42": _en((150, 290, 415)),
    "A572-50": _en((100, 345, 450)),
    "A572-55": _en((50, 380, 485)),
    "A572-60": _en((32, 415, 520)),
    "A572-65": _en((32, 450, 550)),
    "A588": _en((100, 345, 485)),
    "A709-36": _en((100, 250, 400)),
    "A709-50": _en((100, 345, 450)),
    "A913-50": _en((125, 345, 450)),
    "A913-65": _en((125, 450, 550)),
    "A992": _en((125, 345, 450)),
    "A1085": _en((25, 345, 450)),
    "Steel Q235": _en((16, 235, 370), (40, 225, 370)),
    "Steel Q345": _en((16, 345, 470), (40, 335, 470)),
    "Steel Q355": _en((16, 355, 470), (40, 345, 470)),
    "Steel 300W": _en((40, 300, 440)),
    "Steel 350W": _en((40, 350, 450)),
    "Steel 300PLUS": _en((17, 300, 440), (40, 280, 440)),
    "Steel SS400": _en((16, 245, 400), (40, 235, 400)),
    "Steel SM490": _en((16, 325, 490), (40, 315, 490)),
}
# Plate and tube, where SP gives them other values than shapes.
PLATE_STEELS: dict[str, tuple[Band, ...]] = {
    "C255": (Band(20, 240, 255, 370), Band(40, 230, 235, 370)),
    "C390": (Band(50, 380, 390, 520),),
}
# Coated sheet: EN 1993-1-3 table 3.1b and EN 10346.
SHEET_STEELS = {
    "S220GD": _en((15, 220, 300)),
    "S250GD": _en((15, 250, 330)),
    "S280GD": _en((15, 280, 360)),
    "S320GD": _en((15, 320, 390)),
    "S350GD": _en((15, 350, 420)),
    "S390GD": _en((15, 390, 460)),
    "S420GD": _en((15, 420, 480)),
    "S450GD": _en((15, 450, 510)),
    "S550GD": _en((15, 550, 560)),
}


class SteelStrength(NamedTuple):
    """The strengths of one grade at one thickness."""

    design: float  # Ry of SP 16.13330
    nominal: float  # fy of EN 1993-1-1
    ultimate: float
    beyond_table: bool


def steel_strength(grade: str, thickness: float, plate: bool) -> SteelStrength:
    """Look up the strengths for the thickest plate of a section. `plate` is false for a rolled shape.

    Past the table's last thickness its last row is cut by more than the product standards cut theirs.
    """
    bands = (SHEET_STEELS | STEELS | FOREIGN_STEELS | (PLATE_STEELS if plate else {}))[grade]
    thickness_mm = round(thickness * 1000, 2)
    band = next((band for band in bands if thickness_mm <= band.thickness), bands[-1])
    beyond_table = thickness_mm > band.thickness
    cut = 1.0
    if beyond_table:
        cut = 0.85 if thickness_mm <= 150 else 0.75
    return SteelStrength(
        design=cut * band.design * MPA,
        nominal=cut * band.nominal * MPA,
        ultimate=cut * band.ultimate * MPA,
        beyond_table=beyond_table,
    )
