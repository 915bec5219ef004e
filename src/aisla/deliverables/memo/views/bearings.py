"""The types of bearing, as the memo and the specification define them."""

from collections.abc import Iterable

from aisla.codes import symbols as s
from aisla.deliverables.quantities import measured
from aisla.deliverables.wording import Phrase, Wording
from aisla.design.results import Results
from aisla.design.type_results import IsolatorResult, TypeResult
from aisla.formula import Formula, Symbol


def type_names(words: Wording, types: Iterable[TypeResult]) -> list[Phrase]:
    return [words("figures.type", name=result.name) for result in types]


def holds(type_results: Iterable[IsolatorResult], symbol: Symbol) -> bool:
    """Whether any of these types has that test value."""
    return any(symbol in type_result.test_values for type_result in type_results)


def slider_formulas(results: Results) -> list[Formula]:
    """Each different one, of the forces and the travels of the sliding bearings."""
    calcs = [result.hypotheses["DP"]["I"].calc for result in results.sliders.values()]
    across = {x.type.is_guided: calc.formulas[s.F_y] for x, calc in zip(results.sliders.values(), calcs, strict=True)}
    schedule = next(iter(results.sliders.values())).schedule
    return [calcs[0].formulas[s.F_x], *across.values(), schedule.formulas[s.slide_x], schedule.formulas[s.slide_y]]


def side_covers(words: Wording, results: Results) -> list[str]:
    return [
        words.given(x, "mm")
        for x in sorted({type_result.isolator.side_cover for type_result in results.types.values()})
    ]


def restraint_count(results: Results) -> int:
    return sum(len(support.bearings) for support in results.structure.supports if support.uplift_restraint)


def any_price(results: Results) -> bool:
    tender = results.project.file.tender
    return any(measured(tender, result, tender.measure_by).price is not None for result in results.types.values())


def moduli_by_route(results: Results) -> dict[str, list[IsolatorResult]]:
    """The types that share their design moduli: ``general`` and ``simple``, where the bridge has any."""
    found: dict[str, list[IsolatorResult]] = {}
    for result in results.types.values():
        found.setdefault("simple" if result.isolator.route == "simple" else "general", []).append(result)
    return dict(sorted(found.items()))
