"""Drawn slabs and walls through the whole check. Brick weighs 18 kN/m³ here, and has fd = 2 MPa."""

from dataclasses import replace

import numpy as np
import pytest

from calc_core.model.decks import Deck
from calc_core.model.prisms import prism_mesh, straight_solid
from calc_core.model.solids import Layer, PlateSettings, Solid
from calc_core.model.study import GRAVITY, AreaLoad, LineLoad, LoadCase, Study, Support
from calc_core.pipeline import check_solids
from calc_core.report.html_file import report_html
from calc_core.report.options import Options
from calc_core.sections import profiles

IPE200 = profiles.i_section(0.2, 0.1, 0.0056, 0.0085, 0.012)


def block(name, low, size, kind, **more):
    ring = np.add(low, np.multiply([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)], size), dtype=float)
    vertices, triangles = prism_mesh([ring], np.array([0.0, 0.0, size[2]]))
    return Solid(name, name, name, vertices, triangles, float(np.prod(size)), element_type=kind, **more)


def brick(name, low, size):
    settings = PlateSettings(masonry_strength=6e6)
    return block(name, low, size, "wall", material="Brick", density=18e3 / GRAVITY, plate=settings)


def checked(solids, loaded, code="EN", **more):
    live = LoadCase("Live", "live", (AreaLoad("Floor", (loaded,), (), 3e3),))
    return check_solids(solids, Study(code=code, material="S235", cases=(live,), **more))


def box_of_walls(height, end_height):
    """Walls of 200 mm round 6 x 4 m."""
    sides = [brick(f"Side {y}", (0, y, 0), (6, 0.2, height)) for y in (0, 3.8)]
    return sides + [brick(f"End {x}", (x, 0.2, 0), (0.2, 3.6, end_height)) for x in (0, 5.8)]


def check_of(results, name, word):
    row = next(row for row in results.rows if row.name == name)
    return next(check for check in row.checks + row.limits if word in check.name)


def test_a_house_without_members_is_checked_and_reported():
    slab = block("Slab", (0, 0, 2.8), (6, 4, 0.2), "slab", material="Concrete C25/30")
    results = checked([*box_of_walls(2.8, 2.8), slab], "Slab")
    assert not results.members
    assert [row.status for row in results.plates] == ["pass"] * 4 + ["not checked"]
    assert results.all_pass
    head = check_of(results, "Side 0", "head")
    assert head.values["hef [m]"] == pytest.approx(2.9)
    assert head.values["e [mm]"] == pytest.approx(0.2 / 6 + 2.9 / 450, rel=0.05)
    assert "Slab 200 mm, shell" in report_html(results, Options())


def test_a_wall_of_several_layers_does_not_pass_on_its_whole_thickness():
    first, *others = box_of_walls(2.8, 2.8)
    layered = replace(first, layers=(Layer("Brick", 0.6), Layer("Mineral wool", 0.4)))
    slab = block("Slab", (0, 0, 2.8), (6, 4, 0.2), "slab", material="Concrete C25/30")
    results = checked([layered, *others, slab], "Slab")
    assert [row.status for row in results.plates[:2]] == ["not checked", "pass"]


@pytest.mark.parametrize(("seat", "is_held"), [(0.18, True), (0.11, False)])
def test_a_diaphragm_holds_a_wall_through_joists_that_bear_deep_enough(seat, is_held):
    places = (0.75, 2.25, 3.75, 5.25)
    joists = [straight_solid(f"Joist {x}", IPE200, (x, 0.2 - seat, 2.9), (x, 3.8 + seat, 2.9)) for x in places]
    slab = block("Slab", (0, 0, 3.0), (6, 4, 0.08), "slab", material="Concrete C25/30")
    results = checked([*box_of_walls(2.8, 3.0), *joists, slab], "Slab")
    assert check_of(results, "Side 0", "Slenderness").values["hef [m]"] == pytest.approx(2.8, rel=0.01)
    assert any("fails as a cantilever" in gap for gap in results.plates[0].gaps) != is_held
    assert check_of(results, "Side 0", "bearing").values["Ab [m2]"] == pytest.approx(0.1 * seat, rel=0.01)


def test_a_deck_has_one_row_and_its_diaphragm_follows_its_beams():
    beams = [straight_solid(f"Beam {x}", IPE200, (x, 0, 0), (x, 4, 0)) for x in (0, 2)]
    sheet = replace(block("Sheet", (-0.05, 0, 0.1), (2.1, 4, 0.057), "slab"), plate=PlateSettings(shear_stiffness=5e6))
    results = checked(
        [*beams, sheet],
        "Sheet",
        code="SP",
        supports=tuple(Support("Fork", (x, y, 0), "fork") for x in (0, 2) for y in (0, 4)),
        decks=(Deck("Deck", "Deck", ("Sheet",), (), "H57-750-0.8", {}),),
    )
    (deck,) = results.components
    assert deck.status == "pass"
    assert any("diaphragm" in remark for remark in deck.remarks)

    details = results.details
    assert set(details.rows[details.row_of_triangle]) == {"Deck"}
    y = details.plate_points[:, 1]
    line_load = 3e3 * 1.05
    sags = line_load * y * (4**3 - 2 * 4 * y**2 + y**3) / (24 * 206e9 * 1943e-8)
    assert -details.deformed_plates("Live")[:, 2] == pytest.approx(sags, abs=0.06 * sags.max())


@pytest.mark.parametrize(("height", "places", "width"), [(0.07, [3], 0.24), (0.2, [2.94, 3.06], 0.3)])
def test_the_masonry_under_a_padstone_takes_all_the_beams_on_it(height, places, width):
    """The pad is 300 mm long, and spreads a flange of 100 mm at 45°."""
    walls = [brick(f"Wall {y}", (0, y, 0), (6, 0.2, 2.5)) for y in (0, 4)]
    pads = [block(f"Pad {y}", (2.85, y, 2.5), (0.3, 0.2, height), "", material="C25/30") for y in (0, 4)]
    beams = [straight_solid(f"Beam {x}", IPE200, (x, 0, 2.6 + height), (x, 4.2, 2.6 + height)) for x in places]
    loads = tuple(LineLoad("Line", beam.name, (0, 0, -10e3), (0, 0, -10e3)) for beam in beams)
    study = Study(code="EN", material="S235", cases=(LoadCase("Live", "live", loads),))
    bearing = check_of(check_solids([*walls, *pads, *beams], study), "Wall 0", "bearing")
    assert bearing.values["Ab [m2]"] == pytest.approx(width * 0.2)
    assert bearing.demand == pytest.approx(len(beams) * 2.1 * (15e3 + 1.35 * 220), rel=0.01)
