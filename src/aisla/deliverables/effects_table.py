"""A design's load cases as a table of action effects, which ``actions.effects`` reads back."""

from collections.abc import Iterator

from aisla.deliverables.descriptions import case_title
from aisla.deliverables.wording import Wording
from aisla.formula.units import in_unit
from aisla.project.csv_text import csv_bytes
from aisla.project.effects import NUMBERS, Effects

HEADS = ("supports", "bearing", "case", "action", "term", *(f"{name} [{unit}]" for name, unit in NUMBERS.items()))


def effects_csv(words: Wording, effects: Effects) -> bytes:
    return csv_bytes([HEADS, *([*texts, *map(_plain, numbers)] for texts, numbers in _rows(words, effects))])


def effects_workbook(words: Wording, effects: Effects) -> bytes:
    from aisla.deliverables.xlsx import add_sheet, empty_workbook, saved

    book, title = empty_workbook(), str(words("results.effects_sheet"))
    add_sheet(book, title, HEADS, ([*texts, *numbers] for texts, numbers in _rows(words, effects)))
    return saved(book)


def _rows(words: Wording, effects: Effects) -> Iterator[tuple[list[str], list[float]]]:
    for support, rows in effects.items():
        for row in rows:
            bearings, term = " ".join(str(place + 1) for place in row.bearings), "long" if row.long_term else "short"
            numbers = [round(float(in_unit(getattr(row, name), unit)), 6) + 0.0 for name, unit in NUMBERS.items()]
            yield [support, bearings, case_title(words, row), row.action, term], numbers


def _plain(number: float) -> str:
    """Never with three decimals, which could be read as thousands."""
    return f"{number:.2f}" if number == round(number, 2) else f"{number:.6f}"
