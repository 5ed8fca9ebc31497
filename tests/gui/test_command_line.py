"""The command line on files that were saved in the GUI, and the pictures and coloured files that it writes."""

import json
import zipfile

import Arch
import FreeCAD
import pytest
from pytest import approx

from calc_core.report.colours import colour_of
from freecad_workbench import api
from freecad_workbench.calls.opening import open_model
from tests.command import structcheck
from tests.drawing import bar, plain_study, simple_beam
from tests.gui.looks import RED, colour, pixels
from tests.user import settle

# Vertical reactions in kN by (x, y) in mm, from an independent solution of the same model.
TOWER_FEET = {
    (-200, -2890): 3.92, (3200, -2890): 4.03, (-200, -1590): 6.29, (3200, -1590): 6.02,
    (-200, 100): 6.56, (3200, 100): 6.23, (-200, 1400): 4.53, (3200, 1400): 4.57,
}  # fmt: skip


@pytest.mark.parametrize("code", ["SP", "EN"])
def test_stair_tower(doc, tmp_path, shared_model, code):
    model = shared_model("stair-tower.FCStd")
    original = model.read_bytes()
    outputs = "--table", "t.xlsx", "--json", "t.json", "--save", "t.FCStd", "--image", "t.png"
    run = structcheck(tmp_path, "check", model, "--material", "C245", "--code", code, *outputs)
    assert (run.returncode, run.stderr) == (0, "")
    assert "72 members of 3 sections, in 1 connected frame on 10 supports" in run.stdout
    assert "SELF-WEIGHT WAS THE ONLY LOAD" in run.stdout
    assert model.read_bytes() == original
    assert sorted(path.name for path in tmp_path.iterdir()) == sorted(outputs[1::2])

    record = json.loads((tmp_path / "t.json").read_bytes())
    assert record["total_reaction_N"]["Self weight"][2] == approx(43.92e3, rel=0.01)
    feet = {
        tuple(round(1000 * x) for x in s["point_m"][:2]): s["reaction_N"]["Self weight"][2] / 1000
        for s in record["supports"]
    }
    assert {place: feet[place] for place in TOWER_FEET} == approx(TOWER_FEET, rel=0.02)
    assert pixels(tmp_path / "t.png", lambda r, g, b: b > 2 * r + 20) > 5000

    saved, source = FreeCAD.openDocument(str(tmp_path / "t.FCStd")), FreeCAD.openDocument(str(model))
    assert [saved.getObject(obj.Name).Visibility for obj in source.Objects] == [
        obj.Visibility for obj in source.Objects
    ]
    for member in record["members"]:
        obj = saved.getObject(member["name"])
        assert (obj.CheckStatus, obj.Utilisation) == ("pass", approx(member["utilisation"]))
        assert colour(obj) == colour_of("pass", obj.Utilisation)
    assert not api.is_stale(saved.Study)


@pytest.mark.parametrize("code", ["SP", "EN"])
def test_a_growing_load_turns_a_landing_beam_red(doc, shared_model, code):
    tower = FreeCAD.openDocument(str(shared_model("stair-tower.FCStd")))
    study, beam = api.add_study(tower, code, "C245"), tower.Structure038
    load = api.add_line_load(api.add_load_case(study, "Live"), beam, (0, 0, -1))
    seen = []
    for size in (1, 40, 200):
        load.Load_kN_per_m = FreeCAD.Vector(0, 0, -size)
        api.check(study)
        seen.append((beam.Utilisation, beam.CheckStatus))
    assert seen == sorted(seen, key=lambda pair: pair[0])
    assert (seen[0][1], seen[-1][1], colour(beam)) == ("pass", "fail", RED)


def test_demo(tmp_path):
    run = structcheck(tmp_path, "demo")
    assert run.returncode == 0, run.stderr
    assert sorted(path.name for path in (tmp_path / "demo").iterdir()) == [
        "hall.FCStd",
        "hall.html",
        "hall.png",
        "hall.xlsx",
    ]
    assert pixels(tmp_path / "demo/hall.png", lambda r, g, b: r > 150 and g < 40) > 50
    again = structcheck(tmp_path, "check", "demo/hall.FCStd")
    assert again.returncode == 1
    assert again.stdout.splitlines()[-1] in run.stdout


def test_mistakes_exit_2_with_one_line_and_write_nothing(doc, tmp_path):
    def save(name):
        doc.recompute()
        doc.saveCopy(str(tmp_path / name))

    bar(doc, "Post", (0, 5000, 0), (0, 5000, 3000))
    save("bare.FCStd")
    study, case = plain_study(doc)
    api.add_point_load(case, (0, 5000, 3000), (0, 0, -1))
    api.add_support(study, (0, 5000, 0), "pinned")
    save("mechanism.FCStd")
    api.add_point_load(case, (0, -9000, 0), (0, 0, -1))
    save("far.FCStd")
    (tmp_path / "cut.FCStd").write_bytes((tmp_path / "far.FCStd").read_bytes()[:2000])
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for arguments, words in (
        (["bare.FCStd"], "No material for 'Post'"),
        (["bare.FCStd", "--material", "C999"], "'C999' is unknown"),
        (["mechanism.FCStd", "--save", "out.FCStd"], "mechanism: 'Post'"),
        (["far.FCStd"], "far from every member"),
        (["cut.FCStd"], "'cut.FCStd': it is damaged"),
        (["none.FCStd"], "no such file"),
        (["bare.FCStd", "--code", "AISC"], "--code"),
    ):
        run = structcheck(tmp_path, "check", *arguments, "--json", "out.json")
        assert (run.returncode, run.stdout, len(run.stderr.splitlines())) == (2, "", 1), run.stderr
        assert words in run.stderr
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_model_checked_and_saved_without_the_gui_opens_in_colour(doc, tmp_path):
    post = Arch.makeStructure(length=20, width=20, height=3000)
    bar(doc, "Spare", (900, 0, 0), (900, 0, 3000)).Visibility = False
    doc.recompute()
    doc.saveCopy(str(tmp_path / "drawn.FCStd"))
    (tmp_path / "job.py").write_text(
        "from freecad_workbench import api\ndoc = App.openDocument('drawn.FCStd')\n"
        "api.check(api.add_study(doc, 'SP', 'C245'))\ndoc.saveAs('bare.FCStd')"
    )
    assert structcheck(tmp_path, "run", "job.py").returncode == 0
    if FreeCAD.Version()[0] == "0":
        assert "GuiDocument.xml" not in zipfile.ZipFile(tmp_path / "bare.FCStd").namelist()
    opened = FreeCAD.openDocument(str(tmp_path / "bare.FCStd"))
    settle()
    assert (opened.getObject(post.Name).ViewObject.isVisible(), opened.Member.Visibility) == (True, False)
    assert colour(opened.getObject(post.Name)) == RED
    assert structcheck(tmp_path, "check", "bare.FCStd", "--image", "bare.png").returncode == 1
    assert pixels(tmp_path / "bare.png", lambda r, g, b: r > 150 and g < 40) > 50


@pytest.fixture
def folder(doc, tmp_path):
    (folder := tmp_path / "мой цех 図").mkdir()
    simple_beam(doc, restraint_spacing_m=0, length=2500)
    doc.recompute()
    doc.saveCopy(str(folder / "балка 1.FCStd"))
    return folder


def test_a_russian_table_with_decimal_commas(folder):
    run = structcheck(folder, "check", "балка 1.FCStd", "--table", "т 1.csv", "--language", "RU", "--decimal-comma")
    assert (run.returncode, run.stderr) == (0, "")
    heads, row, *_ = (folder / "т 1.csv").read_text("utf-8-sig").splitlines()
    assert (";2,5;" in row, heads.isascii()) == (True, False)


def test_a_pdf_and_a_save_over_the_model(folder):
    run = structcheck(folder, "check", "балка 1.FCStd", "--table", "т 1.pdf", "--save", "балка 1.FCStd")
    assert (run.returncode, run.stderr) == (0, "")
    assert sorted(path.name for path in folder.iterdir()) == ["балка 1.FCStd", "т 1.pdf"]
    assert b"/Image" in (folder / "т 1.pdf").read_bytes()
    assert api.results(open_model(folder / "балка 1.FCStd").Study).count("pass") == 1
