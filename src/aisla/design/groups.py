"""The bearings that are verified together: those of one line and one type that have the same load cases."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from aisla.design.combinations import MOST_COMBINATIONS, LoadCombinations, TooMany, load_combinations
from aisla.design.effects import Rows, rows_of
from aisla.formula.arrays import Indices
from aisla.project import Project
from aisla.project.errors import Problem, ProjectError
from aisla.structure import Bearing, Structure, Support


@dataclass(frozen=True, eq=False)
class BearingGroup:
    support: Support
    bearings: tuple[Bearing, ...]
    rows: Rows
    loads: LoadCombinations
    line_reaction: float  # R_G: the least permanent reaction of its whole line, in N

    @property
    def key(self) -> str:
        """The same for this group in every design of the bridge."""
        return self.bearings[0].name

    @property
    def type_name(self) -> str:
        return self.bearings[0].type.name

    @property
    def line(self) -> int:
        return self.bearings[0].line

    @property
    def places(self) -> Indices:
        """Its bearings among those of the support."""
        return np.array([bearing.index for bearing in self.bearings])


def _load_cases(bearing: Bearing, effects: Mapping[str, Rows]) -> Rows:
    """A guide does not move across, whatever a row says of the bearings beside it."""
    rows = rows_of(bearing, effects)
    return tuple(replace(row, v_y=0.0) for row in rows) if bearing.type.is_guided else rows


def bearing_groups(
    project: Project, structure: Structure, effects: Mapping[str, Rows], earlier: Sequence[BearingGroup] = ()
) -> tuple[BearingGroup, ...]:
    """``earlier`` are the groups of another design of the same bridge, whose combinations serve again."""
    known, groups = {group.rows: group.loads for group in earlier}, []
    for line in structure.lines:
        support, alike = structure.by_name[line.bearings[0].support], dict[tuple[str, Rows], list[Bearing]]()
        for bearing in line.bearings:
            alike.setdefault((bearing.type.name, _load_cases(bearing, effects)), []).append(bearing)
        try:
            for (_, rows), bearings in alike.items():
                known[rows] = loads = known.get(rows) or load_combinations(structure, rows)
                if len(bearings) * max(6 * len(loads.seismic), len(loads.ultimate) / 4) > MOST_COMBINATIONS:
                    raise TooMany
        except TooMany:
            message = (
                f"gives {support.name} more combinations than can be verified. Keep the envelope cases of each action."
            )
            raise ProjectError(
                Problem(project.inputs[min(1, len(project.inputs) - 1)], None, "case", message)
            ) from None
        reaction = sum(len(bearings) * known[rows].permanent[0] for (_, rows), bearings in alike.items())
        groups += [BearingGroup(support, tuple(x), rows, known[rows], reaction) for (_, rows), x in alike.items()]
    return tuple(groups)
