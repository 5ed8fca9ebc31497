"""Loads once they have found their members. Forces are global; stations run from each member's start."""

from typing import NamedTuple

from calc_core.arrays import Array


class Concentrated(NamedTuple):
    case: int
    member: int
    station: float
    force: Array


class Distributed(NamedTuple):
    case: int
    member: int
    start: float
    end: float
    at_start: Array
    at_end: Array


class MemberLoads(NamedTuple):
    cases: int
    concentrated: list[Concentrated]
    distributed: list[Distributed]
