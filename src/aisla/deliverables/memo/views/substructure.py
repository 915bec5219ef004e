"""What the chapter on piers, anchors and joints works and tabulates."""

from collections.abc import Sequence

from aisla.codes import symbols as s
from aisla.deliverables.memo.views.checks import in_groups
from aisla.deliverables.memo.views.columns import envelopes
from aisla.design.cases import Verification
from aisla.design.results import Results
from aisla.design.support_results import SupportResult
from aisla.design.type_results import TypeResult
from aisla.formula import Calculation, Symbol
from aisla.structure import Structure


def piers(results: Results) -> list[str]:
    return [support.name for support in results.structure.supports if support.pier]


def greatest(type_result: TypeResult, symbols: Sequence[Symbol]) -> Calculation:
    """Over the type's supports and the property sets, of those symbols that have an envelope."""
    calcs = [result.envelope for support in type_result.supports for result in support.seismic.values()]
    return Calculation({x: max(calc[x] for calc in calcs) for x in symbols if x in calcs[0]})


def nearest_to_lifting(results: Results) -> SupportResult:
    """The support whose seismic vertical reaction is the greatest part of its permanent one."""
    return max(results.supports.values(), key=lambda x: float(x.restraint[s.R_E] / max(x.restraint[s.R_G], 1)))


def longest_seats(results: Results) -> dict[str, tuple[str, str, Calculation]]:
    """At the deck's ends (``intro``) and under its link slabs (``linked``): the support, the set and the working."""
    joints = [(name, key, calc) for name, x in results.supports.items() for key, calc in x.joints.items()]
    joints.sort(key=lambda joint: -float(joint[2][s.l_ov]))
    found: dict[str, tuple[str, str, Calculation]] = {}
    for joint in joints:
        found.setdefault("intro" if results.structure.by_name[joint[0]].is_end else "linked", joint)
    return dict(sorted(found.items()))


def joint_checks(results: Results) -> list[Verification]:
    """Those of each end of the deck, and each type's worst seat under a link slab."""
    every = [v for result in results.supports.values() for v in in_groups(result.governing.values(), "joint")]
    inner = sorted(
        (v for v in every if not results.structure.by_name[v.case.support].is_end), key=lambda v: v.check.rank
    )
    return [*(v for v in every if v not in inner), *{v.case.bearing.type.name: v for v in inner}.values()]


def has_unchecked_joint(structure: Structure) -> bool:
    return any(
        not (x.seat and x.block.gap and x.block.joint) if x.is_end else x.is_linked and not x.seat
        for x in structure.supports
    )


def has_unlike_bearings(results: Results) -> bool:
    """Whether some support's force is less than that of its worst bearing times their number."""
    pairs = (s.H_x, s.F_x), (s.H_y, s.F_y)
    return any(calc[s.n_b] * calc[F] - calc[H] > 100 for calc in envelopes(results) for H, F in pairs)
