"""Puts the drawing's parts in order, lays them out on sheets, and writes the DXF and its plot."""

from aisla.deliverables.drawing import bedding
from aisla.deliverables.drawing.details import type_bands
from aisla.deliverables.drawing.document import Sheets, dxf_bytes
from aisla.deliverables.drawing.flow import Parts, lay_out
from aisla.deliverables.drawing.frame import Frame
from aisla.deliverables.drawing.paper import Paper
from aisla.deliverables.drawing.plan import bearing_plan
from aisla.deliverables.drawing.plot import plot
from aisla.deliverables.drawing.restraint import restraint
from aisla.deliverables.drawing.schedules import Schedules
from aisla.deliverables.drawing.supports import support_bands
from aisla.deliverables.edition import Edition


def render_drawing(edition: Edition) -> tuple[bytes, bytes]:
    """drawing.dxf and drawing.pdf."""
    sheets, project = drawn_sheets(edition), edition.results.project.file.project
    title = f"{project.title} · {edition.words('drawing.frame.subject')}"
    return dxf_bytes(sheets.document, project.date), plot(sheets, title)


def drawn_sheets(edition: Edition) -> Sheets:
    words, results, schedules = edition.words, edition.results, Schedules(edition)
    paper = Paper(results.project.file.style.sheet_size)
    parts = Parts(
        plans=bearing_plan(words, paper, results),
        tables=[*schedules.definition(), *schedules.setting_out()],
        details=[*support_bands(words, paper, results, schedules), *type_bands(words, paper, results, schedules)],
        others=[
            *schedules.notes(),
            *schedules.restraints(restraint(words)),
            *bedding.plinths(words, paper, results),
            *bedding.wedges(words, paper, results),
            *schedules.sliders(),
            *schedules.test_values(),
            schedules.reactions_legend(),
            *schedules.revisions(),
        ],
    )
    frame, sheets = Frame(edition, paper), Sheets(paper, words.point)
    pages = lay_out(parts, frame.top, frame.bottom)
    for number, placed in enumerate(pages, 1):
        pen = sheets.add(str(words("drawing.frame.layout", number=number)))
        frame.draw(pen, number, len(pages))
        for x, y, strip in placed:
            strip.draw(pen.at(x, y))
    return sheets
