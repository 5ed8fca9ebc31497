"""Files saved in each released format must open whole. Never save them again."""

import os
import shutil
import subprocess
from pathlib import Path

import FreeCAD
from pytest import approx

from calc_core.model.solids import MemberSettings, PlateSettings
from calc_core.report.colours import ROLE_COLOURS
from freecad_workbench import api
from freecad_workbench.calls.opening import open_model
from freecad_workbench.gui.view_providers import ViewProvider
from freecad_workbench.objects import proxies
from freecad_workbench.objects.member_settings import stored_settings, to_settings
from freecad_workbench.reading.solids import read_solids
from tests.gui.looks import colour
from tests.house import ROLES
from tests.user import settle

SAVED = Path(__file__).parent.parent / "saved"
KINDS = {
    "Study", "Support", "LoadCase", "PointLoad", "LineLoad", "AreaLoad", "TemperatureLoad", "SnowLoad", "Connection",
    "SheetJoint", "Straps", "Shoe", "Insert", "NodeBolt", "Splice", "RoofPanel", "Combination", "Mass", "Seismic",
    "Removal", "RemovalScan", "SuddenLoad", "Saddle", "Anchorage", "AnchorSlip", "MovingLoad", "SteelDeck",
    "CompositeSlab",
}  # fmt: skip


def test_format_1(doc):
    saved = FreeCAD.openDocument(str(SAVED / "format-1.FCStd"))
    study, beam = saved.Study, saved.getObjectsByLabel("Beam 0")[0]
    ours = proxies.children(study, proxies.Proxy)
    assert len(ours) == 12
    assert all(isinstance(obj.ViewObject.Proxy, ViewProvider) for obj in (study, *ours))
    assert (study.Code, study.GammaM1, study.DriftLimit, study.ShowFrame) == ("EN", 1.1, 200, True)
    expected = MemberSettings(
        "C345", ("pinned", "rigid"), None, (4, 2), 2, "rolled", 5000 * 1e-6, 0.95, "secondary", 300, 320e6
    )
    assert to_settings(stored_settings(beam), "") == expected

    stored = api.results(study)
    api.restore_colours(study)
    assert colour(beam) == (0.2, 0.4, 0.6)
    for results in (stored, api.check(study)):
        assert [m.material for m in results.members] == ["S235", "S355", "S235", "S235", "C345", "S235", "S235", "S235"]
        assert results.count("pass") == 8
        assert results.total_reactions["Live"][2] == approx(2e3 * 12 + 3e3 * 2 + 1e3)


def verdicts(results):
    return {row.label: row.status for row in results.rows}


def kinds(doc):
    return {obj.Name: type(obj.Proxy) for obj in doc.Objects if proxies.is_a(obj, proxies.Proxy)}


def test_every_kind_of_object(doc, tmp_path):
    saved = FreeCAD.openDocument(str(SAVED / "every-kind.FCStd"))
    assert {kind.__name__ for kind in kinds(saved).values()} == KINDS
    assert all(isinstance(saved.getObject(name).ViewObject.Proxy, ViewProvider) for name in kinds(saved))
    assert len(proxies.studies(saved)) == 6
    for study in proxies.studies(saved):
        stored = api.results(study)
        fresh = api.check(study)
        assert verdicts(fresh) == verdicts(stored)
        assert [row.utilisation for row in fresh.rows] == approx([row.utilisation for row in stored.rows], abs=0.01)

    # The tests of models save and reopen without the GUI, so the views of each kind go through that here.
    saved.saveCopy(str(tmp_path / "copy.FCStd"))
    copy = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    settle()
    assert all(isinstance(copy.getObject(name).ViewObject.Proxy, ViewProvider) for name in kinds(saved))
    for study in proxies.studies(saved):
        assert api.results(copy.getObject(study.Name)) == api.results(study)


WITHOUT_THE_ADD_ON = """
import importlib.util, FreeCAD
assert importlib.util.find_spec("freecad_workbench") is None
doc = FreeCAD.openDocument("model.FCStd")
doc.recompute()
doc.saveAs("again.FCStd")
open("volumes", "w").write(" ".join(str(obj.Shape.Volume) for obj in doc.findObjects("Part::Feature")))
"""


def test_a_file_that_was_saved_without_the_add_on_gets_its_studies_back(doc, tmp_path):
    shutil.copy(SAVED / "every-kind.FCStd", tmp_path / "model.FCStd")
    (tmp_path / "job.py").write_text(WITHOUT_THE_ADD_ON)
    program = shutil.which("freecadcmd") or shutil.which("FreeCADCmd")
    bare = {"PATH": os.environ["PATH"], "HOME": str(tmp_path)}
    subprocess.run(
        [program, "job.py"], cwd=tmp_path, env=bare, capture_output=True, stdin=subprocess.DEVNULL, timeout=300
    )
    first, again = open_model(tmp_path / "model.FCStd"), open_model(tmp_path / "again.FCStd")
    volumes = [obj.Shape.Volume for obj in first.findObjects("Part::Feature")]
    assert list(map(float, (tmp_path / "volumes").read_text().split())) == approx(volumes)
    for study in proxies.studies(first):
        assert verdicts(api.results(again.getObject(study.Name))) == verdicts(api.results(study))
    assert kinds(again) == kinds(first)
    assert verdicts(api.check(again.Study)) == verdicts(api.results(first.Study))


def test_slabs_and_walls(doc, tmp_path):
    saved = FreeCAD.openDocument(str(shutil.copy(SAVED / "plates.FCStd", tmp_path)))
    solids = {solid.label: solid for solid in read_solids(saved)[0]}
    brick = PlateSettings(role="shell", masonry_strength=5e6, gamma_M=2.5, takes_thrust=True)
    assert (solids["Brick wall"].plate, solids["Canopy"].plate.sheathing) == (brick, "unblocked plywood")
    assert (solids["Partition"].load_bearing, solids["Floor"].plate.shear_stiffness) == (False, 500e6)
    assert (saved.Study.Joints, saved.Seismic.MTr) == ("simple", 1.2)

    stored = api.results(saved.Study)
    assert len(stored.details.plate_corners) > 0
    assert api.results(saved.Study001).earthquakes[0].storeys
    floor = saved.getObject(solids["Floor"].owner)
    assert (floor.ActsAs, colour(floor)) == ("diaphragm", ROLE_COLOURS["diaphragm"])
    api.restore_colours(saved)
    assert floor.ViewObject.Transparency == 0
    for results in (stored, api.check(saved.Study)):
        assert {plate.label: plate.plate_role for plate in results.plates} == ROLES


def test_a_map_of_materials_and_a_rule_that_leaves_out(doc):
    saved = FreeCAD.openDocument(str(SAVED / "corrections.FCStd"))
    assert saved.Study.MaterialMap == ["=GL24h", "Default=ignore", "Qwv=2, строганый=C24"]
    assert saved.Study.LeftOut == ["weight name=Ra?l"]
    for results in (api.results(saved.Study), api.check(saved.Study)):
        assert {row.label: row.material for row in results.rows} == {"Post": "C24", "Mast": "S355", "Bare": "GL24h"}
        assert {solid.label: "rule" in solid.reason for solid in results.skipped} == {"Peg 1": True, "Rail": True}
        assert {reading.name: reading.basis for reading in results.first_look.materials}["Default"] == "ignored"
