"""Finds the variants of the snow on a roof, and lays each of them on its members or its surfaces."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from calc_core.base.arrays import Array, unit
from calc_core.base.errors import CheckError
from calc_core.base.message import Message, term
from calc_core.codes import snow_shapes
from calc_core.codes.snow_shapes import VARIANTS, Variant
from calc_core.framing.structure import Structure
from calc_core.loads.area import share_area_load
from calc_core.loads.paths import DOWN
from calc_core.loads.roofs import Roof, roof_of_members, roof_of_surfaces
from calc_core.loads.site import Placed, Site, from_seats
from calc_core.loads.surfaces import loaded_surfaces
from calc_core.loads.variants import CaseVariant
from calc_core.model.code import DesignCode, SnowRules
from calc_core.model.loads import Distributed
from calc_core.model.members import TOP_CHORD, Member
from calc_core.model.remarks import Log, Noted
from calc_core.model.stage_inputs import LoadInputs
from calc_core.model.study import AreaLoad, SnowLoad

_PURLIN = 0.02  # a member that runs across the roof by less than this share of its length is a purlin
_ON_RIDGE = 0.02  # the distance on plan within which a purlin is on the ridge
_SAMPLES = 17  # along a stretch


class _Stretch(NamedTuple):
    """The part of a member that lies on one side of the ridge, sampled along its length."""

    member: int
    side: int  # -1 for the left, 1 for the right
    width_share: float  # of the load's width
    stations: Array
    places: Array  # across the roof
    slopes: Array


class Snow:
    """One snow load on the structure, in the variant that the load holds."""

    def __init__(self, load: SnowLoad, inputs: LoadInputs, structure: Structure) -> None:
        """Read the roof under a load, and refuse one that the code's rules do not cover."""
        self.load = load
        self._structure = structure
        self._rules = _rules_for(load, inputs.code)
        self._ground = self._rules.regions[load.region] if load.region else load.ground
        self.pressure = snow_shapes.characteristic_snow(self._ground, load.ce, load.ct, self._rules)
        self._numbers = _loaded_members(load, structure)

        roof = self._read_roof()
        if not roof.has_ridge:
            # The other slope may have a snow load of its own. That one must not look for neighbours in turn.
            without_neighbours = replace(inputs, cases=())
            for neighbour in _neighbours(load, inputs):
                roof = roof.meeting(Snow(neighbour, without_neighbours, structure).roof)
        if roof.shape == "vault" and not self._rules.covers_vaults:
            raise CheckError(
                Message(
                    "'{load}' is on a vault, which is covered only under SP. Give that snow as line loads.",
                    load=load.label,
                )
            )
        self.roof: Roof = roof

        by_slope = (snow_shapes.variants(roof.shape, roof.has_ridge, slope, self._rules) for slope in roof.slopes)
        self.variants = max(by_slope, key=len)
        # A roof that does not drift lies evenly while another does.
        wanted = Variant(*load.variant)
        self._variant = wanted if wanted in self.variants else Variant(only=wanted.only)

    @property
    def area_load(self) -> AreaLoad:
        """The load as a uniform pressure, with μ = 1."""
        load = self.load
        return AreaLoad(
            label=load.label, targets=load.targets, faces=load.faces, pressure=self.pressure, span=load.span
        )

    @property
    def description(self) -> Message:
        """What was assumed of the snow and read of its roof."""
        x, y, _ = np.round(self.roof.across, 2) + 0.0  # adding 0 makes -0 plain
        return Message(
            "'{load}' is snow to {standard} on a {shape} roof with slopes up to {slope:.0f}°: {ground:g} kPa on the "
            "ground, ce = {ce:g}, ct = {ct:g}, in {count} variants. Left to right is along ({x:g}, {y:g}). Drifts at "
            "steps, parapets and rooflights are not included.",
            load=self.load.label,
            standard=self._rules.standard,
            shape=term(self.roof.shape),
            slope=np.degrees(self.roof.slopes.max()),
            ground=self._ground / 1000,
            ce=self.load.ce,
            ct=self.load.ct,
            count=len(self.variants),
            x=x,
            y=y,
        )

    def shape_factors(self, points: Array, slopes: Array) -> Array:
        """Return μ at points of the roof that have these slopes."""
        return self._mu(slopes, self.roof.side(points))

    def on_members(self, case_number: int) -> Iterator[Distributed]:
        """Yield the line loads of snow that has a width."""
        members = self._structure.every_member
        stretches = [stretch for number in self._numbers for stretch in self._stretches(number)]

        def drawn_half(stretch: _Stretch) -> tuple[object, ...]:
            return members[stretch.member].row, stretch.side, stretch.width_share

        for _, group in groupby(stretches, key=drawn_half):
            pieces = list(group)
            for piece, mu in zip(pieces, self._mu_along(pieces), strict=True):
                plan_share = np.hypot(*members[piece.member].direction[:2])
                per_metre = np.outer(mu * self.pressure * self.load.width * piece.width_share * plan_share, DOWN)
                if per_metre.any():
                    yield Distributed(
                        case=case_number,
                        member=piece.member,
                        start=piece.stations[0],
                        end=piece.stations[-1],
                        at_start=per_metre[0],
                        at_end=per_metre[-1],
                    )

    def _read_roof(self) -> Roof:
        if self.load.width:
            return roof_of_members(self.load, [self._structure.every_member[number] for number in self._numbers])
        surfaces = loaded_surfaces(self.area_load, DOWN, self._structure).value
        return roof_of_surfaces(self.load, [surface.mesh for surface in surfaces])

    def _mu(self, slopes: Array, sides: Array | int) -> Array:
        return snow_shapes.shape_factor(
            shape=self.roof.shape, variant=self._variant, slope=slopes, side=sides, rules=self._rules
        )

    def _mu_along(self, pieces: Sequence[_Stretch]) -> list[Array]:
        """Return μ along the pieces of a drawn member on one side of the ridge; averaged, if the user asks for it."""
        mu = [self._mu(piece.slopes, piece.side) for piece in pieces]
        places = np.concatenate([piece.places for piece in pieces])
        if self.load.averaging == "none" or np.ptp(places) <= 1e-3:
            return mu
        slopes = np.concatenate([piece.slopes for piece in pieces])
        mean = snow_shapes.mean_ordinate(places, slopes, np.concatenate(mu), self.load.averaging)
        return [np.full(_SAMPLES, mean) for _ in pieces]

    def _stretches(self, number: int) -> list[_Stretch]:
        """Cut a member at the ridge. A purlin on the ridge has half its width on each side."""
        member = self._structure.every_member[number]
        roof = self.roof
        run = float(member.direction @ roof.across)
        to_ridge = roof.ridge - float(member.start @ roof.across)
        is_purlin = abs(run) <= _PURLIN
        if is_purlin and abs(to_ridge) < _ON_RIDGE:
            return [self._sampled(number, 0.0, member.length, side=side, width_share=0.5) for side in (-1, 1)]

        cuts = [0.0, member.length]
        if not is_purlin and 1e-3 < to_ridge / run < member.length - 1e-3:
            cuts.insert(1, to_ridge / run)
        stretches = []
        for start, end in pairwise(cuts):
            side = int(roof.side(member.point((start + end) / 2)))
            stretches.append(self._sampled(number, start, end, side=side, width_share=1.0))
        return stretches

    def _sampled(self, number: int, start: float, end: float, *, side: int, width_share: float) -> _Stretch:
        """Sample a stretch of a member. On a piece of a curved one, the slopes are those of the true axis."""
        member = self._structure.every_member[number]
        stations = np.linspace(start, end, _SAMPLES)
        if abs(member.direction @ self.roof.across) < _PURLIN:
            slopes = np.full(_SAMPLES, self.roof.slope_at_purlin(member.start))
        else:
            tangents = member.direction + np.outer(member.length / 2 - stations, member.curvature @ member.axes[1:])
            slopes = np.arcsin(np.abs(unit(tangents)[:, 2]))
        return _Stretch(
            member=number,
            side=side,
            width_share=width_share,
            stations=stations,
            places=member.point(stations) @ self.roof.across,
            slopes=slopes,
        )


def snow_variants(loads: Sequence[SnowLoad], inputs: LoadInputs, structure: Structure) -> Noted[list[CaseVariant]]:
    """List the ways in which any of the snow loads of one case may lie. The even one keeps the case's name."""
    log = Log()
    snows = [Snow(load, inputs, structure) for load in loads]
    for snow in snows:
        log.assume(snow.description)
    variants = [
        CaseVariant(suffix=variant.suffix, loads=tuple(replace(load, variant=variant) for load in loads))
        for variant in VARIANTS
        if any(variant in snow.variants for snow in snows)
    ]
    return log.noted(variants)


def place_snow(load: SnowLoad, site: Site) -> Noted[Placed]:
    """Put one variant of snow on members if it has a width, and otherwise on its surfaces."""
    snow = Snow(load, site.inputs, site.structure)
    if load.width:
        return Noted(list(snow.on_members(site.case_number)))
    # The snow was described once with its variants, so what an area load would say of each of them is dropped.
    seat_loads = share_area_load(snow.area_load, site, snow.shape_factors).value
    return Noted(from_seats(seat_loads, site.case_number))


def _rules_for(load: SnowLoad, code: DesignCode) -> SnowRules:
    """Return the code's rules for snow, and refuse a load that they cannot serve."""
    if code.snow is None:
        raise CheckError(
            Message(
                "'{load}' is snow, for which the code {code} has no rules. Give it as an area load.",
                load=load.label,
                code=term(code.name),
            )
        )
    if load.region and load.region not in code.snow.regions:
        raise CheckError(
            Message(
                "'{load}' names an SP snow region, but the study's code is {code}. Give sk in kPa.",
                load=load.label,
                code=term(code.name),
            )
        )
    return code.snow


def _loaded_members(load: SnowLoad, structure: Structure) -> list[int]:
    """Return the numbers of the members that snow with a width lies on."""
    if not load.width:
        return []
    numbers = list(dict.fromkeys(number for name in load.targets for number in structure.loaded(name, load.label)[0]))
    if load.faces or not (numbers or structure.partial):
        raise CheckError(
            Message(
                "'{load}' has a width, which is for members. Clear it, or put the snow on members.", load=load.label
            )
        )
    return _open_to_the_sky(numbers, structure.every_member)


def _open_to_the_sky(numbers: list[int], members: Sequence[Member]) -> list[int]:
    """Leave out, where a whole truss was chosen, its posts and what lies under another of its members."""
    trusses = defaultdict(list)
    for number in numbers:
        if truss := members[number].truss:
            trusses[truss.number].append(members[number])

    def is_covered(member: Member) -> bool:
        if not member.truss or member.truss.part == TOP_CHORD:
            return False
        others = [other for other in trusses[member.truss.number] if other.row is not member.row]
        is_post = abs(member.direction[2]) > 0.999
        middle = member.point(member.length / 2)
        return any(is_post or _passes_over(other, middle) for other in others)

    return [number for number in numbers if not is_covered(members[number])]


def _passes_over(member: Member, point: Array) -> bool:
    """Tell whether a member passes above a point in the plane of its truss."""
    run = member.direction[:2]
    station = (point - member.start)[:2] @ run / max(run @ run, 1e-9)
    return bool(-0.01 < station < member.length + 0.01 and member.point(station)[2] > point[2] + 0.01)


def _neighbours(load: SnowLoad, inputs: LoadInputs) -> Iterator[SnowLoad]:
    """Yield the other snow loads of a load's case."""
    for case in inputs.cases:
        snows = [other for other in case.loads if isinstance(other, SnowLoad)]
        if any(other.label == load.label for other in snows):
            yield from (other for other in snows if other.label != load.label)
