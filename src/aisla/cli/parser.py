"""argparse in the command's language. Its own catalogue is the whole process's, and Python ships no Spanish one."""

import argparse
import re
import sys
from typing import Any, NoReturn

from aisla.cli.language import term, told
from aisla.messages import LANGUAGES

_OWN_WORDS = re.compile(r"(?m)^(?:usage|positional arguments|options)(?=:)")


class _Formatter(argparse.HelpFormatter):
    def add_usage(self, usage: Any, actions: Any, groups: Any, prefix: str | None = None) -> None:
        super().add_usage(usage, actions, groups, f"{term('usage')}: " if prefix is None else prefix)

    def add_text(self, text: str | None) -> None:
        super().add_text(text and told(text))

    def _get_help_string(self, action: argparse.Action) -> str:
        return told(action.help or "")


class Parser(argparse.ArgumentParser):
    """The program and each of its commands take ``--lang``."""

    def __init__(self, **options: Any) -> None:
        options["formatter_class"] = _Formatter
        super().__init__(**options)
        self.add_argument("--lang", choices=LANGUAGES, default=argparse.SUPPRESS, help="of the messages")

    def format_help(self) -> str:
        return _OWN_WORDS.sub(lambda word: term(word[0]), super().format_help())

    def error(self, message: str) -> NoReturn:
        self.print_usage(sys.stderr)
        self.exit(2, f"{self.prog}: error: {told(message)}\n")
