"""The load cases of the permanent actions and of imposed deformations."""

from collections.abc import Iterator

import numpy as np

from aisla.analysis.loads.cases import TARGETS, Case
from aisla.analysis.loads.model import DeckModel, Solver
from aisla.analysis.response import AXIAL
from aisla.codes import symbols as s
from aisla.formula import Symbol
from aisla.formula.arrays import Array
from aisla.project.loads import LoadsBlock, Prestress
from aisla.structure import Structure
from aisla.structure.deck import Deck
from aisla.structure.sections import GirderDeck
from aisla.structure.tendons import tendon

_REACTION = np.arange(5) == AXIAL
_MOVEMENTS = ~_REACTION


def permanent_cases(model: DeckModel, solver: Solver, deck: Deck, loads: LoadsBlock) -> Iterator[Case]:
    """Creep adds φ times the movements that each load gives the finished deck."""
    creep = deck.actions[s.phi_creep] * _MOVEMENTS
    if deck.girders and model.bare:
        yield from _girders_weight(model, (Solver(model.bare, solver.springs), solver), deck, deck.girders)
    else:
        (weight,) = solver.effects(_spine_weight(model, deck))
        yield from (
            Case("self_weight", "self_weight", weight),
            Case("self_weight", "self_weight", weight * creep, True),
        )
    for action, effects in zip(("dead_max", "dead_min"), solver.effects(*_dead_loads(model, deck, loads)), strict=True):
        yield from (Case(action, action, effects), Case(action, action, effects * creep, True))
    if loads.prestress:
        yield from _prestress(model, solver, deck, loads.prestress)


def _scale(deck: Deck, total: Symbol) -> float:
    """What takes a derived weight to the one that the project gives in its place."""
    return deck.actions[total] / deck.actions.derived(total)


def _spine_weight(model: DeckModel, deck: Deck) -> Array:
    """On a curve the outer half of the deck is the longer, which moves its weight outwards."""
    stations = model.on_girders.stations
    area = deck.section("area", stations)
    outwards = deck.section("I_plan", stations) / area / (deck.alignment.radius or np.inf)
    samples = model.surface.along(np.zeros(1), deck.section("centroid_offset", stations) - outwards)
    return samples.forces(deck.actions[s.W_self] * area / np.sum(area * samples.lengths))


def _girders_weight(model: DeckModel, stages: tuple[Solver, Solver], deck: Deck, girders: GirderDeck) -> Iterator[Case]:
    """Each bare girder carries itself and its share of the wet slab. A precast one has sagged before it is seated.

    Creep takes the reactions towards those of the finished deck, and at t∞ they are taken to have reached them.
    """
    actions, samples, edges = deck.actions, model.on_girders, girders.slab_edges
    widths = np.diff(edges) * deck.alignment.stretch((edges[1:] + edges[:-1]) / 2)
    widths = widths / deck.alignment.stretch(girders.offsets)
    own, slab = (
        np.full(1, actions[s.gamma_deck] * actions[s.A_girder]),
        actions[s.gamma_slab] * actions[s.t_slab] * widths,
    )
    forces = [_scale(deck, s.W_self) * samples.forces(x) for x in (own, slab)]
    bare, precast = stages[0].effects(*forces), deck.material == "concrete"
    yield Case("self_weight", "girders", bare[0] * _REACTION if precast else bare[0])
    yield Case("self_weight", "slab", bare[1])
    if creep := actions[s.phi_creep]:
        (finished,) = stages[1].effects(np.add(*forces))
        shifted = (finished - bare.sum(axis=0)) * precast
        yield Case("self_weight", "self_weight", np.where(_REACTION, shifted, creep * finished), True)


def _dead_loads(model: DeckModel, deck: Deck, loads: LoadsBlock) -> list[Array]:
    """The greatest and the least. A dead load that is given only as a total is spread over the deck's width."""
    actions = deck.actions
    if not actions.derived(s.W_dead):
        return [actions[s.W_dead] / deck.length / deck.width * model.area_load(-deck.width / 2, deck.width / 2)] * 2
    pavement, lines = model.area_load(*loads.road), sum(x.load * model.line_load(x.offset) for x in loads.line_loads)
    return [_scale(deck, s.W_dead) * (actions[x] * pavement + lines) for x in (s.g_pavement_max, s.g_pavement_min)]


def _prestress(model: DeckModel, solver: Solver, deck: Deck, prestress: Prestress) -> Iterator[Case]:
    """A precast girder is stressed before it is seated, so only its creep reaches the bearings."""
    stations = model.surface.along(np.zeros(1)).stations
    force, eccentricity = tendon(deck.file, prestress, stations)
    inertias = deck.section("I_vertical", stations)
    if girders := deck.girders:
        _, centroids, inertias = np.array([girders.composite(1, x) for x in np.diff(girders.slab_edges)]).T
        eccentricity = eccentricity + centroids - girders.block.centroid_height
    (effects,) = solver.effects(model.bent(-force * eccentricity / ((deck.block.E or 0) * inertias)))
    kept, at_once = 1 - prestress.losses, not (girders and deck.material == "concrete")
    yield Case("prestress", "prestress", effects * at_once)
    yield Case(
        "prestress", "prestress", effects * np.where(_REACTION, kept - at_once, kept * deck.actions[s.phi_creep]), True
    )


def gradient_cases(model: DeckModel, solver: Solver, deck: Deck) -> Iterator[Case]:
    """A warmer top makes the deck hog."""
    (effects,) = solver.effects(model.bent(deck.thermal_expansion / deck.section("depth", model.on_girders.stations)))
    yield Case("gradient", "top_warmer", -deck.actions[s.dT_top] * effects)
    yield Case("gradient", "bottom_warmer", deck.actions[s.dT_bottom] * effects)


def settlement_cases(solver: Solver, structure: Structure, loads: LoadsBlock) -> Iterator[Case]:
    """Each support settles or not, whichever is adverse."""
    if not loads.settlement:
        return
    owners = np.array([bearing.support for bearing in structure.bearings])
    each = solver.settled(np.array([depth * (owners == name) for name, depth in loads.settlement.items()]))
    for name, (effect, sign) in TARGETS.items():
        sought = sign * each[..., effect]
        adverse = sought > 1e-4 * np.abs(sought).max()
        yield Case("settlement", name, np.sum(each * adverse[..., None], axis=0))
