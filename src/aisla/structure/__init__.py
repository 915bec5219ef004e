"""What is built: the deck and its spans, the piers, the lines of bearings and the bearings.

It is the one home of geometry. The analysis, the figures and the drawing all ask it.
"""

from aisla.structure.assembly import Structure
from aisla.structure.supports import Bearing, BearingLine, Support

__all__ = ["Bearing", "BearingLine", "Structure", "Support"]
