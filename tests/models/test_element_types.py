"""What a drawing says that a solid is, and in which storey it stands."""

import Arch
import Part
import pytest
from FreeCAD import Vector

from tests.ifc_files import IfcFile, solids_of


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
def test_the_class_of_an_element_is_refined_by_its_type_and_its_whole(doc, tmp_path, schema):
    ifc = IfcFile(schema)
    wholes = {name: ifc.element(f"Ifc{name}", name) for name in ("Railing", "CurtainWall", "Stair", "Wall")}
    for name in ("MechanicalFastener", "DiscreteAccessory", "ReinforcingBar", "Pile", "BuildingElementProxy"):
        ifc.post(name, ifc_class=f"Ifc{name}")
    ifc.post("Baluster", whole=ifc.element("IfcElementAssembly", "Bay", whole=wholes["Railing"]))
    ifc.post("Transom", ifc_class="IfcMember", whole=wholes["CurtainWall"])
    ifc.post("Wind post", whole=wholes["CurtainWall"])
    ifc.post("Stringer", ifc_class="IfcMember", whole=wholes["Stair"])
    ifc.post("Tread", ifc_class="IfcBuildingElementProxy", whole=wholes["Stair"])
    ifc.post("Leaf", ifc_class="IfcBuildingElementPart", whole=wholes["Wall"])
    ifc.post("Hole", ifc_class="IfcBuildingElementProxy", ObjectType="ProvisionForVoid")
    mullion = ifc.rooted("IfcMemberType", PredefinedType="MULLION")
    ifc.rooted("IfcRelDefinesByType", RelatedObjects=[ifc.post("Mullion", ifc_class="IfcMember")], RelatingType=mullion)
    ifc.into(doc, tmp_path)
    assert {label: solid.element_type for label, solid in solids_of(doc).items()} == {
        "MechanicalFastener": "mechanical fastener",
        "DiscreteAccessory": "discrete accessory",
        "ReinforcingBar": "reinforcing bar",
        "Pile": "pile",
        "BuildingElementProxy": "building element proxy",
        "Baluster": "railing",
        "Transom": "curtain wall",
        "Wind post": "column",
        "Stringer": "member",
        "Tread": "stair",
        "Leaf": "wall",
        "Mullion": "curtain wall",
    }


def test_a_part_of_an_assembly_is_in_the_storey_of_the_assembly(doc, tmp_path):
    ifc = IfcFile()
    ifc.post("Low")
    ifc.post("High", whole=ifc.element("IfcElementAssembly", "Truss", storey=ifc.storey("Attic")))
    ifc.post("Outside", storey=ifc.building)
    ifc.into(doc, tmp_path)
    assert {label: solid.storey for label, solid in solids_of(doc).items()} == {
        "Low": "Ground",
        "High": "Attic",
        "Outside": "",
    }


def test_a_level_of_arch_is_the_storey_of_all_that_it_holds(doc):
    direct, grouped, in_wing, loose = (doc.addObject("Part::Box", name) for name in ("A", "B", "C", "D"))
    group = doc.addObject("App::DocumentObjectGroup", "Posts")
    group.addObject(grouped)
    level = Arch.makeFloor([direct, group, Arch.makeBuildingPart([in_wing])])
    level.Label = "First floor"
    Arch.makeBuilding([level, loose])
    doc.recompute()
    assert [solid.storey for solid in solids_of(doc).values()] == ["First floor"] * 3 + [""]


@pytest.mark.parametrize(("kind", "expected"), [("ISO4017", "mechanical fastener"), ("ThreadedRod", "")])
def test_a_screw_of_the_fasteners_workbench_is_known_by_its_properties(doc, kind, expected):
    screw = doc.addObject("Part::Feature", "Screw")
    screw.Shape = Part.makeCylinder(8, 200, Vector())
    for name in ("BaseObject", "Diameter", "Invert", "Offset", "Type"):
        screw.addProperty("App::PropertyString", name)
    screw.Type = kind
    doc.addObject("App::Link", "Copy").LinkedObject = screw
    doc.recompute()
    assert [solid.element_type for solid in solids_of(doc).values()] == [expected] * 2
