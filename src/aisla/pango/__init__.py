"""The libraries that WeasyPrint needs: the system's, or conda-forge's in a folder of the user's.

Only ``fetch_process`` uses the network, and only ``aisla setup`` runs it.
"""

BY_HAND = """\
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:          brew install pango
  Windows:        install MSYS2, then in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango"""


class SetupError(Exception):
    """Pango could not be fetched, or does not work. The text says why."""
