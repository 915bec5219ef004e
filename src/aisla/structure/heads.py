"""The top of a pier or an abutment, and the room on it for plinths and jacks. Lengths are in m."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from aisla.formula.arrays import Array
from aisla.structure.alignment import turned_by
from aisla.structure.assembly import Structure
from aisla.structure.mounting import Mounting, Plan
from aisla.structure.profile import profile
from aisla.structure.room import SLACK
from aisla.structure.supports import Bearing, Support

_JACK_CLEARANCE = 0.05  # between a jack's plate and a plinth, and the step in which jacks are set out
_MOST_SPREAD = 3.0  # of two bearings' distance over that of the jacks between them
_RESTRAINT = Plan(0.2, 0.2)  # only to mark its place, since it is not designed here

Mountings = Mapping[str, Mounting]  # by type
Placed = Sequence[tuple[Array, Plan]]  # each with its lever, as a bearing has


class Head(NamedTuple):
    """Centred where the support crosses the deck's axis."""

    plan: Plan
    turn: float  # of its sides from the deck's axes, in radians

    def holds(self, other: "Head") -> bool:
        return bool(np.all(other.plan.sides <= self.plan.sides + SLACK))


class JackLayout(NamedTuple):
    arrangement: str  # "beside" each bearing on the support line, "between" two bearings, or "ahead" and behind
    levers: Array  # [jack, axis]
    per_bearing: int
    spread: float  # the distance between two bearings over that between their jacks


def head(support: Support) -> Head | None:
    """The cap, or else the top of the shaft, taken as solid. ``None`` where the project gives no dimensions."""
    pier = support.pier
    if pier is None or pier.column_plan is None:
        return None
    if cap := pier.block.cap:
        return Head(Plan(cap.a, cap.length), support.skew)
    return Head(Plan(*pier.column_plan, bool(pier.block.diameter)), 0.0)


def plinths(support: Support, mountings: Mountings) -> Placed:
    """Those of the given types."""
    return [(x.lever, mountings[x.type.name].plinth) for x in support.bearings if x.type.name in mountings]


def _arrays(things: Placed) -> tuple[Array, Array, Array]:
    """Their levers, and the half sides and the radii of their footprints."""
    halves, radii = zip(*(plan.footprint for _, plan in things), strict=True)
    return np.array([lever for lever, _ in things]), np.array(halves), np.array(radii)


def least_head(support: Support, things: Placed) -> Head:
    """The least that holds them, to the next centimetre: like the support's own, or else along the support line."""
    like, (levers, halves, radii) = head(support) or Head(Plan(0, 0), support.skew), _arrays(things)
    if like.plan.is_round:
        reach = np.full(2, np.max(np.linalg.norm(np.abs(levers) + halves, axis=1) + radii))
    else:
        turn = turned_by(like.turn)
        reach = np.max(np.abs(levers @ turn.T) + halves @ np.abs(turn).T + radii[:, None], axis=0)
    along, across = np.ceil(np.round(200 * reach, 6)) / 100
    return Head(Plan(along, across, like.plan.is_round), like.turn)


def stands_on_head(support: Support, things: Placed) -> bool:
    """True where the head is not known."""
    given = head(support)
    return given is None or given.holds(least_head(support, things))


def _gaps(things: Placed) -> Array:
    """[thing, thing]: the clear distance, negative where they overlap and infinite from one to itself."""
    levers, halves, radii = _arrays(things)
    clear = np.abs(levers[:, None] - levers) - halves[:, None] - halves
    gaps = np.linalg.norm(np.maximum(clear, 0), axis=-1) + np.minimum(clear.max(axis=-1), 0) - radii[:, None] - radii
    np.fill_diagonal(gaps, np.inf)
    return np.asarray(gaps.round(9) + 0.0)


def least_gap(things: Placed) -> float:
    """Between any two: negative where they overlap, and infinite for a single one."""
    return float(_gaps(things).min())


def under_soffit(structure: Structure, support: Support, things: Placed) -> bool:
    """Whether they lie within the width of the deck's underside; within the deck's, where its outline is not given."""
    shape, (levers, halves, radii) = profile(structure, support.at), _arrays(things)
    corners = np.concatenate(shape.solids)
    if not shape.is_schematic:  # a soffit may have a crossfall of its own
        corners = corners[corners[:, 1] <= corners[:, 1].max() / 4]
    reach = halves[:, 1] + radii - SLACK
    return bool(np.all((levers[:, 1] - reach >= corners[:, 0].min()) & (levers[:, 1] + reach <= corners[:, 0].max())))


def level(support: Support, bearing: Bearing, mounting: Mounting) -> float:
    """Of the top of its plinth, from the soffit where the support crosses the deck's axis."""
    return float(bearing.lever @ [support.slope.along, support.slope.across]) - mounting.rise(support.slope)


def line_direction(support: Support) -> Array:
    """Along the support line to the left, in the support's own axes."""
    return np.array([-math.sin(support.skew), math.cos(support.skew)])


def beside(mounting: Mounting, direction: Array, size: float) -> float:
    """How far from a bearing, in a direction, the centre of a thing of this size clears its plinth and plates."""
    reach = max(
        float(x.half @ np.abs(direction)) + x.radius
        for x in (mounting.plinth.footprint, mounting.upper_plate.footprint)
    )
    return math.ceil(round(float(reach + size / 2) / _JACK_CLEARANCE, 6) + 1) * _JACK_CLEARANCE


def jack_layout(support: Support, mountings: Mountings, arrangement: str, diameter: float) -> JackLayout | None:
    """``None`` where the arrangement does not suit the bearings. ``diameter`` is that of a jack's plate."""
    direction = np.array([1.0, 0.0]) if arrangement == "ahead" else line_direction(support)
    distances = np.array([beside(mountings[x.type.name], direction, diameter) for x in support.bearings])
    if arrangement != "between":
        aside = distances[:, None] * direction
        return JackLayout(arrangement, np.concatenate([support.levers - aside, support.levers + aside]), 2, 1.0)
    offsets = np.array([bearing.offset for bearing in support.bearings])
    apart = float(np.ptp(offsets))
    if len(support.block.offsets) != 2 or (closer := apart - 2 * distances.max()) < apart / _MOST_SPREAD:
        return None
    inwards = np.sign(offsets.mean() - offsets)[:, None] * distances.max() * direction
    return JackLayout(arrangement, support.levers + inwards, 1, apart / closer)


def jack_plates(layout: JackLayout, diameter: float) -> Placed:
    return [(lever, Plan(diameter, diameter, True)) for lever in layout.levers]


def jacks_are_clear(support: Support, mountings: Mountings, jacks: Placed) -> bool:
    """Of one another and of every plinth."""
    return bool(_gaps([*jacks, *plinths(support, mountings)])[: len(jacks)].min() >= 0)


def restraints(support: Support, mountings: Mountings, jacks: Placed) -> Placed:
    """A place for each bearing's uplift restraint, if it has one: on its line, outwards of it and of its jack."""
    direction, middle, size, places = line_direction(support), np.mean(support.block.offsets), _RESTRAINT.along, []
    for bearing in support.bearings if support.uplift_restraint else ():
        side, distance = 1 if bearing.offset >= middle else -1, beside(mountings[bearing.type.name], direction, size)
        for lever, plate in jacks:
            if np.linalg.norm(bearing.lever + side * distance * direction - lever) < (plate.along + size) / 2:
                distance += plate.along + 2 * _JACK_CLEARANCE
        places.append((bearing.lever + side * distance * direction, _RESTRAINT))
    return places
