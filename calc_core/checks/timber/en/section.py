"""EN 1995-1-1: the strength of a timber section."""

from collections.abc import Iterator

import numpy as np

from calc_core.base.arrays import Values
from calc_core.base.message import Message
from calc_core.checks.findings import Trial, several
from calc_core.checks.forces import AXES, BearingForces, SectionForces
from calc_core.checks.timber.checker import BearingFace
from calc_core.checks.timber.en.bar import K_CR, EnTimberBar, Strengths
from calc_core.model.timbers import is_hardwood
from calc_core.model.topics import Topic

_NEGLIGIBLE_TORSION = 1e-4  # of the resistance
_SPREAD = 0.03  # of a bearing's pressure along the grain, to each side


def section_strength(bar: EnTimberBar, forces: SectionForces, f: Strengths) -> Iterator[Trial]:
    """Check the net section under each force, and under all of them together."""
    # Where the holes lie is not known, so W is reduced as the area is.
    M1, M2 = (moment * bar.section.A / bar.A_net for moment in (forces.M1, forces.M2))
    bending_stresses = bar.bending_stresses(M1, M2)
    pulled = tension(bar, forces, f)
    pushed = compression(bar, forces, f)
    major, minor = (bending(bar, axis, bending_stresses[axis], f) for axis in (0, 1))
    yield from (pulled, pushed, major, minor)
    yield combined_forces(
        bar, f, t=pulled.utilisation, c=pushed.utilisation, my=major.utilisation, mz=minor.utilisation
    )

    tau_major, tau_minor = (stress / K_CR for stress in bar.shear_stresses(forces))
    yield shear(np.maximum(tau_major, tau_minor), f)
    yield torsion_with_shear(bar, forces.T, (tau_major, tau_minor), f)


def tension(bar: EnTimberBar, forces: SectionForces, f: Strengths) -> Trial:
    """EN 1995-1-1, 6.1.2: tension along the grain."""
    stress = np.maximum(forces.N, 0) / bar.A_net
    return Trial(
        name=Message("Tension"),
        topic=Topic.TENSION,
        clause="EN 1995-1-1, 6.1.2",
        formula="σt,0,d / ft,0,d",
        demand=stress,
        capacity=f.tension,
        unit="Pa",
        values={"A [m2]": bar.A_net, **f.factors, "kh": bar.k_h(0)},
        where=stress > 0,
    )


def compression(bar: EnTimberBar, forces: SectionForces, f: Strengths) -> Trial:
    """EN 1995-1-1, 6.1.4: compression along the grain."""
    stress = forces.compression / bar.A_net
    return Trial(
        name=Message("Compression"),
        topic=Topic.COMPRESSION,
        clause="EN 1995-1-1, 6.1.4",
        formula="σc,0,d / fc,0,d",
        demand=stress,
        capacity=f.compression,
        unit="Pa",
        values={"A [m2]": bar.A_net, **f.factors},
        where=stress > 0,
    )


def bending(bar: EnTimberBar, axis: int, stress: Values, f: Strengths) -> Trial:
    """EN 1995-1-1, 6.1.6: bending about one axis."""
    gross_modulus = (bar.section.W1, bar.section.W2)[axis]
    values = {"W [m3]": gross_modulus * bar.A_net / bar.section.A, "kh": bar.k_h(axis), **f.factors}
    if np.isfinite(bar.radius):
        values["kl"] = bar.k_l(axis)
    return Trial(
        name=Message("Bending, {axis} axis", axis=AXES[axis]),
        topic=Topic.BENDING,
        clause="EN 1995-1-1, 6.1.6",
        formula="σm,d / fm,d",
        demand=stress,
        capacity=f.bending[axis],
        unit="Pa",
        values=values,
        where=stress > 0,
    )


def combined_forces(bar: EnTimberBar, f: Strengths, *, t: Values, c: Values, my: Values, mz: Values) -> Trial:
    """EN 1995-1-1, 6.1.6, 6.2.3 and 6.2.4: the utilisations in tension, compression and bending together."""
    return Trial(
        name=Message("Section under combined forces"),
        topic=Topic.COMBINED,
        clause=Message("EN 1995-1-1, 6.1.6, 6.2.3 and 6.2.4"),
        formula=Message("t + c² + max(my + km mz, km my + mz), each a stress over its strength"),
        demand=t + c**2 + np.maximum(my + bar.k_m * mz, bar.k_m * my + mz),
        values={"t": t, "c": c, "my": my, "mz": mz, "km": bar.k_m, **f.factors},
        where=several(t, c, my, mz),
    )


def shear(stress: Values, f: Strengths) -> Trial:
    """EN 1995-1-1, 6.1.7: the shear stress on the width that cracks leave."""
    return Trial(
        name=Message("Shear"),
        topic=Topic.SHEAR,
        clause="EN 1995-1-1, 6.1.7",
        formula=Message("τd / fv,d, on the width kcr b"),
        demand=stress,
        capacity=f.shear,
        unit="Pa",
        values={"kcr": K_CR, **f.factors},
        where=stress > 0,
    )


def torsion_with_shear(bar: EnTimberBar, T: Values, shear_stresses: tuple[Values, Values], f: Strengths) -> Trial:
    """EN 1995-1-1, 6.1.8: torsion, to which the squares of the utilisations in shear are added."""
    k_shape = 1.2 if bar.is_round else min(1 + 0.05 * bar.h / bar.b, 1.3)
    torsion = T / (bar.Wt * k_shape * f.shear)
    major, minor = shear_stresses
    return Trial(
        name=Message("Torsion with shear"),
        topic=Topic.TORSION,
        clause="EN 1995-1-1, 6.1.8",
        formula="T / (Wt kshape fv,d) + vy² + vz²",
        demand=torsion + (major**2 + minor**2) / f.shear**2,
        values={"T [Nm]": T, "Wt [m3]": bar.Wt, "kshape": k_shape, "fv,d [Pa]": f.shear},
        where=torsion > _NEGLIGIBLE_TORSION,
    )


def bearing_across_the_grain(bar: EnTimberBar, forces: BearingForces, face: BearingFace, f: Strengths) -> Trial:
    """EN 1995-1-1, 6.1.5: compression across the grain, at a support or under a load."""
    spread = np.minimum(_SPREAD, face.length)
    spread_towards_end = np.clip(forces.to_end - face.length / 2, 0, spread)
    effective_length = face.length + spread + spread_towards_end
    is_clear_of_opposed = forces.to_opposed - face.length >= 2 * bar.depth(forces.axis)
    is_short_on_glulam = bar.counts_as_glulam & (face.length <= 0.4)
    is_softwood = not is_hardwood(bar.grade)
    k_c90 = np.where(is_clear_of_opposed & is_softwood, np.where(is_short_on_glulam, 1.75, 1.5), 1)
    return Trial(
        name=Message("Bearing across the grain"),
        topic=Topic.BEARING,
        clause="EN 1995-1-1, 6.1.5",
        formula="F / (b l_ef) / (kc,90 fc,90,d)",
        demand=forces.force / (face.width * effective_length),
        capacity=k_c90 * f.bearing_across,
        unit="Pa",
        values={
            "F [N]": forces.force,
            "b [mm]": face.width,
            "l_ef [mm]": effective_length,
            "kc,90": k_c90,
            "kmod": f.k_mod,
        },
        where=face.is_checked,
    )


def tension_across_with_shear(bar: EnTimberBar, forces: SectionForces, across: Trial, f: Strengths) -> Trial:
    """EN 1995-1-1, 6.4.3: the trial of tension across the grain of a bend, together with the shear there."""
    t90 = across.utilisation
    v = np.maximum(*bar.shear_stresses(forces)) / (K_CR * f.shear)
    return Trial(
        name=Message("Tension across the grain with shear"),
        topic=Topic.COMBINED,
        clause="EN 1995-1-1, 6.4.3",
        formula=Message("t90 + v, each a stress over its strength"),
        demand=t90 + v,
        values={"t90": t90, "v": v},
        where=across.where,
    )
