"""Choosing isolators: the search of ``aisla size``, and the single changes that cure a failing check."""
