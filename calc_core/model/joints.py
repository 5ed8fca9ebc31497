"""Joints that the user has defined. A size of 0 was not given."""

from dataclasses import dataclass

FASTENERS = ("bolt", "screw")
# fub, and the share of it that the thread resists in shear.
BOLT_CLASSES = {
    "4.6": (400e6, 0.6), "4.8": (400e6, 0.5), "5.6": (500e6, 0.6), "5.8": (500e6, 0.5), "6.8": (600e6, 0.5),
    "8.8": (800e6, 0.6), "10.9": (1000e6, 0.5),
}  # fmt: skip


@dataclass(frozen=True)
class SheetJoint:
    """Bolts or screws through a cold-formed member's web, in rows that run along the member."""

    name: str
    label: str
    target: str
    point: tuple[float, float, float]
    fastener: str
    diameter: float
    rows: int = 1
    per_row: int = 1
    pitch: float = 0.0  # along a row
    gauge: float = 0.0  # between rows
    end_distance: float = 0.0
    other_thickness: float = 0.0
    bolt_class: str = ""
    washers: bool = False
    preloaded: bool = False
    friction: float = 0.0
    screw_strength: float = 0.0  # characteristic, in shear

    @property
    def is_bolted(self) -> bool:
        return self.fastener == "bolt"

    @property
    def count(self) -> int:
        return self.rows * self.per_row

    @property
    def hole(self) -> float:
        """With the normal clearance of EN 1090-2."""
        d = self.diameter
        return d + (0.0 if not self.is_bolted else 0.001 if d < 0.015 else 0.002 if d < 0.0255 else 0.003)
