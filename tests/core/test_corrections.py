"""The map of materials, the rules that leave things out, and the first look, on a beam that carries a tank."""

import json
import random
from dataclasses import replace

import pytest
from pytest import approx

from calc_core.base.errors import CheckError
from calc_core.model.corrections import Omission
from calc_core.model.prisms import straight_solid
from calc_core.model.results import Skipped
from calc_core.model.solids import Layer, MemberSettings
from calc_core.pipeline import check_solids, look_at_solids
from calc_core.report.stored import from_stored, to_stored
from calc_core.report.summary import look_summary, summary
from calc_core.sections import profiles
from tests.core.drawn import GRAVITY, Model

JOIST = profiles.rectangle(0.2, 0.1)
TANK = 0.5 * 0.6 * 0.8  # m³


def bar(model, label, y, material, kind="beam", **fields):
    model.hold((0, y, 0), "fork")
    model.hold((4, y, 0), "roller")
    return model.add(label, straight_solid(label, JOIST, (0, y, 0), (4, y, 0)), kind, material, **fields)


@pytest.fixture
def model():
    """The tank's file says that it weighs 500 kg/m³."""
    drawn = Model()
    bar(drawn, "Joist", 0, "Qwv", storey="Ground")
    drawn.block("Tank [1]", (1.75, -0.3, 0.1), (2.25, 0.3, 0.9), "tank", "Zzy=1, blue")
    drawn.solids[-1] = replace(drawn.solids[-1], density=500.0, storey="Roof 2")
    return drawn


def look(model, **options):
    return look_at_solids(model.solids, model.study, **options)


def readings(first_look):
    return {(one.name, one.count, one.grade, one.density, one.basis) for one in first_look.materials}


def groups(first_look):
    return {(group.taken_as, group.element_type): group.count for group in first_look.groups}


def test_a_mapped_grade_gives_the_verdict(model):
    """7.5 kN/m on 4 m is 15 kN m, and 22.5 MPa on 100 x 200: too much for C24, and little for steel."""
    model.line_load("live", model.solids[0], 7.5)
    for grade, status in (("C24", "fail"), ("S235", "pass")):
        model.set(material_map={"Qwv": grade})
        (row,) = model.check().members
        assert (row.material, row.status) == (grade, status)
        assert model.assumes(f"map, «Qwv» is {grade}", "Joist")


def test_a_members_own_setting_wins_over_the_map_and_the_rules(model):
    bar(model, "Own grade", 2, "Qwv", settings=MemberSettings(material="S355"))
    bar(model, "Own role", 4, "C24", settings=MemberSettings(role="beam"))
    model.set(material_map={"Qwv": "GL24h", "C24": "ignore"}, omissions=(Omission("name", "*role", "ignore"),))
    assert [row.material for row in model.check().members] == ["GL24h", "S355", "C24"]


@pytest.mark.parametrize(("meaning", "density"), [("1200 kg/m3", 1200), ("masonry", 2000), ("S235", 7850)])
def test_the_map_wins_over_the_density_that_the_file_states(model, meaning, density):
    model.set(material_map={"Qwv": "C24", "Zzy=1, blue": meaning})
    results = model.check()
    assert results.weights["other solids on members"] == approx(TANK * density * GRAVITY)
    assert {(one.name, one.density, one.basis) for one in results.first_look.materials} == {
        ("Qwv", 420, "mapped"),
        ("Zzy=1, blue", density, "mapped"),
    }


@pytest.mark.parametrize(
    ("meanings", "density"),
    [
        ({"Fluff": "100 kg/m3"}, (2000 + 3 * 100) / 4),
        ({"Fluff": "ignore"}, 2000 / 4),
        ({"Fluff": "100 kg/m3", "Brick": "C30/37"}, (2500 + 3 * 100) / 4),
    ],
)
def test_single_layers_are_listed_and_mapped(model, meanings, density):
    layers = (Layer("Brick", 0.1), Layer("Fluff", 0.3, density=40.0))
    model.solids[1] = replace(model.solids[1], material="Brick", layers=layers)
    assert readings(look(model)) > {("Brick", 1, "masonry", 2000, "read"), ("Fluff", 1, "", 40, "unknown")}
    model.set(material_map=meanings)
    assert model.check().weights["other solids on members"] == approx(TANK * density * GRAVITY)
    assert model.warns("«Fluff» LEAVES OUT 0.07 kN", "Tank [1]") == (meanings["Fluff"] == "ignore")


def test_a_mapped_grade_settles_a_contradiction_of_materials_but_no_other_fault(model):
    model.solids[0] = replace(model.solids[0], faults=("its card", "its shape"), material_faults=("its card",))
    model.set(material_map={"Qwv": "C24"})
    assert model.check().members[0].gaps == ("its shape",)


def test_a_rule_takes_away_the_row_of_a_member_without_a_shape(model):
    broken = Skipped("Rod", "Rod", "no shape", is_broken=True, gap="its shape", element_type="member")
    study = replace(model.study, omissions=(Omission("type", "member", "ignore"),))
    assert [row.label for row in check_solids(model.solids, study, unread=[broken]).members] == ["Joist"]


def test_a_bar_of_masonry_is_not_checked_and_stops_nothing(model):
    model.set(material_map={"Qwv": "masonry"})
    assert [row.status for row in model.check().members] == ["not checked"]


@pytest.mark.parametrize("meaning", ["S356", "Timber C42", "355", "", "0 kg/m3", "99000 kg/m3", "C24=", "ignor"])
def test_a_mistyped_meaning_is_refused_but_still_gives_a_first_look(model, meaning):
    model.set(material_map={"Qwv": meaning})
    with pytest.raises(CheckError, match="Qwv"):
        model.check()
    assert ("Qwv" in look(model).refusal, groups(look(model))["members", "beam"]) == (True, 1)


@pytest.mark.parametrize(
    "rule", [("type", "IfcTank"), ("material", "zzy=?, *"), ("storey", "roof*"), ("name", "Tank [1]")]
)
def test_what_is_ignored_is_listed_with_its_rule_and_its_weight(model, rule):
    model.set(material_map={"Qwv": "C24"}, omissions=(Omission(*rule, role="ignore"),))
    results = model.check()
    (skipped,) = results.skipped
    assert (rule[1] in skipped.reason, skipped.weight) == (True, approx(TANK * 500 * GRAVITY))
    assert model.warns("LEAVES OUT 1.18 kN", "Tank [1]")
    assert model.reaction()[2] == approx(0.08 * 0.42 * GRAVITY)


def test_a_bar_that_is_weight_only_still_loads_what_carries_it(model):
    model.solids.pop()
    model.add("Batten", straight_solid("Batten", JOIST, (1, 0, 0.2), (3, 0, 0.2)), "member", "Qwv")
    model.set(material_map={"Qwv": "C24"}, omissions=(Omission("name", "*", "ignore"), Omission("type", "member")))
    model.solids[0] = replace(model.solids[0], settings=MemberSettings(role="beam"))
    results = model.check()
    assert [row.label for row in results.rows] == ["Joist"]
    assert "by the rule type «member»" in results.skipped[0].reason
    assert model.reaction()[2] == approx(0.02 * 6 * 0.42 * GRAVITY)


def test_names_and_rules_that_mean_nothing_any_longer_are_warned_of(model):
    model.set(material_map={"Gone": "C24"}, omissions=(Omission("storey", "Attic"),))
    warnings = " ".join(model.check().warnings)
    assert ("maps «Gone»" in warnings, "«Attic» matches nothing" in warnings) == (True, True)


def test_the_first_look_tells_what_each_solid_is(model):
    model.block("Cloud", (0, 5, 5), (1, 6, 6), "chimney", "Concrete")
    model.block("Pad", (-0.5, -0.5, -1.1), (0.5, 0.5, -0.1), "footing", "C30/37")
    bar(model, "Bare", 2, None)
    window = Skipped("Window", "Window", "no structure", element_type="window")
    first = look(model, unread=[window])
    assert groups(first) == {
        ("members", "beam"): 2,
        ("weight only", "tank"): 1,
        ("ground", "footing"): 1,
        ("unsupported", "chimney"): 1,
        ("nothing", "window"): 1,
    }
    assert {group.element_type: group.weight for group in first.groups}["footing"] == approx(2500 * GRAVITY)
    assert readings(first) > {
        ("Zzy=1, blue", 1, "", 500, "unknown"),
        ("Concrete", 1, "C25/30", 2500, "assumed"),
        ("C30/37", 1, "C30/37", 2500, "read"),
    }
    assert {one.name: one.basis for one in first.materials}["Qwv"] == "unknown"
    assert [one.basis for one in first.materials] == ["unknown", "unknown", "unknown", "assumed", "read"]


def test_the_first_look_needs_no_frame(model):
    model.hold((50, 50, 50), "fixed")
    model.set(material="S356")
    first = look(model)
    assert groups(first) == {("members", "beam"): 1, ("weight only", "tank"): 1}
    assert "A check would be refused" in look_summary(first)


def test_a_check_keeps_its_first_look(model):
    results = model.check()
    assert results.first_look == look(model)
    assert from_stored(json.loads(json.dumps(to_stored(results)))).first_look == results.first_look
    assert "1 × tank" in summary(results)


@pytest.mark.parametrize("seed", range(8))
def test_every_solid_is_in_one_group_whatever_the_rules_and_the_order(model, seed):
    chance = random.Random(seed)
    for number in range(1, 5):
        bar(model, f"Bar {number}", 2 * number, chance.choice(["C24", "Steel", "Qwv"]), chance.choice(["beam", ""]))
    rules = [("name", "Bar ?"), ("type", "beam"), ("material", "Steel"), ("storey", "Roof*")]
    omissions = tuple(Omission(*rule, chance.choice(["weight", "ignore"])) for rule in chance.sample(rules, 2))
    model.set(material_map={"Qwv": chance.choice(["ignore", "GL24h", "900 kg/m3"])}, omissions=omissions)
    first = look(model)
    assert sorted(name for group in first.groups for name in group.names) == sorted(one.name for one in model.solids)
    assert sum(one.count for one in first.materials) == len(model.solids)
    chance.shuffle(model.solids)
    assert (groups(look(model)), look(model).materials) == (groups(first), first.materials)
