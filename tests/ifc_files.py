"""Small IFC files for the tests. Sizes are given in millimetres, whatever the file's unit."""

import numpy as np
import pytest

from freecad_workbench import api
from freecad_workbench.reading.solids import read_solids

ifcopenshell = pytest.importorskip("ifcopenshell")
guid = pytest.importorskip("ifcopenshell.guid")

MM_IN = {"mm": 1.0, "m": 1000.0, "foot": 304.8}


def solids_of(doc):
    """Read a document's solids, by their labels."""
    return {solid.label: solid for solid in read_solids(doc)[0]}


class IfcFile:
    """A site with one building, which has a storey "Ground"."""

    def __init__(self, schema="IFC4", unit="mm", site_at=(0, 0, 0), site_x=(1, 0, 0)):
        self.model = ifcopenshell.file(schema=schema)
        self.new = self.model.create_entity
        self._mm = MM_IN[unit]
        self.context = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.axes())
        units = self.new("IfcUnitAssignment", [self._length_unit(unit)])
        project = self.rooted("IfcProject", Name="Job", RepresentationContexts=[self.context], UnitsInContext=units)
        self.origin = self.new("IfcLocalPlacement", None, self.axes(site_at, x=site_x))
        site = self.rooted("IfcSite", Name="Plot", ObjectPlacement=self.origin)
        self.building = self.rooted("IfcBuilding", Name="Shed")
        self.aggregate(project, site)
        self.aggregate(site, self.building)
        self.ground = self.storey("Ground")

    def _length_unit(self, unit):
        metric = self.new("IfcSIUnit", None, "LENGTHUNIT", "MILLI" if unit == "mm" else None, "METRE")
        if unit != "foot":
            return metric
        factor = self.new("IfcMeasureWithUnit", self.new("IfcLengthMeasure", 0.3048), metric)
        dimensions = self.new("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
        return self.new("IfcConversionBasedUnit", dimensions, "LENGTHUNIT", "FOOT", factor)

    def rooted(self, ifc_class, **attributes):
        return self.new(ifc_class, GlobalId=guid.new(), **attributes)

    def aggregate(self, whole, *parts):
        self.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)

    def storey(self, name):
        storey = self.rooted("IfcBuildingStorey", Name=name)
        self.aggregate(self.building, storey)
        return storey

    def point(self, *mm):
        return self.new("IfcCartesianPoint", [float(value) / self._mm for value in mm])

    def direction(self, *ratios):
        return self.new("IfcDirection", [float(ratio) for ratio in ratios])

    def axes(self, at=(0, 0, 0), z=(0, 0, 1), x=(1, 0, 0)):
        return self.new("IfcAxis2Placement3D", self.point(*at), self.direction(*z), self.direction(*x))

    def polyline(self, *corners):
        return self.new("IfcPolyline", [self.point(*corner) for corner in corners])

    def outline(self, corners):
        return self.new("IfcArbitraryClosedProfileDef", "AREA", None, self.polyline(*corners, corners[0]))

    def bar(self, start, end, width=60, depth=120, profile=None):
        """Extrude a rectangle or a profile. The depth of a level bar is upright."""
        x, y = width / 2, depth / 2
        profile = profile or self.outline([(-x, -y), (x, -y), (x, y), (-x, y)])
        along = np.subtract(end, start)
        across = np.cross((0, 0, 1), along) if along[:2].any() else (1, 0, 0)
        length = float(np.linalg.norm(along)) / self._mm
        return self.new(
            "IfcExtrudedAreaSolid", profile, self.axes(start, along, across), self.direction(0, 0, 1), length
        )

    def view(self, *items, identifier="Body", kind="SweptSolid"):
        return self.new("IfcShapeRepresentation", self.context, identifier, kind, items)

    def element(self, ifc_class, name, *items, views=(), material=None, whole=None, storey=None, **attributes):
        """Add an element with these solids as its body, or with these views."""
        views = [self.view(*items)] if items else views
        shape = self.new("IfcProductDefinitionShape", None, None, views) if views else None
        attributes.setdefault("ObjectPlacement", self.new("IfcLocalPlacement", self.origin, self.axes()))
        element = self.rooted(ifc_class, Name=name, Representation=shape, **attributes)
        if whole:
            self.aggregate(whole, element)
        else:
            place = storey or self.ground
            self.rooted("IfcRelContainedInSpatialStructure", RelatedElements=[element], RelatingStructure=place)
        if material:
            made_of = self.new("IfcMaterial", material)
            self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=made_of)
        return element

    def post(self, name, x=0, ifc_class="IfcColumn", **options):
        """Add a post of 60 x 120 x 2000."""
        return self.element(ifc_class, name, self.bar((x, 0, 0), (x, 0, 2000)), **options)

    def write(self, folder):
        path = folder / "model.ifc"
        path.write_text(self.model.to_string())
        return path

    def into(self, doc, folder):
        """Import the file, and return the new objects by their labels."""
        return {obj.Label: obj for obj in api.import_model(doc, self.write(folder))}
