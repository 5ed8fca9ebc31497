"""What members are checked as, and what other solids weigh, when the drawing is vague or contradicts itself."""

from dataclasses import replace

import pytest
from pytest import approx

from calc_core.base.errors import CheckError
from calc_core.framing.densities import density_of
from calc_core.model.materials import EN_MATERIALS
from calc_core.model.solids import Layer
from calc_core.sections import profiles
from tests.core.drawn import IPE, Model

MASSIVE = profiles.rectangle(0.45, 0.3)
JOIST = profiles.rectangle(0.2, 0.07)
SPAN = 3.0


def beam(outline, default="S235", label="Beam", kN_per_m=0.0, **drawn):
    """Lay one braced beam on two supports. `drawn` is what the drawing says of it."""
    model = Model(material=default)
    bar = model.beam_on_forks(label, outline, (0, 0, 0), (SPAN, 0, 0), restraint_spacing=0, deflection_limit=20)
    model.solids = [replace(bar, **drawn)]
    if kN_per_m:
        model.line_load("dead", bar, kN_per_m)
    return model


def row_of(model):
    (row,) = model.check().members
    return row


def density(model, outline):
    return model.check().weights["members"] / 9.81 / SPAN / outline.moments.area


@pytest.mark.parametrize(("name", "fy"), [("ASTM A36", 250), ("A992", 345), ("Steel 43-275", 275), ("Acero", 235)])
def test_a_beam_yields_at_the_strength_of_its_name(name, fy):
    """An IPE 300 has a plastic modulus of 628.4 cm³, and weighs 0.414 kN/m."""
    stress = 1.35 * (60 + 0.414) * SPAN**2 / 8 / 0.6284
    assert row_of(beam(IPE[300], kN_per_m=60, material=name)).utilisation == approx(stress / fy, rel=0.01)


@pytest.mark.parametrize(("name", "kg"), [("Metal - Aluminium", 2700), ("Edelstahl", 7900), ("Kupfer", 8900)])
def test_other_metals_have_their_own_weight_and_no_verdict(name, kg):
    model = beam(IPE[300], material=name)
    assert (row_of(model).status, density(model, IPE[300])) == ("not checked", approx(kg, rel=0.005))


@pytest.mark.parametrize(
    ("outline", "default", "drawn", "cause"),
    [
        (IPE[300], "S235", {"material": "ZK-9"}, "'ZK-9' is unknown"),
        (MASSIVE, "S235", {}, "massive"),
        (MASSIVE, "S235", {"material": "Metal"}, "massive"),
        (JOIST, "S235", {"element_type": "beam"}, "massive"),
        (JOIST, "S235", {"material": "<Unnamed>"}, "massive"),
        (profiles.pipe(0.1, 0.003), "C24", {}, "too thin"),
        (IPE[300], "C24", {"material": "Wood"}, "thin walls"),
        (IPE[300], "S235", {"material": "Steel", "density": 2700}, "its density"),
        (IPE[300], "S235", {"label": "Aluminium rail"}, "aluminium"),
        (MASSIVE, "C24", {"material": "C24", "label": "Concrete beam"}, "its label"),
        (JOIST, "C24", {"material": "C24", "layers": (Layer("C24", 0.7), Layer("Plaster", 0.3))}, "layers"),
    ],
)
def test_what_cannot_pass_says_why_and_what_to_do(outline, default, drawn, cause):
    row = row_of(beam(outline, default, **drawn))
    assert row.status == "not checked"
    assert any(cause in gap and "--map" in gap for gap in row.gaps), row.gaps


@pytest.mark.parametrize(
    ("outline", "default", "drawn", "grade"),
    [
        (MASSIVE, "S235", {"material": "S275"}, "S275"),
        (IPE[300], "C24", {}, "S235"),
        (JOIST, "C24", {"material": "Solid"}, "C24"),
        (JOIST, "S235", {"label": "Houten balk"}, "C16"),
        (JOIST, None, {"label": "Timber joist"}, "C16"),
        (JOIST, "S235", {"material": "Glulam", "label": "Rafter GL28h"}, "GL28h"),
        (JOIST, "S235", {"material": "GL28h", "label": "Rafter GL24h"}, "GL24h"),
        (JOIST, "S235", {"material": "Oak D40"}, "D40"),
        (IPE[300], "S355", {"label": "Concrete floor beam"}, "S355"),
        (profiles.pipe(0.1, 0.005), "S235", {"material": "A500 Gr. B"}, "A500-B round"),
    ],
)
def test_what_passes_on_which_grade(outline, default, drawn, grade):
    row = row_of(beam(outline, default, **drawn))
    assert (row.material, row.status) == (grade, "pass")


@pytest.mark.parametrize(
    ("drawn", "kg"),
    [
        ({"label": "Viga de hormigón"}, 2500),
        ({"element_type": "beam"}, 2500),
        ({"material": "Bois"}, 370),
        ({"material": "C24", "density": 600}, 600),
        ({"material": "C24", "density": 100}, 420),
        ({"material": "ZK-9", "density": 900}, 900),
    ],
)
def test_the_weight_of_a_massive_member(drawn, kg):
    assert density(beam(MASSIVE, **drawn), MASSIVE) == approx(kg, rel=0.005)


def test_without_a_default_only_a_model_that_names_nothing_is_refused():
    model = beam(IPE[300], default=None)
    with pytest.raises(CheckError, match="No material for 'Beam'"):
        model.check()
    model.beam_on_forks("Named", IPE[300], (0, 2, 0), (SPAN, 2, 0), material="S235")
    model.check()
    assert (model.worst("Beam").status, model.worst("Named").status) == ("not checked", "pass")


@pytest.mark.parametrize(
    ("kind", "thickness", "drawn", "kg"),
    [
        ("slab", 0.2, {"layers": (Layer("C24", 0.6), Layer("Beton", 0.4))}, 0.6 * 420 + 0.4 * 2500),
        ("roof", 0.2, {"layers": (Layer("Steinwolle", 0.995), Layer("Steel", 0.005))}, 0.995 * 150 + 0.005 * 7850),
        ("wall", 0.2, {"layers": (Layer("Brick", 0.5, 1600), Layer("Air", 0.25), Layer("?", 0.25))}, 800 + 625),
        ("covering", 0.1, {"material": "Panel 3", "density": 320}, 320),
        ("covering", 0.1, {}, 2500),
        ("wall", 0.2, {"material": "Copper pipe"}, 2500),
        ("", 0.02, {"label": "Glass pane"}, 2500),
        ("slab", 0.2, {"label": "Insulation floor"}, 2500),
        ("roof", 0.002, {}, 7850),
        ("plate", 0.02, {}, 7850),
    ],
)
def test_the_density_of_what_is_no_member(kind, thickness, drawn, kg):
    solid = replace(Model().block("Part", (0, 0, 0), (4, 3, thickness), kind), **drawn)
    assert density_of(solid, 7850.0, EN_MATERIALS).value.value == approx(kg, rel=0.001)
