"""Refusals of the input."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from aisla.messages import translated, worded

_MOST_SHOWN = 50


@dataclass(frozen=True)
class Problem:
    file: Path
    line: int | None
    field: str
    message: str  # what is wrong, and the cure

    def __str__(self) -> str:
        return self.told("en")

    def told(self, language: str) -> str:
        place = f"{self.file}, {worded('line {number}', language, number=self.line)}" if self.line else str(self.file)
        return ": ".join(part for part in (place, self.field, translated(self.message, language)) if part)


class ProjectError(Exception):
    """The input is refused. The text names the file, the line, the field and the cure of each problem."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return self.told("en")

    def told(self, language: str) -> str:
        lines = [problem.told(language) for problem in self.problems[:_MOST_SHOWN]]
        if len(self.problems) > _MOST_SHOWN:
            lines.append(worded("and {count} more problems", language, count=len(self.problems) - _MOST_SHOWN))
        return "\n".join(lines)


def closest(word: str, choices: Iterable[str]) -> str | None:
    by_lower = {choice.lower(): choice for choice in choices}
    return next((by_lower[x] for x in get_close_matches(word[:100].lower(), by_lower, n=1, cutoff=0.7)), None)


def suggest(word: str, choices: Collection[str]) -> str:
    """The cure for a word that is none of the choices."""
    meant = closest(word, choices)
    return f"Did you mean {meant!r}?" if meant else f"Use one of: {', '.join(list(choices)[:30])}."
