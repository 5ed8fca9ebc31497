"""Each mistake names its object and the remedy, and leaves the document as it was."""

import math

import Arch
import pytest

from calc_core.codes.combinations import MOST_COMBINATIONS
from calc_core.inputs.whole import validate_inputs
from calc_core.model.study import Combination, Study
from freecad_workbench import api
from tests.drawing import bar, block, plain_study, simple_beam
from tests.gui.looks import refused
from tests.models.test_bad_models import scaled


def test_sway_mechanism(doc):
    study, case = plain_study(doc)
    for label, x in (("Left", 0), ("Right", 4000)):
        api.set_member(bar(doc, label, (x, 0, 0), (x, 0, 3000)), ends="pinned")
        api.add_support(study, (x, 0, 0), "fixed")
    api.add_line_load(case, bar(doc, "Lintel", (0, 0, 3000), (4000, 0, 3000)), (0, 0, -1))
    refused(doc, lambda: api.check(study), "mechanism", "'Lintel'", "'Left'", "brace")
    sound = bar(doc, "Sound", (9000, 0, 0), (9000, 0, 3000))
    api.add_support(study, (9000, 0, 0), "fixed")
    api.check(study)
    assert (sound.CheckStatus, doc.getObjectsByLabel("Lintel")[0].CheckStatus) == ("pass", "not checked")


def test_beam_that_can_spin(doc):
    study, case = plain_study(doc)
    api.add_line_load(case, bar(doc, "Joist", (0, 0, 0), (3000, 4000, 0)), (0, 0, -1))
    for point in ((0, 0, 0), (3000, 4000, 0)):
        api.add_support(study, point, "pinned")
    refused(doc, lambda: api.check(study), "mechanism", "'Joist'", "spin", "fork")


def test_no_material_and_no_default(doc):
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000))
    study = api.add_study(doc)
    refused(doc, lambda: api.check(study), "'Post'", "material", "Member settings")


def test_unknown_grade(doc):
    column = Arch.makeStructure(length=100, width=100, height=3000)
    column.Label = "Post"
    column.Material = Arch.makeMaterial("Steel-S335JR")
    study = api.add_study(doc, "EN", "S235")
    api.check(study)
    assert column.CheckStatus == "not checked"
    assert "S335JR" in column.CheckNotes
    refused(doc, lambda: api.set_member(column, material="C999"), "'Post'", "C999", "C245")
    refused(doc, lambda: api.add_study(doc, material="C999"), "default material", "C999", "C245")


def test_far_load_leaves_the_earlier_results_alone(doc):
    study, case, _ = simple_beam(doc)
    api.check(study)
    api.add_point_load(case, (3000, 2000, 0), (0, 0, -1)).Label = "Hoist"
    refused(doc, lambda: api.check(study), "'Hoist'", "far from every member", "'Beam'", "Move it")


def test_loads_that_would_be_lost(doc):
    study, case, beam = simple_beam(doc)
    for target, options, words in (
        (block(doc, "Deck", (0, -900, 150), (6000, 1800, 20)), {}, ("'Deck'", "no member")),
        (beam, {"end_m": 3000}, ("'Beam'", "6.000 m long")),
    ):
        load = api.add_line_load(case, target, (0, 0, -1), **options)
        refused(doc, lambda: api.check(study), *words)
        doc.removeObject(load.Name)


def test_combination_of_an_unknown_case(doc):
    study, _, _ = simple_beam(doc)
    api.add_combination(study, "Typo", {"Laod": 1.2})
    refused(doc, lambda: api.check(study), "'Typo'", "'Laod'", "'Load'")


def test_case_left_out_of_every_combination_is_warned_of(doc):
    study, _, beam = simple_beam(doc)
    api.add_line_load(api.add_load_case(study, "Snow", "snow"), beam, (0, 0, -1))
    assert any("NO strength combination" in text and "Snow" in text for text in api.check(study).warnings)


@pytest.mark.parametrize(
    "settings",
    [
        {"ends": "hinged"}, {"ends": ("rigid",) * 3}, {"role": "girder"}, {"gamma_c": 0}, {"gamma_c": math.nan},
        {"buckling_lengths_m": (-1, 2)}, {"buckling_lengths_m": (6000, 3000)}, {"restraint_spacing_m": "two"},
        {"net_area_mm2": 0}, {"deflection_limit": 0.004}, {"colour": "red"},
    ],
)  # fmt: skip
def test_bad_member_settings(doc, settings):
    beam = bar(doc, "Beam", (0, 0, 0), (3000, 0, 0))
    refused(doc, lambda: api.set_member(beam, fabrication="rolled", **settings), "'Beam'")


def test_bad_arguments(doc, tmp_path):
    study, case, beam = simple_beam(doc)
    refused(doc, lambda: api.add_study(doc, "AISC"), "AISC", "SP, EN")
    refused(doc, lambda: api.add_study(doc, gamma_n=0), "γn")
    refused(doc, lambda: api.add_support(study, (0, 0), "fixed"), "three numbers")
    refused(doc, lambda: api.add_support(study, (0, 0, 0), "glued"), "glued", "roller")
    refused(doc, lambda: api.add_load_case(study, "Load"), "'Load'", "already")
    refused(doc, lambda: api.add_load_case(study, "Ice", "ice"), "ice", "snow")
    refused(doc, lambda: api.add_point_load(case, (0, 0, 0), (0, 0, math.inf)), "finite")
    refused(doc, lambda: api.add_point_load(study, (0, 0, 0), (0, 0, 1)), "add_load_case")
    refused(doc, lambda: api.add_line_load(case, beam, (0, 0, 1), start_m=2, end_m=1), "Beam", "extent")
    refused(doc, lambda: api.add_combination(study, "Empty", {}), "'Empty'")
    refused(doc, lambda: api.export(study, tmp_path / "t.csv"), "Check first")


def test_a_users_own_property_is_not_overwritten(doc):
    study, _, beam = simple_beam(doc)
    beam.addProperty("App::PropertyString", "CheckNotes", "Site")
    refused(doc, lambda: api.check(study), "'Beam'", "CheckNotes", "Rename")


@pytest.mark.parametrize("factor", [1e-3, 1e3])
def test_a_model_in_the_wrong_unit(doc, factor):
    post = bar(doc, "Post", (0, 0, 0), (0, 0, 3000))
    post.Shape = scaled(post.Shape, factor)
    study = api.add_study(doc, "SP", "C245")
    refused(doc, lambda: api.check(study), "'Post'", "wrong unit")


def test_too_many_combinations(doc):
    own = tuple(Combination(f"C{n}", {"Load": 1.0}, "strength") for n in range(MOST_COMBINATIONS + 1))
    with pytest.raises(api.CheckError, match=f"limit is {MOST_COMBINATIONS}"):
        validate_inputs(Study("SP", combinations=own))
    block(doc, "Post", (0, 0, 0), (100, 100, 2000))
    study = api.add_study(doc, "SP", "C245")
    for n in range(30):
        api.add_point_load(api.add_load_case(study, f"Live {n}"), (50, 50, 2000), (0, 0, -1))
    refused(doc, lambda: api.check(study), f"more than {MOST_COMBINATIONS} combinations")
