"""The action effects that a design is verified with: the project's table, and the computed rows that it leaves."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aisla.project.effects import EITHER_WAY, PERMANENT, VARIABLE, Effect, Effects
from aisla.structure import Bearing, Structure, Support

MUCH = 0.15  # of an action's greatest computed reaction: a table that is further from it is warned of
_NEGLIGIBLE = 0.02  # of the reaction under the self weight

Rows = tuple[Effect, ...]


def rows_of(bearing: Bearing, effects: Effects) -> Rows:
    """The load cases of one bearing."""
    return tuple(row for row in effects[bearing.support] if not row.bearings or bearing.index in row.bearings)


def table_over_computed(structure: Structure, table: Effects, computed: Effects) -> Effects:
    """At each bearing, the table's rows of an action replace all the computed ones of that action."""
    merged = {}
    for support in structure.supports:
        given = [{row.action for row in rows_of(bearing, table)} for bearing in support.bearings]
        kept = (row for row in computed[support.name] if row.action not in given[_places(row, support)[0]])
        merged[support.name] = (*table[support.name], *kept)
    return merged


class Envelope(NamedTuple):
    """The greatest and the least characteristic short-term reaction on one bearing, in N."""

    most: float
    least: float


def envelopes(support: Support, effects: Effects) -> dict[str, Envelope]:
    """By action, over the support's bearings and the action's cases. A horizontal action goes either way."""
    forces: dict[str, list[float]] = {}
    for bearing in support.bearings:
        by_action: dict[str, list[tuple[float, float]]] = {}
        for row in (row for row in rows_of(bearing, effects) if not row.long_term):
            by_action.setdefault(row.action, []).append((row.Fz_max, row.Fz_min))
        for action, pairs in by_action.items():
            sides = list(zip(*pairs, strict=True))
            own = [sum(side) for side in sides] if action in PERMANENT else [x for side in sides for x in side]
            forces.setdefault(action, []).extend([*own, *(-x for x in own if action in EITHER_WAY)])
    return {x: Envelope(max(forces[x]), min(forces[x])) for x in PERMANENT + VARIABLE if x in forces}


class Comparison(NamedTuple):
    """An action of one support that the table gives and the program also computes."""

    support: str
    action: str
    table: Envelope
    computed: Envelope
    differs_much: bool


def comparisons(structure: Structure, table: Effects, computed: Effects) -> Iterator[Comparison]:
    """Each is over the bearings for which the table has the action."""
    for support in structure.supports:
        given = {(place, row.action) for row in table[support.name] for place in _places(row, support)}
        replaced = tuple(row for row in computed[support.name] if (_places(row, support)[0], row.action) in given)
        ours, weight = envelopes(support, {support.name: replaced}), envelopes(support, computed)["self_weight"]
        for action, theirs in envelopes(support, table).items():
            if action in ours:
                gap = max(abs(a - b) for a, b in zip(theirs, ours[action], strict=True))
                much = gap > max(MUCH * max(map(abs, ours[action])), _NEGLIGIBLE * abs(weight.most))
                yield Comparison(support.name, action, theirs, ours[action], much)


def _places(row: Effect, support: Support) -> Sequence[int]:
    return row.bearings or range(len(support.bearings))
