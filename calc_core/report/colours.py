"""The one colour scale of the model, the legend and the tables."""

from typing import NamedTuple

from calc_core.model.results import FAIL, NOT_CHECKED, PASS

Colour = tuple[float, float, float]
STALE = "stale"


class Band(NamedTuple):
    status: str
    up_to: float
    caption: str
    colour: Colour


BANDS = (
    Band(PASS, 0.25, "up to 0.25", (0.20, 0.45, 0.95)),
    Band(PASS, 0.50, "0.25 - 0.50", (0.10, 0.72, 0.80)),
    Band(PASS, 0.75, "0.50 - 0.75", (0.15, 0.75, 0.25)),
    Band(PASS, 0.90, "0.75 - 0.90", (0.65, 0.85, 0.15)),
    Band(PASS, 1.00, "0.90 - 1.00", (0.95, 0.92, 0.10)),
    Band(FAIL, 1.10, "1.00 - 1.10, fails", (1.00, 0.42, 0.00)),
    Band(FAIL, float("inf"), "over 1.10, fails", (0.90, 0.05, 0.05)),
    Band(NOT_CHECKED, float("inf"), "not checked", (0.55, 0.55, 0.55)),
    Band(STALE, float("inf"), "stale", (0.78, 0.75, 0.80)),
)


def band_of(status: str, utilisation: float) -> Band:
    return next(band for band in BANDS if band.status == status and not utilisation > band.up_to)


def colour_of(status: str, utilisation: float) -> Colour:
    return band_of(status, utilisation).colour


def as_hex(colour: Colour) -> str:
    return "".join(f"{round(255 * part):02X}" for part in colour)
