"""The warnings about computed loads: what they leave out or assume, and how the project's table compares with them."""

from collections.abc import Iterator

from aisla.codes import symbols as s
from aisla.design.analysed import Analysed
from aisla.design.effects import comparisons
from aisla.design.notice import Notice, about
from aisla.project.effects import Effects
from aisla.project.loads import LoadsBlock
from aisla.structure import Structure
from aisla.structure.sections import ASSUMED_DEPTH


def load_notices(design: Analysed) -> Iterator[Notice]:
    structure, table = design.bridge.structure, design.project.effects
    if design.computed and structure.file.loads:
        yield from _left_out(structure, structure.file.loads, {row.action for rows in table.values() for row in rows})
        yield from _assumed(structure, structure.file.loads)
        yield from _table(structure, table, design.computed.effects)


def _left_out(structure: Structure, loads: LoadsBlock, in_table: set[str]) -> Iterator[Notice]:
    deck = structure.deck
    if not loads.wind and not (deck.actions[s.F_wind_y] or deck.actions[s.F_wind_y_traffic]):
        yield Notice("loads_no_wind", {})
    if s.W_dead not in deck.actions.replaced:
        lacking = (f"loads.{key}" for key in ("pavement", "line_loads") if key not in loads.model_fields_set)
        yield from about("loads_no_dead_load", lacking)
    if deck.material == "concrete" and not loads.prestress and "prestress" not in in_table:
        yield Notice("prestress_shortening_only" if deck.actions[s.eps_P] else "loads_reinforced", {})
    if deck.material == "composite" and not deck.actions[s.eps_inf]:
        yield Notice("loads_composite", {})
    if loads.wind:
        yield from about("pier_wind_left_out", (x.name for x in structure.supports if x.pier and x.pier.by_stiffness))


def _assumed(structure: Structure, loads: LoadsBlock) -> Iterator[Notice]:
    from aisla.analysis.loads.grillage import needs_diaphragm

    deck, concrete = structure.deck, loads.concrete
    derived = deck.material == "concrete" and (concrete.creep is None or concrete.shrinkage is None)
    if derived and not {"f_ck", "humidity"} <= concrete.model_fields_set:
        details = {"strength": concrete.f_ck / 1e6, "humidity": 100 * concrete.humidity, "age": concrete.age_days}
        yield Notice("concrete_assumed", {**details, "cement": concrete.cement})
    if any(x.area and not x.depth for x in deck.block.sections):
        yield Notice("depth_assumed", {"factor": ASSUMED_DEPTH})
    if girders := deck.girders:
        lines = (line for line in structure.lines if needs_diaphragm(line, girders))
        yield from about("diaphragm_assumed", dict.fromkeys(line.bearings[0].support for line in lines))
    elif deck.kind == "girders":
        yield Notice("girders_as_spine", {}, preliminary=True)


def _table(structure: Structure, table: Effects, computed: Effects) -> Iterator[Notice]:
    differing = [x for x in comparisons(structure, table, computed) if x.differs_much]
    for action in dict.fromkeys(x.action for x in differing):
        own = [x for x in differing if x.action == action]
        pairs = ((theirs, ours, x.support) for x in own for theirs, ours in zip(x.table, x.computed, strict=True))
        theirs, ours, support = max(pairs, key=lambda pair: abs(pair[0] - pair[1]))
        details = {"table": theirs / 1e3, "model": ours / 1e3}
        yield from about("table_differs", (x.support for x in own), action=action, support=support, **details)
    lacking = []
    for name, rows in table.items():
        short_only = {row.action for row in rows} - {row.action for row in rows if row.long_term}
        lacking += [name] * any(row.long_term and row.action in short_only for row in computed[name])
    yield from about("table_lacks_long_term", lacking)
