"""The parts of a study that the first two stages need. A stage's result can be kept for as long as its part stays."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calc_core.model.cables import MovingLoad, Saddle
from calc_core.model.code import DesignCode
from calc_core.model.decks import Deck
from calc_core.model.earthquake import Mass, Seismic
from calc_core.model.joints import RoofPanel
from calc_core.model.materials import MaterialRules
from calc_core.model.solids import Solid
from calc_core.model.study import (
    AreaLoad,
    Combination,
    Connection,
    LineLoad,
    LoadCase,
    PointLoad,
    SnowLoad,
    Study,
    Support,
)
from calc_core.model.sudden import SuddenLoad


class StatedSpan(NamedTuple):
    """The way that a load or a deck says some objects or faces span."""

    targets: tuple[str, ...]
    faces: tuple[Solid, ...]
    direction: tuple[float, float, float]


class InUse(NamedTuple):
    """What a study loads, supports or joins. A bar that is there is a member, however like an accessory it looks."""

    names: frozenset[str] = frozenset()
    loads: tuple[tuple[float, float, float], ...] = ()  # the places of point loads and added masses
    supports: tuple[tuple[float, float, float], ...] = ()
    surfaces: frozenset[str] = frozenset()  # those of the names that have only a pressure on them


@dataclass(frozen=True, kw_only=True)
class FrameInputs:
    """What turns solids into a frame. Of the loads it holds only their places. The fields mean what a study's do."""

    materials: MaterialRules
    material: str | None
    supports: tuple[Support, ...]
    saddles: tuple[Saddle, ...]
    connections: tuple[Connection, ...]
    partial: bool
    contact: float
    gap: float
    construction: str
    toppings: Mapping[str, float]  # by each object with a deck or roof panels on it: the depth of concrete over them
    spans: tuple[StatedSpan, ...]
    in_use: InUse

    @classmethod
    def of(cls, study: Study, code: DesignCode) -> "FrameInputs":
        """Take this part from a study."""
        return cls(
            materials=code.materials,
            material=study.material,
            supports=study.supports,
            saddles=study.saddles,
            connections=study.connections,
            partial=study.partial,
            contact=study.contact,
            gap=study.gap,
            construction=study.construction,
            toppings=_toppings(study),
            spans=_spans(study),
            in_use=_in_use(study),
        )


@dataclass(frozen=True, kw_only=True)
class LoadInputs:
    """What acts on the frame, and the code that combines it. The fields mean what a study's do."""

    code: DesignCode
    gamma_n: float
    self_weight: bool
    cases: tuple[LoadCase, ...]
    combinations: tuple[Combination, ...]
    panels: tuple[RoofPanel, ...]
    decks: tuple[Deck, ...]
    masses: tuple[Mass, ...]
    earthquakes: tuple[Seismic, ...]
    saddles: tuple[Saddle, ...]
    has_sudden_load: bool

    @classmethod
    def of(cls, study: Study, code: DesignCode) -> "LoadInputs":
        """Take this part from a study."""
        return cls(
            code=code,
            gamma_n=study.gamma_n,
            self_weight=study.self_weight,
            cases=study.cases,
            combinations=study.combinations,
            panels=study.panels,
            decks=study.decks,
            masses=study.masses,
            earthquakes=study.earthquakes,
            saddles=study.saddles,
            has_sudden_load=any(isinstance(event, SuddenLoad) for event in study.events),
        )


def _spans(study: Study) -> tuple[StatedSpan, ...]:
    loads = [load for case in study.cases for load in case.loads if isinstance(load, AreaLoad | SnowLoad)]
    spanning: list[AreaLoad | SnowLoad | Deck] = [*loads, *study.decks]
    return tuple(StatedSpan(one.targets, one.faces, one.span) for one in spanning if one.span)


def _toppings(study: Study) -> dict[str, float]:
    toppings = {face.owner: 0.0 for panel in study.panels for face in panel.faces}
    for deck in study.decks:
        owners = [*deck.targets, *(face.owner for face in deck.faces)]
        toppings |= dict.fromkeys(owners, deck.given("topping_mm") if deck.concrete else 0.0)
    return toppings


def _in_use(study: Study) -> InUse:
    loads = [load for case in study.cases for load in case.loads]
    names = {load.target for load in loads if isinstance(load, LineLoad)}
    names.update(name for connection in study.connections for name in connection.targets)
    names.update(name for load in loads if isinstance(load, MovingLoad) for name in load.targets)
    surfaces = {name for load in loads if isinstance(load, AreaLoad | SnowLoad) for name in load.targets} - names
    return InUse(
        names=frozenset(names | surfaces),
        surfaces=frozenset(surfaces),
        loads=tuple(load.point for load in (*loads, *study.masses) if isinstance(load, PointLoad | Mass)),
        supports=tuple(support.point for support in study.supports),
    )
