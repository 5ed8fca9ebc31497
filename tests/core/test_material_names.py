"""Names of materials as other people's programs write them."""

import math
import random

import pytest

from calc_core.model.concretes import CONCRETES
from calc_core.model.material_names import read_label, read_name
from calc_core.model.materials import EN_MATERIALS, GRADES, find_material
from calc_core.model.steels import FOREIGN_STEELS, steel_strength
from calc_core.model.substances import SUBSTANCES

# What each name means, with a question mark if that is assumed. The names are parted by semicolons.
MEANINGS = {
    "S235?": "staal; 12 - constructief staal; Staal RAL 7021; Acier; Acero laminado; Acciaio; Aço; Stål;"
    "Stal; Ocel; Teräs; Baustahl 48211; StructuralSteel; Steel001; Steel (2); Steel, zinc coated;"
    "Metal - Painted; Steel 10 mm; Сталь;"
    "STEEL/Steel_Undefined; Stahl EN 10025-2",
    "C16?": "hout; Bois; Madera; Madeira; Legno; Drewno; Trä; Nadelholz; Douglas Fir; Plywood; Wood blocking; Доска",
    "GL24c?": "Glue Laminated Timber; Brettschichtholz; Bois lamellé-collé; Limträ; LVL; Kerto-S",
    "D18?": "Oak; Eiche; Hardwood",
    "D30": "D30; Oak D30; Timber D30",
    "C25/30?": "Hormigón; Hormigon armado; Concreto; Betão; Béton armé; Calcestruzzo; Stahlbeton 771; prefabbeton;"
    "Stone - concrete; Железобетон; Concrete, air-entrained; Concrete with steel fibres; Teräsbetoni",
    "C35/45": "concrete_C35-45; C35_45; Concrete 35 MPa; HA-35 hormigón; Concrete C40/50, 35 MPa",
    "C25/30": "Concrete, 4000 psi; Concrete C30; Beton C25/30 B500B",
    "C90/105": "C90/105",
    "B7.5": "Бетон В7,5; B7.5",
    "B20": "Бетон В22,5",
    "A36": "A36; Steel ASTM A36; ASTM A-36; A36 Steel Angle: fy=36 fu=58; A36/A572-50",
    "A992": "A992; Steel, ASTM A992, 50 ksi",
    "A572-50": "A572-50; A572 Gr. 50; ASTM A572, Grade 50; A572GR50; Steel Grade 50",
    "A500-B": "A500B; A500-GR.B; Steel ASTM A500, Grade B, Rectangular and Square",
    "A500-B round": "Steel ASTM A500, Grade B, Round",
    "S275": "Steel 43-275; St44; Steel 275; Acier E28; S355, fy = 275 MPa; Steel fu=430 MPa fy=280 MPa",
    "Spiral strand 1770": "Spiral strand 1770, zinc coated",
    "S235": "S235 zinc coated; 1.0038; Steel-St-37-2K; A992, fy=35",
    "stainless steel": "Edelstahl; Stainless steel; Acier inox; RVS; Steel 1.4301; X5CrNi18-10; Нержавеющая сталь;"
    "Chromnickelstahl; Stahl nicht rostend; Stal kwasoodporna; RST teräs; Syrefast stål; Paslanmaz çelik; Steel Duplex;"
    "Rozsdamentes acél; Korozivzdorná ocel; Сталь коррозионностойкая; Steel-X39CrMo17-1, fy = 550 MPa",
    "aluminium": "Metal - Aluminium; Aluminum 6061; Металл - Алюминий; AlMgSi1F31; EN AW-6060; Metallo - Alluminio;"
    "Метал - Алюміній; 7075-T6",
    "copper": "metal_copper; Kupfer; Brass; Metal - Bronce",
    "cast iron": "Metal - Cast Iron; Gusseisen; Steel-EN-GJS-400-15; Чугун; Steel-EN-GJMB-550-4; EN-GJMW-450-7",
    "reinforcing steel": "B500B; Betonstahl; Reinforcing steel; Арматура А500С",
    "masonry": "Masonry - Concrete Block; kalkzandsteen; metselwerk; Ladrillo; Кирпич М200; Betonsteen",
    "aerated concrete": "Porenbeton; Газобетон В3,5",
    "insulation": "Mineral wool; Steinwolle; Glass wool; Wood fibre insulation; isolatie_dak; Laine de verre;"
    "Glasull; Kivivilla; Steinull; Lã de vidro",
    "glass": "Glass; Insulating glass; Isolierglas",
    "plasterboard": "Gypsum Wall Board; gipsplaat; Gipskarton",
    "screed": "Zementestrich; cementdekvloer; Mortar M200",
    "stud wall": "Metal - Stud Layer; Structure, Timber Joist/Rafter Layer",
    "earth": "Roofing gravel; Gravel ballast on insulation",
    "wood-based board": "Wood plastic composite; Holzfaserplatte",
    "C16": "Timber C16/C24; C24 or C16; Timber C16KD; Timber C-16; Nadelholz S7",
    "air": "Air Space; luchtspouw",
}


@pytest.mark.parametrize(("meaning", "names"), MEANINGS.items(), ids=list(MEANINGS))
def test_what_names_mean(meaning, names):
    readings = {name: read_name(name.strip(), EN_MATERIALS) for name in names.split(";")}
    found = {name: one.meaning + "?" * (one.certainty == "assumed") for name, one in readings.items()}
    assert found == dict.fromkeys(found, meaning)


@pytest.mark.parametrize(
    ("certainty", "names"),
    [
        (
            "none named",
            "<Unnamed>; Solid; Solid 12345; Default; Default Wall; <By Category>; Massiv; <По категории>; -",
        ),
        (
            "unknown",
            "Material 3; ZK-9; Steel S690; Steel 1018; Сталь 20; Steel 180 MPa; Steel / Timber; Solid gold; 8.8",
        ),
        ("unknown", "Leichtmetall; Non-ferrous metal; Цветной металл; Metal - Anodized; Metal - Zq, fy = 355 MPa"),
        ("unknown", "Timber C12; Timber T14; SPF No. 3; Balsa wood; Glulam GL20h"),
        ("unknown", "Pedestal; Crystal; Without finish; Alpine white; Glacier; Stair; Textile; Environment; Сортамент"),
    ],
)
def test_names_that_give_nothing(certainty, names):
    found = {name: read_name(name.strip(), EN_MATERIALS).certainty for name in names.split(";")}
    assert found == dict.fromkeys(found, certainty)


@pytest.mark.parametrize(
    ("label", "meaning"),
    [
        ("Viga de hormigón 12", "C25/30"), ("Joist:60/200, Timber C24:881", "C24"), ("Rafter GL28h", "GL28h"),
        ("Timber column no. C35", "C16"), ("Beam under the concrete floor", ""), ("Column C24", ""), ("Beam B25", ""),
        ("Block", ""), ("Cable", ""), ("Aluminium post", "aluminium"), ("Steel beam 114", "S235"),
    ],
)  # fmt: skip
def test_what_labels_say(label, meaning):
    assert read_label(label, EN_MATERIALS).meaning == meaning


@pytest.mark.parametrize(
    ("name", "default", "grade"),
    [
        ("Wood", "C24", "C24"),
        ("Oak", "C24", "D18"),
        ("Glulam", "C27", "GL24c"),
        ("staal", "S355", "S355"),
        ("Baustahl, verzinkt", "S355", "S355"),
        ("Metal - Painted", "S355", "S355"),
        ("2x8 treated wood", "C24", "C24"),
        ("Steel Zq", "S355", "S235"),
        ("Zq wood", "C24", "C16"),
        ("Zq wood", "C14", "C14"),
    ],
)
def test_a_family_takes_a_default_of_its_own_kind(name, default, grade):
    assert read_name(name, EN_MATERIALS, find_material(default, "EN")).meaning == grade


@pytest.mark.parametrize(
    ("grade", "fy_ksi", "fu_ksi"),
    [("A36", 36, 58), ("A992", 50, 65), ("A572-65", 65, 80), ("A53-B", 35, 60), ("A500-C round", 46, 62)],
)
def test_american_strengths_are_those_of_the_standards(grade, fy_ksi, fu_ksi):
    strength = steel_strength(grade, 0.01, plate=False)
    assert (strength.nominal, strength.ultimate) == pytest.approx((fy_ksi * 6.895e6, fu_ksi * 6.895e6), rel=0.01)


def test_moduli_of_concrete_follow_the_formula_of_the_code():
    for name, concrete in CONCRETES.items():
        if "/" in name:
            assert concrete.modulus == pytest.approx(22e9 * ((concrete.cylinder / 1e6 + 8) / 10) ** 0.3, rel=0.02)


def test_every_grade_and_substance_is_read_as_itself():
    names = [*(grade for grade in GRADES if not grade.startswith("Timber")), *FOREIGN_STEELS, *CONCRETES, *SUBSTANCES]
    assert [read_name(name, EN_MATERIALS).meaning for name in names] == names


def test_any_mixture_of_names_is_read_soundly_and_another_metal_is_never_steel():
    chance = random.Random(16)
    words = " ".join(MEANINGS.values()).replace(";", " ").split()
    for _ in range(1500):
        name = chance.choice(" _-/").join(chance.sample(words, chance.randint(1, 4)))
        for reading in (read_name(name, EN_MATERIALS), read_label(name, EN_MATERIALS)):
            assert reading.density is None or 0 < reading.density < math.inf, name
        assert read_name(f"Stainless {name}", EN_MATERIALS).family != "steel", name
