"""All that is stated of a member counts, the weakest statement holds, and no verdict hangs on a guessed weight."""

from dataclasses import replace

import pytest
from pytest import approx

from calc_core.base.errors import CheckError
from calc_core.inputs.corrections import validate_meaning
from calc_core.model.corrections import density_in
from calc_core.model.labels import meaning_of
from calc_core.model.material_names import read_name
from calc_core.model.material_statements import with_statement, with_title, yield_in_other_units
from calc_core.model.materials import EN_MATERIALS
from calc_core.model.solids import Layer
from tests.core.drawn import IPE, Model
from tests.core.test_member_materials import JOIST, beam, row_of


def grade_of(stated):
    """Give the grade on which a member could pass, with a question mark if it is the default's."""
    reading = read_name(stated.name, EN_MATERIALS)
    if stated.rival or not reading.material:
        return None
    return reading.meaning if reading.certainty == "graded" else "?"


@pytest.mark.parametrize(
    ("name", "statement", "grade"),
    [
        *(("Steel", other, None) for other in ("1.4301", "AISI 304", "304", "C24", "S185")),
        ("Metal", "EN AW-6063 T5", None), ("S355", "S185", None), ("S355", "1.4301", None), ("Glulam", "GL20h", None),
        ("C24", "C20", "C20"), ("Holz", "S7", "C16"), ("S355", "J2", "S355"), ("S355", "355", "S355"),
        ("S235", "S355", "S235"), ("Steel", "Primed", "?"), ("C30/37", "B500B", "C30/37"),
    ],
)  # fmt: skip
def test_a_stated_grade(name, statement, grade):
    assert grade_of(with_statement(name, statement, is_grade=True)) == grade


@pytest.mark.parametrize(
    ("name", "description", "grade"),
    [
        ("S355", "Aluminium", None), ("Steel", "S185", None), ("Steel", "DX51D+Z", None), ("Wood", "C20", "C20"),
        ("S355", "Bracket for timber joists", "S355"), ("S355", "Zinc coated", "S355"), ("Steel", "Lot 304", "?"),
    ],
)  # fmt: skip
def test_a_description(name, description, grade):
    assert grade_of(with_statement(name, description)) == grade


@pytest.mark.parametrize(
    ("name", "title", "grade"),
    [
        ("Metal", "Aluminium I-Beam", None), ("Steel", "Stainless steel I 200", None), ("Steel", "IPE200 S235", "S235"),
        ("Wood", "Timber:75x200 C16", "C16"), ("Wood", "C24", None), ("Steel", "C16", "?"), ("S355", "C250x23", "S355"),
    ],
)  # fmt: skip
def test_the_name_of_a_type(name, title, grade):
    assert grade_of(with_title(name, title)) == grade


@pytest.mark.parametrize(("stated", "MPa"), [("235 N/mm2", 235), (36, 248), (36000.0, 248), ("23,5", 235), (2400, 235)])
def test_yield_strengths_in_other_units(stated, MPa):
    assert yield_in_other_units(stated) == approx(MPa * 1e6, rel=0.005)


@pytest.mark.parametrize(
    ("drawn", "status"),
    [
        ({"label": "Beam S101"}, "pass"),
        ({"label": "Column C16"}, "pass"),
        ({"label": "IPE300 S235"}, "fail"),
        ({"label": "IPE300 A36", "material": "Steel"}, "fail"),
        ({"material": "S355", "layers": (Layer("S355", 0.6), Layer("S235", 0.4))}, "fail"),
        ({"label": "Beam S235"}, "not checked"),
        ({"material": "Default", "density": 2700}, "not checked"),
        ({"material": "Metal", "density": 8900}, "not checked"),
        ({"material": "Metal", "density": 1800}, "not checked"),
    ],
)
def test_a_steel_beam_at_290_MPa_under_the_default_S355(drawn, status):
    assert row_of(beam(IPE[300], "S355", kN_per_m=120, **drawn)).status == status


@pytest.mark.parametrize(
    ("default", "label", "kN_per_m", "status"),
    [
        ("C24", "Joist", 2.9, "pass"),
        ("C24", "Joist 70x200 C16", 2.9, "fail"),
        ("C24", "C16", 2.9, "not checked"),
        ("C24", "C16", 1.0, "pass"),
        ("S235", "Rafter 70x200 C24", 5.0, "fail"),
        ("S235", "Rafter C24", 5.0, "not checked"),
    ],
)
def test_a_class_of_timber_in_a_label(default, label, kN_per_m, status):
    """2.9 kN/m give 9.6 MPa. Under a lasting load C24 resists 11.1 MPa, and C16 7.4."""
    assert row_of(beam(JOIST, default, label, kN_per_m)).status == status


def test_a_grade_in_a_label_is_a_part_of_its_meaning():
    assert len({meaning_of(label) for label in ("Beam", "Beam S235", "Beam S275", "IPE200 S235")}) == 4
    assert meaning_of("Beam S101") == meaning_of("Beam")


def under(kind, size, default="C24", **drawn):
    """Lay a solid on two joists of 3 m, each of which resists 5.2 kNm, or 3.3 kN/m."""
    model = Model(material=default)
    for y in (0, 1):
        model.beam_on_forks(
            f"Joist {y}", JOIST, (0, y, 0), (3, y, 0), material="C24", restraint_spacing=0, deflection_limit=20
        )
    length, height = size
    model.block("Load", (1.5 - length / 2, -0.035, 0.1), (1.5 + length / 2, 1.035, 0.1 + height), kind)
    model.solids[-1] = replace(model.solids[-1], **drawn)
    warnings = model.check().warnings
    return model.worst("Joist 0"), " ".join(warnings)


@pytest.mark.parametrize(
    ("thickness", "default", "drawn", "status"),
    [
        (0.4, "C24", {"material": "Zq"}, "not checked"),
        (0.4, "S235", {"material": "Zq"}, "not checked"),
        (0.4, "C24", {"layers": (Layer("EPDM", 0.02), Layer("Zq", 0.98))}, "not checked"),
        (0.4, "C24", {"material": "Gravel on insulation"}, "not checked"),
        (0.4, "C24", {"material": "Zq", "density": 2000}, "fail"),
        (0.1, "C24", {"material": "Zq"}, "pass"),
    ],
)
def test_a_verdict_holds_for_any_weight_of_an_unknown_roof(thickness, default, drawn, status):
    """0.4 m at 2000 kg/m³ is 4.2 kN/m on a joist, and 0.1 m at 2500 is 1.3."""
    assert under("roof", (3, thickness), default, **drawn)[0].status == status


@pytest.mark.parametrize(("kind", "thickness"), [("roof", 0.4), ("slab", 0.04)])
def test_a_roof_that_names_no_material_keeps_the_default_with_a_warning_and_a_note(kind, thickness):
    row, warnings = under(kind, (3, thickness), material="Default")
    assert row.status == "pass"
    assert "WEIGHT IS A GUESS" in warnings
    assert any("'Load'" in remark for remark in row.remarks)


@pytest.mark.parametrize("size", [(1.0, 1.2), (0.6, 2.4)])
def test_nothing_fails_under_a_proxy_that_may_be_hollow(size):
    assert under("building element proxy", size, "S235")[0].status == "not checked"


def test_a_density_that_can_be_read_in_two_ways_is_refused():
    for meaning in ("1,400 kg/m3", "1.200 kg/m3"):
        with pytest.raises(CheckError, match="two ways"):
            validate_meaning("Fill", meaning)
    assert (density_in("1,2 kg/m3"), density_in("1400.125 kg/m3")) == (1.2, 1400.125)
