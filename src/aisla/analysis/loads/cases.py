"""Computed load cases, and the rows of a table of effects that they become."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from aisla.analysis.response import ALPHA_LONG, ALPHA_TRANS, AXIAL, D_X, D_Y
from aisla.formula.arrays import Array
from aisla.project.effects import PERMANENT, Effect, Effects
from aisla.structure import Structure

# What a load that may stand anywhere is placed for: the effect, and whether its greatest value or its least.
TARGETS = {
    f"{name}_{side}": (effect, sign)
    for name, effect in (("Fz", AXIAL), ("alpha_long", ALPHA_LONG), ("alpha_trans", ALPHA_TRANS))
    for side, sign in (("max", 1), ("min", -1))
}
# Rows are rounded to what a table prints, so that the table is all that the verification knows of them.
_DECIMALS = {AXIAL: -2, ALPHA_LONG: 5, ALPHA_TRANS: 5, D_X: 4, D_Y: 4}
_GUIDE_DECIMALS = 9  # across a guide, whose force is its displacement times a great stiffness


class Case(NamedTuple):
    action: str
    name: str  # a key of the wording
    effects: Array  # [bearing, effect], for every bearing of the bridge
    long_term: bool = False


def as_rows(structure: Structure, cases: Iterable[Case]) -> Effects:
    """A case that does nothing to a bearing, or the same as an earlier one of its action, gives it no row."""
    guided = np.array([bearing.type.is_guided for bearing in structure.bearings])
    rows, seen = {bearing: list[Effect]() for bearing in structure.bearings}, set[tuple[object, ...]]()
    for case in cases:
        values = np.column_stack([case.effects[:, effect].round(decimals) for effect, decimals in _DECIMALS.items()])
        values[guided, -1] = case.effects[guided, D_Y].round(_GUIDE_DECIMALS)
        required = case.action == "self_weight" and not case.long_term
        for bearing, (force, *others) in zip(structure.bearings, (values + 0.0).tolist(), strict=True):
            key = bearing, case.action, case.action in PERMANENT and (case.name, case.long_term), force, *others
            if key not in seen and (required or force or any(others)):
                seen.add(key)
                only = (bearing.index,) if len(structure.by_name[bearing.support].bearings) > 1 else ()
                along, across, v_x, v_y = others
                rows[bearing].append(
                    Effect(case.name, case.action, case.long_term, force, force, along, across, v_x, v_y, only, True)
                )
    return {x.name: tuple(row for bearing in x.bearings for row in rows[bearing]) for x in structure.supports}
