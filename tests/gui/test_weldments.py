"""The colours of a frame that is one solid."""

from pytest import approx

from calc_core.report.colours import colour_of
from freecad_workbench import api
from tests.drawing import solid
from tests.weldments import box, ladder


def test_each_bar_of_a_fused_frame_has_its_own_colour(doc):
    frame = solid(doc, "Ladder", ladder(box(60, 60, 3), box(20, 20, 2), width=600, height=1000, pitch=300).fused())
    study = api.add_study(doc, code="EN", material="S235")
    api.add_point_load(api.add_load_case(study, "Load", "live"), (0, 300, 600), (0, 0, -5))
    results = api.check(study)
    assert [row.label for row in results.members if row.status == "fail"] == ["Ladder #4"]

    colours = zip(frame.Shape.Faces, frame.ViewObject.DiffuseColor, strict=True)
    red = approx(colour_of("fail", frame.Utilisation), abs=0.005)
    heights = [face.CenterOfMass.z for face, colour in colours if colour[:3] == red]
    assert heights == approx([600] * 8, abs=10.1)
