"""Each support in the 3D model: a fixed node, a pair of springs, or columns between a cap and a footing."""

import math

import numpy as np

from aisla.analysis.frame.beams import Beams, in_node_axes, offset_ends, rigid_links
from aisla.analysis.frame.mesh import MeshBuilder
from aisla.formula.arrays import Array, Indices
from aisla.formula.units import GRAVITY
from aisla.structure import Structure, Support
from aisla.structure.piers import Pier

_UPRIGHT = np.array([[0.0, 0, 1], [1, 0, 0], [0, 1, 0]])  # a column's own x, y, z are its node's z, x, y
_TRANSLATIONS = np.array([1.0, 1, 1, 0, 0, 0])


def add_supports(builder: MeshBuilder, structure: Structure, fineness: int) -> Indices:
    """Returns the node under each support's bearings."""
    heads = []
    for support in structure.supports:
        pier, heading = support.pier, float(structure.alignment.heading(support.at))
        top = np.array([*support.point, -structure.deck.centroid_height(support.at)])
        if pier and pier.has_shaft:
            heads.append(_add_columns(builder, support, pier, top, heading, fineness))
        else:
            springs = _held(pier.block.stiffness_x, pier.block.stiffness_y) if pier else _held()
            mass = (pier.weight if pier else 0) / GRAVITY / 2 * _TRANSLATIONS
            heads.append(builder.add_nodes(top[None], np.array([heading]), mass[None], springs[None])[0])
    return np.array(heads)


def _add_columns(builder: MeshBuilder, support: Support, pier: Pier, top: Array, heading: float, fineness: int) -> int:
    """The rigid cap is one node at its centre, and the footing one node under the deck's axis. Returns the first."""
    count, columns = fineness * min(max(math.ceil(pier.column_height / 2), 4), 14), len(pier.columns)
    levers = np.outer(pier.columns, [-math.sin(support.skew), math.cos(support.skew), 0])
    depths = pier.cap_depth + np.linspace(0, pier.column_height, count + 1)
    inner = np.zeros((columns, count - 1, 3))
    inner[..., :2], inner[..., 2] = (levers[:, :2] @ support.axes)[:, None], -depths[1:-1]
    places = top + np.vstack([[0, 0, -pier.cap_depth / 2], inner.reshape(-1, 3), [0, 0, -pier.height]])
    weights = np.full(len(places), (pier.weight - pier.cap_weight) / columns / count)
    weights[[0, -1]] = weights[0] * columns / 2 + np.array([pier.cap_weight, 0])
    base, springs = pier.block.foundation, np.zeros((len(places), 6))
    springs[-1] = _held(base.stiffness_x, base.stiffness_y, base.rocking_y, base.rocking_x)
    nodes = builder.add_nodes(
        places, np.full(len(places), heading), np.outer(weights / GRAVITY, _TRANSLATIONS), springs
    )
    chains = np.column_stack(
        [np.full(columns, nodes[0]), nodes[1:-1].reshape(columns, -1), np.full(columns, nodes[-1])]
    )
    E, area, J, I_x, I_y = pier.column
    beam = Beams(*(np.array([x]) for x in (pier.column_height / count, E, area, J, I_y, I_x)))
    matrices = np.tile(in_node_axes(beam.stiffness(), _UPRIGHT, _UPRIGHT), (columns, count, 1, 1))
    if pier.block.cap:
        direct, still = np.tile(np.eye(6), (columns, 1, 1)), np.zeros(columns)
        matrices[:, 0] = offset_ends(matrices[:, 0], direct, rigid_links(levers - [0, 0, pier.cap_depth / 2], still))
        matrices[:, -1] = offset_ends(matrices[:, -1], rigid_links(levers, still), direct)
    builder.add_elements(chains[:, 1:].ravel(), chains[:, :-1].ravel(), matrices.reshape(-1, 12, 12))
    return int(nodes[0])


def _held(
    x: float | None = None, y: float | None = None, about_x: float | None = None, about_y: float | None = None
) -> Array:
    """The springs under a node, which are infinite where none is given."""
    return np.array([spring or math.inf for spring in (x, y, None, about_x, about_y, None)])
