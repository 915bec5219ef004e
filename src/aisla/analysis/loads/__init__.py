"""The effects of the non-seismic actions on each bearing, from the project's ``loads``."""
