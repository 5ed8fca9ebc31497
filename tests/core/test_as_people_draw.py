"""Loads find their way through buildings that are drawn with gaps, overlaps, loose pieces and careless marks."""

import numpy as np
import pytest

from calc_core.model.study import GRAVITY
from calc_core.sections import profiles
from tests.core.drawn import CONCRETE, IPE, STEEL, Model
from tests.plates import about, blocks, placed, prism

IPE300 = 53.8e-4 * STEEL  # kN/m
TIMBER = 0.42 * GRAVITY  # kN/m³ of C24
FACTOR = 1.35
UPRIGHT = about(0, 90)  # stands an outline up, and lays the prism along -Y


def unsupported(model):
    return model.results.weights["unsupported"] / 1e3


def bay(model, tops, span=6):
    """Lay IPE 300 along X on forks, 2 m apart, with their tops at some levels."""
    for number, level in enumerate(tops):
        ends = (0, 2 * number, level - 0.15), (span, 2 * number, level - 0.15)
        model.beam_on_forks(f"Beam {number}", IPE[300], *ends, restraint_spacing=0)


@pytest.mark.parametrize("gap", [0.051, 0.12, 0.2])
def test_a_beam_that_is_a_little_under_its_slab_does_not_pass(gap):
    model = Model()
    bay(model, tops=(3, 3 - gap, 3))
    model.slab("Floor", (0, 0, 3), (6, 4, 3.15))
    model.check()
    assert model.statuses("Beam 1") == {"not checked"}
    assert model.statuses("Beam 0", "Beam 2") == {"pass"}
    assert model.warns("get no load from it", "Floor + Beam 1")


def test_a_beam_that_is_well_under_a_slab_carries_only_itself():
    model = Model()
    bay(model, tops=(3, 2.7, 3))
    model.slab("Floor", (0, 0, 3), (6, 4, 3.15))
    model.check()
    assert model.statuses("Beam 1") == {"pass"}


@pytest.mark.parametrize(("kind", "material", "density"), [("slab", None, CONCRETE), ("roof", "C24", TIMBER)])
def test_a_slab_that_touches_no_beam_rests_on_those_that_it_just_misses(kind, material, density):
    model = Model()
    bay(model, tops=(2.9, 2.9, 2.9))
    model.block("Floor", (0, 0, 3), (6, 4, 3.15), kind, material)
    model.check()
    assert model.moment("Beam 1") == pytest.approx(FACTOR * (2 * 0.15 * density + IPE300) * 6**2 / 8, rel=0.03)
    assert model.warns("miss by up to", "Floor + Beam 1")


def test_a_girder_under_shallow_joists_is_not_said_to_be_missed():
    model = Model()
    bay(model, tops=(2.88, 2.88))
    for x in (0.2, 3, 5.8):
        model.bar("Joist", IPE[120], (x, -0.1, 2.94), (x, 2.1, 2.94))
    model.slab("Floor", (0, 0, 3), (6, 2, 3.1))
    model.check()
    assert model.statuses("Beam 0", "Beam 1") == {"pass"}


def test_a_floor_that_stops_short_of_the_beam_along_its_free_edge_loads_it():
    """The floor spans 3 m from the wall's middle to the beam, which takes the 1.35 m of it that are nearer."""
    model = Model()
    bay(model, tops=(3,))
    model.wall("Wall", (0, 2.9, 0), (6, 3.1, 2.8))
    model.slab("Floor", (0, 0.15, 2.8), (6, 3, 3), "C24")
    model.check()
    carried = 2.85 * 0.2 * TIMBER * (3 - 1.575) / 3
    assert model.moment("Beam 0") == pytest.approx(FACTOR * (carried + IPE300) * 6**2 / 8, rel=0.03)


def test_a_beam_that_is_buried_in_a_solid_carries_it():
    model = Model()
    bay(model, tops=(3, 3))
    model.column("Post", IPE[300], 9, 9, 3)
    model.slab("Floor", (-0.2, -0.5, 2.6), (6.2, 2.5, 3.1), "C24")
    model.check()
    assert unsupported(model) == 0
    assert model.reaction(y=0)[2] == pytest.approx(6.4 * 1.5 * 0.5 * TIMBER + 6 * IPE300, rel=0.01)


def house(model, **settings):
    for x in (0, 4):
        model.wall("Wall", (x - 0.15, -1, 0), (x + 0.15, 5, 2.7), "Brick", marked=False, **settings)
    for y in (0, 2, 4):
        model.bar("Beam", IPE[300], (-0.1, y, 2.85), (4.1, y, 2.85), restraint_spacing=0)


@pytest.mark.parametrize("has_floor", [True, False])
def test_walls_that_are_all_marked_as_not_bearing_still_hold_up_their_house(has_floor):
    model = Model()
    house(model)
    if has_floor:
        model.slab("Floor", (0, 0, 3), (4, 4, 3.15))
    model.check()
    assert model.moment("Beam") == pytest.approx(FACTOR * (has_floor * 0.3 * CONCRETE + IPE300) * 4**2 / 8, rel=0.04)
    assert model.role("Wall") == "weight"
    assert model.warns("were taken to bear", "Wall")


def test_the_role_weight_is_always_believed():
    model = Model()
    house(model, role="weight")
    model.check()
    assert not model.warns("were taken to bear", "Wall")


def test_a_landing_hangs_on_a_wall_that_begins_beside_it():
    model = Model()
    bay(model, tops=(1, 1))
    model.wall("Wall", (0, -0.1, 1), (6, 0.1, 5), "C24")
    model.wall("Wall", (0, 1.9, 3), (6, 2.1, 5), "C24")
    model.wall("Pier", (0, 1.9, 1), (1, 2.1, 3), "C24")
    model.wall("Pier", (5, 1.9, 1), (6, 2.1, 3), "C24")
    model.slab("Landing", (2, 0.1, 3), (4, 1.9, 3.2), "C24")
    model.check()
    assert unsupported(model) == 0


def test_the_slopes_of_a_roof_lean_on_each_other():
    model = Model()
    for y in (0, -6):
        model.beam_on_forks("Beam", IPE[300], (0, y, 2.85), (8, y, 2.85))
    slopes = [[(0, 3), (3, 5), (3, 5.2), (0, 3.2)], [(6, 3), (3, 5), (3, 5.2), (6, 3.2)]]
    for outline in slopes:
        slope = placed(prism(outline, -8, 0), about(2, -90) @ UPRIGHT)
        model.add("Slope", placed(slope, np.eye(3), (-slope.vertices[:, 0].min(), 0, 0)), "roof", "C24")
    model.check()
    assert unsupported(model) == 0
    assert model.reaction(y=0)[2] == pytest.approx(8 * (0.6 * TIMBER + IPE300), rel=0.01)


def test_the_layers_of_a_pitched_roof_load_its_rafters_alike():
    """The tiles lie on boards, out of the rafters' reach."""
    model = Model(material="C24")
    turn = about(1, -30)
    for y in (0, 1, 2):
        start, end = np.array([(0, y, -0.1), (4, y, -0.1)]) @ turn.T + (0, 0, 3)
        model.beam_on_forks(f"Rafter {y}", profiles.rectangle(0.2, 0.1), tuple(start), tuple(end))
    for label, low, high in (("Boards", 0, 0.06), ("Tiles", 0.06, 0.16)):
        model.add(label, placed(blocks(((0, 0, low), (4, 2, high))), turn, (0, 0, 3)), "roof", "C24")
    model.check()
    assert model.reaction(y=1)[2] == pytest.approx(4 * (0.16 + 0.02) * TIMBER, rel=0.03)


def test_a_spandrel_that_is_drawn_by_itself_hangs_on_its_piers():
    model = Model()
    bay(model, tops=(0.3,))
    for x in (0, 4):
        model.wall("Pier", (x, -0.1, 0.3), (x + 2, 0.1, 4), "C24")
    model.wall("Spandrel", (2, -0.1, 2.8), (4, 0.1, 4), "C24")
    model.check()
    assert model.reaction()[2] == pytest.approx(0.2 * (4 * 3.7 + 2 * 1.2) * TIMBER + 6 * IPE300, rel=1e-3)


def test_a_ledger_on_one_leg_of_a_wall_is_bolted_on():
    """The other leg lies across the ledger's way, but far from it."""
    model = Model(material="C24")
    model.add("Wall", blocks(((0, 0, 0), (6, 0.2, 4)), ((5.8, 0, 0), (6, 3, 4)), ((5.8, -3, 0), (6, 0, 4))), "wall")
    model.bar("Ledger", profiles.rectangle(0.2, 0.05), (0.5, -0.025, 3), (3.5, -0.025, 3))
    model.check()
    assert {support.kind for support in model.results.supports} == {"fork"}


@pytest.mark.parametrize("over", ["in the same wall", "in a wall of its own"])
def test_a_beam_spans_an_opening_though_a_strip_of_wall_is_under_it(over):
    """There is 0.92 m of wall over its opening of 4 m, and bears 0.1 m beyond each side."""
    model = Model()
    opening = [((1, -1, -1), (5, 1, 2.58))]
    if over == "in the same wall":
        model.wall("Wall", (0, -0.1, 0), (6, 0.1, 3.5), less=opening)
    else:
        model.wall("Wall", (0, -0.1, 0), (6, 0.1, 3), less=opening)
        model.wall("Upper wall", (1, -0.1, 3), (5, 0.1, 3.5))
    model.bar("Beam", IPE[300], (0.8, 0, 2.85), (5.2, 0, 2.85))
    model.check()
    assert model.moment("Beam") == pytest.approx(FACTOR * (0.2 * 0.92 * CONCRETE + IPE300) * 4.2**2 / 8, rel=0.08)


def test_a_lintel_that_is_built_in_takes_the_beam_that_frames_into_it_and_no_twist():
    """The beam brings half of its 30 kN to the middle of 4.2 m. The lintel is 70 mm off the middle of its wall."""
    model = Model()
    model.wall("Wall", (0, -0.2, 0), (6, 0.2, 3), less=[((1, -1, -1), (5, 1, 2.5))])
    model.wall("Upper wall", (0, -0.2, 3), (6, 0.2, 4))
    model.wall("Far wall", (0, 3.9, 0), (6, 4.1, 2.8))
    model.bar("Lintel", IPE[300], (0.8, 0.07, 2.85), (5.2, 0.07, 2.85), restraint_spacing=0)
    model.bar("Beam", IPE[200], (3, 0.16, 2.9), (3, 4.1, 2.9))
    model.point_load("dead", (3, 2.09, 2.9), (0, 0, -30))
    model.check(alone="dead")
    assert model.moment("Lintel") == pytest.approx(15 * 4.2 / 4, rel=0.03)
    model.check()
    assert model.statuses("Lintel") == {"pass"}


def test_a_wall_that_only_crosses_a_beam_does_not_hang_on_its_twist():
    model = Model()
    bay(model, tops=(3,))
    model.wall("Pier", (2.9, 2.5, 0), (3.1, 3.5, 5))
    model.wall("Wall", (2.95, -0.5, 3), (3.05, 2.5, 4))
    model.check()
    assert model.statuses("Beam 0") == {"pass"}


def test_a_wall_that_laps_a_pad_at_one_end_still_stands_on_the_ground():
    model = Model()
    model.block("Pad", (-0.5, -1.5, -0.3), (0.5, -0.5, 0), "footing")
    for x in (0, 4):
        model.wall("Wall", (x - 0.15, -1, 0), (x + 0.15, 5, 2.7))
    model.bar("Beam", IPE[300], (-0.1, 2, 2.85), (4.1, 2, 2.85))
    model.check()
    assert unsupported(model) == 0


@pytest.mark.parametrize(
    ("outline", "y", "is_member"),
    [(profiles.rectangle(0.03, 0.03), -0.015, False), (profiles.box(0.22, 0.22, 0.005), 0.1, True)],
)
def test_a_board_on_a_wall_is_no_post_but_a_tube_in_it_is(outline, y, is_member):
    model = Model(material="C24")
    bay(model, tops=(1,))
    model.wall("Wall", (0, 5, 0), (6, 5.2, 3))
    model.bar("Upright", outline, (3, 5 + y, 0), (3, 5 + y, 3))
    assert any(row.label == "Upright" for row in model.check().rows) == is_member


@pytest.mark.parametrize(("default", "role"), [("C25/30", "shell"), ("S235", "weight")])
def test_walls_of_no_material_that_bear_take_a_default_concrete(default, role):
    model = Model(material=default)
    for x in (0, 4):
        model.wall("Wall", (x - 0.1, 0, 0), (x + 0.1, 4, 3))
    model.wall("Screen", (1.95, 1, 0), (2.05, 3, 2))
    model.slab("Floor", (-0.1, 0, 3), (4.1, 4, 3.2))
    model.check()
    assert (model.role("Wall"), model.role("Screen")) == (role, "weight")
    assert model.warns("BRACE THE BUILDING", "Wall") == (role == "shell")


def test_a_lintel_is_not_held_down_beyond_a_narrow_opening():
    """Two spans of 4.2 and 1.2 m would pull at the short one's end. It overhangs instead."""
    model = Model()
    model.wall("Wall", (0, -0.1, 0), (8, 0.1, 4), less=[((1, -1, -1), (5, 1, 2.7)), ((5.2, -1, -1), (6.2, 1, 2.7))])
    model.bar("Lintel", IPE[300], (0.8, 0, 2.85), (6.4, 0, 2.85), restraint_spacing=0)
    model.check()
    assert min(support.forces["Self weight"][2] for support in model.results.supports) > 0
    assert model.statuses("Lintel") == {"pass"}


def test_a_joist_bears_on_all_the_plies_of_its_beam():
    model = Model(material="C24")
    for x in (0, 0.05, 0.1, 2.9, 2.95, 3):
        model.beam_on_forks("Beam", profiles.rectangle(0.25, 0.05), (x, 0, 2.875), (x, 2, 2.875))
    model.bar("Joist", profiles.rectangle(0.2, 0.05), (-1, 1, 3.1), (4, 1, 3.1))
    model.point_load("dead", (1.5, 1, 3.1), (0, 0, -1))
    model.check(alone="dead")
    (bearing,) = [check for check in model.worst("Joist").checks if "Bearing" in check.name]
    assert bearing.demand == pytest.approx(500 / (0.05 * (0.15 + 0.06)), rel=0.01)


def test_a_beam_that_ends_in_the_edge_of_a_floor_bears_on_it():
    model = Model()
    for y in (0, 4):
        model.wall("Wall", (0, y - 0.1, 0), (4, y + 0.1, 2.7))
    model.wall("Far wall", (7.9, 0, 0), (8.1, 4, 2.75))
    model.slab("Floor", (0, -0.1, 2.7), (4, 4.1, 3), "Precast planks of concrete")
    model.bar("Beam", IPE[200], (3.9, 2, 2.85), (8.05, 2, 2.85), restraint_spacing=0)
    model.point_load("dead", (5.975, 2, 2.85), (0, 0, -10))
    model.check(alone="dead")
    assert model.moment("Beam") == pytest.approx(10 * 4.05 / 4, rel=0.03)


def test_a_ramp_bears_where_its_foot_is_let_into_the_ground_slab():
    model = Model()
    model.slab("Ground", (-1, -1, -0.2), (7, 3, 0))
    model.wall("Wall", (5.8, 0, 0), (6, 2, 2.7), "C25/30")
    ramp = prism([(0, -0.2), (6, 2.7), (6, 2.95), (0, 0.05)], -2, 0)
    model.add("Ramp", placed(ramp, UPRIGHT), "slab")
    model.check()
    assert model.role("Ramp") == "shell"
    assert model.reaction(x=0.3)[2] > 0.3 * 6 * 2 * 0.25 * CONCRETE  # a propped cantilever gives its prop 3/8


def test_a_ground_beam_that_is_flush_with_its_footings_lies_on_the_soil():
    model = Model(material="C25/30")
    model.block("Pad", (-1, -0.5, 0), (0, 0.5, 0.5), "footing")
    model.bar("Post", profiles.rectangle(0.3, 0.3), (-0.5, 0, 0.5), (-0.5, 0, 3))
    model.bar("Ground beam", profiles.rectangle(0.5, 0.4), (0, 0, 0.25), (9, 0, 0.25))
    model.check()
    assert unsupported(model) == 0
    assert 0 < model.moment("Ground beam") < FACTOR * 0.2 * CONCRETE * 1.5**2 / 8


def test_a_wall_whose_corner_laps_a_shell_loads_the_floor_that_it_stands_on():
    model = Model()
    bay(model, tops=(2.8, 2.8))
    model.slab("Floor", (0, 0, 2.8), (6, 2, 3), "C24")
    model.wall("Core", (-2, 0.9, 0), (0.2, 1.1, 3), "C25/30")
    model.wall("Wall", (0, 0.9, 3), (6, 1.1, 5), "C25/30")
    model.check()
    assert (model.role("Core"), model.role("Wall")) == ("shell", "weight")


def test_the_ribs_of_a_concrete_floor_bear_on_walls_that_are_not_marked():
    model = Model(material="C25/30")
    for x in (0, 6):
        model.wall("Wall", (x - 0.1, 0, 0), (x + 0.1, 4, 2.7), "Brick")
    for y in (0.2, 3.8):
        model.bar("Rib", profiles.rectangle(0.3, 0.2), (0, y, 2.85), (6, y, 2.85))
    model.slab("Floor", (0, 0, 3), (6, 4, 3.15))
    model.check()
    assert unsupported(model) == 0
    assert model.role("Floor") == "shell"
