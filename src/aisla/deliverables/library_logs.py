"""Keeps the libraries' own log lines off the terminal."""

import contextlib
import logging
from collections.abc import Iterator

_LIBRARIES = ("ezdxf", "fontTools", "matplotlib", "PIL", "pypdf", "weasyprint")


@contextlib.contextmanager
def libraries_quiet() -> Iterator[None]:
    """Python prints a line that finds no handler, so each is given one. A caller's own handlers still get them all."""
    handler = logging.NullHandler()
    with contextlib.ExitStack() as stack:
        for logger in map(logging.getLogger, _LIBRARIES):
            logger.addHandler(handler)
            stack.callback(logger.removeHandler, handler)
        yield
