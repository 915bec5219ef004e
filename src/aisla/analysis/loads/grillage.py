"""A girder deck as a plane grid of beams: the girders, and strips of slab that are parallel to the supports."""

import numpy as np

from aisla.analysis.frame.beams import POISSON, Beams, about_z, in_node_axes
from aisla.analysis.frame.mesh import MeshBuilder
from aisla.analysis.frame.model import Frame
from aisla.analysis.frame.spine import LINK_SLAB, link_slabs, place_of, spine_stations
from aisla.analysis.frame.substructure import add_supports
from aisla.analysis.loads.surface import Surface
from aisla.formula.arrays import Array, Indices
from aisla.structure import Structure
from aisla.structure.sections import GirderDeck
from aisla.structure.supports import BearingLine

_SLACK = 1e-6  # of its stiffness: what a part that is not yet built keeps, so that nothing is left loose
_DIAPHRAGM = 100  # times a composite girder's inertia, which makes it rigid
_PITCH_AT_END = 10  # among a beam's twelve freedoms


def grid(structure: Structure, girders: GirderDeck) -> Surface:
    """The rows turn gradually from the skew of one support to that of the next."""
    knots = sorted({(at, x.skew) for x in structure.supports for at in (x.at, *(line.station for line in x.lines))})
    rows, (stations, skews) = spine_stations(structure, 1), np.array(knots).T
    return Surface(structure.alignment, rows, np.arctan(np.interp(rows, stations, np.tan(skews))), girders.offsets)


def grillage(structure: Structure, girders: GirderDeck, surface: Surface, bare: bool) -> Frame:
    """``bare`` is the stage at which the slab is still wet, and precast girders are not yet continuous."""
    deck, builder, nodes = structure.deck, MeshBuilder(), surface.nodes
    points, headings = deck.alignment.point(surface.stations, surface.girders), deck.alignment.heading(surface.stations)
    places, headings = np.column_stack([points.reshape(-1, 2), np.zeros(nodes.size)]), headings.ravel()
    builder.add_nodes(places, headings, np.zeros((nodes.size, 6)))

    def add_beams(first: Indices, second: Indices, properties: Array, hinged: Indices | None = None) -> None:
        """``properties`` are [area, J, I_y, I_z] last. A beam that ends at a ``hinged`` node is pinned."""
        first, second = first.ravel(), second.ravel()
        x, y, _ = (places[second] - places[first]).T
        matrices = Beams(np.hypot(x, y), np.full(len(x), girders.E), *properties.reshape(-1, 4).T).stiffness()
        if hinged is not None:
            free = np.isin(second, hinged)
            pitch = matrices[free, _PITCH_AT_END]
            matrices[free] -= (1 - _SLACK) * pitch[:, :, None] * pitch[:, None] / pitch[:, _PITCH_AT_END, None, None]
        turns = (about_z(np.arctan2(y, x) - headings[end]) for end in (first, second))
        builder.add_elements(first, second, in_node_axes(matrices, *turns))

    rows, hinges = {line: place_of(line, surface.rows) for line in structure.lines}, None
    if bare and deck.material == "concrete":
        continuous = (x for x in structure.supports if not x.is_end and not x.is_linked)
        hinges = nodes[[rows[line] for x in continuous for line in x.lines]]
    sections = np.tile(girder_sections(girders, bare), (len(surface.bays), 1))
    add_beams(nodes[surface.bays], nodes[surface.bays + 1], sections, hinges)
    strips = _strips(surface, girders)
    if bare and not deck.alignment.radius:  # curved girders cannot stand unless they are braced
        strips[np.setdiff1d(np.arange(len(strips)), list(rows.values()))] *= _SLACK
    for line in (line for line in structure.lines if needs_diaphragm(line, girders)):
        strips[rows[line], :, 2] = _DIAPHRAGM * girder_sections(girders, False)[:, 2].max()
    add_beams(nodes[:, :-1], nodes[:, 1:], strips)
    if len(links := nodes[:-1][np.diff(surface.rows) == 0].ravel()):
        heights = np.full(len(links), girders.slab_level - deck.centroid_height(0))
        ties = LINK_SLAB * (_SLACK**2 if bare else 1)
        builder.add_elements(links, links + len(surface.girders), link_slabs(heights, ties))
    seats, levers, height = [], [], girders.block.centroid_height if bare else deck.centroid_height(0)
    for line, row in rows.items():
        for bearing, girder in zip(line.bearings, _nearest(line, girders), strict=True):
            seats.append(nodes[row, girder])
            lever = bearing.axes @ (bearing.place - places[seats[-1], :2])
            levers.append([*((0, 0) if _is_one_to_one(line, girders) else lever), -height])
    mesh = builder.mesh(surface.stations.ravel(), np.array(seats), add_supports(builder, structure, 1))
    return Frame(structure, mesh, np.array(levers))


def girder_sections(girders: GirderDeck, bare: bool) -> Array:
    """[girder, property]: the area, J, the vertical inertia and that in plan, with its share of the slab or without."""
    own, thickness, sections = girders.block, girders.block.slab.thickness, []
    for width in np.diff(girders.slab_edges) * (not bare):
        area, _, inertia = girders.composite(1, width)
        slab = girders.modular_ratio * width * thickness
        sections.append([area, own.J + slab * thickness**2 / 6, inertia, own.I_plan + slab * width**2 / 12])
    return np.array(sections)


def _strips(surface: Surface, girders: GirderDeck) -> Array:
    """[row, gap between girders, property], as in ``girder_sections``. In plan they shear as the slab does."""
    lengths = np.diff(surface.stations, axis=0) * surface.alignment.stretch(surface.girders)
    shares = (np.pad(lengths, ((1, 0), (0, 0))) + np.pad(lengths, ((0, 1), (0, 0)))) / 2
    widths = (shares[:, 1:] + shares[:, :-1]) / 2 * np.cos(surface.skews)[:, None]
    thickness = girders.block.slab.thickness
    in_plan = np.diff(surface.girders) ** 2 / 12 / (2 * (1 + POISSON))
    factors = np.stack(np.broadcast_arrays(1.0, thickness**2 / 6, thickness**2 / 12, in_plan), axis=-1)
    return np.asarray(girders.modular_ratio * thickness * widths[..., None] * factors)


def _nearest(line: BearingLine, girders: GirderDeck) -> Indices:
    """The girder that is nearest to each bearing."""
    return np.asarray(np.abs(np.subtract.outer([x.lever[1] for x in line.bearings], girders.offsets)).argmin(axis=1))


def _is_one_to_one(line: BearingLine, girders: GirderDeck) -> bool:
    """Whether each girder has one bearing, which is then taken to be under its axis."""
    return sorted(_nearest(line, girders)) == list(range(len(girders.offsets)))


def needs_diaphragm(line: BearingLine, girders: GirderDeck) -> bool:
    """Whether some girder has neither one bearing of its own, as all the others have, nor two or more."""
    counts = np.bincount(_nearest(line, girders), minlength=len(girders.offsets))
    return not _is_one_to_one(line, girders) and bool(counts.min() < 2)
