"""Compares the computed load cases with OpenSeesPy's. Run: python benchmarks/loads_agreement.py

Each figure is the greatest difference over all bearings, as a part of the action's greatest effect at that support.
"""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parent.parent / "tests"))

import numpy as np
from bridges import ROOT, load
from loaded import guide_with_loads, lopsided_girders
from opensees_loads import Grillage, Spine

import aisla
from aisla.codes import symbols as s
from aisla.design.analysed import action_effects
from aisla.design.effects import rows_of
from aisla.structure import Structure

GOAL = 0.02
SECTION = ("at", "area", "I_vertical", "I_plan", "J", "centroid_height")


def theirs(structure):
    """By action, [case, bearing, effect]."""
    file, deck, loads = structure.file, structure.deck, structure.file.loads
    given = deck.girders or file.deck.sections[0].area
    section = None if given else {name: getattr(deck.sections[0], name) for name in SECTION}
    model = Grillage(file) if deck.girders else Spine(file, section)
    dead = 1.5 * 23e3 * loads.pavement * model.area_load(*sorted(loads.carriageway))
    warmer = model.curved_by(lambda at: -1e-5 / deck.depth(at))
    found = {} if deck.girders else {"self_weight": [model.self_weight()]}
    return found | {
        "dead_max": [dead + sum(x.load * model.line_load(x.offset) for x in loads.line_loads)],
        "gradient": [deck.actions[s.dT_top] * warmer, -deck.actions[s.dT_bottom] * warmer],
        "udl": [model.uniform(1), model.uniform(-1)],
        "tandem": [model.tandems(1), model.tandems(-1)],
    }


def compared(name, project):
    structure, worst = Structure(project.file), 0
    _, effects = action_effects(project, structure)
    owners = np.array([bearing.support for bearing in structure.bearings])
    for action, cases in theirs(structure).items():
        ours = []
        for bearing in structure.bearings:
            rows = (x for x in rows_of(bearing, effects) if x.action == action and not x.long_term)
            values = [(x.Fz_max, x.alpha_long, x.alpha_trans) for x in rows] + [(0, 0, 0)] * (len(cases) > 1)
            ours.append([np.max(values, axis=0), np.min(values, axis=0)])
        expected = np.stack([np.max(cases, axis=0), np.min(cases, axis=0)], axis=1)
        gaps = np.abs(np.array(ours) - expected).max(axis=1)
        forces = max(
            gaps[own, 0].max() / max(np.abs(expected[own, :, 0]).max(), 1e4) for own in owners == owners[:, None]
        )
        print(f"{name:<22}{action:<13}reaction {forces:6.1%}   rotation {1e3 * gaps[:, 1:].max():.3f} mrad", end="")
        print(f" of {1e3 * np.abs(expected[..., 1:]).max():.2f}", flush=True)
        worst = max(worst, forces)
    return worst <= GOAL


if __name__ == "__main__":
    projects = {"the guide's bridge": load(guide_with_loads()), "lopsided girders": load(lopsided_girders())}
    projects |= {name: aisla.load(ROOT / "examples" / name / "bridge.yaml") for name in ("box", "girders")}
    sys.exit(not all([compared(*each) for each in projects.items()]))  # noqa: C419
