"""Seeing the frame, correcting it, and the warning on fixity that nobody stated."""

import FreeCAD
import pytest
from FreeCAD import Vector
from pytest import approx

from freecad_workbench import api
from freecad_workbench.writing.storage import unpack
from tests.drawing import TUBE, bar, block, plain_study, reopened, rows, simple_beam


def test_a_joint_by_the_users_word_survives_moving_and_reopening(doc, tmp_path):
    study, case = plain_study(doc)
    post, arm = bar(doc, "Post", (0, 0, 0), (0, 0, 3000)), bar(doc, "Arm", (400, 0, 2000), (1400, 0, 2000))
    api.add_support(study, (0, 0, 0), "fixed")
    api.add_line_load(case, arm, (0, 0, -1))
    api.join_members(study, arm, post)
    assert rows(study)["Post"].envelope.M_major == approx(900)
    arm.Placement.Base += Vector(100, 0, 500)
    doc = reopened(doc, tmp_path / "model.FCStd")
    assert rows(doc.Study)["Post"].envelope.M_major == approx(1000)
    doc.Member001.Placement.Base += Vector(5000, 0, 0)
    with pytest.raises(api.CheckError, match=r"'Post' and 'Arm'.*apart"):
        api.check(doc.Study)


def test_parted_members_pass_each_other(doc):
    study, _, beam = simple_beam(doc)
    pipe = bar(doc, "Pipe rack", (3000, -1000, -200), (3000, 1000, -200), TUBE)
    for y in (-1000, 1000):
        api.add_support(study, (3000, y, -200), "fixed")
    assert rows(study)["Beam"].envelope.M_major < 20e3
    api.part_members(study, beam, pipe)
    assert rows(study)["Beam"].envelope.M_major == approx(45e3)
    api.join_members(study, pipe, beam)
    assert rows(study)["Beam"].envelope.M_major < 20e3


def test_checking_only_a_selection(doc):
    study, case, beam = simple_beam(doc)
    loose = bar(doc, "Loose", (0, 5000, 0), (0, 5000, 3000))
    api.add_support(study, (0, 5000, 0), "pinned")
    api.add_line_load(case, loose, (1, 0, 0))
    api.set_selection(study, [beam])
    results = api.check(study)
    assert ([m.label for m in results.members], results.skipped[0].reason) == (["Beam"], "outside the selection")
    assert any("ONLY A SELECTION" in text for text in results.warnings)
    api.set_selection(study, None)
    assert any("MECHANISM" in text and "'Loose'" in text for text in api.check(study).warnings)


def test_the_frame_can_be_shown_although_it_is_a_mechanism(doc):
    study, _ = plain_study(doc)
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000))
    bar(doc, "Arm", (180, 0, 2000), (1400, 0, 2000))
    bar(doc, "Adrift", (0, 4000, 2000), (1400, 4000, 2000))
    api.add_support(study, (0, 0, 0), "pinned")
    api.show_frame(study)
    sketch = unpack(study.FrameSketch)
    assert {name: len(items) for name, items in sketch.items()} == {
        "axes": 3, "arms": 1, "gaps": 1, "floating": 1, "joints": 1, "hinges": 0, "supports": 1
    }  # fmt: skip
    assert sketch["gaps"] == [approx([0, 0, 2, 0.18, 0, 2], abs=1e-9)]


def test_adopted_supports_give_what_the_proposed_ones_did(doc):
    bar(doc, "Beam", (0, 0, 3150), (6000, 0, 3150))
    bar(doc, "Column", (5800, 0, 300), (5800, 0, 3000))
    block(doc, "Wall", (0, -2000, 0), (200, 4000, 3000)).addProperty("App::PropertyString", "IfcType").IfcType = "Wall"
    block(doc, "Footing", (5300, -500, 0), (1000, 1000, 300))
    study = api.add_study(doc, "SP", "C245")
    proposed = api.check(study)
    assert [support.Kind for support in api.adopt_supports(study)] == ["fixed"]  # the wall bears either way
    adopted = api.check(study)
    assert [s.forces["Self weight"] for s in adopted.supports] == [
        approx(s.forces["Self weight"]) for s in proposed.supports
    ]
    assert (adopted.weights, [s.proposed for s in adopted.supports]) == (approx(proposed.weights), [False, True])


@pytest.mark.parametrize(("ends", "warned"), [(None, True), ("rigid", False)])
def test_a_beam_that_passes_only_with_rigid_joints_is_warned_of(doc, ends, warned):
    study, case = plain_study(doc)
    for x in (0, 6000):
        api.set_member(bar(doc, f"Column {x}", (x, 0, 0), (x, 0, 2000)), ends=ends)
        api.add_support(study, (x, 0, 0), "fixed")
    # A cantilever cannot be pinned, and must not keep the others from being tried.
    bar(doc, "Bracket", (0, 0, 1000), (-800, 0, 1000))
    beam = bar(doc, "Beam", (0, 0, 2000), (6000, 0, 2000))
    api.set_member(beam, restraint_spacing_m=0, buckling_lengths_m=(6, 0), deflection_limit=100, ends=ends)
    api.add_line_load(case, beam, (0, 0, -33))
    results = api.check(study)
    assert results.count("pass") == 4
    assert any("ONLY IF THE JOINTS ARE RIGID" in text and "'Beam'" in text for text in results.warnings) == warned
    assert ("bending strength is 1.05" in beam.CheckNotes) == warned


def test_a_near_mechanism_is_named(doc):
    study, case = plain_study(doc)
    bar(doc, "Mast", (0, 0, 0), (0, 0, 3000))
    api.add_support(study, (0, 0, 0), "fixed", springs_kNm_per_rad=(1, 1, 0))
    api.add_point_load(case, FreeCAD.Vector(0, 0, 3000), (1, 0, 0))
    assert any("near-mechanism" in text and "'Mast'" in text for text in api.check(study).warnings)


@pytest.mark.parametrize(
    ("options", "status"), [({}, "not checked"), ({"gap_mm": 90}, "pass"), ({"contact_mm": 45}, "pass")]
)
def test_a_study_has_its_own_tolerances(doc, options, status):
    bar(doc, "Post", (0, 0, 0), (0, 0, 3000))
    bar(doc, "Arm", (150 + (40 if "contact_mm" in options else 80), 0, 2000), (1500, 0, 2000))
    results = api.check(api.add_study(doc, "EN", "S235", **options))
    assert {row.label: row.status for row in results.members}["Arm"] == status
    assert any("up to 90 mm" in text for text in results.assumptions) == ("gap_mm" in options)
