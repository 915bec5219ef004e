"""Every load case of one design."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from aisla.analysis.loads.cases import as_rows
from aisla.analysis.loads.horizontal import road_cases, wind_cases
from aisla.analysis.loads.model import Solver, bearing_springs, deck_model
from aisla.analysis.loads.permanent import gradient_cases, permanent_cases, settlement_cases
from aisla.analysis.loads.traffic import Placing, Roadway, placing, traffic_cases
from aisla.formula.arrays import Array
from aisla.project.effects import Effects
from aisla.project.loads import LoadsBlock
from aisla.structure import Bearing, Structure
from aisla.structure.bearings import FAST, SLOW


@dataclass(frozen=True, eq=False)
class ComputedLoads:
    road: Roadway
    springs: Array  # [slow or fast, bearing, deformation]

    @cached_property
    def effects(self) -> Effects:
        road = self.road
        model, structure, loads = road.model, road.structure, road.loads
        slow, fast = (Solver(model.frame, springs) for springs in self.springs)
        cases = chain(
            permanent_cases(model, slow, structure.deck, loads),
            gradient_cases(model, slow, structure.deck),
            traffic_cases(road, slow),
            wind_cases(model, slow, fast, structure),
            road_cases(model, fast, structure, loads),
            settlement_cases(slow, structure, loads),
        )
        return as_rows(structure, cases)

    def placing(self, bearing: Bearing, case: str) -> Placing:
        """Where the traffic stands in one of a bearing's cases."""
        return placing(self.road, Solver(self.road.model.frame, self.springs[0]), bearing, case)


def computed_loads(structure: Structure, loads: LoadsBlock, earlier: ComputedLoads | None = None) -> ComputedLoads:
    """``earlier`` is of another design of the same bridge, whose model serves again."""
    road = earlier.road if earlier else Roadway(deck_model(structure), structure, loads)
    springs = np.array([bearing_springs(road.model, structure, modulus) for modulus in (SLOW, FAST)])
    return earlier if earlier and np.array_equal(springs, earlier.springs) else ComputedLoads(road, springs)
