import csv
import json

import openpyxl
import pytest
from pytest import approx

from freecad_workbench import api
from tests.drawing import W_MAJOR, block, simple_beam

LABEL = '=Балка "1", <b>'


@pytest.fixture
def study(doc):
    study, _, beam = simple_beam(doc, restraint_spacing_m=0, length=3000, load=80)
    beam.Label = LABEL
    block(doc, "Deck", (0, -900, 150), (3000, 1800, 20))
    api.check(study)
    return study


def test_csv(study, tmp_path):
    api.export(study, tmp_path / "t.csv")
    heads, first, *rest = csv.reader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines())
    row = dict(zip(heads, first, strict=True))
    assert (row["Member"], row["Material"], row["Unit"], row["Status"]) == ("'" + LABEL, "C245", "MPa", "pass")
    assert [float(row[key]) for key in ("Position (m)", "Demand", "Capacity")] == approx(
        [1.5, 0.09 / W_MAJOR, 240], rel=1e-3
    )
    assert {"Assumption", "Deck"} <= {line[0] for line in rest if line}


def test_xlsx(study, tmp_path):
    api.export(study, tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    row = {head.value: cell for head, cell in zip(*book["Members"].rows, strict=True)}
    assert (row["Member"].value, row["Member"].data_type) == (LABEL, "s")
    assert row["Utilisation"].value == approx(0.09 / W_MAJOR / 240, abs=1e-3)
    assert book["Skipped"]["A2"].value == "Deck"
    assert any("Mx = 90 kN·m" in (cell.value or "") for cell in book["Working"]["K"])


def test_html(study, tmp_path):
    api.export(study, tmp_path / "t.html")
    page = (tmp_path / "t.html").read_text("utf-8")
    assert "&lt;b&gt;" in page
    assert ", <b>" not in page


def test_json_has_the_promised_keys(study, tmp_path):
    api.export(study, str(tmp_path / "t.json"))
    record = json.loads((tmp_path / "t.json").read_bytes())
    (member,) = record["members"]
    assert (record["format"], record["components"], member["label"]) == (1, [], LABEL)
    assert {"name", "status", "governing_check", "notes", "material", "section", "length_m", "area_m2"} <= set(member)
    assert set(member["envelope"]) == {"N_min_N", "N_max_N", "M_major_Nm", "M_minor_Nm", "deflection_m"}
    assert member["utilisation"] == max(check["demand"] / check["capacity"] for check in member["checks"])
    assert all(
        {"name", "clause", "combination", "position_m", "unit", "utilisation"} <= set(c) for c in member["checks"]
    )
    assert record["total_reaction_N"]["ULS"] == approx([0, 0, 240e3])
    assert [(s["kind"], s["reaction_N"]["Load"][2]) for s in record["supports"]] == [
        ("fork", approx(120e3)),
        ("roller", approx(120e3)),
    ]
    assert (record["skipped"][0]["label"], bool(record["assumptions"])) == ("Deck", True)


@pytest.mark.parametrize("name", ["t.doc", "missing/t.csv"])
def test_bad_target(study, tmp_path, name):
    with pytest.raises(api.CheckError, match=name):
        api.export(study, tmp_path / name)
    assert list(tmp_path.iterdir()) == []
