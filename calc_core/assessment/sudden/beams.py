"""A beam with a curve of its own under a sudden load: a measured one, or that of a drawn concrete beam in the frame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calc_core.analysis.dynamics.pushdown import SUDDEN, elastic_work, flexibilities
from calc_core.analysis.linear.statics import Statics
from calc_core.analysis.linear.stations import M1
from calc_core.assessment.sudden.curves import StaticCurve
from calc_core.base.arrays import Array
from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.checks.concrete.section import Reinforced, load_deflection
from calc_core.checks.findings import Finding, Gap, Trial
from calc_core.checks.forces import Checker, SectionForces
from calc_core.model.concretes import CONCRETES, ORDINARY_CONCRETES
from calc_core.model.members import Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.steels import MPA
from calc_core.model.sudden import bar_layers
from calc_core.model.topics import Topic
from calc_core.sections.family import Family

_ACCIDENTAL = 1.2  # γc of EN 1992-1-1
_USUAL_BAR_STRENGTH = 500 * MPA
_LEAST_COVER = 0.01  # m, to the centre of a bar
_LEVEL = 0.7  # the least rise of the section's upright axis
_HOGS = 0.02  # of the largest moment: a smaller hogging one counts as sagging
_POINTS = 2001  # along the beam, at which its curvature is summed


class OwnCurve(NamedTuple):
    """A member's static curve, which stands in for its checks in bending, and the checks that remain."""

    curve: StaticCurve
    checker: Checker


class BeamResponse(NamedTuple):
    """The static curve of a concrete beam in its frame, with its three corners: cracking, yield and failure."""

    displacements: Array
    loads: Array
    corner_loads: Array

    @property
    def corner_displacements(self) -> Array:
        """The displacements at cracking, yield and failure."""
        return np.interp(self.corner_loads, self.loads, self.displacements)

    @property
    def yielding(self) -> float | None:
        """The displacement at which the bars yield; None if the beam fails before that."""
        _, at_yield, at_failure = self.corner_loads
        if at_yield >= at_failure * (1 - 1e-9):
            return None
        return float(self.corner_displacements[1])


@dataclass(frozen=True, eq=False)
class Measured(Checker):
    """Stands for the checks of a member with a measured curve. A test to failure has shown whatever fails first."""

    load: float

    @property
    def squash_load(self) -> float:
        return self.load

    def at_sections(self, forces: SectionForces) -> Iterator[Finding]:
        yield from ()


@dataclass(frozen=True, eq=False, kw_only=True)
class ConcreteBeam(Checker):
    """The checks of a concrete beam that its curve leaves out."""

    section: Reinforced
    fck: float
    links: float  # the area of all legs, per length
    axis: int  # about which its vertical loads bend it
    upward: float  # +1 if a positive moment sags

    @property
    def squash_load(self) -> float:
        return self.section.b * self.section.h * self.section.fc

    def at_sections(self, forces: SectionForces) -> Iterator[Finding]:
        yield from self._shear(forces)
        section = self.section
        sideways = (forces.M2, forces.M1)[self.axis]
        from_axial = forces.N / (section.b * section.h)
        from_moments = 6 * (np.abs(sideways) + forces.T) / (section.h * section.b**2)
        yield Gap(
            Message(
                "its axial force, torque or sideways bending, which the curve leaves out. Check it by other means."
            ),
            where=(from_axial + from_moments > 0.25 * section.fct) | (forces.compression > 0.05 * self.squash_load),
        )

    def _shear(self, forces: SectionForces) -> Iterator[Finding]:
        """Check shear by EN 1992-1-1, 6.2, with the bars that are in tension at each place."""
        shear = (forces.V_v, forces.V_u)[self.axis]
        moment = (forces.M1, forces.M2)[self.axis]
        sags = moment * self.upward > -_HOGS * np.abs(moment).max()
        sagging = self.section
        hogging = self.section.flipped()
        without_links = np.where(
            sags, sagging.shear_without_links(self.fck, _ACCIDENTAL), hogging.shear_without_links(self.fck, _ACCIDENTAL)
        )
        with_links = np.where(
            sags, sagging.shear_with_links(self.fck, self.links), hogging.shear_with_links(self.fck, self.links)
        )
        yield Trial(
            name=Message("Shear of concrete"),
            topic=Topic.SHEAR,
            clause="EN 1992-1-1, 6.2",
            formula="V / max(V_Rd,c, V_Rd,s)",
            demand=shear,
            capacity=np.maximum(without_links, with_links),
            unit="N",
            values={"V_Rd,c [N]": without_links, "V_Rd,s [N]": with_links},
            where=(shear <= without_links) | (self.links > 0),
        )
        if not self.links:
            yield Gap(
                Message("shear, which needs stirrups. Give them in Member settings."), where=shear > without_links
            )


def measured_curve(member: Member, points: Sequence[tuple[float, float]]) -> OwnCurve:
    """Take a member's curve from measured displacements and loads."""
    displacements, loads = np.transpose(points)
    curve = StaticCurve(method="measured curve", displacements=displacements, loads=loads, yielding=None)
    # The load at a strain of 0.001 serves as its scale of force.
    return OwnCurve(curve, Measured(member.EA / 1000))


def concrete_curve(member: Member, n: int, statics: Statics, base: Array, size: float) -> Noted[OwnCurve]:
    """Find the curve of the concrete beam that is member `n`, from its bars.

    `base` are the forces [station, force] before a sudden load of this size.
    """
    log = Log()
    beam = _concrete_beam(member)
    log.assume(
        Message(
            "Under a sudden load '{member}' has fc = {fc:.1f}, fct = {fct:.1f} and fy = {fy:.0f} MPa, with strains of "
            "up to 0.0035 and 0.025. Its bars run its whole length, and are anchored. Stirrups have the same fy. No "
            "moment is redistributed, and no hinge spreads.",
            member=member.label,
            fc=beam.section.fc / MPA,
            fct=beam.section.fct / MPA,
            fy=beam.section.fy / MPA,
        )
    )
    response = beam_response(beam, n, statics, base=base, size=size)
    if response is None:
        raise CheckError(
            Message(
                "The sudden load does not bend '{member}'. Put it across the beam, between supports.",
                member=member.label,
            )
        )
    if response.yielding is None:
        log.warn(Message("Concrete beams that fail before their bars yield: they are BRITTLE."), member.label)
    curve = StaticCurve(
        method="moment-curvature",
        displacements=response.displacements,
        loads=response.loads,
        yielding=response.yielding,
    )
    return log.noted(OwnCurve(curve, beam))


def beam_response(beam: ConcreteBeam, n: int, statics: Statics, base: Array, size: float) -> BeamResponse | None:
    """Sum the curvature of member `n`, and add what the rest of the frame gives elastically. None if it is not bent."""
    unit_forces = statics.forces[SUDDEN] / size
    in_beam = statics.stations.member == n
    moment = M1 + beam.axis
    positions = statics.stations.position[in_beam]
    x = np.union1d(np.linspace(positions[0], positions[-1], _POINTS), positions)
    sagging_before = np.interp(x, positions, base[in_beam, moment] * beam.upward)
    sagging_per_unit = np.interp(x, positions, unit_forces[in_beam, moment] * beam.upward)
    if np.abs(sagging_per_unit).max() < 1e-6:
        return None
    from_bending, loads, corner_loads = load_deflection(beam.section, x, sagging_before, sagging_per_unit)

    bending_of_beam = unit_forces * in_beam[:, None] * (np.arange(6) == moment)
    whole_flexibility = elastic_work(statics, unit_forces, 1 / size)
    other_flexibility = max(whole_flexibility - flexibilities(statics, bending_of_beam).sum(), 0)
    return BeamResponse(displacements=from_bending + other_flexibility * loads, loads=loads, corner_loads=corner_loads)


def _concrete_beam(member: Member) -> ConcreteBeam:
    """Make the reinforced section of a drawn beam from its settings."""
    settings = member.settings
    rises = member.axes[[2, 1], 2]  # of the section's v, along which bending about the major axis moves it; and of u
    axis = int(np.abs(rises).argmax())
    is_plain = not (member.curve or member.taper or member.weakenings)
    if member.section.family is not Family.RECTANGLE or not is_plain or abs(rises[axis]) < _LEVEL:
        raise CheckError(
            Message(
                "'{member}' is no straight, level, rectangular beam without holes, so its curve cannot be found. Give "
                "the sudden load a measured curve.",
                member=member.label,
            )
        )
    sizes = np.ptp(member.section.corners, axis=0).tolist()
    b = sizes[axis]
    h = sizes[1 - axis]
    areas, depths = np.transpose(bar_layers(settings.bars or "", member.label))
    if not ((depths > _LEAST_COVER) & (depths < h - _LEAST_COVER)).all():
        raise CheckError(
            Message(
                "'{member}' is {depth:.0f} mm deep, and its bars lie outside it. Correct them.",
                member=member.label,
                depth=h * 1000,
            )
        )

    fck, fc = _concrete_strengths(member)
    section = Reinforced(
        b=b,
        h=h,
        areas=areas,
        depths=depths,
        fc=fc,
        fct=0.3 * (fck / MPA) ** (2 / 3) * MPA,
        Ec=member.material.E,
        fy=settings.strength or _USUAL_BAR_STRENGTH,
    )
    upward = float(np.sign(rises[axis]))
    return ConcreteBeam(section=section, fck=fck, links=settings.stirrups or 0.0, axis=axis, upward=upward)


def _concrete_strengths(member: Member) -> tuple[float, float]:
    """Return the concrete's characteristic strength, and that which it has in an accident."""
    if given := member.settings.concrete_strength:
        return given, given
    concrete = CONCRETES[member.material.grade]
    strongest = CONCRETES[ORDINARY_CONCRETES[-1]]
    if concrete.cylinder > strongest.cylinder:
        concrete = strongest  # the hinges' strains and stress block hold for no stronger class
    if concrete.prism is not None:
        return concrete.prism, concrete.prism
    return concrete.cylinder, concrete.cylinder / _ACCIDENTAL
