"""A spine and a grillage in OpenSeesPy under vertical loads, written from docs/loads.md and sharing no code with aisla.

Influence surfaces come from a pair of unit loads across each bearing. Between nodes, loads follow the lever rule.
"""

import math
from itertools import pairwise, permutations

import numpy as np
import openseespy.opensees as ops
from opensees_model import RIGID, Model, Weights, girder_section

ROWS = 40  # in each span
UP = np.array([0.0, 0, 1])


class Loaded(Model):
    """``influence`` is [row, offset, bearing, effect], and the effects are the reaction and the two rotations."""

    def __init__(self, file, section=None):
        self.rows, self.members = [], []
        moduli = dict.fromkeys(file.isolators, file.elastomer.G_g)
        super().__init__(file, Weights(0, 0, 0), moduli, section=section)
        ops.system("UmfPack")
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        self.influence = self._influence()

    def _mass(self, *_):
        pass

    def solved(self, loads):
        """[bearing, effect], under loads that are each a node and its six components."""
        ops.timeSeries("Constant", self._next())
        ops.pattern("Plain", self.tag, self.tag)
        for node, forces in loads:
            ops.load(node, *map(float, forces))
        ops.analyze(1)
        found = []
        for top, bottom, (tangent, normal, vertical, _) in (x for each in self.bearings.values() for x in each):
            apart = np.subtract(ops.nodeDisp(top), ops.nodeDisp(bottom))
            found.append([-vertical @ apart[:3], normal @ apart[3:], tangent @ apart[3:]])
        ops.remove("loadPattern", self.tag)
        return np.array(found)

    def _influence(self):
        found = []
        for top, bottom, (tangent, normal, vertical, _) in (x for each in self.bearings.values() for x in each):
            for pair in ([*-vertical, 0, 0, 0], [0, 0, 0, *normal], [0, 0, 0, *tangent]):
                self.solved([(top, pair), (bottom, np.negative(pair))])
                found.append([self._sags(at, nodes) for at, _, nodes in self.rows])
        return np.moveaxis(found, 0, -1).reshape(len(self.rows), len(self.offsets), -1, 3)

    def _span_rows(self, before, after):
        first = [before.at, *(before.at + x for x in before.lines if x > 0)]
        last = [*(after.at + x for x in after.lines if x < 0), after.at]
        return [*first, *np.linspace(first[-1], last[0], ROWS + 1)[1:-1], *last]

    def stations(self, offset):
        """Of each row, at an offset."""
        return np.array([at - offset * lean for at, lean, _ in self.rows])

    def line(self, offset):
        """[row, bearing, effect] of a unit load on a parallel to the axis."""
        i = min(max(np.searchsorted(self.offsets, offset) - 1, 0), len(self.offsets) - 2)
        part = (offset - self.offsets[i]) / (self.offsets[i + 1] - self.offsets[i])
        return (1 - part) * self.influence[:, i] + part * self.influence[:, i + 1]

    def lengths(self, offset):
        steps = np.diff(self.stations(offset)) * (1 - offset / (self.file.deck.radius or math.inf))
        return np.convolve(steps, [0.5, 0.5])

    def line_load(self, offset):
        return np.tensordot(self.lengths(offset), self.line(offset), 1)

    def area_load(self, right, left):
        edges, width = np.linspace(right, left, 41, retstep=True)
        return sum(width * self.line_load(y + width / 2) for y in edges[:-1])

    def curved_by(self, curvature):
        """``curvature`` is a function of the station, and is positive where it sags."""
        loads = []
        for first, second, station, rigidity in self.members:
            chord = np.subtract(ops.nodeCoord(second), ops.nodeCoord(first))
            moment = rigidity * curvature(station) * np.cross(UP, chord) / np.linalg.norm(chord)
            loads += [(first, [0, 0, 0, *moment]), (second, [0, 0, 0, *-moment])]
        return self.solved(loads)

    def _lanes(self):
        right, left = sorted(self.file.loads.carriageway)
        steps = np.arange(1.5, left - right - 1.499, 0.25)
        return np.unique(np.concatenate([right + steps, left - steps]).round(6)), min(int((left - right) // 3), 3)

    def uniform(self, sign):
        """[bearing, effect]: the extreme under the uniform load, which stands only where it is adverse."""

        def adverse(right, left):
            edges, width = np.linspace(right, left, 31, retstep=True)
            middles = edges[:-1] + width / 2
            return sum(width * np.tensordot(self.lengths(y), np.maximum(sign * self.line(y), 0), 1) for y in middles)

        loads = self.file.loads
        first_lane = np.max([adverse(centre - 1.5, centre + 1.5) for centre in self._lanes()[0]], axis=0)
        road, footways = adverse(*sorted(loads.carriageway)), sum(adverse(*sorted(x)) for x in loads.footways)
        return sign * np.maximum(2500 * (road + footways) + 6500 * first_lane, 5000 * footways)

    def tandems(self, sign):
        """[bearing, effect]: the extreme over every position of each tandem and every arrangement of the lanes."""
        (centres, count), best = self._lanes(), {}
        for centre in centres:
            own, half = self.stations(centre), 0.6 / (1 - centre / (self.file.deck.radius or math.inf))
            stops = np.linspace(own[0] + half, own[-1] - half, round((own[-1] - own[0]) / 0.05))
            total = 0
            for offset in (centre - 1, centre + 1):
                line, stations = self.line(offset), self.stations(offset) + 1e-9 * np.arange(len(own))
                for places in (stops - half, stops + half):
                    total += np.apply_along_axis(lambda x, p=places, at=stations: np.interp(p, at, x), 0, line) / 2
            best[centre] = np.maximum(sign * total, 0).max(axis=0)
        clear = (x for n in range(count) for x in permutations(centres, n + 1) if all(np.diff(sorted(x)) > 2.999))
        return sign * np.max(
            [sum(Q * best[c] for Q, c in zip((3e5, 2e5, 1e5), x, strict=False)) for x in clear], axis=0
        )


class Spine(Loaded):
    def _deck(self, _):
        """Continuous, with the whole torsion constant."""
        self.offsets, supports = np.array([-0.5, 0.5]) * self.file.deck.width, self.file.supports
        stations = np.unique([x for pair in pairwise(supports) for x in self._span_rows(*pair)])
        self.rows = [(at, 0.0, self._node(self._axis(at)[0])) for at in stations]
        for (start, _, first), (end, _, second) in pairwise(self.rows):
            area, J, I_y, I_z = (self._section(x, (start + end) / 2) for x in ("area", "J", "I_vertical", "I_plan"))
            self._beam(first, second, area, self.file.deck.E, J, I_y, I_z, UP)
            self.members.append((first, second, (start + end) / 2, self.file.deck.E * I_y))
        return {at: node for at, _, node in self.rows}

    def _sags(self, at, node):
        moved = np.array(ops.nodeDisp(node))
        return -moved[2] - self.offsets * (self._axis(at)[1] @ moved[3:])

    def self_weight(self):
        """On a curve the outer half of the section is the longer."""
        at, radius = self.stations(0), self.file.deck.radius or math.inf
        areas, plans = (np.array([self._section(name, x) for x in at]) for name in ("area", "I_plan"))
        per_metre = (self.influence[:, 1] - self.influence[:, 0]) / self.file.deck.width
        return 25e3 * (
            np.tensordot(self.lengths(0) * areas, self.line(0), 1)
            - np.tensordot(self.lengths(0) * plans / radius, per_metre, 1)
        )


class Grillage(Loaded):
    """Straight, with one bearing under each girder. Its strips have nodes between the girders and on the overhangs."""

    def _deck(self, _):
        deck, girders = self.file.deck, sorted(self.file.deck.girders.offsets)
        marks = [-deck.width / 2, *girders, deck.width / 2]
        self.offsets = np.unique([np.linspace(a, b, 7) for a, b in pairwise(marks)])
        on_girders, over = np.searchsorted(self.offsets, girders), {}
        for before, after in pairwise(self.file.supports):
            stations, rows = self._span_rows(before, after), []
            ends = [before.at + max([0, *before.lines]), after.at + min([0, *after.lines])]
            for at in stations:
                lean = np.interp(at, ends, np.tan([before.skew, after.skew]))
                shared = at == before.at and self.rows and before.continuity != "link_slab"
                nodes = self.rows[-1][2] if shared else [self._node([at - y * lean, y, 0]) for y in self.offsets]
                rows.append((at, lean, nodes))
            for i in on_girders if before.continuity == "link_slab" else ():
                self._link_slab(self.rows[-1][2][i], rows[0][2][i], before.at, ops.nodeCoord(rows[0][2][i]))
            self._girders(rows, on_girders, np.diff([marks[0], *np.convolve(girders, [0.5, 0.5], "valid"), marks[-1]]))
            self._strips(rows)
            self.rows += rows
            over |= {at: [nodes[i] for i in on_girders] for at, _, nodes in rows}
        return over

    def _link_slab(self, before, after, station, point):
        girders = self.file.deck.girders
        above = girders.depth + girders.slab.thickness / 2 - self._section("centroid_height", station)
        ends = [self._node(point + above * UP) for _ in range(2)]
        ops.rigidLink("beam", before, ends[0])
        ops.rigidLink("beam", after, ends[1])
        self._springs(*ends, [RIGID, RIGID, 0, 0, 0, RIGID], *self._axis(station)[1:])

    def _girders(self, rows, places, widths):
        deck, bare = self.file.deck, self.file.deck.girders
        for place, width in zip(places, widths, strict=True):
            one = deck.model_copy(update={"width": width, "girders": bare.model_copy(update={"offsets": (0.0,)})})
            own = girder_section(one)
            J = (own["J"] + bare.J) / 2  # half of the slab's b·t³/3 is in the strips
            for (start, _, first), (end, _, second) in pairwise(rows):
                self._beam(first[place], second[place], own["area"], deck.E, J, own["I_vertical"], own["I_plan"], UP)
                self.members.append((first[place], second[place], (start + end) / 2, deck.E * own["I_vertical"]))

    def _strips(self, rows):
        slab, girders = self.file.deck.girders.slab, sorted(self.file.deck.girders.offsets)
        E, t = slab.E or self.file.deck.E, slab.thickness
        for i, y in enumerate(np.convolve(self.offsets, [0.5, 0.5], "valid")):
            gap = np.diff(girders)[np.clip(np.searchsorted(girders, y) - 1, 0, len(girders) - 2)]
            shares = np.convolve(np.diff([at - y * lean for at, lean, _ in rows]), [0.5, 0.5])
            for (_, lean, nodes), share in zip(rows, shares, strict=True):
                b = share / math.hypot(1, lean)
                self._beam(nodes[i], nodes[i + 1], b * t, E, b * t**3 / 6, b * t**3 / 12, b * t * gap**2 / 28.8, UP)

    def _support(self, support, over, G, count):
        (point, tangent, normal), pier = self._axis(support.at), support.pier
        down = self._section("centroid_height", 0) * UP
        head = footing = self._footing(support, point - down - (pier.height if pier else 0) * UP, tangent, normal)
        if pier:
            line = normal * math.cos(support.skew) - tangent * math.sin(support.skew)
            head = self._pier(pier, footing, point - down, tangent, line, count)
        self.bearings[support.name] = []
        for distance in support.lines or [0]:
            for girder, name in zip(np.argsort(np.argsort(support.offsets)), support.type_names, strict=True):
                node = over[support.at + distance][girder]
                top, bottom = (self._node(ops.nodeCoord(node) - down) for _ in range(2))
                ops.rigidLink("beam", node, top)
                ops.rigidLink("beam", head, bottom)
                self._springs(bottom, top, springs := self._bearing_springs(name, G), tangent, normal)
                self.bearings[support.name].append((top, bottom, (tangent, normal, springs[2] * UP, None)))

    def _sags(self, _, nodes):
        return [-ops.nodeDisp(node, 3) for node in nodes]
