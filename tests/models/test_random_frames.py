"""Seeded random frames, drawn on their centre lines."""

from itertools import pairwise, product

import FreeCAD
import numpy as np
import pytest
from pytest import approx

from calc_core.sections import profiles
from calc_core.sections.section import describe
from freecad_workbench import api
from tests.drawing import BEAM, E, G, bar, plain_study

OUTLINES = [BEAM, profiles.i_section(200, 200, 9, 15, 18), profiles.box(160, 80, 6), profiles.channel(200, 80, 6, 11)]


class RandomFrame:
    def __init__(self, seed):
        random = np.random.default_rng(seed)
        grid = [np.cumsum([0, *random.uniform(3000, 5000, count)]) for count in (2, 1, 2)]
        keys = list(product(range(3), range(2), range(3)))
        # Nodes are knocked off the grid, so that no member is level or plumb.
        self.nodes = {key: np.array([grid[n][key[n]] for n in range(3)]) + random.uniform(-400, 400, 3) for key in keys}
        self.feet = {key: random.choice(["fixed", "pinned"]) for key in keys if key[2] == 0}
        pairs = [(a, b) for a, b in product(keys, keys) if a < b and np.abs(np.subtract(a, b)).sum() == 1 and b[2]]
        self.bars = [
            (
                a,
                b,
                OUTLINES[random.integers(4)],
                random.normal(size=3),
                random.uniform(-3, 3, 3),
                a[2] == b[2] and random.random() < 0.25,
            )
            for a, b in [*pairs, ((0, 0, 0), (1, 0, 1)), ((2, 0, 1), (2, 1, 2))]
        ]
        self.forces = {key: random.uniform(-10, 10, 3) for key in keys if key[2]}

    def check(self, doc, placement=None, backwards=False, code="EN", **options):
        placement = placement or FreeCAD.Placement()
        place, turn = (
            (lambda p: placement.multVec(FreeCAD.Vector(*p))),
            (lambda v: placement.Rotation.multVec(FreeCAD.Vector(*v))),
        )
        study, case = plain_study(doc, code, **options)
        for a, b, outline, up, load, pinned in self.bars[:: -1 if backwards else 1]:
            obj = bar(doc, f"{a}-{b}", place(self.nodes[a]), place(self.nodes[b]), outline, tuple(turn(up)))
            api.set_member(obj, ends="pinned" if pinned else "rigid")
            api.add_line_load(case, obj, turn(load))
        for key, kind in self.feet.items():
            api.add_support(study, place(self.nodes[key]), str(kind))
        for key, force in self.forces.items():
            api.add_point_load(case, place(self.nodes[key]), turn(force))
        return api.check(study)

    def opensees(self):
        """Each bar's (N min, N max, M major, M minor), and the reactions."""
        ops = pytest.importorskip("openseespy.opensees")
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        tags = {key: n for n, key in enumerate(self.nodes, 1)}
        for key, point in self.nodes.items():
            ops.node(tags[key], *point / 1000)
        for key, kind in self.feet.items():
            ops.fix(tags[key], 1, 1, 1, *[int(kind == "fixed")] * 3)
        for key, force in self.forces.items():
            ops.load(tags[key], *force * 1000, 0, 0, 0)
        spans = []
        for n, (a, b, outline, up, load, pinned) in enumerate(self.bars, 1):
            section = describe(outline.in_axes(np.eye(2) / 1000)).section
            along = (self.nodes[b] - self.nodes[a]) / 1000
            x, y = (v / np.linalg.norm(v) for v in (along, np.cross(up, along)))
            q = np.array([x, y, np.cross(x, y)]) @ load * 1000
            ops.geomTransf("Linear", n, *up)
            releases = ("-releasez", 3, "-releasey", 3) * bool(pinned)
            ops.element(
                "elasticBeamColumn",
                n,
                tags[a],
                tags[b],
                section.A,
                E["EN"],
                G["EN"],
                section.It,
                section.I1,
                section.I2,
                n,
                *releases,
            )
            ops.eleLoad("-ele", n, "-type", "-beamUniform", q[1], q[2], q[0])
            spans.append((np.linspace(0, np.linalg.norm(along), 2001), q))
        ops.system("BandGeneral")
        ops.numberer("RCM")
        ops.constraints("Plain")
        ops.integrator("LoadControl", 1)
        ops.algorithm("Linear")
        ops.analysis("Static")
        assert ops.analyze(1) == 0
        ops.reactions()
        envelopes = []
        for n, (s, q) in enumerate(spans, 1):
            f = ops.eleResponse(n, "localForce")
            axial = -f[0] - q[0] * s
            major, minor = f[4] + f[2] * s + q[2] * s**2 / 2, -f[5] + f[1] * s + q[1] * s**2 / 2
            envelopes.append((axial.min(), axial.max(), np.abs(major).max(), np.abs(minor).max()))
        return envelopes, [ops.nodeReaction(tags[key])[:3] for key in self.feet]


@pytest.mark.parametrize("seed", range(8))
def test_first_order_forces_are_those_of_opensees(doc, seed):
    frame = RandomFrame(seed)
    envelopes, reactions = frame.opensees()
    results = frame.check(doc)
    for member, expected in zip(results.members, envelopes, strict=True):
        e = member.envelope
        assert (e.N_min, e.N_max, e.M_major, e.M_minor) == approx(expected, rel=1e-4, abs=0.05), member.label
    assert [support.forces["Load"] for support in results.supports] == [
        approx(r, rel=1e-4, abs=0.05) for r in reactions
    ]


@pytest.mark.parametrize("seed", range(3))
def test_reactions_balance_the_forces_and_their_moments(doc, seed):
    frame = RandomFrame(seed)
    acting = [(frame.nodes[key] / 1000, force * 1000) for key, force in frame.forces.items()]
    for a, b, _, _, load, _ in frame.bars:
        acting.append(
            ((frame.nodes[a] + frame.nodes[b]) / 2000, load * np.linalg.norm(frame.nodes[b] - frame.nodes[a]))
        )
    supports = frame.check(doc).supports
    acting += [(support.point, support.forces["Load"]) for support in supports]
    assert np.sum([force for _, force in acting], axis=0) == approx(0, abs=1e-3)
    assert np.sum([np.cross(*pair) for pair in acting] + [s.moments["Load"] for s in supports], axis=0) == approx(
        0, abs=1e-2
    )


@pytest.mark.parametrize(("seed", "code"), [(0, "SP"), (1, "EN"), (2, "SP")])
def test_turning_moving_and_reordering_change_no_utilisation(doc, seed, code):
    frame = RandomFrame(seed)
    frame.forces = {key: force - [0, 0, 60] for key, force in frame.forces.items()}
    moved = FreeCAD.Placement(FreeCAD.Vector(1e5, -3e4, 2e3), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), 53))
    runs = [
        frame.check(doc, code=code, imperfections=True),
        frame.check(FreeCAD.newDocument(), moved, True, code, imperfections=True),
    ]
    for first, second in pairwise({m.label: m.utilisation for m in run.members} for run in runs):
        assert second == approx(first, rel=1e-3)
