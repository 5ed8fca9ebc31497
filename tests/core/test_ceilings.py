"""In a house without columns, ceilings hang on their joists, and walls stand on the walls below."""

from itertools import pairwise, product

import numpy as np
import pytest

from calc_core.model.results import Skipped
from calc_core.model.study import GRAVITY
from calc_core.pipeline import check_solids
from calc_core.sections import profiles
from tests.core.drawn import IPE, STEEL, Model
from tests.plates import about, blocks, placed

JOIST = profiles.rectangle(0.22, 0.075)
OWN = 0.22 * 0.075 * 0.42 * GRAVITY  # kN/m
FACTOR = 1.35
SPACING = 0.6
SPAN = 4.1
WIDTH = 2.475
PLASTER = 1800  # kg/m³


def sheet(model, label, level, thickness, kind, material=None, *, inset=0.3, density=PLASTER):
    """Lay a sheet across the house. Return its weight on one joist, in kN/m."""
    solid = blocks(np.round([(0, inset, level), (WIDTH, 4.6 - inset, level + thickness)], 9))
    model.add(label, solid, kind, material, density=density)
    return thickness * density * GRAVITY / 1e3 * SPACING


def joists(model, level):
    for number in range(5):
        x = 0.0375 + SPACING * number
        model.bar(f"Joist {number}", JOIST, (x, 0.2, level + 0.11), (x, 4.4, level + 0.11))


def house(level=2.6, head=None, deck_inset=0.3):
    """Lay boarded joists at a level on two brick walls. Return the model, and the load on a joist."""
    model = Model(material="C24")
    for y in (0, 4.3):
        model.wall("Wall", (0, y, 0), (WIDTH, y + 0.3, head or level), "Brick")
    joists(model, level)
    return model, OWN + sheet(model, "Deck", level + 0.22, 0.022, "slab", "OSB", inset=deck_inset, density=600)


def assert_spans(model, kN_per_m, span=SPAN):
    model.check()
    assert model.moment("Joist 2") == pytest.approx(FACTOR * kN_per_m * span**2 / 8, rel=0.04)
    assert model.results.weights["unsupported"] == 0


BOARDS = [
    ("slab", "Gypsum Wall Board", 0.025),
    ("slab", "Wood", 0.02),
    ("slab", "Wood", 0.07),
    ("slab", None, 0.06),
    ("building element proxy", "Gypsum Wall Board", 0.025),
    ("covering", "Lime plaster", 0.04),
]


@pytest.mark.parametrize(("kind", "material", "thickness"), BOARDS)
def test_a_ceiling_hangs_on_its_joists(kind, material, thickness):
    model, load = house()
    assert_spans(model, load + sheet(model, "Ceiling", 2.6 - thickness, thickness, kind, material))
    assert model.assumes("hold nothing up", "Ceiling")


def test_all_the_layers_of_a_ceiling_hang():
    model, load = house()
    for level in (2.575, 2.55, 2.525):
        load += sheet(model, "Ceiling", level, 0.025, "slab", "Gypsum Wall Board")
    assert_spans(model, load)


@pytest.mark.parametrize(("across", "along"), [(1, 20), (4, 5)])
def test_a_ceiling_of_strips_or_tiles_hangs(across, along):
    model, load = house()
    xs, ys = np.linspace(0, WIDTH, across + 1), np.linspace(0.3, 4.3, along + 1)
    for (x0, x1), (y0, y1) in product(pairwise(xs), pairwise(ys)):
        model.add("Tile", blocks(((x0, y0, 2.58), (x1, y1, 2.6))), "slab", "Gypsum Wall Board", density=PLASTER)
    assert_spans(model, load + 0.02 * PLASTER * GRAVITY / 1e3 * SPACING)


@pytest.mark.parametrize("kind", ["slab", "covering"])
def test_a_lining_over_a_crawl_space_is_no_ground(kind):
    model, load = house(level=0.6)
    assert_spans(model, load + sheet(model, "Lining", 0.56, 0.04, kind, "Lime plaster"))


def test_a_membrane_on_the_soil_of_a_crawl_space_hangs_on_nothing():
    model, load = house(level=0.6)
    sheet(model, "Membrane", 0, 0.04, "covering")
    assert_spans(model, load)


@pytest.mark.parametrize("kind", ["", "slab", "covering"])
def test_a_ceiling_hangs_on_joists_that_the_user_supports(kind):
    model = Model(material="C24")
    for number in range(5):
        x = 0.0375 + SPACING * number
        model.beam_on_forks(f"Joist {number}", JOIST, (x, 0.25, 0.11), (x, 4.35, 0.11))
    assert_spans(model, OWN + sheet(model, "Ceiling", -0.04, 0.04, kind, "Lime plaster"))


@pytest.mark.parametrize(("kind", "inset"), [("covering", 0.3), ("covering", 0.4), ("slab", 0.3)])
def test_a_suspended_ceiling_loads_the_joists_over_its_void(kind, inset):
    model, load = house(level=3)
    assert_spans(model, load + sheet(model, "Ceiling", 2.5, 0.03, kind, "Lime plaster", inset=inset))


def test_a_suspended_ceiling_loads_bare_joists():
    model = Model(material="C24")
    for y in (0, 4.3):
        model.wall("Wall", (0, y, 0), (WIDTH, y + 0.3, 3), "Brick")
    joists(model, 3)
    assert_spans(model, OWN + sheet(model, "Ceiling", 2.5, 0.03, "covering", "Lime plaster"))


def test_partitions_take_none_of_a_ceiling():
    model, load = house()
    for y in (1.5, 3):
        model.wall("Partition", (0, y, 0), (WIDTH, y + 0.08, 2.56), "Plasterboard")
    assert_spans(model, load + sheet(model, "Ceiling", 2.56, 0.04, "covering", "Lime plaster"))


@pytest.mark.parametrize("thickness", [0.025, 0.07])
def test_joists_bear_on_their_walls_through_a_ceiling(thickness):
    model, load = house(head=2.6 - thickness)
    load += sheet(model, "Ceiling", 2.6 - thickness, thickness, "slab", "Gypsum Wall Board", inset=0)
    assert_spans(model, load, span=4.15)
    assert not model.assumes("in the air", "Joist 2")


def test_joists_bear_on_a_girder_through_a_ceiling():
    model, load = house()
    load += sheet(model, "Ceiling", 2.575, 0.025, "slab", "Gypsum Wall Board")
    for x in (-0.2, WIDTH + 0.2):
        model.wall("Pier", (x - 0.15, 1.8, 0), (x + 0.15, 2.8, 2.275), "Brick")
    model.bar("Girder", IPE[300], (-0.3, 2.3, 2.425), (WIDTH + 0.3, 2.3, 2.425), material="S235")
    model.check()
    on_girder = 5 / 8 * load * SPAN  # from each of five joists, which are continuous over two spans
    span = WIDTH + 0.35
    of_joists = on_girder * (2.5 * span / 2 - 3 * SPACING)
    assert model.moment("Girder") == pytest.approx(FACTOR * (of_joists + 53.8e-4 * STEEL * span**2 / 8), rel=0.1)


@pytest.mark.parametrize("void", [0, 0.4])
def test_a_ceiling_under_a_concrete_slab_loads_the_beams_of_that_slab(void):
    moments = []
    for has_ceiling in (False, True):
        model = Model()
        for y in (0, 4.6):
            model.beam_on_forks("Beam", IPE[200], (0, y, 2.9), (WIDTH, y, 2.9), restraint_spacing=0)
        model.wall("Wall", (-2, 0, 0), (-1.7, 4.6, 3), "Brick")
        model.slab("Floor", (0, 0, 3), (WIDTH, 4.6, 3.15))
        if has_ceiling:
            load = sheet(model, "Ceiling", 2.96 - void, 0.04, "covering", "Lime plaster") / SPACING
        model.check()
        moments.append(model.moment("Beam"))
    assert moments[1] - moments[0] == pytest.approx(FACTOR * load * 2 * WIDTH**2 / 8, rel=0.03)


@pytest.mark.parametrize("kind", ["slab", "covering", ""])
def test_a_lining_hangs_under_rafters(kind):
    model = Model(material="C24")
    slope = np.radians(30)
    up = np.array([0, np.cos(slope), np.sin(slope)])
    for number in range(5):
        start = np.array([0.0375 + SPACING * number, 0, 0])
        model.beam_on_forks(f"Joist {number}", JOIST, tuple(start), tuple(start + SPAN * up))
    lining = placed(blocks(((0, 0, -0.135), (WIDTH, SPAN, -0.11))), about(0, 30))
    model.add("Lining", lining, kind, "Gypsum Wall Board", density=PLASTER)
    assert_spans(model, (OWN + 0.025 * PLASTER * GRAVITY / 1e3 * SPACING) * np.cos(slope))


def test_a_duct_under_the_lowest_joists_hangs_on_them():
    model, load = house()
    model.add("Duct", blocks(((0, 2.2, 2.4), (WIDTH, 2.4, 2.6))), "duct segment", density=2000)
    model.check()
    weight = 0.2 * 0.2 * 2 * GRAVITY * SPACING
    assert model.moment("Joist 2") == pytest.approx(FACTOR * (load * SPAN**2 / 8 + weight * SPAN / 4), rel=0.04)


def test_boards_on_joists_still_bear_a_sole_plate():
    model, _ = house()
    model.bar("Sole plate", profiles.rectangle(0.1, 0.1), (0.1, 2.3, 2.892), (2.4, 2.3, 2.892))
    model.check()
    assert not model.assumes("hold nothing up", "Deck")
    assert model.statuses("Sole plate") == {"pass"}


@pytest.mark.parametrize("head", [2.6, 2.82, 2.55])
def test_an_upper_wall_does_not_relieve_the_joists_under_it(head):
    """The joists lie on the wall below, in its pockets, or on a wall plate."""
    moments = []
    for has_upper_walls in (False, True):
        model, _ = house(head=head, deck_inset=0)
        sheet(model, "Screed", 2.842, 0.1, "covering", "Screed")
        for y in (0, 4.3):
            if head < 2.6:
                middle = 0.25 if y == 0 else 4.35
                model.bar("Plate", profiles.rectangle(0.05, 0.1), (0, middle, 2.575), (WIDTH, middle, 2.575))
            if has_upper_walls:
                model.wall("Upper", (0, y, 2.842), (WIDTH, y + 0.3, 8), "Brick")
        model.check()
        moments.append(model.moment("Joist 2"))
    assert moments[1] == pytest.approx(moments[0], rel=0.01)
    assert model.results.weights["unsupported"] == 0


def test_a_beam_that_ends_beside_the_foot_of_a_wall_takes_none_of_it():
    model = Model(material="C24")
    model.wall("Lower", (-0.31, 0, 0), (-0.01, 8, 2.82), "Brick")
    model.wall("Upper", (-0.31, 4.1, 2.82), (-0.01, 8, 6), "Brick")
    model.hold((0.0375, 0, 2.71), "fork")
    model.hold((0.0375, 4, 2.71), "roller")
    model.bar("Joist 2", JOIST, (0.0375, 0, 2.71), (0.0375, 4.2, 2.71))
    assert_spans(model, OWN, span=4)


def test_a_wall_on_the_tips_of_cantilevers_stays_on_them():
    model = Model(material="C24")
    for y in (0, 3.3):
        model.wall("Wall", (0, y, 0), (WIDTH, y + 0.2, 2.6), "Brick")
    joists(model, 2.6)
    model.add("Upper", blocks(((-0.2625, 4.3, 2.82), (WIDTH + 0.2625, 4.4, 3.82))), "wall", "Brick", density=1800)
    model.check()
    weight = 0.1 * 1.8 * GRAVITY * SPACING
    assert model.moment("Joist 2") == pytest.approx(FACTOR * (weight * 0.95 + OWN / 2), rel=0.1)


def test_furniture_is_said_to_be_left_out():
    model, _ = house()
    counter = Skipped("Counter", "Counter", "its weight is left out", element_type="furniture")
    model.results = check_solids(model.solids, model.loaded_study(), unread=[counter])
    assert model.assumes("imposed loads must cover", "Counter")
