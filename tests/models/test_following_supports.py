"""A support that is put on a member stays on it."""

from pathlib import Path

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from freecad_workbench import api
from tests.drawing import TUBE, bar, reopened


@pytest.fixture
def study(doc):
    return api.add_study(doc, "EN", "S235")


def at(*point):
    return approx(point, abs=1e-3)


def test_adopted_supports_follow_their_columns_also_in_a_saved_file(doc, study, tmp_path):
    _, right = (bar(doc, label, (x, 0, 0), (x, 0, 3000), TUBE) for label, x in (("Left", 0), ("Right", 5000)))
    bar(doc, "Beam", (-500, 0, 3150), (6500, 0, 3150))
    assert [support.Label for support in api.adopt_supports(study)] == [
        "Fixed support of Left",
        "Fixed support of Right",
    ]
    api.check(study)
    name = right.Name
    doc = reopened(doc, tmp_path / "model.FCStd")
    doc.getObject(name).touch()
    doc.recompute()
    assert not api.is_stale(doc.Study)
    doc.getObject(name).Placement.Base += Vector(700, 0, 0)
    assert api.is_stale(doc.Study)
    assert [support.point for support in api.check(doc.Study).supports] == [at(0, 0, 0), at(5.7, 0, 0)]
    assert not api.is_stale(doc.Study)


def test_it_keeps_its_distance_from_an_end_or_its_share_of_the_length(doc, study):
    beam = doc.addObject("Part::Box", "Beam")
    beam.Length, beam.Width, beam.Height = 4000, 100, 200
    doc.recompute()
    supports = [api.add_support(study, (x, 50, 0), "fork", member=beam) for x in (100, 2000, 3900)]
    plain = api.add_support(study, (1000, 50, 0), "fork")
    beam.Length = 6000
    beam.Placement = Placement(Vector(0, 0, 500), Rotation(Vector(0, 0, 1), 180))
    doc.recompute()
    assert [tuple(support.Point) for support in supports] == [at(-x, -50, 500) for x in (100, 3000, 5900)]
    assert tuple(plain.Point) == at(1000, 50, 0)


def test_the_places_that_a_released_file_holds_still_mean_the_same():
    """Its supports are 100, 2000 and 3900 mm along a beam of 4000."""
    saved = FreeCAD.openDocument(str(Path(__file__).parents[1] / "saved" / "following.FCStd"))
    try:
        saved.Beam.Length = 6000
        saved.recompute()
        assert [tuple(support.Point) for support in saved.Study.Group] == [at(x, 50, 0) for x in (100, 3000, 5900)]
    finally:
        FreeCAD.closeDocument(saved.Name)


def test_it_follows_one_solid_of_many_in_a_container(doc, study):
    posts = doc.addObject("Part::Feature", "Posts")
    posts.Shape = Part.makeCompound([Part.makeBox(100, 100, 2000, Vector(x, 0, 0)) for x in (0, 3000)])
    container = doc.addObject("App::Part", "Container")
    container.addObject(posts)
    doc.recompute()
    assert [support.Label for support in api.adopt_supports(study)][1] == "Fixed support of Posts #2"
    container.Placement.Base = Vector(0, 1000, 0)
    assert [support.point for support in api.check(study).supports] == [at(0.05, 1.05, 0), at(3.05, 1.05, 0)]
    posts.Shape = Part.makeCompound([Part.makeBox(100, 100, 2000, Vector(x, 0, 0)) for x in (0, 1500, 3000)])
    with pytest.raises(api.CheckError, match="made for 2 members in 'Posts'"):
        api.check(study)


def test_it_follows_a_line(doc, study):
    line = doc.addObject("Part::Line", "Line")
    line.X2, line.Z2 = 3000, 0
    doc.recompute()
    support = api.add_support(study, (3000, 0, 0), member=line)
    line.X2, line.Y2 = 4000, 1000
    doc.recompute()
    assert tuple(support.Point) == at(4000, 1000, 0)


def test_a_new_point_is_a_new_place_or_leaves_the_member(doc, study):
    beam = bar(doc, "Beam", (0, 0, 0), (4000, 0, 0))
    support = api.add_support(study, (0, 0, 0), member=beam)
    support.Point = Vector(1000, 0, 0)
    beam.Placement.Base += Vector(0, 500, 0)
    doc.recompute()
    assert tuple(support.Point) == at(1000, 500, 0)
    support.Point = Vector(0, 5000, 0)
    assert support.Member is None
    with pytest.raises(api.CheckError, match="is not on 'Beam'"):
        api.add_support(study, (0, 5000, 0), member=beam)


def test_it_stays_when_its_member_is_deleted_and_follows_again_after_undo(doc, study):
    doc.UndoMode = 1
    post, _ = (bar(doc, label, (x, 0, 0), (x, 0, 3000)) for label, x in (("Post", 0), ("Other", 4000)))
    doc.recompute()
    support, _ = api.adopt_supports(study)
    name = post.Name
    doc.openTransaction("Delete")
    doc.removeObject(name)
    doc.commitTransaction()
    assert tuple(support.Point) == at(0, 0, 0)
    with pytest.raises(api.CheckError, match=r"'Fixed support of Post' at .* is far from every member"):
        api.show_frame(study)
    doc.undo()
    doc.getObject(name).Placement.Base += Vector(0, 300, 0)
    doc.recompute()
    assert tuple(support.Point) == at(0, 300, 0)


def test_a_copy_follows_the_copy_of_its_member(doc, study):
    support = api.add_support(study, (0, 0, 0), member=bar(doc, "Post", (0, 0, 0), (0, 0, 3000)))
    doc.recompute()
    other = FreeCAD.newDocument()
    try:
        copy = other.copyObject(support, True)
        copy.Member.Placement.Base += Vector(200, 0, 0)
        other.recompute()
        assert (tuple(copy.Point), tuple(support.Point)) == (at(200, 0, 0), at(0, 0, 0))
    finally:
        FreeCAD.closeDocument(other.Name)


def test_adopted_bearings_in_the_air_give_what_the_proposed_ones_did(doc, study):
    bar(doc, "Post", (0, -3000, 0), (0, -3000, 3000))
    for y in (0, 3000):
        bar(doc, "Side", (0, y, 2000), (4000, y, 2000))
    bar(doc, "Trimmer", (200, 0, 2000), (200, 3000, 2000))
    proposed = [support.forces["Self weight"] for support in api.check(study).supports]
    api.adopt_supports(study)
    assert len(proposed) == 5
    assert [support.forces["Self weight"] for support in api.check(study).supports] == [at(*one) for one in proposed]
