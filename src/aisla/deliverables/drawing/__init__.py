"""The project drawing: sheets drawn whole in model space, in mm of paper, a plot of them, and the plan alone."""

from aisla.deliverables.drawing.compose import render_drawing
from aisla.deliverables.drawing.site_plan import render_plan

__all__ = ["render_drawing", "render_plan"]
