"""What scripts pass to the API: quantities, numpy's types, and values of a wrong type."""

import inspect
import math
from decimal import Decimal
from fractions import Fraction

import FreeCAD
import numpy as np
import pytest
from FreeCAD import Units, Vector

from calc_core.model.joints import JOINT_SIZES
from calc_core.sections import profiles
from freecad_workbench import api
from freecad_workbench.calls.guard import hints_of
from freecad_workbench.calls.quantities import units_of
from freecad_workbench.objects.setting_fields import SETTINGS
from tests.drawing import bar, block

Quantity = Units.Quantity
FUNCTIONS = [name for name in api.__all__ if name.islower()]
ARGUMENTS = [(function, *argument) for function in FUNCTIONS for argument in hints_of(getattr(api, function)).items()]


class Model:
    """A checked beam, a sound value for each argument that has no default, and things that were deleted."""

    def __init__(self, doc, folder):
        self.doc = doc
        self.beam = bar(doc, "Beam", (0, 0, 0), (4000, 0, 0))
        thin = bar(doc, "Thin", (0, 2000, 0), (2000, 2000, 0), profiles.lipped_c(100, 40, 12, 1.5))
        slab = block(doc, "Slab", (0, 5000, 0), (2500, 2000, 57))
        self.study = api.add_study(doc, "SP", "C245", self_weight=False)
        api.set_selection(self.study, self.beam)
        api.add_support(self.study, (0, 0, 0), "fork")
        api.add_support(self.study, (4000, 0, 0), "roller")
        self.case = api.add_load_case(self.study, "Snow", "snow")
        api.add_point_load(self.case, (2000, 0, 0), (0, 0, -1))
        self.deleted = doc.addObject("Part::Box")
        doc.removeObject(self.deleted.Name)
        self.closed = FreeCAD.newDocument("Closed")
        FreeCAD.closeDocument(self.closed.Name)
        self.usual = {
            "doc": doc, "study": self.study, "case": self.case, "obj": self.beam, "one": self.beam, "other": thin,
            "cable": thin, "girder": self.beam, "members": self.beam, "target": slab, "point": (0, 0, 0),
            "name": "New", "factors": {"Snow": 1}, "force_kN": (0, 0, -1), "load_kN_per_m": (0, 0, -1),
            "movement_mm": (1, 0, 0), "resistance_kN": 10, "mass_kg": 100, "change_C": 10, "profile": "H75-750-0.9",
            "topping_mm": 60, "concrete": "B25", "kind": "shoe", "fastener": "bolt", "diameter_mm": 12,
            "span_mm": 18000, "height_mm": 6000, "dead_kN_per_m": 3, "snow_kN_per_m": 5, "live_kN_per_m": 5,
            "combination": "Snow", "sizes": None, "path": folder / "checks.csv", "by": "name", "pattern": "Beam",
        }  # fmt: skip
        self.special = {
            "add_area_load": {"pressure_kPa": 1},
            "add_snow": {"ground_kPa": 1},
            "add_moving_load": {"case": api.add_load_case(self.study, "Traffic"), "point_kN": 1},
            "add_seismic": {"intensity": 8, "soil": 2},
            "add_roof_panel": {"target": (slab, "Face6")},
            "inspect_section": {"obj": thin},
            "optimise_section": {"obj": thin},
        }
        api.check(self.study)

    def sound(self, function):
        parameters = inspect.signature(getattr(api, function)).parameters.values()
        needed = [p.name for p in parameters if p.default is p.empty and p.kind is not p.VAR_KEYWORD]
        return {name: self.usual[name] for name in needed} | self.special.get(function, {})

    def contents(self):
        return [(obj.Name, obj.PropertiesList) for obj in self.doc.Objects], self.doc.UndoCount


@pytest.fixture
def model(doc, tmp_path):
    return Model(doc, tmp_path)


def test_every_argument_refuses_a_wrong_type_and_adds_nothing(model):
    amperes = Quantity("2 A")
    never_right = [object(), 1j, amperes, (0, 0, amperes), [(1, amperes)], {"Snow": amperes}, {"Snow": True}]
    never_right += [[[[None]]], np.ones((2, 2, 2)), model.deleted, [model.deleted], model.closed]
    before = model.contents()
    for function, name, hint in ARGUMENTS:
        bools = [] if hint in (bool, bool | None) else [True, np.True_, np.False_]
        texts = ["False"] if hint in (bool, bool | None) else []
        for value in never_right + bools + texts:
            if name == "held" and isinstance(value, dict):
                continue
            with pytest.raises(api.CheckError):
                getattr(api, function)(**model.sound(function) | {name: value})
                pytest.fail(f"{function} took {value!r} as {name}")
    assert model.contents() == before


def test_quantities_are_converted_to_the_unit_of_the_argument(model):
    study, case = model.study, api.add_load_case(model.study, "Live")
    api.add_line_load(case, model.beam, (0, 0, Quantity("-5 N/mm")), start_m=Quantity("1000 mm"))
    api.add_point_load(case, (Quantity("2 m"), 0, 0), np.array([0, 0, Quantity("-20000 N")], dtype=object))
    assert api.check(study).total_reactions["Live"][2] == pytest.approx(5e3 * 3 + 20e3, rel=1e-3)

    springs = {"springs_kN_per_m": (0, 0, Quantity("100 N/mm")), "springs_kNm_per_rad": (Quantity("1 kN*m/deg"), 0, 0)}
    support = api.add_support(study, (2000, 0, 0), held="y", **springs)
    assert (support.Springs_kN_per_m.z, support.Springs_kNm_per_rad.x) == pytest.approx((100, 180 / math.pi))
    api.set_member(model.beam, buckling_lengths_m=(None, Quantity("250 cm")), strength_MPa=Quantity("0.3 GPa"))
    assert (model.beam.BucklingLengthMinor_m, model.beam.Strength_MPa) == pytest.approx((2.5, 300))
    quake = api.add_seismic(study, table=[(0, 1), (Quantity("0.5 min"), Quantity("200 cm/s^2"))])
    assert (quake.TablePeriods_s[1], quake.TableAccelerations_m_s2[1]) == pytest.approx((30, 2))
    curve = [(Quantity("1 cm"), Quantity("500 N")), (20, 1)]
    sudden = api.add_sudden_load(study, model.beam, (0, 0, -1), curve=curve, hinge_rotation=Quantity("1 deg"))
    assert (sudden.CurveDisplacements_mm[1], sudden.CurveLoads_kN[1]) == pytest.approx((10, 0.5))
    assert sudden.HingeRotation_rad == pytest.approx(math.radians(1))
    assert api.add_mass(study, (0, 0, 0), Quantity("2 t")).Mass_kg == pytest.approx(2000)
    assert api.add_area_load(case, model.usual["target"], Quantity("2 kN/m^2")).Pressure_kPa == pytest.approx(2)


def test_the_unit_of_each_setting_is_that_of_its_property():
    si = {"mm": 1e-3, "m": 1, "mm^2": 1e-6, "kN": 1e3, "MPa": 1e6, "GPa": 1e9, "deg": 1, "": 1}
    for keyword, setting in SETTINGS.items():
        if setting.to_si and keyword != "stirrups_mm2_per_m":
            assert si[units_of(keyword)[0]] == setting.to_si, keyword
    for size in (size for sizes in JOINT_SIZES.values() for size in sizes):
        assert si[units_of(size.keyword)[0]] == size.to_si, size.keyword


def test_a_refusal_names_the_argument_and_what_would_do(model):
    study, case, beam = model.study, model.case, model.beam
    for call, words in (
        (lambda: api.add_point_load(case, (0, 0, 0), (0, 0, Quantity("5 m"))), "`force_kN`.*converts to kN"),
        (lambda: api.set_member(beam, stirrups_mm2_per_m=Quantity("8 mm")), "a plain number"),
        (lambda: api.set_member(beam, restraint_spacing_m=False), "`restraint_spacing_m` is False. Give a number"),
        (lambda: api.set_member(beam, buckling_lengths_m=(3, False)), "`buckling_lengths_m`"),
        (lambda: api.add_study(model.doc, self_weight=None), "True or False"),
        (lambda: api.add_study(model.doc, gamma_M=1.1), "a list of 3 numbers"),
        (lambda: api.add_support(study, None), "`point` is None. Give three numbers"),
        (lambda: api.add_load_case(study, "Caf\udce9"), "Give a name"),
        (lambda: api.add_load_case(study, "Crowd", group=math.nan), "Give a name"),
        (lambda: api.add_support(study, "123"), "three numbers"),
        (lambda: api.add_support(study, {1, 2, 3}), "three numbers"),
        (lambda: api.add_support(study, (0, 0, 0), kind=None), "needs a `kind`"),
        (lambda: api.check(study, progress=lambda stage: None), "a function of the stage"),
        (lambda: api.size_members(study, beam, catalogue=3), "the path of a file"),
    ):
        with pytest.raises(api.CheckError, match=words):
            call()


def test_what_undo_could_bring_back_is_refused(model):
    case = api.add_load_case(model.study, "Undone")
    model.doc.undo()
    with pytest.raises(api.CheckError, match="`case` was deleted"):
        api.add_point_load(case, (0, 0, 0), (0, 0, -1))


def test_numbers_and_lists_of_any_kind_are_taken(model):
    for five in (np.int64(5), np.float32(5), np.array(5.0), Decimal(5), Fraction(5), "5", Quantity(5)):
        assert api.add_mass(model.study, (0, 0, 0), five, weighs=np.True_).Mass_kg == 5
    for point in (np.array([1, 2, 3]), [1, 2, 3], range(1, 4), iter((1, 2, 3)), Vector(1, 2, 3)):
        assert api.add_saddle(model.study, point).Point == Vector(1, 2, 3)
    quake = api.add_seismic(model.study, table=np.array([[0, 1], [4, 2]]), directions=["X", "Y"], modes=np.int64(3))
    assert (quake.TablePeriods_s, quake.Directions, quake.Modes) == ([0, 4], "XY", 3)
    assert api.add_support(model.study, (0, 0, 0), None, held="xz").Held == ["x", "z"]
    assert api.add_point_load(model.case, (0, 0, 0), None, moment_kNm=(0, 1, 0)).Force_kN == Vector()
    assert api.add_sheet_joint(**model.sound("add_sheet_joint"), bolt_class=8.8, washers=1).BoltClass == "8.8"


def test_an_error_in_the_work_itself_is_not_hidden(model):
    with pytest.raises(ZeroDivisionError):
        api.check(model.study, progress=lambda stage, share: 1 / 0)
