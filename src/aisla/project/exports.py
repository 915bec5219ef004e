"""The action effects on each bearing, from the reactions and the rotations that SAP2000 or MIDAS Civil export."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from aisla.project.effects import PERMANENT, Effect, EffectList, Effects, range_faults
from aisla.project.errors import Problem, closest, suggest
from aisla.project.export_mapping import Export
from aisla.project.fields import Refused
from aisla.project.findings import Doubt, Findings
from aisla.project.support_names import Lines
from aisla.project.table import Row, read_table
from aisla.project.table_search import TableForm

_LABELS = dict.fromkeys(("Joint", "OutputCase", "StepType", "StepNum"))
_FORCES, _ANGLES = {"F3": "kN"}, {"R1": "mrad", "R2": "mrad"}
_REACTIONS = TableForm(
    {**_LABELS, **_FORCES},
    optional=("StepType", "StepNum"),
    cure="Export the joint reactions. MIDAS Civil calls these columns Node, Load and FZ.",
    exported=True,
)
_ROTATIONS = TableForm(
    {**_LABELS, **_ANGLES},
    optional=("StepType", "StepNum"),
    cure="Export the joint displacements, and name their file under 'actions.export.rotations'. "
    "MIDAS Civil calls these columns Node, Load, RX and RY.",
    exported=True,
    sheet_key="export.sheet",
)
_ENVELOPE = re.compile(r"(?i)(.+?)\s*\((?:\w+:)?(max|min|all)\)")  # as MIDAS Civil names the sides of an envelope

Steps = dict[str, Row]  # the rows of one joint under one case, by their step


@dataclass(frozen=True)
class _Results:
    """One exported table. Its joints and its cases go by their names in small letters."""

    path: Path
    rows: dict[tuple[str, str], Steps]  # by joint and case
    cases: dict[str, str]  # each with its name as written


def mapping_faults(export: Export, supports: Mapping[str, Lines], curved: bool) -> Iterator[Refused]:
    """Where the mapping does not fit the bridge. Their keys lead from the ``export`` block."""
    for key in ("joints", "rotation_joints", "axes"):
        for name in (name for name in getattr(export, key) or () if name not in supports):
            yield Refused(f"is not a support of the project. {suggest(name, supports)}", key, name)
    seen: set[str] = set()
    for name, lines in supports.items():
        count = sum(map(len, lines))
        if len(joints := export.joints.get(name, ())) != count:
            yield Refused(f"needs a joint for each of the {count} bearings of {name}, in their order.", "joints", name)
        for joint in joints:
            if joint.casefold() in seen:
                yield Refused(f"joint {joint} is already under another bearing. Give each its own.", "joints", name)
            seen.add(joint.casefold())
        if name in (turning := export.rotation_joints or {}) and len(turning[name]) not in (1, count):
            yield Refused(f"needs one joint, or one for each of the {count} bearings.", "rotation_joints", name)
        if curved and name not in (export.axes or {}):
            cure = "Give the angle from the model's X to the deck's axis, or 0 deg if the joints' own axes follow it."
            yield Refused(f"is missing, and the deck is curved. {cure}", "axes", name)


def read_export(
    export: Export,
    paths: tuple[Path, Path],
    sheet: str | None,
    supports: Mapping[str, Lines],
    doubts: list[Doubt],
    whole: bool = True,
) -> Effects:
    """``paths`` are those of the reactions and of the rotations, and ``sheet`` is that of the reactions."""
    findings = Findings(doubts=doubts)
    turning = {name: (export.rotation_joints or {}).get(name, joints) for name, joints in export.joints.items()}
    reactions = _read(paths[0], _REACTIONS, sheet, export.joints, findings)
    rotations = _read(paths[1], _ROTATIONS, export.sheet, turning, findings)
    mapped = [
        (action, long_term, case)
        for long_term, cases in ((False, export.cases), (True, export.long_term or {}))
        for action, names in cases.items()
        for case in names
    ]
    for results, joints in ((reactions, export.joints), (rotations, turning)):
        findings.problems += _absent(results, joints, [case for _, _, case in mapped])
    findings.raise_problems()
    effects = EffectList(reactions.path, supports, findings)
    for name in supports:
        count, angle = len(export.joints[name]), (export.axes or {}).get(name, 0.0)
        for place, (action, long_term, case) in product(range(count), mapped):
            forces = reactions.rows[export.joints[name][place].casefold(), case.casefold()]
            angles = rotations.rows[turning[name][place % len(turning[name])].casefold(), case.casefold()]
            line, bearings = next(iter(forces.values())).line, (place,) if count > 1 else ()
            if fault := _step_fault(action, forces, angles):
                findings.problems.append(Problem(reactions.path, line, "", f"{case} {fault}"))
                continue
            for label, force, about_1, about_2 in _states(forces, angles):
                along = about_2 * math.cos(angle) - about_1 * math.sin(angle)
                across = about_1 * math.cos(angle) + about_2 * math.sin(angle)
                title = f"{case} ({label})" if label else case
                effects.add(
                    name, Effect(title, action, long_term, force, force, along, across, bearings=bearings), line
                )
    found = effects.finished(whole)
    _check_rotations(rotations.path, found, findings)
    _list_other_cases(export, reactions, {case.casefold() for _, _, case in mapped}, rotations, findings)
    return found


def _read(
    path: Path, form: TableForm, sheet: str | None, joints: Mapping[str, tuple[str, ...]], findings: Findings
) -> _Results:
    results, wanted = _Results(path, {}, {}), {joint.casefold() for names in joints.values() for joint in names}
    for row in read_table(path, form, sheet, findings):
        joint, case = (" ".join(row.text[name].split()) for name in ("Joint", "OutputCase"))
        step = f"{row.text['StepType']} {row.text['StepNum']}".strip().casefold()
        if side := _ENVELOPE.fullmatch(case):
            case, step = side[1], f"{side[2].lower()} {step}".strip()
        if not joint or not case:
            findings.problems.append(Problem(path, row.line, "", "names no joint or no load case. Export it again."))
            continue
        results.cases.setdefault(case.casefold(), case)
        if joint.casefold() in wanted:
            steps = results.rows.setdefault((joint.casefold(), case.casefold()), {})
            faults = range_faults(row, _FORCES if form is _REACTIONS else _ANGLES)
            if steps.setdefault(step, row) is not row:
                faults.append(("", f"repeats joint {joint} under {case}, from line {steps[step].line}. Keep one."))
            findings.problems += [Problem(path, row.line, column, message) for column, message in faults]
    return results


def _absent(results: _Results, joints: Mapping[str, tuple[str, ...]], cases: list[str]) -> Iterator[Problem]:
    """What the mapping names and the table lacks."""
    for case in dict.fromkeys(case for case in cases if case.casefold() not in results.cases):
        meant = closest(case, results.cases.values())
        cure = f"Did you mean {meant!r}?" if meant else f"Its cases are {', '.join(list(results.cases.values())[:30])}."
        yield Problem(results.path, None, "", f"has no load case {case!r}. {cure}")
    present = [case for case in dict.fromkeys(cases) if case.casefold() in results.cases]
    for name, joint in ((name, joint) for name, names in joints.items() for joint in names):
        if lacking := [case for case in present if (joint.casefold(), case.casefold()) not in results.rows]:
            message = f"has no row for joint {joint}, of {name}, under {', '.join(lacking[:10])}."
            yield Problem(results.path, None, "", f"{message} Export it, or correct the joint under 'actions.export'.")


def _is_envelope(steps: Steps) -> bool:
    return any(step.partition(" ")[0] in ("max", "min", "all") for step in steps)


def _step_fault(action: str, forces: Steps, angles: Steps) -> str:
    if action in PERMANENT and len(forces) + len(angles) > 2:
        values = [{tuple(row.numbers.values()) for row in steps.values()} for steps in (forces, angles)]
        if any(len(different) > 1 for different in values):
            return "has several steps or is an envelope, and permanent rows add up. Export its last step alone."
    elif action not in PERMANENT and (_is_envelope(forces) or _is_envelope(angles)):
        if not all({"max", "min"} <= {step.partition(" ")[0] for step in steps} for steps in (forces, angles)):
            return "is an envelope. Export both its maxima and its minima, of the reactions and of the rotations."
    elif len(forces) + len(angles) > 2 and forces.keys() != angles.keys():
        return "has other steps in the reactions than in the rotations. Export the same ones."
    return ""


def _states(forces: Steps, angles: Steps) -> list[tuple[str, float, float, float]]:
    """The label, the force and the two rotations of each row that a case gives.

    An envelope does not say which extremes go together, so each of one quantity is taken with each of the others.
    """
    columns = [
        [row.numbers[name] for row in steps.values()]
        for name, steps in (("F3", forces), ("R1", angles), ("R2", angles))
    ]
    if all(len(set(values)) == 1 for values in columns):
        return [("", columns[0][0], columns[1][0], columns[2][0])]
    if not _is_envelope(forces):
        return [
            (step, x.numbers["F3"], angles[step].numbers["R1"], angles[step].numbers["R2"])
            for step, x in forces.items()
        ]
    sides = [
        {max(values): f"{name} max", min(values): f"{name} min"} if len(set(values)) > 1 else {values[0]: ""}
        for name, values in zip(("Fz", "Rx", "Ry"), columns, strict=True)
    ]
    return [
        (", ".join(filter(None, (sides[0][force], sides[1][first], sides[2][second]))), force, first, second)
        for force, first, second in product(*sides)
    ]


def _check_rotations(path: Path, effects: Effects, findings: Findings) -> None:
    """The joint that has a reaction is often the fixed foot of a link, which never turns."""
    still = tuple(name for name, rows in effects.items() if not any(x.alpha_long or x.alpha_trans for x in rows))
    if len(still) == len(effects):
        cure = "Name the deck's joints over the bearings under 'actions.export.rotation_joints'."
        findings.problems.append(Problem(path, None, "", f"has no rotation at any bearing's joint. {cure}"))
        findings.raise_problems()
    if still:
        findings.doubts.append(Doubt("joints_still", {"names": still}, preliminary=True))


def _list_other_cases(
    export: Export, reactions: _Results, mapped: set[str], rotations: _Results, findings: Findings
) -> None:
    unused = {case.casefold() for case in export.unused}
    others = {key: name for key, name in (rotations.cases | reactions.cases).items() if key not in mapped}
    if unmapped := [name for key, name in others.items() if key not in unused]:
        findings.doubts.append(Doubt("cases_unmapped", {"cases": ", ".join(unmapped)}, preliminary=True))
    if left_out := [name for key, name in others.items() if key in unused]:
        findings.doubts.append(Doubt("cases_unused", {"cases": ", ".join(left_out)}))
