"""The deck as a surface over the nodes of its model, which turns a load anywhere on it into forces on those nodes.

The nodes stand in rows across the deck, with one node on each girder. A spine is a single girder, on the deck's axis.
The surface is a cubic along each girder and from one girder to the next, and is rigid beyond the outer ones.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from aisla.formula.arrays import Array, Indices
from aisla.structure.alignment import Alignment

GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)  # the two parts of a bay at which a load along it is sampled
_VERTICAL = np.array([2, 3, 4])  # a node's freedoms that lift the surface


class Samples(NamedTuple):
    """Points along some parallels to the deck's axis, two in each bay. The arrays are [point along, parallel]."""

    lifts: sparse.csr_array  # takes the deck's freedoms to the rise of each point, with the points flattened
    stations: Array
    lengths: Array  # of its parallel that each stands for, in m

    def forces(self, per_length: Array) -> Array:
        """On the deck's freedoms, from downward loads in N/m."""
        return np.asarray(-self.lifts.T @ (per_length * self.lengths).ravel())


@dataclass(frozen=True, eq=False)
class Surface:
    alignment: Alignment
    rows: Array  # the station at which each crosses the deck's axis; a link slab has a row on each side
    skews: Array
    girders: Array  # their offsets, from right to left

    @property
    def freedoms(self) -> int:
        return 6 * len(self.rows) * len(self.girders)

    @cached_property
    def nodes(self) -> Indices:
        """[row, girder]"""
        return np.arange(len(self.rows) * len(self.girders)).reshape(len(self.rows), -1)

    @cached_property
    def bays(self) -> Indices:
        """The row at which each stretch of girder starts."""
        return np.flatnonzero(np.diff(self.rows) > 0)

    def crossings(self, offsets: Array) -> Array:
        """[row, parallel]: the station at which each row meets each parallel to the axis."""
        return self.alignment.crossings(self.rows[:, None], self.skews[:, None], offsets[None])

    @cached_property
    def stations(self) -> Array:
        """[row, girder]: of each node."""
        return self.crossings(self.girders)

    def along(self, offsets: Array, shifts: Array | float = 0.0) -> Samples:
        """``shifts`` move each point across the deck from its parallel."""
        bays, parts = np.repeat(self.bays, 2)[:, None], np.tile(GAUSS, len(self.bays))[:, None]
        crossings = self.crossings(offsets)
        starts, steps = crossings[bays[:, 0]], np.diff(crossings, axis=0)[bays[:, 0]]
        lifts = self._lifts(bays, parts, offsets[None] + shifts)
        return Samples(lifts, starts + parts * steps, steps * self.alignment.stretch(offsets) / 2)

    def at(self, stations: Array, offsets: Array) -> sparse.csr_array:
        """The lifts of points [point along, parallel]. One that is beyond an end of the deck is taken at that end."""
        crossings, bays, parts = self.crossings(offsets), np.zeros(stations.shape, int), np.zeros(stations.shape)
        for i, line in enumerate(crossings.T):
            bays[:, i] = own = self.bays[np.maximum(np.searchsorted(line[self.bays], stations[:, i]) - 1, 0)]
            parts[:, i] = np.clip((stations[:, i] - line[own]) / (line[own + 1] - line[own]), 0, 1)
        return self._lifts(bays, parts, offsets[None])

    def _lifts(self, bays: Indices, parts: Array, offsets: Array) -> sparse.csr_array:
        """Of the points at these parts of these bays, and at these offsets."""
        shape = np.broadcast_shapes(bays.shape, parts.shape, offsets.shape)
        parts, offsets = (np.broadcast_to(x, shape).ravel() for x in (parts, offsets))
        bays = np.broadcast_to(bays, shape).ravel()
        girders, rows, ends = self.girders, np.column_stack([bays, bays + 1]), np.column_stack([1 - parts, parts])
        right = np.clip(np.searchsorted(girders, offsets) - 1, 0, max(len(girders) - 2, 0))
        sides = (right, right + 1) if len(girders) > 1 else (right,)
        heights, slopes, run = np.ones((len(bays), 1)), np.zeros((len(bays), 1)), np.zeros(len(bays))
        if len(sides) == 2:
            spacing = girders[right + 1] - girders[right]
            heights, slopes = _cubic(np.clip((offsets - girders[right]) / spacing, 0, 1), spacing)
            run = (ends * np.diff(self.stations, axis=1)[rows, right[:, None]]).sum(axis=1) / spacing
        slopes = slopes + heights * (offsets - np.clip(offsets, girders[0], girders[-1]))[:, None]
        values, columns = np.zeros((len(bays), len(sides), 2, 3)), np.zeros((len(bays), len(sides), 2, 3), int)
        for i, girder in enumerate(sides):
            stretch, height, slope = self.alignment.stretch(girders[girder]), heights[:, i, None], slopes[:, i, None]
            rises, turns = _cubic(parts, stretch * (self.stations[bays + 1, girder] - self.stations[bays, girder]))
            pitch = -height * turns - slope * (run * stretch)[:, None] * ends
            values[:, i] = np.stack([height * rises, slope * ends, pitch], axis=-1)
            columns[:, i] = 6 * self.nodes[rows, girder[:, None]][..., None] + _VERTICAL
        starts = np.arange(len(bays) + 1) * 6 * len(sides)
        return sparse.csr_array((values.ravel(), columns.ravel(), starts), shape=(len(bays), self.freedoms))


def _cubic(part: Array, length: Array) -> tuple[Array, Array]:
    """[point, end]: a beam's rise at a part of its length, for a unit rise of each end and for a unit slope there."""
    rest = 1 - part
    rises = np.column_stack([rest**2 * (1 + 2 * part), part**2 * (1 + 2 * rest)])
    return rises, length[:, None] * np.column_stack([part * rest**2, -rest * part**2])
