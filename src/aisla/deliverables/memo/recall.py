"""Lets WeasyPrint recall what it has worked out for a style, instead of working it out for each of thousands of boxes.

It replaces functions within the library, so it is for the printing process alone, on the terms of ``quick_page``.
A style is told by its identity, and is kept so that no other can take that.
"""

import copy
import sys
from collections.abc import Callable
from types import ModuleType, SimpleNamespace
from typing import Any

Function = Callable[..., Any]

_SMALL_BOXES = frozenset(("TextBox", "InlineBox", "LineBox", "TableCellBox", "TableRowBox"))
_BORDERS = tuple(f"border_{side}_width" for side in ("top", "right", "bottom", "left"))
_SLACK = 1.0  # px. A text that leaves less of its line free is measured afresh.


def install(weasyprint: ModuleType) -> None:
    text, layout = weasyprint.text, weasyprint.layout
    for function, recalling in (
        (text.line_break.strut, _by_style),
        (text.fonts.get_font_description, _by_style),
        (text.line_break.split_first_line, _unbroken_texts),
        (layout.percent.resolve_percentages, _used_lengths),
    ):
        name, replacement = function.__name__, recalling(function)
        for path, module in list(sys.modules.items()):
            if path.startswith("weasyprint.") and vars(module).get(name) is function:
                setattr(module, name, replacement)


def _by_style(function: Function) -> Function:
    known: dict[int, tuple[Any, Any]] = {}

    def recalled(style: Any) -> Any:
        if id(style) not in known:
            known[id(style)] = function(style), style
        return known[id(style)][0]

    return recalled


def _unbroken_texts(split: Function) -> Function:
    """A text that has fitted whole on one line measures the same on any other that has room for it."""
    known: dict[tuple[str, int, float], tuple[Any, ...]] = {}

    def recalled(text: str, style: Any, context: Any, room: Any, spacing: float, *more: Any, **options: Any) -> Any:
        key = text, id(style), spacing
        if key in known and (room is None or known[key][3] + _SLACK < room):
            layout, *measures, _ = known[key]
            layout = copy.copy(layout)
            layout.max_width = room
            return layout, *measures
        layout, length, rest, *sizes = found = split(text, style, context, room, spacing, *more, **options)
        if rest is None and layout.text == text:
            known[key] = copy.copy(layout), length, rest, *sizes, style
        return found

    return recalled


def _used_lengths(resolve: Function) -> Function:
    """A box's margins, paddings, borders and sizes follow from its style and the size of what contains it."""
    known: dict[tuple[int, Any, Any], dict[str, Any]] = {}

    def recalled(box: Any, containing_block: Any) -> None:
        style, container = box.style, containing_block
        if type(box).__name__ not in _SMALL_BOXES or style["box_sizing"] != "content-box":
            resolve(box, container)
            return
        width, height = container if isinstance(container, tuple) else (container.width, container.height)
        if (key := (id(style), width, height)) not in known:
            resolve(blank := SimpleNamespace(style=style), (width, height))
            known[key] = vars(blank)
        own = vars(box)
        collapsed = {x: own[x] for x in _BORDERS if x in own} if style["border_collapse"] == "collapse" else {}
        own.update(known[key], **collapsed)

    return recalled
