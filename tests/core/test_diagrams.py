"""The factors read off a moment diagram, against the code's tables and against an energy solution."""

import numpy as np
import pytest
import scipy.linalg
from pytest import approx

from calc_core.checks.diagram import describe_diagram
from calc_core.checks.steel.bar import SteelBar
from calc_core.checks.steel.lateral import critical_moment
from calc_core.sections import profiles
from calc_core.sections.section import describe

X = np.linspace(0, 1, 401)


def diagram(moments):
    off_line = moments - np.interp(X, (0, 1), moments[[0, -1]])
    extremes = np.maximum(moments.max(), 0), np.maximum(-moments.min(), 0)
    return describe_diagram(moments[::100], *extremes, 0.0, off_line[np.abs(off_line).argmax()])


@pytest.mark.parametrize(
    ("moments", "C1", "C2", "kc", "Cm"),
    [
        (1 + 0 * X, 1.0, 0.0, 1.0, 1.0),
        (4 * X * (1 - X), 1.13, 0.46, 0.94, 0.95),
        (1 - np.abs(1 - 2 * X), 1.37, 0.55, 0.86, 0.9),
        (X, 1.77, 0.0, 1 / 1.33, 0.6),
        (1 - 2 * X, 2.5, 0.0, 1 / 1.66, 0.4),
        (6 * X * (1 - X) - 1, 0.95 * 2.5, 0.95 * 1.55, 1.0, 0.5),
    ],
)
def test_textbook_diagrams(moments, C1, C2, kc, Cm):
    found = diagram(moments)
    assert approx((C1, C2, kc, Cm), abs=0.05) == (found.C1, found.C2, found.kc, found.Cm)


def exact_critical_factor(bar, length, moments, loads, height):
    """Rayleigh-Ritz on sines, for fork supports. `loads` are the downward forces at the points of X."""
    section, k = bar.section, np.arange(1, 16) * np.pi / length
    sines = np.sin(np.outer(k, X * length))
    twist = (bar.E * section.Iw * k**4 + bar.G * section.It * k**2) * length / 2
    stiffness = np.diag(np.r_[bar.E * section.I2 * k**4 * length / 2, twist])
    coupling = (k[:, None] ** 2 * sines * moments) @ sines.T * length / (len(X) - 1)
    work = np.block([[0 * coupling, coupling], [coupling.T, height * (sines * loads) @ sines.T]])
    return 1 / scipy.linalg.eigvalsh(work, stiffness).max()


def test_critical_moment_is_near_the_energy_solution_for_random_loads():
    random = np.random.default_rng(2)
    section = describe(profiles.i_section(0.3, 0.15, 0.0071, 0.0107, 0.015)).section
    bar = SteelBar("EN", section, 235e6, 360e6, 210e9, 81e9, "rolled", section.A, ("a", "b"))
    ratios = []
    for _ in range(300):
        length, loads = random.uniform(2, 10), np.zeros(len(X))
        loads += random.choice([0, 1]) / len(X)
        loads[random.integers(20, 380, 2)] += random.uniform(0, 1, 2) * [1, random.choice([0, 1])]
        moments = length * (np.minimum.outer(X, X) - np.outer(X, X)) @ loads
        moments += np.interp(X, (0, 1), random.uniform(-1.3, 0.5, 2) * moments.max() * random.choice([0, 1], 2))
        found = diagram(moments)
        exact = exact_critical_factor(bar, length, moments, loads, 0.15) * found.peak
        ratios.append(critical_moment(bar, length, found.C1, found.C2, 0.15) / exact)
    assert max(ratios) < 1.03
    assert np.median(ratios) > 0.85
