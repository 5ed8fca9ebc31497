"""The colour scale of the model, the legend and the tables."""

from typing import NamedTuple

from calc_core.model.results import FAIL, NOT_CHECKED, PASS

Colour = tuple[float, float, float]
STALE, NO_RESULT = "stale", "no result"
USUAL, COLOUR_BLIND = PALETTES = ("usual", "for colour-blind readers")


class Band(NamedTuple):
    status: str
    up_to: float
    caption: str
    colour: Colour
    safe_colour: Colour  # blues against oranges, each darker as it rises

    def in_palette(self, palette: str) -> Colour:
        return self.safe_colour if palette == COLOUR_BLIND else self.colour


BANDS = (
    Band(PASS, 0.25, "up to 0.25", (0.20, 0.45, 0.95), (0.74, 0.87, 1.00)),
    Band(PASS, 0.50, "0.25 - 0.50", (0.10, 0.72, 0.80), (0.50, 0.73, 1.00)),
    Band(PASS, 0.75, "0.50 - 0.75", (0.15, 0.75, 0.25), (0.25, 0.55, 0.98)),
    Band(PASS, 0.90, "0.75 - 0.90", (0.65, 0.85, 0.15), (0.08, 0.34, 0.85)),
    Band(PASS, 1.00, "0.90 - 1.00", (0.95, 0.92, 0.10), (0.02, 0.14, 0.55)),
    Band(FAIL, 1.10, "1.00 - 1.10, fails", (1.00, 0.42, 0.00), (1.00, 0.80, 0.10)),
    Band(FAIL, float("inf"), "over 1.10, fails", (0.90, 0.05, 0.05), (0.85, 0.36, 0.00)),
    Band(NOT_CHECKED, float("inf"), "not checked", (0.55, 0.55, 0.55), (0.50, 0.50, 0.50)),
    Band(NO_RESULT, float("inf"), "not in this view", (0.93, 0.93, 0.90), (0.93, 0.93, 0.90)),
    Band(STALE, float("inf"), "stale", (0.78, 0.75, 0.80), (0.78, 0.75, 0.80)),
)


def band_of(status: str, utilisation: float) -> Band:
    return next(band for band in BANDS if band.status == status and not utilisation > band.up_to)


def colour_of(status: str, utilisation: float, palette: str = USUAL) -> Colour:
    return band_of(status, utilisation).in_palette(palette)


def ink_on(colour: Colour) -> Colour:
    """Black or white, whichever reads better."""
    return (0.0, 0.0, 0.0) if 0.3 * colour[0] + 0.6 * colour[1] + 0.1 * colour[2] > 0.45 else (1.0, 1.0, 1.0)


def as_hex(colour: Colour) -> str:
    return "".join(f"{round(255 * part):02X}" for part in colour)
