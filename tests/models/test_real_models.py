"""Models that other people drew."""

import json
import re
from collections import defaultdict
from itertools import pairwise

import FreeCAD
import pytest
from FreeCAD import Vector
from pytest import approx

from freecad_workbench import api
from freecad_workbench.calls.opening import open_model
from tests.command import structcheck


def checked(tmp_path, model, material):
    run = structcheck(tmp_path, "check", model, "--material", material, "--json", "out.json")
    assert (run.returncode, run.stderr) == (1, "")
    return json.loads((tmp_path / "out.json").read_bytes())


def assert_balanced(record, drawn):
    weights = record["weight_N"]
    carried = record["total_reaction_N"]["Self weight"][2]
    assert carried + weights["on the ground"] + weights["unsupported"] == approx(drawn, rel=1e-3)


def test_screened_porch(tmp_path, shared_model):
    record = checked(tmp_path, shared_model("screened-porch.FCStd"), "Pine grade 2")  # the reference's 500 kg/m³
    assert_balanced(record, sum(record["weight_N"].values()))
    assert sum(bool(re.search(r"\dx\d", member["label"])) for member in record["members"]) == 40  # the lumber
    assert {support["label"].rpartition(", ")[2] for support in record["supports"]} == {"proposed", "on Wall"}
    # The reference took the roof's cover as timber too, where its own material weighs 1400 kg/m³.
    (cover,) = (solid["weight_N"] for solid in record["skipped"] if solid["label"] == "Roof cover")
    as_timber = record["total_reaction_N"]["Self weight"][2] - cover * (1 - 500 / 1400)
    assert as_timber == approx(17.49e3, rel=0.05)


def test_screened_porch_is_checked_as_timber_with_no_grade_given(tmp_path, shared_model):
    run = structcheck(tmp_path, "check", shared_model("screened-porch.FCStd"), "--code", "EN", "--json", "out.json")
    record = json.loads((tmp_path / "out.json").read_bytes())
    assert run.returncode == 1
    assert any("treated wood" in text and "C16 is assumed" in text for text in record["assumptions"])
    joists = [member for member in record["members"] if "joist" in member["label"]]
    assert len(joists) > 15
    assert all(any("EN 1995-1-1" in check["clause"] for check in joist["checks"]) for joist in joists)
    assert all(joist["status"] != "fail" for joist in joists)


def test_revit_frame(doc, tmp_path, shared_model):
    pytest.importorskip("ifcopenshell")
    model = shared_model("revit-frame.ifc")
    record = checked(tmp_path, model, "B25")
    assert_balanced(record, sum(record["weight_N"].values()))
    # The independent reading left out a concrete beam that turns a corner.
    halves = [member for member in record["members"] if "#1." in member["label"]]
    of_corner = sum(half["length_m"] * half["area_m2"] for half in halves) * 2500 * 9.81
    assert record["weight_N"]["members"] - of_corner == approx(235.49e3, rel=0.01)
    bars = {obj.Name for obj in open_model(model).Objects if obj.IfcType in ("Beam", "Column")}
    assert len(bars) == 85
    assert sum(record["weight_N"].values()) == approx(1962.45e3, rel=0.005)
    assert bars <= {member["object"] for member in record["members"]}
    assert (len(record["members"]), len(halves)) == (92, 2)


def test_the_lowest_columns_of_the_concrete_tower_carry_its_floors(doc, shared_model):
    """Its four floors are 238 m³, or 5840 kN, on nine columns. Walls take up to 60 % of that, or add 1.5 times it."""
    results = api.check(api.add_study(open_model(shared_model("yorik-tower.FCStd")), "EN", "C25/30"))
    storeys = defaultdict(list)
    for row in results.members:
        if row.label.startswith("Concrete column"):
            storeys[round(min(row.start[2], row.end[2]))].append(-row.envelope.N_min / 1.35e3)
    assert [len(columns) for columns in storeys.values()] == [9] * 4
    carried = [sum(storeys[level]) for level in sorted(storeys)]
    assert 0.4 * 5840 < carried[0] < 2.5 * 5840
    # The lowest storey has walls of its own, which take load from its columns.
    assert all(below - above > 0.4 * 5840 / 4 for below, above in pairwise([*carried[1:], 0]))


def loaded_tower(path, code):
    """With 3 kPa on the 32 treads and on the four landings, and the area that this covers."""
    doc = open_model(path)
    study = api.add_study(doc, code, "C245")
    live = api.add_load_case(study, "Live")
    api.add_area_load(
        live, [obj for obj in doc.Objects if obj.Label.startswith("scalino") and obj.Visibility], 3, over_openings=True
    )
    for level in (-1500, 0, 1500, 3000):
        channels = [
            o for o in doc.Gruppo.Group if len(o.Shape.Faces) == 10 and abs(o.Shape.BoundBox.Center.z - level) < 1
        ]
        api.add_area_load(live, channels, 3)
    return doc, study


def test_stair_tower_under_3_kPa(doc, shared_model):
    _, study = loaded_tower(shared_model("stair-tower.FCStd"), "SP")
    results = api.check(study)
    # A landing reaches to its channels' centroids, which are a little off their middle lines.
    treads, landings = 32 * 1.3 * 0.2, 4 * 3.0 * 1.5
    assert results.total_reactions["Live"][2] == approx(3e3 * (treads + landings), rel=0.03)
    stated = sum(float(text.split(" on ")[2].split()[0]) for text in results.assumptions if "3 kPa on" in text)
    both = next(c.name for c in results.combinations if c.factors == {"Self weight": 1, "Live": 1})
    assert results.total_reactions[both][2] == approx(3e3 * stated + 43.92e3, rel=1e-3)


@pytest.mark.parametrize("code", ["SP", "EN"])
def test_moving_turning_and_reordering_the_loaded_tower(doc, shared_model, code):
    tower, study = loaded_tower(shared_model("stair-tower.FCStd"), code)
    before = {member.label: member.utilisation for member in api.check(study).members}

    moved = FreeCAD.Placement(Vector(31000, -7000, 1200), FreeCAD.Rotation(Vector(0, 0, 1), 33))
    copies = {}
    for obj in reversed(
        [obj for obj in tower.Objects if obj.isDerivedFrom("Part::Feature") and obj.Visibility and obj.Shape.Solids]
    ):
        copies[obj.Name] = doc.addObject("Part::Feature", "Copy")
        copies[obj.Name].Label, copies[obj.Name].Shape = obj.Label, obj.Shape.copy()
        copies[obj.Name].Placement = moved.multiply(obj.Placement)
    again = api.add_study(doc, code, "C245")
    live = api.add_load_case(again, "Live")
    for load in tower.LoadCase.Group:
        api.add_area_load(live, [copies[obj.Name] for obj, _ in load.Targets], 3, over_openings=load.OverOpenings)
    assert {member.label: member.utilisation for member in api.check(again).members} == approx(
        before, rel=0.01, abs=0.005
    )
