"""Load model 1, placed on each bearing's influence surfaces for its greatest and least reaction and rotations."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from aisla.analysis.loads.cases import TARGETS, Case
from aisla.analysis.loads.lanes import NO_LANE, STEPS, best_lanes, lane_centres
from aisla.analysis.loads.model import DeckModel, Solver
from aisla.analysis.loads.surface import Samples
from aisla.analysis.response import ALPHA_TRANS, AXIAL
from aisla.codes import en1991_2
from aisla.codes import symbols as s
from aisla.formula.arrays import Array, Indices, Mask
from aisla.project.loads import LoadsBlock
from aisla.structure import Bearing, Structure

_POSITIONS = 24  # of a tandem in each span, besides those at the supports
_FADED = 2e-4  # of an influence surface's peak: spans in which it stays below this are not loaded
_FURTHEST = 7  # spans to each side of the bearing
_NOISE = 1e-7  # of that peak
_TIE = 1e-6

# Where several positions do the same to the effect that is sought, a second effect decides: once each way.
_SOUGHT = [
    (name + suffix, effect, sign, ALPHA_TRANS if effect == AXIAL else AXIAL, way)
    for suffix, way in (("", 1), ("_other", -1))
    for name, (effect, sign) in TARGETS.items()
]
_NAMES = [x[0] for x in _SOUGHT]
_EFFECT, _SIGN, _SECOND, _WAY = (np.array([x[i] for x in _SOUGHT]) for i in range(1, 5))
_EVERY, _PLAIN = np.arange(len(_SOUGHT)), len(TARGETS)


class Tandem(NamedTuple):
    lane: int  # from 1
    station: float  # of its centre, in m
    offset: float


class Placing(NamedTuple):
    """Where the traffic stands for one effect of one bearing."""

    tandems: tuple[Tandem, ...]
    first_lane: float  # the offset of its centre under the uniform load, in m
    corners: Array  # [edge along, edge across, station and offset] of the patches of deck
    pressures: Array  # [patch along, patch across], in Pa


@dataclass(frozen=True, eq=False)
class Roadway:
    """The places that the traffic may take. They do not depend on the bearings' sizes."""

    model: DeckModel
    structure: Structure
    loads: LoadsBlock

    @property
    def lane_width(self) -> float:
        return self.structure.deck.actions[s.w_lane]

    @property
    def axles(self) -> list[float]:
        """The load on one axle in each lane that has a tandem, in N."""
        actions = self.structure.deck.actions
        return [actions[axle] for axle in en1991_2.AXLES[: int(actions[s.n_lanes])]]

    @cached_property
    def centres(self) -> Array:
        return lane_centres(*self.loads.road, self.lane_width)

    @cached_property
    def edges(self) -> Array:
        """Of strips along the deck, each of which is wholly in or out of any lane and any footway."""
        half, bands = self.lane_width / 2, [self.loads.road, *self.loads.walkways]
        even = (np.linspace(a, b, math.ceil(STEPS * (b - a) / self.lane_width - 1e-6) + 1) for a, b in bands[1:])
        lanes = np.add.outer(self.centres, np.linspace(-half, half, STEPS + 1)).ravel()
        edges = np.sort(np.concatenate([lanes, *even]))
        return np.asarray(edges[np.diff(edges, prepend=-np.inf) > 1e-5])

    @cached_property
    def _middles(self) -> Array:
        return (self.edges[1:] + self.edges[:-1]) / 2

    def within(self, *bands: tuple[float, float]) -> Mask:
        """[strip]"""
        inside = [(right < self._middles) & (self._middles < left) for right, left in bands]
        return np.asarray(np.any([*inside, np.zeros(len(self._middles), bool)], axis=0))

    @cached_property
    def in_lane(self) -> Array:
        """[centre, strip]: 1 where the strip is in the lane."""
        return np.asarray(np.abs(self._middles - self.centres[:, None]) < self.lane_width / 2, dtype=float)

    @cached_property
    def patches(self) -> Samples:
        return self.model.surface.along(self._middles)

    @cached_property
    def stops(self) -> Array:
        """The stations at which a tandem is tried: evenly, and with a wheel on each line and beside each axis."""
        structure, half = self.structure, en1991_2.AXLE_SPACING / 2
        stops = [np.linspace(span.start, span.end, _POSITIONS + 1) for span in structure.deck.spans]
        for support in structure.supports:
            lean = en1991_2.WHEEL_SPACING / 2 * math.tan(support.skew) if structure.deck.girders else 0.0
            aside = (1e-4 + 0.02 * abs(lean)) * support.is_linked
            marks = [support.at - aside, support.at + aside, *(line.station for line in support.lines)]
            stops.append(np.add.outer(marks, np.add.outer([-half, half], [-lean, 0, lean])).ravel())
            if lean:  # the four wheels then reach the line one by one
                stops.append(
                    np.linspace(marks[2] - half - 2 * abs(lean), marks[-1] + half + 2 * abs(lean), 2 * _POSITIONS)
                )
        ends = structure.alignment.start + half, structure.alignment.end - half
        return np.unique(np.clip(np.concatenate(stops), min(ends), max(ends)).round(7))

    @cached_property
    def tandem_stations(self) -> Array:
        """[stop, centre]: the stops follow the skew of the deck's rows."""
        surface = self.model.surface
        return np.column_stack([np.interp(self.stops, surface.rows, x) for x in surface.crossings(self.centres).T])

    @cached_property
    def tandems(self) -> sparse.csr_array:
        """The lifts under a tandem with 1 N on each axle, for each of ``tandem_stations``."""
        reach = en1991_2.AXLE_SPACING / 2 / self.structure.alignment.stretch(self.centres)
        wheels = [
            self.model.surface.at(
                self.tandem_stations + along * reach, self.centres + across * en1991_2.WHEEL_SPACING / 2
            )
            for along in (-1, 1)
            for across in (-1, 1)
        ]
        return sum(wheels[1:], wheels[0]) / 2


class _Surfaces(NamedTuple):
    """One bearing's influence surfaces over the spans that matter to it."""

    patches: Array  # [patch along, strip, effect], of 1 Pa on the patch
    tandems: Array  # [stop, centre, effect], of 1 N on each axle
    first_patch: int
    first_stop: int


def traffic_cases(road: Roadway, solver: Solver) -> Iterator[Case]:
    """The footways' own load gives a case only where it does more than the road's traffic."""
    uniform, crowds, tandems = [], [], []
    for each in (each for support in range(len(road.structure.supports)) for each in _surfaces(road, solver, support)):
        adverse, _, effects = _uniform(road, each.patches)
        uniform.append(effects)
        tandems.append(_tandems(road, each.tandems)[2])
        crowds.append(_crowd(road, each.patches, adverse, effects))
    for action, found in (("udl", uniform), ("tandem", tandems)):
        yield from (Case(action, name, x) for name, x in zip(_NAMES, np.stack(found, axis=1), strict=True))
    yield from (Case("udl", f"{name}_crowd", x) for name, x in zip(TARGETS, np.stack(crowds, axis=1), strict=True))


def placing(road: Roadway, solver: Solver, bearing: Bearing, target: str) -> Placing:
    """``target`` is the name of one of the traffic's cases."""
    support, surface = list(road.structure.by_name).index(bearing.support), road.model.surface
    each, sought = list(_surfaces(road, solver, support))[bearing.index], _NAMES.index(target.removesuffix("_crowd"))
    (adverse, first, _), (lanes, stops, _) = _uniform(road, each.patches), _tandems(road, each.tandems)
    tandems = tuple(
        Tandem(number, float(road.tandem_stations[each.first_stop + stop, lane]), float(road.centres[lane]))
        for number, (lane, stop) in enumerate(zip(lanes[sought], stops[sought], strict=True), 1)
        if lane != NO_LANE
    )
    across = _crowd_pressures(road) if target.endswith("_crowd") else _pressures(road, first)[sought]
    pressures = np.zeros(road.patches.lengths.shape)
    pressures[each.first_patch : each.first_patch + len(each.patches)] = adverse[sought % _PLAIN] * across
    rows = surface.crossings(road.edges)
    halves = np.stack([rows[surface.bays], (rows[surface.bays] + rows[surface.bays + 1]) / 2], axis=1)
    stations = np.vstack([halves.reshape(-1, len(road.edges)), rows[-1]])
    corners = np.stack(np.broadcast_arrays(stations, road.edges), axis=-1)
    return Placing(tandems, float(road.centres[first[sought]]), corners, pressures)


def _surfaces(road: Roadway, solver: Solver, support: int) -> Iterator[_Surfaces]:
    """For each bearing of a support, given by its place."""
    surface, owners = road.model.surface, solver.frame.owners
    bearings = slice(*(int(x) for x in np.searchsorted(owners, [support, support + 1])))
    downward = -solver.influences(bearings)[: surface.freedoms]
    start, end = _reach(road, downward, support)
    first, last = np.searchsorted(np.repeat(surface.rows[surface.bays], 2), [start, end])
    near, far = np.searchsorted(road.stops, [start - 1, end + 1])
    areas, count = road.patches.lengths[first:last] * np.diff(road.edges), len(road.centres)
    patches = road.patches.lifts[first * areas.shape[1] : last * areas.shape[1]]
    tandems = road.tandems[near * count : far * count]
    for own in np.moveaxis(downward, 1, 0):
        on_patches = (patches @ own).reshape(*areas.shape, 5) * areas[..., None]
        yield _Surfaces(on_patches, (tandems @ own).reshape(-1, count, 5), int(first), int(near))


def _reach(road: Roadway, influences: Array, support: int) -> tuple[float, float]:
    """The stations of the supports beyond which these influences [freedom, bearing, effect] have faded."""
    surface, stations = road.model.surface, np.array([x.at for x in road.structure.supports])
    nodal = np.abs(influences.reshape(*surface.nodes.shape, 6, -1, 5)[:, :, 2:4][..., np.unique(_EFFECT)])
    by_row = (nodal[:, :, 0] + nodal[:, :, 1] * road.structure.deck.width / 2 / len(surface.girders)).max(axis=1)
    felt = surface.rows[(by_row > _FADED * by_row.max(axis=0)).any(axis=(1, 2))]
    first = min(np.searchsorted(stations, felt[0], "right") - 1, support - 1)
    last = max(np.searchsorted(stations, felt[-1]), support + 1)
    return stations[max(first, support - _FURTHEST, 0)], stations[min(last, support + _FURTHEST, len(stations) - 1)]


def _scores(effects: Array) -> Array:
    """From [target, ..., effect] to the measure that each target is placed by."""
    peaks = np.maximum(np.abs(effects).reshape(-1, 5).max(axis=0), 1e-30)
    weights = np.zeros((len(_SOUGHT), 5))
    weights[_EVERY, _EFFECT], weights[_EVERY, _SECOND] = _SIGN / peaks[_EFFECT], _TIE * _WAY / peaks[_SECOND]
    if len(effects) == 1:
        return np.asarray(np.tensordot(weights, effects[0], axes=(1, -1)))
    return np.asarray(np.einsum("t...e,te->t...", effects, weights))


def _uniform(road: Roadway, patches: Array) -> tuple[Mask, Indices, Array]:
    """The adverse patches of each of ``TARGETS``; and of each case, the first lane's centre and the effects."""
    sought = np.moveaxis(patches[..., _EFFECT[:_PLAIN]], -1, 0) * _SIGN[:_PLAIN, None, None]
    adverse = sought > _NOISE * np.abs(sought).max(axis=(1, 2), keepdims=True)
    strips = np.moveaxis(np.moveaxis(adverse, 2, 0).astype(float) @ np.moveaxis(patches, 1, 0), 0, 1)[_EVERY % _PLAIN]
    first = _scores(road.in_lane @ strips).argmax(axis=1)
    return adverse, first, np.einsum("ts,tse->te", _pressures(road, first), strips)


def _pressures(road: Roadway, first_lanes: Indices) -> Array:
    """[case, strip], in Pa."""
    actions, loads = road.structure.deck.actions, road.loads
    base = actions[s.q_r] * road.within(loads.road) + actions[s.q_footway] * road.within(*loads.walkways)
    return np.asarray(base + (actions[s.q_1] - actions[s.q_r]) * road.in_lane[first_lanes])


def _crowd_pressures(road: Roadway) -> Array:
    return np.asarray(road.structure.deck.actions[s.q_crowd] * road.within(*road.loads.walkways))


def _crowd(road: Roadway, patches: Array, adverse: Mask, with_road: Array) -> Array:
    """[target, effect] of the footways' load alone; zero where the road's traffic does more."""
    if not road.loads.footways:
        return np.zeros((_PLAIN, 5))
    effects = np.tensordot(adverse * _crowd_pressures(road), patches, axes=2)
    more = _SIGN[:_PLAIN] * (effects - with_road[:_PLAIN])[_EVERY[:_PLAIN], _EFFECT[:_PLAIN]] > 0
    return np.asarray(effects * more[:, None])


def _tandems(road: Roadway, surface: Array) -> tuple[Indices, Indices, Array]:
    """Of each case: the centre and the stop of each lane's tandem, and the effects."""
    scores = _scores(surface[None])
    stops, values = scores.argmax(axis=1), scores.max(axis=1)
    lanes = best_lanes(np.where(values > 2 * _TIE, values, -1), road.centres, road.lane_width, road.axles)
    stops = np.take_along_axis(stops, lanes, axis=1)
    return lanes, stops, np.einsum("tl,tle->te", (lanes != NO_LANE) * road.axles, surface[stops, lanes])
