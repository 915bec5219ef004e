"""The model on which the loads are placed: a spine or a grillage, on its bearings and its piers."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.sparse.linalg import SuperLU, splu

from aisla.analysis.frame.model import Frame, frame
from aisla.analysis.frame.spine import element_property
from aisla.analysis.loads.grillage import girder_sections, grid, grillage
from aisla.analysis.loads.surface import GAUSS, Samples, Surface
from aisla.analysis.response import AXIAL
from aisla.formula.arrays import Array
from aisla.structure import Structure
from aisla.structure.bearings import SLOW

_STRIP = 0.25  # m, the widest into which a load on an area is cut


@dataclass(frozen=True, eq=False)
class DeckModel:
    """It does not depend on the bearings' sizes. Forces are on the deck's freedoms, which are the model's first."""

    surface: Surface
    frame: Frame
    inertias: Array  # [bay, girder], in vertical bending
    bare: Frame | None = None  # the girders under the wet slab

    @cached_property
    def on_girders(self) -> Samples:
        return self.surface.along(self.surface.girders)

    def line_load(self, offset: float) -> Array:
        """The forces of 1 N/m along the whole deck."""
        return self.surface.along(np.array([offset])).forces(np.ones(1))

    def area_load(self, right: float, left: float) -> Array:
        """The forces of 1 Pa between two offsets, along the whole deck."""
        count = 1 if len(self.surface.girders) == 1 else int(np.ceil((left - right) / (2 * _STRIP)))
        edges, width = np.linspace(right, left, count + 1, retstep=True)
        return self.surface.along((edges[:-1, None] + width * GAUSS).ravel()).forces(np.full(1, width / 2))

    def bent(self, curvatures: Array) -> Array:
        """The forces that impose a curvature, in 1/m and positive if it sags, at each point of ``on_girders``."""
        surface, mesh = self.surface, self.frame.mesh
        first, second = surface.nodes[surface.bays], surface.nodes[surface.bays + 1]
        moments = (self.frame.structure.deck.block.E or 0) * self.inertias[:, None]
        moments = moments * curvatures.reshape(len(first), 2, -1)
        mean, half = moments.mean(axis=1), np.diff(moments, axis=1)[:, 0] / np.diff(GAUSS) / 2
        x, y, _ = np.moveaxis(mesh.places[second] - mesh.places[first], -1, 0)
        forces = np.zeros((surface.nodes.size, 6))
        for nodes, sign in ((first, 1), (second, -1)):
            turn, moment = np.arctan2(y, x) - mesh.headings[nodes], sign * mean - half
            parts = sign * 2 * half / np.hypot(x, y), -moment * np.sin(turn), moment * np.cos(turn)
            forces[nodes, 2:5] += np.stack(parts, axis=-1)
        return forces.ravel()


def deck_model(structure: Structure) -> DeckModel:
    """With gross sections and the whole torsion constant."""
    if girders := structure.deck.girders:
        surface = grid(structure, girders)
        inertias = np.tile(girder_sections(girders, bare=False)[:, 2], (len(surface.bays), 1))
        finished, bare = (grillage(structure, girders, surface, bare) for bare in (False, True))
        return DeckModel(surface, finished, inertias, bare)
    spine = frame(structure, torsion_share=1)
    rows = spine.mesh.stations
    surface = Surface(structure.alignment, rows, np.zeros(len(rows)), np.zeros(1))
    inertias = element_property(structure.deck, "I_vertical", rows[surface.bays], rows[surface.bays + 1])
    return DeckModel(surface, spine, inertias[:, None])


@dataclass(frozen=True, eq=False)
class Solver:
    """A frame on bearings of some stiffness. A bearing's five effects have its compression in the place ``AXIAL``."""

    frame: Frame
    springs: Array  # [bearing, deformation]

    @cached_property
    def _factors(self) -> SuperLU:
        options = {"SymmetricMode": True}
        return splu(self.frame.stiffness(self.springs), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)

    @cached_property
    def _scales(self) -> Array:
        """[bearing, effect]: from each deformation to its effect."""
        return np.where(np.arange(5) == AXIAL, -self.springs, 1.0)

    def moved(self, forces: Array) -> Array:
        """[free freedom, case], under forces [freedom, case] on the first of them."""
        return np.asarray(self._factors.solve(np.pad(forces, ((0, len(self.frame.mesh.free) - len(forces)), (0, 0)))))

    def effects_of(self, movements: Array) -> Array:
        """[case, bearing, effect]"""
        return np.moveaxis(self.frame.deformed(movements), -1, 0) * self._scales

    def effects(self, *forces: Array) -> Array:
        """[case, bearing, effect], with one vector of forces for each case."""
        return self.effects_of(self.moved(np.column_stack(forces)))

    def settled(self, settlements: Array) -> Array:
        """[case, bearing, effect], when the foundation under each bearing goes down by [case, bearing], in m."""
        misfit = np.zeros((len(settlements), *self.springs.shape))
        misfit[..., AXIAL] = settlements
        restoring = -self.frame.deformation.T @ (self.springs * misfit).reshape(len(misfit), -1).T
        return np.asarray(self.effects_of(self.moved(restoring)) + misfit * self._scales)

    def influences(self, bearings: slice) -> Array:
        """[free freedom, bearing, effect]: the effects of a unit force on each freedom, by reciprocity."""
        rows = self.frame.deformation[5 * bearings.start : 5 * bearings.stop]
        return np.asarray(self.moved(rows.toarray().T).reshape(rows.shape[1], -1, 5) * self._scales[bearings])


def bearing_springs(model: DeckModel, structure: Structure, modulus: str) -> Array:
    """Those of a design of the model's bridge. Vertically a bearing always has its slow stiffness."""
    own = replace(model.frame, structure=structure)
    return np.where(np.arange(5) == AXIAL, own.springs(SLOW), own.springs(modulus))
