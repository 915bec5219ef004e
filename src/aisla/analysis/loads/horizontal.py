"""The load cases of wind, braking and centrifugal force.

The verification shares out the whole deck's braking and wind by itself, with the bearings' displacements and the turn
of the piers' heads. So of those forces a case keeps only the vertical reaction and the deck's own rotation.
"""

from collections.abc import Iterator

import numpy as np

from aisla.analysis.frame.spine import place_of
from aisla.analysis.loads.cases import Case
from aisla.analysis.loads.model import DeckModel, Solver
from aisla.analysis.response import AXIAL, D_X, D_Y
from aisla.codes import en1991_1
from aisla.codes import symbols as s
from aisla.formula.arrays import Array
from aisla.project.loads import LoadsBlock
from aisla.structure import Structure
from aisla.structure.deck import tributary_edges

_ALONG, _ACROSS = 0, 1
_WINDS = {
    "wind": (_ACROSS, s.F_wind_y, s.h_wind),
    "wind_with_traffic": (_ACROSS, s.F_wind_y_traffic, s.h_wind_traffic),
    "wind_longitudinal": (_ALONG, s.F_wind_x, s.h_wind),
    "wind_longitudinal_with_traffic": (_ALONG, s.F_wind_x_traffic, s.h_wind_traffic),
}


def wind_cases(model: DeckModel, slow: Solver, fast: Solver, structure: Structure) -> Iterator[Case]:
    deck, rows = structure.deck, model.surface.rows
    on_piers = fast.effects(*(_on_piers(model, structure, axis) for axis in (_ALONG, _ACROSS)))
    for action, (axis, total, exposed) in _WINDS.items():
        if deck.actions[total]:
            depths = deck.section("depth", rows) + deck.actions[exposed] - deck.actions[s.h_deck]
            forces = deck.actions[total] * _shares(rows, depths)
            on_deck = _shared_out(fast, _pushed(model, structure, axis, forces, en1991_1.WIND_HEIGHT * depths))
            yield Case(action, action, on_deck + on_piers[axis])
    if vertical := deck.actions[s.F_wind_z]:
        half = deck.width / 2
        halves = slow.effects(*(model.area_load(*edges) for edges in ((0, half), (-half, 0))))
        for side, effects in zip(("left", "right"), halves * vertical / (half * deck.length), strict=True):
            yield from (Case("wind_vertical", f"down_{side}", effects), Case("wind_vertical", f"up_{side}", -effects))


def road_cases(model: DeckModel, fast: Solver, structure: Structure, loads: LoadsBlock) -> Iterator[Case]:
    """Braking is spread along the deck. A force across it stands wherever it does most, for each effect apart."""
    deck, rows = structure.deck, model.surface.rows
    heights = deck.section("depth", rows) + (loads.pavement or 0)
    braking = deck.actions[s.Q_braking] * _shared_out(
        fast, _pushed(model, structure, _ALONG, _shares(rows, 1), heights)
    )
    if not deck.alignment.radius:
        yield Case("braking", "braking", braking)
        return
    lines = np.array([place_of(line, rows) for line in structure.lines])
    places = (np.arange(len(rows)) == row for row in np.union1d(lines, (lines[1:] + lines[:-1]) // 2))
    sign = -np.sign(deck.alignment.radius)
    each = fast.effects(*(_pushed(model, structure, _ACROSS, sign * place, heights) for place in places))
    outwards = np.take_along_axis(each, np.abs(each).argmax(axis=0)[None], axis=0)[0]
    yield Case("braking", "braking_outwards", braking + deck.actions[s.Q_skid] * outwards)
    yield Case("braking", "braking_inwards", braking - deck.actions[s.Q_skid] * outwards)
    yield Case("centrifugal", "centrifugal", deck.actions[s.Q_centrifugal] * outwards)


def _shares(rows: Array, intensity: Array | float) -> Array:
    lengths = np.diff(tributary_edges(rows)) * intensity
    return np.asarray(lengths / lengths.sum())


def _pushed(model: DeckModel, structure: Structure, axis: int, forces: Array, heights: Array) -> Array:
    """From a force on each row, at a height above the bearings, to forces on the deck's freedoms."""
    surface = model.surface
    nodal, levers = (
        np.zeros((*surface.nodes.shape, 6)),
        heights - structure.deck.section("centroid_height", surface.rows),
    )
    nodal[..., axis] = forces[:, None] / len(surface.girders)
    nodal[..., 4 - axis] = (1 if axis == _ALONG else -1) * levers[:, None] * nodal[..., axis]
    return nodal.ravel()


def _shared_out(solver: Solver, forces: Array) -> Array:
    """What the verification does not add. Where the pier's head turns with the deck, only the difference."""
    moved = solver.moved(forces[:, None])
    whole, of_deck = solver.effects_of(np.hstack([moved, moved * (np.arange(len(moved)) < len(forces))[:, None]]))
    effects = np.where(np.abs(of_deck) < np.abs(whole), of_deck, whole)
    effects[:, AXIAL], effects[:, [D_X, D_Y]] = whole[:, AXIAL], 0
    return np.asarray(effects)


def _on_piers(model: DeckModel, structure: Structure, axis: int) -> Array:
    """The forces on the free freedoms, with the pressure that the wind has at the deck."""
    mesh, pressure = model.frame.mesh, structure.deck.actions[s.q_p]
    forces = np.zeros(mesh.masses.shape)
    for support, head, end in zip(structure.supports, mesh.heads, [*mesh.heads[1:], len(forces)], strict=True):
        if support.pier and support.pier.column_plan:
            columns, cap = (pressure * area for area in support.pier.wind_areas(axis))
            shafts = len(support.pier.columns)
            pieces = (end - head - 2) // shafts + 1
            forces[head, axis], forces[head + 1 : end - 1, axis] = cap + columns / pieces / 2, columns / pieces / shafts
    return np.asarray(forces.ravel()[mesh.free])
