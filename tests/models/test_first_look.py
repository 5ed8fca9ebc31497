"""The map of materials, the rules that leave things out, and the first look, through the API and the command line."""

import pytest

from calc_core.sections import profiles
from freecad_workbench import api
from freecad_workbench.command_line.arguments import parse
from tests.command import structcheck
from tests.drawing import bar, reopened

ODD = "Qwv=2, planed"


@pytest.fixture
def study(doc):
    """Three posts that stand by themselves."""
    for number, (label, material) in enumerate((("Post", ODD), ("Mast", "S355"), ("Peg 1", "Default"))):
        post = bar(doc, label, (2000 * number, 0, 0), (2000 * number, 0, 2000), profiles.rectangle(100, 100))
        post.addProperty("App::PropertyString", "Material")
        post.Material = material
    return api.add_study(doc, "EN", "S235")


def grades(study):
    return {row.label: row.material for row in api.check(study).members}


def test_the_map_is_one_undo_step_makes_results_stale_and_is_saved(doc, study, tmp_path):
    assert {one.name: one.basis for one in api.map_materials(study)}[ODD] == "unknown"
    api.check(study)
    steps = doc.UndoCount
    table = api.map_materials(study, {ODD: "C24", "Default": "Ignore"})
    assert {one.name: one.basis for one in table} == {ODD: "mapped", "Default": "ignored", "S355": "read"}
    assert (study.ResultState, doc.UndoCount) == ("stale", steps + 1)
    assert grades(study) == {"Post": "C24", "Mast": "S355"}
    api.map_materials(study, {"Default": "ignore", ODD: "C24"})
    again = reopened(doc, tmp_path / "model.FCStd").Study
    assert not api.is_stale(again)
    api.map_materials(again, {"Default": None})
    assert grades(again).keys() == {"Post", "Mast", "Peg 1"}


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda study: api.map_materials(study, {"S355": "C24", ODD: "S356"}), "S356"),
        (lambda study: api.map_materials(study, {"qwv=2": "C24"}), f"are: «{ODD}»"),
        (lambda study: api.map_materials(study, {ODD: 1200}), "kg/m3"),
        (lambda study: api.map_materials(study, ["C24"]), "texts by name"),
        (lambda study: api.leave_out(study, "name", "Pig*"), "are: «Peg 1»"),
        (lambda study: api.leave_out(study, "storey", "Roof"), "are: none"),
        (lambda study: api.leave_out(study, "colour", "red"), "type, material, storey, name"),
        (lambda study: api.leave_out(study, "name", "Post", "beam"), "weight, ignore"),
        (lambda study: api.leave_out(study, "name", "Post", None), "no rule"),
    ],
)
def test_a_mistake_is_refused_and_changes_nothing(study, call, words):
    with pytest.raises(api.CheckError, match=words):
        call(study)
    assert (study.MaterialMap, study.LeftOut) == ([], [])


def test_a_rule_is_replaced_and_taken_away(study):
    api.leave_out(study, "name", "p*")
    api.leave_out(study, "name", "P*", "ignore")
    assert (study.LeftOut, grades(study)) == (["ignore name=P*"], {"Mast": "S355"})
    api.leave_out(study, "name", "p*", None)
    assert (study.LeftOut, api.is_stale(study)) == ([], True)


def test_renaming_is_a_change_only_if_a_rule_then_means_other_things(doc, study):
    api.leave_out(study, "name", "Peg*")
    api.check(study)
    (peg,) = doc.getObjectsByLabel("Peg 1")
    peg.Label = "Peg 2"
    assert not api.is_stale(study)
    peg.Label = "Prop"
    assert study.ResultState == "stale"
    assert any("matches nothing" in warning for warning in api.check(study).warnings)


@pytest.mark.parametrize("label", ["Concrete peg", "Gutter", "Partition"])
def test_a_label_that_says_something_else_is_a_change(doc, study, label):
    api.check(study)
    (peg,) = doc.getObjectsByLabel("Peg 1")
    peg.Label = label
    assert study.ResultState == "stale"


def test_a_first_look_changes_nothing_and_outlives_a_faulty_study(doc, study):
    api.check(study)
    assert [(group.taken_as, group.count) for group in api.first_look(study).groups] == [("members", 3)]
    assert not api.is_stale(study)
    study.addObject(api.add_point_load(api.add_load_case(study, "Live", "live"), (0, 0, 2000), (0, 0, -1)))
    first = api.first_look(study)
    assert ("no load case" in first.refusal, first.groups[0].count) == (True, 3)


def test_the_flags_keep_their_order_and_the_signs_in_names():
    options = parse(["check", "a.ifc", "--map", f"{ODD}=C24", "--ignore", "name=a=b", "--weight-only", "Type=roof"])
    assert options.map == [(ODD, "C24")]
    assert options.omissions == [("name", "a=b", "ignore"), ("type", "roof", "weight")]


@pytest.mark.parametrize("flags", ["--map C24", "--map Oak=", "--ignore roof", "--look --json a.json"])
def test_a_mistaken_flag_is_refused(flags):
    with pytest.raises(SystemExit):
        parse(["check", "a.ifc", *flags.split()])


def test_the_command_line_prints_a_first_look(doc, study, tmp_path):
    doc.saveCopy(str(tmp_path / "model.FCStd"))
    done = structcheck(tmp_path, "check", "model.FCStd", "--look", "--map", f"{ODD}=C24", "--ignore", "name=Peg ?")
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert (done.returncode, "Worst members" in lines) == (0, False)
    assert f"'{ODD}' 1 mapped C24, timber, 420 kg/m³" in lines
    assert "LEAVES OUT 1.54 kN" in done.stdout
