"""``python -m aisla.pango`` is WeasyPrint's own command, with the libraries that a build would use."""

from importlib import import_module

from aisla.pango.folder import fetched
from aisla.pango.loading import import_weasyprint

if __name__ == "__main__":
    import_weasyprint(fetched())
    import_module("weasyprint.__main__").main()
