"""Crossed flats are ties, unless the user says otherwise."""

import pytest

from calc_core.sections import profiles
from tests.core.drawn import HEB200, PINNED, Model


def bay(outline, diagonals=2, **settings):
    """A pinned bay of 4 by 3 m, with 40 kN along its beam."""
    model = Model()
    for x in (0, 4):
        model.column("Column", HEB200, x, 0, 3, foot="x y z rx rz")
    model.bar("Beam", HEB200, (0, 0, 3), (4, 0, 3), ends=PINNED)
    for label, foot in (("Pulled", 0), ("Pushed", 4))[:diagonals]:
        model.bar(label, outline, (foot, 0, 0), (4 - foot, 0, 3), **settings)
    model.point_load("dead", (0, 0, 3), (40, 0, 0))
    model.check(alone="dead")
    return model


@pytest.mark.parametrize("outline", [profiles.rectangle(0.1, 0.01), profiles.rod(0.02)])
def test_one_diagonal_of_a_slender_cross_takes_all_the_shear(outline):
    model = bay(outline)
    assert (model.tension("Pulled"), model.compression("Pushed")) == pytest.approx((40 * 5 / 4, 0), abs=0.2)
    assert model.statuses("Pulled", "Pushed") == {"pass"}
    assert model.assumes("taken as ties", "Pushed")


@pytest.mark.parametrize(
    ("outline", "more"),
    [
        (profiles.rectangle(0.1, 0.01), {"role": "beam"}),
        (profiles.rectangle(0.1, 0.01), {"diagonals": 1}),
        (profiles.rectangle(0.06, 0.06), {}),
    ],
)
def test_other_braces_stay_as_they_are(outline, more):
    assert not bay(outline, **more).assumes("taken as ties", "Pulled")
