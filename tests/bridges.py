"""Draws the reference suspension systems as rods and tubes. Sizes are in metres."""

import json
from itertools import pairwise
from pathlib import Path

import numpy as np
import Part
from FreeCAD import Vector
from scipy.optimize import brentq

from calc_core.sections import profiles
from freecad_workbench import api
from tests.drawing import bar, solid

CASES = {c["id"]: c for c in json.loads((Path(__file__).parent / "verification/cases/suspension.json").read_bytes())}
STEEL = 206e9


def mm(point):
    return Vector(*(1000.0 * np.array(point)))


def rod(doc, label, start, end, diameter_mm, **settings):
    along = mm(end) - mm(start)
    obj = solid(doc, label, Part.makeCylinder(diameter_mm / 2, along.Length, mm(start), along))
    api.set_member(obj, **{"role": "cable", **settings})
    return obj


def swept(doc, label, start, end, sag, face_at, **settings):
    """Along a parabola. `face_at` makes the section from its centre and its normal."""
    curve, pole = Part.BezierCurve(), (mm(start) + mm(end)) / 2 - Vector(0, 0, 2000 * sag)
    curve.setPoles([mm(start), pole, mm(end)])
    obj = solid(doc, label, Part.Wire(curve.toShape()).makePipe(face_at(mm(start), (pole - mm(start)).normalize())))
    api.set_member(obj, **{"role": "cable", **settings})
    return obj


def disc(diameter_mm, bore_mm=0):
    circles = [diameter_mm] + [bore_mm] * bool(bore_mm)
    return lambda centre, normal: Part.makeFace(
        [Part.Wire(Part.makeCircle(d / 2, centre, normal)) for d in circles], "Part::FaceMakerBullseye"
    )


def diameter(EA):
    return 2000 * np.sqrt(EA / STEEL / np.pi)


def tube(EI, depth=900, width=900):
    wall = brentq(lambda t: STEEL * (width * depth**3 - (width - 2 * t) * (depth - 2 * t) ** 3) / 12e12 - EI, 0.1, 400)
    return profiles.box(depth, width, wall)


class DrawnBridge:
    """The dead load is on the hangers' feet, as in the cases."""

    def __init__(self, doc, given, turn=0.0):
        self.doc, self.given, self._turn, get = doc, given, turn, given.get
        self.study = study = api.add_study(doc, "SP", "C345", self_weight=False, imperfections=False)
        span, count, side = given["span_m"], given["panels"], get("side_span_m", 0)
        self._step, self.cables, self._count = span / count, [], 0
        bounds = [-side, 0, span, span + side] if side else [0, span]
        self.girders = []
        for a, b in pairwise(bounds):
            EI = given["girder_EI_Nm2"] if a == 0 else get("side_girder_EI_Nm2", given["girder_EI_Nm2"])
            # Struts that stand on an arch would push a narrow girder aside.
            outline = tube(EI, width=4000 if given["scheme"] == "cable_arch" else 900)
            self.girders.append(bar(doc, f"Girder at {a:g}", mm(self.at(a, 0)), mm(self.at(b, 0)), outline))
            api.set_member(self.girders[-1], ends="rigid" if get("continuous") else "pinned")
        for x in bounds:
            api.add_support(study, mm(self.at(x, 0)), "roller" if x else "fork")

        gap = get("shortest_hanger_m", 0.75)
        top, size = gap + given["sag_m"], diameter(given["cable_EA_N"])
        if given["scheme"] == "two_cable":
            lower, upper = (
                self._chain(0, span / 2, top, gap, given[f"{name}_branch_sag_m"], size)
                | self._chain(span / 2, span, gap, top, given[f"{name}_branch_sag_m"], size)
                for name in ("lower", "upper")
            )
            for x in set(lower) - {0, span / 2, span}:
                self._rod((x, lower[x]), (x, upper[x]), 35)
        else:
            lower = self._chain(0, span, top, top, given["sag_m"], size)
        for x, sense in ((0, -1), (span, 1)):
            run = side or given["backstay_projection_m"]
            foot = top - (given["side_drop_m"] if side else run * given["backstay_slope"]) + 0.7 * bool(side)
            if side:
                lower |= self._chain(*(x, x + sense * run)[::sense], *(top, foot)[::sense], given["side_sag_m"], size)
            else:
                self._rod((x, top), (x + sense * run, foot), diameter(get("backstay_EA_N", given["cable_EA_N"])))
            api.add_support(study, mm(self.at(x + sense * run, foot)), "pinned")
            api.add_saddle(study, mm(self.at(x, top)))
        dead, is_clamped = api.add_load_case(study, "Dead", "dead"), get("clamp") and not get("lower_rise_m")
        for x in set(lower) - set(bounds):
            if x == span / 2 and not get("middle_hanger", True):
                continue
            if not (is_clamped and x == span / 2):
                self._rod((x, 0.45), (x, lower[x]), 35, cable=False)
            api.add_point_load(dead, mm(self.at(x, 0)), (0, 0, -given["dead_load_N_per_m"] * self._step / 1000))
        if is_clamped:
            api.add_clamp(study, self.cables[count // 2], self.girders[len(bounds) // 2 - 1])
        if get("lower_rise_m"):
            self._add_arch(gap) if given["scheme"] == "cable_arch" else self._add_lower(0.75 if get("clamp") else gap)
        self.live = self._add_live(bounds)

    def at(self, x, z):
        return x * np.cos(self._turn), x * np.sin(self._turn), z

    def _rod(self, start, end, size, cable=True, **settings):
        self._count += 1
        obj = rod(self.doc, f"Rod {self._count}", self.at(*start), self.at(*end), size, **settings)
        self.cables += [obj] * cable
        return obj

    def _chain(self, start, end, z0, z1, sag, size, **settings):
        shares = np.linspace(0, 1, round((end - start) / self._step) + 1)
        points = {round(start + s * (end - start), 6): z0 + (z1 - z0) * s - 4 * sag * s * (1 - s) for s in shares}
        for a, b in pairwise(points.items()):
            thrust = settings.get("prestress_kN")
            pull = {"prestress_kN": thrust * np.hypot(1, (b[1] - a[1]) / self._step)} if thrust else {}
            self._rod(a, b, size, **settings | pull)
        return points

    def _add_lower(self, gap):
        given, span = self.given, self.given["span_m"]
        foot, size = -gap - given["lower_rise_m"], diameter(given["lower_EA_N"])
        points = self._chain(0, span, foot, foot, foot + gap, size, prestress_kN=given["lower_initial_thrust_N"] / 1000)
        crown = self.cables[-given["panels"] // 2]
        for x, z in points.items():
            if x in (0, span):
                api.add_support(self.study, mm(self.at(x, z)), "pinned")
            elif x == span / 2 and given.get("clamp"):
                api.add_clamp(self.study, crown, self.girders[0])
            else:
                self._rod((x, -0.45), (x, z), 35, cable=False)

    def _add_arch(self, gap):
        """Flat, so that it is nearly pin-jointed in its plane, and braced across it."""
        span, rise = self.given["span_m"], self.given["lower_rise_m"]
        points = {x: -gap - rise * (1 - 2 * x / span) ** 2 for x in np.arange(0, span + 1, self._step)}
        for a, b in pairwise(points.items()):
            outline = profiles.box(150, 1200, 11)
            api.set_member(bar(self.doc, f"Arch {a[0]:g}", mm(self.at(*a)), mm(self.at(*b)), outline), role="beam")
        for x, z in points.items():
            if x in (0, span):
                api.add_support(self.study, mm(self.at(x, z)), held=("x", "y", "z", "rx", "rz"))
            else:
                self._rod((x, -0.45), (x, z), 120, cable=False, role="beam", ends="pinned")
                api.add_support(self.study, mm(self.at(x, z)), held=("y",))

    def _add_live(self, bounds):
        live = api.add_load_case(self.study, "Live", "live")
        for own in self.given.get("patch_loads", ()):
            n = {"left": 0, "main": len(bounds) // 2 - 1, "right": 2}[own.get("span", "main")]
            start, end = (own[key] * (bounds[n + 1] - bounds[n]) for key in ("from", "to"))
            api.add_line_load(live, self.girders[n], (0, 0, -own["load_N_per_m"] / 1000), start_m=start, end_m=end)
        if rise := self.given.get("temperature_rise_K"):
            api.add_temperature(live, self.cables, rise)
        for x, sense in ((0, 1), (bounds[-1], -1)) if "anchor_slip_each_m" in self.given else ():
            run = self.given["backstay_projection_m"]
            level = self.given["shortest_hanger_m"] + self.given["sag_m"] - run * self.given["backstay_slope"]
            api.add_anchor_slip(
                live, mm(self.at(x - sense * run, level)), mm(self.at(sense * self.given["anchor_slip_each_m"], 0))
            )
        for kind in ("strength", "service"):
            api.add_combination(self.study, kind, {"Dead": 1, "Live": 1}, kind)
        return live
