"""The deck's permanent reactions where there is no 3D model to give them."""

import numpy as np

from aisla.codes import symbols as s
from aisla.structure import Structure


def permanent_reactions(structure: Structure) -> dict[str, float]:
    """Each support's reaction, in N, as that of a uniform beam with a hinge at each link slab, by three moments."""
    deck, spans = structure.deck, np.array([span.length for span in structure.deck.spans])
    load, moments = (deck.actions[s.W_self] + deck.actions[s.W_dead]) / deck.length, np.zeros(len(spans) + 1)
    matrix = np.diag(2 * (spans[:-1] + spans[1:])) + np.diag(spans[1:-1], 1) + np.diag(spans[1:-1], -1)
    fixed = np.flatnonzero([not support.is_linked for support in structure.supports[1:-1]])
    rotations = -load * (spans[:-1] ** 3 + spans[1:] ** 3) / 4
    moments[fixed + 1] = np.linalg.solve(matrix[np.ix_(fixed, fixed)], rotations[fixed])
    couples = np.diff(moments) / spans
    reactions = np.append(load * spans / 2 + couples, 0) + np.append(0, load * spans / 2 - couples)
    return {support.name: float(reaction) for support, reaction in zip(structure.supports, reactions, strict=True)}
