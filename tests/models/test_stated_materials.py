"""What IFC files, material cards and the sources of derived objects state of a material."""

import Arch
import pytest
from pytest import approx

from calc_core.model.material_names import read_name
from calc_core.model.materials import EN_MATERIALS
from freecad_workbench import api
from freecad_workbench.document.materials import drawn_material
from tests.drawing import block, only
from tests.ifc_files import IfcFile, solids_of
from tests.models.test_drawn_materials import assign, hanger


def meaning(solid):
    return read_name(solid.material, EN_MATERIALS).meaning


def values(ifc, stated):
    def typed(value):
        return ifc.new("IfcLabel" if isinstance(value, str) else "IfcReal", value)

    return [ifc.new("IfcPropertySingleValue", name, None, typed(value)) for name, value in stated.items()]


def material(ifc, name, description=None, category=None, **stated):
    made = ifc.new("IfcMaterial", name, description, category)
    if stated:
        ifc.new("IfcMaterialProperties", "Pset", None, values(ifc, stated), made)
    return made


def associate(ifc, element, made_of):
    ifc.rooted("IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=made_of)


def state(ifc, element, stated, group="Data"):
    properties = ifc.rooted("IfcPropertySet", Name=group, HasProperties=values(ifc, stated))
    ifc.rooted("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=properties)


def test_what_a_material_states_of_itself(doc, tmp_path):
    cases = [
        ("S355", {"name": "Steel", "YieldStress": 355e6}),
        ("S275", {"name": "Stahl", "YieldStress": 275.0}),
        ("S235", {"name": "S355", "YieldStress": 235e6}),
        ("S355", {"name": "S355", "YieldStress": 0.0}),
        ("S355", {"name": "S355", "YieldStress": 460e6}),
        ("", {"name": "Steel", "YieldStress": 170e6}),
        ("S275", {"name": "M-4", "YieldStress": 275e6, "MassDensity": 7850.0}),
        ("", {"name": "M-3", "YieldStress": 460e6}),
        ("S275", {"name": "Steel", "Yield strength": "275 N/mm2"}),
        ("", {"name": "M-5", "YieldStress": 275e6, "MassDensity": 2700.0}),
        ("aluminium", {"name": "Aluminium", "YieldStress": 275e6}),
        ("S420", {"name": "Acier", "StructuralGrade": "S420N"}),
        ("", {"name": "Steel", "StructuralGrade": "S690QL"}),
        ("S460", {"name": "Steel", "description": "S460M"}),
        ("stainless steel", {"name": "Steel", "description": "stainless"}),
        ("S235", {"name": "Steel", "description": "for 3 halls of type 12"}),
        ("C16", {"name": "Unnamed", "category": "wood"}),
        ("C40/50", {"name": "Beton", "CompressiveStrength": 40e6}),
    ]
    ifc = IfcFile()
    for number, (_, stated) in enumerate(cases):
        associate(ifc, ifc.post(f"Post {number}", 500 * number), material(ifc, **stated))
    ifc.into(doc, tmp_path)
    assert [meaning(solid) for solid in solids_of(doc).values()] == [grade for grade, _ in cases]


def test_what_an_element_and_its_assembly_state(doc, tmp_path):
    ifc = IfcFile()
    state(ifc, ifc.post("Bare", 0), {"Structural Material": "GL28h"})
    state(ifc, ifc.post("Vague", 500, material="staal"), {"Staalkwaliteit": "S 275 JR"})
    state(ifc, ifc.post("Weaker", 1000, material="S355"), {"Grade": "S235JR"})
    state(ifc, ifc.post("Bolted", 1500, material="S355"), {"Grade": "S235"}, group="Bolts")
    state(ifc, ifc.post("Torn", 2000, material="S355"), {"Material": "Aluminium"})
    truss = ifc.element("IfcElementAssembly", "Truss", material="S420")
    for number, own in enumerate(("Default", "Steel", "S235", "Wood")):
        ifc.post(f"Of {own}", 3000 + 500 * number, material=own, whole=truss)
    profile = ifc.new("IfcMaterialProfile", None, None, material(ifc, "A992"), ifc.outline([(0, 0), (9, 0), (0, 9)]))
    associate(ifc, ifc.post("Profile", 6000), profile)
    ifc.rooted("IfcRelAssociatesMaterial", RelatedObjects=[ifc.post("Empty", 6500)])
    ifc.post("Typed", 7000, ObjectType="Pilar de hormigón 30x30")
    ifc.post("Rafter", 7500, material="Holz").Representation.Representations[0].Items[0].SweptArea.ProfileName = "GL30c"
    ifc.into(doc, tmp_path)
    solids = solids_of(doc)
    assert {label: meaning(solid) for label, solid in solids.items()} == {
        "Bare": "GL28h", "Vague": "S275", "Weaker": "S235", "Bolted": "S355", "Torn": "S355", "Of Default": "S420",
        "Of Steel": "S420", "Of S235": "S235", "Of Wood": "C16", "Profile": "A992", "Empty": "",
        "Typed": "C25/30", "Rafter": "GL30c",
    }  # fmt: skip
    assert [label for label, solid in solids.items() if solid.faults] == ["Torn"]


def test_a_weaker_grade_is_found_wherever_it_is_stated(doc, tmp_path):
    ifc = IfcFile()
    names = ("Werkstoff", "Güte", "Staalsoort", "Gatunek stali", "Steel Quality", "Building Material")
    for number, name in enumerate(names):
        state(ifc, ifc.post(name, 500 * number, material="S355"), {name: "S275"})
    state(ifc, ifc.post("Welded", 4000, material="Steel"), {"Grade": "S275"}, group="Steel and welding")
    associate(ifc, ifc.post("Twice", 4500, material="S355"), material(ifc, "S275"))
    kind = ifc.rooted("IfcColumnType", Name="Kind")
    associate(ifc, kind, material(ifc, "S275"))
    typed = [ifc.post(own, x, material=own) for own, x in (("Steel", 5000), ("Default", 5500))]
    ifc.rooted("IfcRelDefinesByType", RelatedObjects=typed, RelatingType=kind)
    group = ifc.rooted("IfcPropertySet", Name="Data", HasProperties=values(ifc, {"Grade": "S275"}))
    groups = ifc.model.createIfcPropertySetDefinitionSet([group])
    ifc.rooted("IfcRelDefinesByProperties", RelatedObjects=[ifc.post("Sets", 6000)], RelatingPropertyDefinition=groups)
    ifc.into(doc, tmp_path)
    found = {label: meaning(solid) for label, solid in solids_of(doc).items()}
    assert found == dict.fromkeys(found, "S275")


def test_steel_in_a_stainless_assembly_and_faulty_relations(doc, tmp_path):
    ifc = IfcFile()
    inner, outer = (ifc.element("IfcElementAssembly", name, material="Stainless steel") for name in ("Inner", "Outer"))
    ifc.post("In a circle", 0, material="Steel", whole=inner)
    ifc.aggregate(outer, inner)
    ifc.aggregate(inner, outer)
    sound = ifc.post("Sound", 500, material="S275")
    ifc.rooted("IfcRelVoidsElement", RelatingBuildingElement=sound)
    ifc.rooted("IfcRelAggregates", RelatedObjects=[sound])
    ifc.into(doc, tmp_path)
    found = {label: (meaning(solid), solid.faults) for label, solid in solids_of(doc).items()}
    assert found == {"In a circle": ("stainless steel", ()), "Sound": ("S275", ())}


@pytest.mark.parametrize(("name", "encoding"), [("Алюминий", "utf-8"), ("Алюминий", "cp1251"), ("Stål", "cp1252")])
def test_raw_letters_are_decoded(doc, tmp_path, name, encoding):
    ifc = IfcFile()
    ifc.post("Post", material="QQQ")
    path = ifc.write(tmp_path)
    path.write_bytes(path.read_bytes().replace(b"'QQQ'", f"'{name}'".encode(encoding)))
    assert [obj.Material for obj in api.import_model(doc, path)] == [name]


def test_a_material_that_is_lost_from_the_file_is_unknown(doc, tmp_path):
    ifc = IfcFile()
    ifc.post("Post", material="S235")
    path = ifc.write(tmp_path)
    path.write_text("\n".join(line for line in path.read_text().splitlines() if "=IFCMATERIAL(" not in line))
    (post,) = api.import_model(doc, path)
    assert read_name(post.Material, EN_MATERIALS).certainty == "unknown"


def test_a_bound_solid_and_the_tool_of_a_fusion_bring_their_material(doc):
    source = block(doc, "Source", (0, 0, 0), (2000, 70, 140))
    assign(source, "C24")
    binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(source, ("Solid1",))]
    body, tool = (doc.addObject("PartDesign::Body", name) for name in ("Fused", "Tool"))
    tool.BaseFeature = source
    body.newObject("PartDesign::AdditiveBox", "Box")
    doc.recompute()
    fusion = body.newObject("PartDesign::Boolean", "Fusion")
    fusion.addObjects([tool])
    assert (drawn_material(binder).name, drawn_material(body).name) == ("C24", "C24")
    fusion.Type = "Cut"
    assert drawn_material(body).name is None


def test_units_of_strength_and_density_in_an_older_schema(doc, tmp_path):
    """50 ksi are 345 MPa, and 0.03 g/cm³ are 30 kg/m³. Concrete of 150 is in pounds per cubic foot."""
    ifc = IfcFile(schema="IFC2X3")
    pascals = ifc.new("IfcMeasureWithUnit", ifc.new("IfcReal", 6.894757e6), ifc.new("IfcSIUnit", Name="PASCAL"))
    gram, centimetre = ifc.new("IfcSIUnit", Name="GRAM"), ifc.new("IfcSIUnit", Prefix="CENTI", Name="METRE")
    powers = [ifc.new("IfcDerivedUnitElement", gram, 1), ifc.new("IfcDerivedUnitElement", centimetre, -3)]
    (units,) = ifc.model.by_type("IfcUnitAssignment")
    units.Units += (
        ifc.new(
            "IfcConversionBasedUnit",
            ifc.new("IfcDimensionalExponents", -1, 1, -2, 0, 0, 0, 0),
            "PRESSUREUNIT",
            "ksi",
            pascals,
        ),
        ifc.new("IfcDerivedUnit", powers, "MASSDENSITYUNIT"),
    )
    for number, (name, kind, stated) in enumerate(
        [
            ("Steel", "IfcMechanicalSteelMaterialProperties", {"YieldStress": 50.0}),
            ("Foam", "IfcGeneralMaterialProperties", {"MassDensity": 0.03}),
            ("Concrete", "IfcGeneralMaterialProperties", {"MassDensity": 150.0}),
        ]
    ):
        made = ifc.new("IfcMaterial", name)
        ifc.new(kind, Material=made, **stated)
        associate(ifc, ifc.post(name, 500 * number), made)
    ifc.into(doc, tmp_path)
    solids = solids_of(doc)
    assert solids["Steel"].material == "Steel, fy = 345 MPa"
    assert (solids["Foam"].density, solids["Concrete"].density) == (approx(30), None)


def test_every_layer_is_kept_until_the_user_names_another_material(doc, tmp_path):
    ifc = IfcFile()
    stack = [(material(ifc, "EPS", MassDensity=25.0), 240.0), (None, 40.0), (material(ifc, "Concrete"), 120.0)]
    layers = [ifc.new("IfcMaterialLayer", made, thickness, made is None) for made, thickness in stack]
    associate(ifc, ifc.post("Wall", 0, "IfcWall"), ifc.new("IfcMaterialLayerSet", layers))
    parts = [ifc.new("IfcMaterialConstituent", None, None, material(ifc, name), 0.5) for name in ("Oak", "Glass")]
    associate(ifc, ifc.post("Screen", 500, "IfcWall"), ifc.new("IfcMaterialConstituentSet", None, None, parts))
    wall = ifc.into(doc, tmp_path)["Wall"]
    solids = solids_of(doc)
    assert solids["Wall"].material == "Concrete"
    assert solids["Wall"].layers == (("EPS", 0.6, 25), ("air", 0.1, None), ("Concrete", 0.3, None))
    assert solids["Screen"].layers == (("Oak", 0.5, None), ("Glass", 0.5, None))
    wall.Material = "Brick"
    assert solids_of(doc)["Wall"].layers == ()


def test_the_layers_of_a_bim_material(doc):
    multi = Arch.makeMultiMaterial()
    multi.Materials, multi.Thicknesses = [Arch.makeMaterial("Brick"), Arch.makeMaterial("Plaster")], [90, 10]
    wall = block(doc, "Wall", (0, 0, 0), (2000, 100, 2000))
    wall.addProperty("App::PropertyLink", "Material")
    wall.Material = multi
    assert solids_of(doc)["Wall"].layers == (("Brick", 0.9, None), ("Plaster", 0.1, None))


@pytest.mark.parametrize(
    ("name", "stated", "verdict"), [("Steel", 355, ("S355", "pass")), ("S355", 235, ("S235", "fail"))]
)
def test_the_yield_strength_on_a_card(doc, name, stated, verdict):
    study, bar = hanger(doc, "S275")
    assign(bar, name)
    bar.Material.Material = {"YieldStrength": f"{stated} MPa"}
    member = only(study)
    assert (member.material, member.status) == verdict


def derive(doc, kind, source, other):
    made = doc.addObject(kind, "Made")
    if kind.startswith("Part::Multi"):
        made.Shapes, made.Refine = [other, source], True
    elif kind in ("Part::Fuse", "Part::Common"):
        made.Base, made.Tool, made.Refine = other, source, True
    elif kind == "PartDesign::Body":
        made.BaseFeature = source
    elif kind == "Part::FeaturePython":
        made.addProperty("App::PropertyLink", "TrimmedBody")
        made.TrimmedBody, made.Shape = source, source.Shape
    else:
        made.Support = [(source, "")]
    doc.recompute()
    source.Visibility = other.Visibility = False


@pytest.mark.parametrize(
    "kind",
    ["Part::MultiFuse", "Part::Common", "PartDesign::Body", "PartDesign::SubShapeBinder", "Part::FeaturePython"],
)
def test_a_derived_member_has_the_material_of_its_source_and_follows_it(doc, kind):
    study, bar = hanger(doc, "S355")
    assign(bar, "S235")
    derive(doc, kind, bar, block(doc, "Other", (-15, -15, 0), (30, 30, 1000)))
    member = only(study)
    assert (member.material, member.status) == ("S235", "fail")
    assign(bar, "S420")
    assert api.is_stale(study)


@pytest.mark.parametrize("grades", [("S355", "S460"), ("S460", "S355"), ("S355", "Aluminium")])
def test_operands_that_disagree_do_not_pass(doc, grades):
    study, bar = hanger(doc, "S355")
    other = block(doc, "Other", (-15, -15, 0), (30, 30, 1000))
    for operand, grade in zip((bar, other), grades, strict=True):
        assign(operand, grade)
    derive(doc, "Part::MultiCommon", bar, other)
    member = only(study)
    assert member.status == "not checked"
    assert all(grade in str(member.gaps) for grade in grades)
