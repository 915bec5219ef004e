"""Reading and validating the project file and its table of action effects."""

from aisla.project.errors import ProjectError
from aisla.project.loader import Project

__all__ = ["Project", "ProjectError"]
